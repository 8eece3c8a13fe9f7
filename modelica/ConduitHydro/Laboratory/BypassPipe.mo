within ConduitHydro.Laboratory;
model BypassPipe "Short pipe that spends its whole pressure drop on friction and fittings"
  extends Interfaces.TwoPort;
  parameter Units.Length l(min = 0) = 1 "Length (published)";
  parameter Units.Radius r(min = 1e-4) = 0.048 "Radius (published)";
  parameter Real f(unit = "1", min = 0) = 0.02 "Darcy friction factor (published)";
  parameter Real K(unit = "1", min = 0.01) = 3.05 "Entrance 0.35, elbows 1.7 and exit 1 (published)";
  Units.Velocity v "Mean velocity";
  Units.Power P_loss "Power taken from the water";
equation
  v = sqrt(2/(water.rho*(f*l/(2*r) + K)))*Functions.signedRoot(dp, 1) "Darcy-Weisbach with minor losses";
  Q = Constants.pi*r^2*v;
  P_loss = dp*Q;
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-70,-25}, {70,25}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid),
      Line(points = {{-40,0}, {40,0}}, color = {0,110,190}),
      Polygon(points = {{45,0}, {22,12}, {22,-12}}, lineColor = {0,110,190}, fillColor = {0,110,190}, fillPattern = FillPattern.Solid),
      Text(extent = {{-150,35}, {150,75}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p><code>v = sqrt(2 dp/(rho (f l/(2 r) + K)))</code></p>
<p>This is eq. 5 of Mbele, Kusakana and Koko (2019). The water has no inertia, so the velocity follows the
pressure at once. The root is smoothed below 1 Pa, and is exactly zero at zero.</p>
</html>"));
end BypassPipe;
