within ConduitHydro.Hydraulics;
model DifferentialPressureSensor "Difference of pressure between two points"
  extends Icons.Sensor;
  Interfaces.WaterPort_a port_a "High tapping"
    annotation(Placement(transformation(origin = {-100,0}, extent = {{-10,-10}, {10,10}})));
  Interfaces.WaterPort_b port_b "Low tapping"
    annotation(Placement(transformation(origin = {100,0}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput dp(unit = "Pa") "Pressure at port_a less pressure at port_b"
    annotation(Placement(transformation(origin = {0,-110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
equation
  port_a.Q = 0;
  port_b.Q = 0;
  dp = port_a.p - port_b.p;
  annotation(
    Icon(graphics = {
      Line(points = {{-90,0}, {-60,0}}, color = {0,110,190}),
      Line(points = {{60,0}, {90,0}}, color = {0,110,190}),
      Line(points = {{0,-60}, {0,-100}}, color = {0,0,127}),
      Text(extent = {{-30,-55}, {30,-15}}, textString = "dp", textColor = {64,64,64})}),
    Documentation(info = "<html>
<p>Ideal: it draws no water and has no lag.</p>
</html>"));
end DifferentialPressureSensor;
