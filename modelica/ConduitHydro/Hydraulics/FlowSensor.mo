within ConduitHydro.Hydraulics;
model FlowSensor "Flow meter"
  extends Icons.Sensor;
  Interfaces.WaterPort_a port_a "Inlet"
    annotation(Placement(transformation(origin = {-100,0}, extent = {{-10,-10}, {10,10}})));
  Interfaces.WaterPort_b port_b "Outlet"
    annotation(Placement(transformation(origin = {100,0}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput Q(unit = "m3/s") "Flow from port_a to port_b"
    annotation(Placement(transformation(origin = {0,-110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
equation
  port_a.p = port_b.p;
  port_a.Q + port_b.Q = 0;
  Q = port_a.Q;
  annotation(
    Icon(graphics = {
      Line(points = {{-90,0}, {-60,0}}, color = {0,110,190}),
      Line(points = {{60,0}, {90,0}}, color = {0,110,190}),
      Line(points = {{0,-60}, {0,-100}}, color = {0,0,127}),
      Text(extent = {{-30,-55}, {30,-15}}, textString = "Q", textColor = {64,64,64})}),
    Documentation(info = "<html>
<p>Ideal: it costs no pressure and has no lag.</p>
</html>"));
end FlowSensor;
