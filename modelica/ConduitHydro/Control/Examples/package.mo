within ConduitHydro.Control;
package Examples "Controllers on their own"
  extends Icons.ExamplesPackage;
  annotation(
    Documentation(info = "<html>
<p>For the controllers at work in a plant, see <a
href=\"modelica://ConduitHydro.Stations.Examples\">Examples</a>.</p>
</html>"));
end Examples;
