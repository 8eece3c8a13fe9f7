within ConduitHydro;
package Control "Controllers that start, regulate and trip a turbine"
  extends Icons.Package;
  annotation(
    Icon(graphics = {
      Line(points = {{-70,-45}, {25,-45}, {25,45}, {70,45}}, color = {0,0,127}),
      Line(points = {{25,45}, {-25,45}, {-25,-45}}, color = {0,0,127})}),
    Documentation(info = "<html>
<p>No block here raises an event: limits are rounded, and the switch is a continuous latch. All work per unit
of the machine's best point, so one tuning serves every size.</p>
</html>"));
end Control;
