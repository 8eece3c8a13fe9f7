within ConduitHydro.Channels;
package BaseClasses "Parts that the canal plants share"
  extends ConduitHydro.Icons.Package;
  annotation(
    Documentation(info = "<html>
<p><code>CanalSite</code> holds the channel and sizes the runner, and <code>Canal</code> adds the runner and its
shaft.</p>
</html>"));
end BaseClasses;
