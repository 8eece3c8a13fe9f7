within ConduitHydro.Hydraulics;
model FlowSource "Boundary whose flow follows a signal"
  Interfaces.RealInput Q(unit = "m3/s") "Flow into the plant; negative draws water"
    annotation(Placement(transformation(origin = {-110,0}, extent = {{-10,-10}, {10,10}})));
  Interfaces.WaterPort_b port "Connection to the plant"
    annotation(Placement(transformation(origin = {100,0}, extent = {{-10,-10}, {10,10}})));
  Units.Power P "Hydraulic power into the plant";
equation
  port.Q = -Q;
  P = port.p*Q;
  annotation(
    Icon(graphics = {
      Ellipse(extent = {{-60,60}, {60,-60}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid),
      Line(points = {{60,0}, {90,0}}, color = {0,110,190}),
      Text(extent = {{-150,70}, {150,110}}, textString = "%name", textColor = {0,0,255}),
      Line(points = {{-100,0}, {-60,0}}, color = {0,0,127}),
      Text(extent = {{-35,-35}, {35,35}}, textString = "Q", textColor = {64,64,64})}),
    Documentation(info = "<html>
<p>Forces the flow at whatever pressure that takes. Put a <code>Volume</code> between it and a pipe with inertia,
whose flow cannot jump.</p>
</html>"));
end FlowSource;
