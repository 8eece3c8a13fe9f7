within ConduitHydro.Signals;
package Examples "Examples of the sources"
  extends ConduitHydro.Icons.ExamplesPackage;
  annotation(
    Documentation(info = "<html>
<p>Simulate an example and plot the signals that its page names.</p>
</html>"));
end Examples;
