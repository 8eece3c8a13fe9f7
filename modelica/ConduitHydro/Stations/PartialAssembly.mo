within ConduitHydro.Stations;
partial model PartialAssembly "Ports and signals of an assembly around a turbine"
  parameter Design design "The turbine unit";
  Interfaces.WaterPort_a port_a "Inlet"
    annotation(Placement(transformation(extent = {{-110,-10}, {-90,10}})));
  Interfaces.WaterPort_b port_b "Outlet"
    annotation(Placement(transformation(extent = {{90,-10}, {110,10}})));
  Interfaces.RealInput p_target(unit = "Pa") "Outlet pressure wanted"
    annotation(Placement(transformation(origin = {-60,-110}, extent = {{-10,-10}, {10,10}}, rotation = 90)));
  Interfaces.RealInput Q_meter(unit = "m3/s") "Flow that the consumers draw"
    annotation(Placement(transformation(origin = {-20,-110}, extent = {{-10,-10}, {10,10}}, rotation = 90)));
  Interfaces.RealInput grid_on(unit = "1") "1 while the grid takes power, 0 when it is lost"
    annotation(Placement(transformation(origin = {20,-110}, extent = {{-10,-10}, {10,10}}, rotation = 90)));
  Interfaces.RealInput maintenance(unit = "1") "1 to shut the turbine down"
    annotation(Placement(transformation(origin = {60,-110}, extent = {{-10,-10}, {10,10}}, rotation = 90)));
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-100,-100}, {100,100}}, lineColor = {0,110,190}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid),
      Line(points = {{-90,0}, {-60,0}, {-60,40}, {60,40}, {60,0}, {90,0}}, color = {0,110,190}),
      Ellipse(extent = {{-26,14}, {26,66}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid),
      Polygon(points = {{-15,46}, {15,58}, {15,22}, {-15,34}}, lineColor = {0,110,190}, fillColor = {0,110,190}, fillPattern = FillPattern.Solid),
      Text(extent = {{-100,-95}, {100,-65}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p><code>Q_meter</code> is the flow that the consumers draw. A meter on the station's own outlet would also
see the water that fills the main during a surge, and feed the turbine's flow back to itself.</p>
</html>"));
end PartialAssembly;
