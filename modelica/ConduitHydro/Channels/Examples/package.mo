within ConduitHydro.Channels;
package Examples "Examples of the canal plants"
  extends ConduitHydro.Icons.ExamplesPackage;
  annotation(
    Documentation(info = "<html>
<p>Each runs as it stands.</p>
</html>"));
end Examples;
