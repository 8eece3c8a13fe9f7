within ConduitHydro.Mechanics;
model SpeedSensor "Speed of a shaft"
  extends Icons.Sensor;
  Interfaces.Flange_a flange "Shaft"
    annotation(Placement(transformation(extent = {{-110,-10}, {-90,10}})));
  Interfaces.RealOutput w(unit = "rad/s") "Speed"
    annotation(Placement(transformation(extent = {{100,-10}, {120,10}})));
equation
  flange.tau = 0;
  w = der(flange.phi);
  annotation(
    Icon(graphics = {
      Line(points = {{-90,0}, {-60,0}}, color = {64,64,64}),
      Line(points = {{60,0}, {100,0}}, color = {0,0,127}),
      Text(extent = {{-40,-52}, {40,-14}}, textString = "w", textColor = {64,64,64})}),
    Documentation(info = "<html>
<p>An ideal tachometer: it takes no torque and has no lag.</p>
</html>"));
end SpeedSensor;
