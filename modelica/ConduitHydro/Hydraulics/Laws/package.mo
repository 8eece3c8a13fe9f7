within ConduitHydro.Hydraulics;
package Laws "Friction and valve laws"
  extends Icons.Package;
  annotation(
    Icon(graphics = {
      Text(extent = {{-70,-60}, {70,60}}, textString = "f(x)", textColor = {64,64,64})}),
    Documentation(info = "<html>
<p>All are explicit, finite at zero flow and free of events, so they also serve in parameter bindings.</p>
</html>"));
end Laws;
