within ConduitHydro.Runners;
package Examples "Examples of the penstock plants"
  extends ConduitHydro.Icons.ExamplesPackage;
  annotation(
    Documentation(info = "<html>
<p>Each runs as it stands.</p>
</html>"));
end Examples;
