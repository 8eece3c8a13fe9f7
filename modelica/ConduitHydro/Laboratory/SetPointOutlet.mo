within ConduitHydro.Laboratory;
model SetPointOutlet "Network behind an ideal pressure reducing valve"
  parameter Units.Pressure p_set(min = 0) "Set-point of the valve";
  Interfaces.RealInput p_in(unit = "Pa") "Pressure ahead of the valve"
    annotation(Placement(transformation(origin = {0,110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Interfaces.WaterPort_a port "Outlet of the valve"
    annotation(Placement(transformation(extent = {{-110,-10}, {-90,10}})));
  Units.VolumeFlowRate Q "Flow into the network";
equation
  port.p = min(p_in, p_set) "The valve can lower the pressure but not raise it";
  Q = port.Q;
  annotation(
    Icon(graphics = {
      Line(points = {{-90,0}, {-60,0}}, color = {0,110,190}),
      Line(points = {{0,100}, {0,60}}, color = {0,0,127}),
      Ellipse(extent = {{-60,-60}, {60,60}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid),
      Line(points = {{-38,-28}, {0,18}, {42,18}}, color = {0,110,190}, thickness = 0.5),
      Text(extent = {{-150,-110}, {150,-70}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p>The network takes any flow at the set-point, or at the inlet's pressure when that is lower. The pressure
across the station is then <code>max(p_in - p_set, 0)</code>, as the published plant has it.</p>
</html>"));
end SetPointOutlet;
