within ConduitHydro.Runners;
model Intake "Forebay that puts the gross head on a penstock"
  outer Water water "Properties of the water";
  parameter Units.Height H_gross(min = 0) "Height of the water above the nozzle";
  parameter Boolean use_H_in = false "Take the head from the input H_in";
  Interfaces.RealInput H_in(unit = "m") "Gross head, if use_H_in is set"
    annotation(Placement(transformation(origin = {-110,0}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput H(unit = "m") "Gross head in force"
    annotation(Placement(transformation(origin = {0,110}, extent = {{-10,-10}, {10,10}}, rotation = 90)));
  Interfaces.WaterPort_b port "Connection to the penstock"
    annotation(Placement(transformation(origin = {100,0}, extent = {{-10,-10}, {10,10}})));
  Units.Power P "Power of the water that enters";
equation
  assert(noEvent(H > -1e-9), "The gross head H_in must not be negative.");
  H = if use_H_in then H_in else H_gross;
  port.p = water.rho*water.g*max(H, 0) "Total head as a pressure";
  P = -port.p*port.Q;
  annotation(
    Icon(graphics = {
      Polygon(points = {{-80,40}, {60,40}, {60,10}, {90,10}, {90,-10}, {60,-10}, {60,-50}, {-50,-50}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid),
      Line(points = {{0,40}, {0,100}}, color = {0,0,127}),
      Text(extent = {{-150,-115}, {150,-75}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p>The port carries the total head of eq. 1, <code>z + p/gamma + v^2/(2 g)</code>, as a pressure at the height of
the nozzle. The pipe that follows therefore needs no slope.</p>
</html>"));
end Intake;
