within ConduitHydro.Hydraulics;
package Examples "Small systems that run as they are"
  extends Icons.ExamplesPackage;
  annotation(
    Documentation(info = "<html>
<p>Each page says what to plot and what to expect.</p>
</html>"));
end Examples;
