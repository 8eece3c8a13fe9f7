within ConduitHydro.Mechanics;
model TorqueSource "Drives a shaft with a given torque and reports the speed"
  Interfaces.RealInput tau(unit = "N.m") "Driving torque"
    annotation(Placement(transformation(extent = {{-120,-10}, {-100,10}})));
  Interfaces.RealOutput w(unit = "rad/s") "Speed"
    annotation(Placement(transformation(origin = {0,-110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Interfaces.Flange_b flange "Shaft"
    annotation(Placement(transformation(extent = {{90,-10}, {110,10}})));
equation
  flange.tau = -tau;
  w = der(flange.phi);
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{60,-10}, {100,10}}, lineColor = {64,64,64}, fillColor = {192,192,192}, fillPattern = FillPattern.HorizontalCylinder),
      Line(points = {{-100,0}, {-60,0}}, color = {0,0,127}),
      Line(points = {{0,-60}, {0,-100}}, color = {0,0,127}),
      Ellipse(extent = {{-60,-60}, {60,60}}, lineColor = {64,64,64}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid),
      Text(extent = {{-45,-30}, {45,35}}, textString = "tau", textColor = {64,64,64}),
      Text(extent = {{-150,70}, {150,110}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p>Stands in for the turbine in the electromechanical part of a split plant, or on a test bench. The shaft
needs an inertia.</p>
</html>"));
end TorqueSource;
