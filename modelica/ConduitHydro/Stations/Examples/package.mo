within ConduitHydro.Stations;
package Examples "Stations through a day and through faults"
  extends Icons.ExamplesPackage;
  annotation(
    Documentation(info = "<html>
<p>Each example says what to plot.</p>
</html>"));
end Examples;
