within ConduitHydro.Mechanics;
model SpeedSource "Turns a shaft at a given speed and reports the torque"
  Interfaces.RealInput w(unit = "rad/s") "Speed"
    annotation(Placement(transformation(extent = {{-120,-10}, {-100,10}})));
  Interfaces.RealOutput tau(unit = "N.m") "Torque with which the attached machine drives the shaft"
    annotation(Placement(transformation(origin = {0,-110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Interfaces.Flange_b flange "Shaft"
    annotation(Placement(transformation(extent = {{90,-10}, {110,10}})));
  Units.Angle phi(start = 0, fixed = true, nominal = 1e6) "Angle";
equation
  der(phi) = w;
  flange.phi = phi;
  tau = flange.tau;
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{60,-10}, {100,10}}, lineColor = {64,64,64}, fillColor = {192,192,192}, fillPattern = FillPattern.HorizontalCylinder),
      Line(points = {{-100,0}, {-60,0}}, color = {0,0,127}),
      Line(points = {{0,-60}, {0,-100}}, color = {0,0,127}),
      Ellipse(extent = {{-60,-60}, {60,60}}, lineColor = {64,64,64}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid),
      Text(extent = {{-40,-35}, {40,45}}, textString = "w", textColor = {64,64,64}),
      Text(extent = {{-150,70}, {150,110}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p>Stands in for the rest of the drive in the hydraulic part of a split plant, or on a test bench. Do not join
it rigidly to an inertia: that would need the derivative of the input.</p>
</html>"));
end SpeedSource;
