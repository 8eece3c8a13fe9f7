within ConduitHydro.Channels;
package Laws "Uniform flow in a trapezoidal channel"
  extends ConduitHydro.Icons.Package;
  annotation(
    Icon(graphics = {
      Text(extent = {{-85,-35}, {85,35}}, textString = "f(x)", textColor = {0,0,127})}),
    Documentation(info = "<html>
<p><code>side_slope</code> is the run of a bank for each unit of rise: 0 makes the channel rectangular.</p>
</html>"));
end Laws;
