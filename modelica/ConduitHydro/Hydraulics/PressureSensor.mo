within ConduitHydro.Hydraulics;
model PressureSensor "Gauge pressure at a point"
  extends Icons.Sensor;
  Interfaces.WaterPort_a port "Tapping"
    annotation(Placement(transformation(origin = {0,-100}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput p(unit = "Pa") "Gauge pressure"
    annotation(Placement(transformation(origin = {110,0}, extent = {{-10,-10}, {10,10}})));
equation
  port.Q = 0;
  p = port.p;
  annotation(
    Icon(graphics = {
      Line(points = {{0,-60}, {0,-90}}, color = {0,110,190}),
      Line(points = {{60,0}, {100,0}}, color = {0,0,127}),
      Text(extent = {{-30,-55}, {30,-15}}, textString = "p", textColor = {64,64,64})}),
    Documentation(info = "<html>
<p>Ideal: it draws no water and has no lag.</p>
</html>"));
end PressureSensor;
