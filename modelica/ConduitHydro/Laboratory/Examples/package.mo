within ConduitHydro.Laboratory;
package Examples "The published test and the laboratory's measurements"
  extends ConduitHydro.Icons.ExamplesPackage;
  annotation(
    Documentation(info = "<html>
<p>Simulate an example and plot the signals that its page names.</p>
</html>"));
end Examples;
