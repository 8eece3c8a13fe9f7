within ConduitHydro.Turbines;
package Examples "Turbines on a test stand"
  extends Icons.ExamplesPackage;
  annotation(
    Documentation(info = "<html>
<p>Each example says what to plot.</p>
</html>"));
end Examples;
