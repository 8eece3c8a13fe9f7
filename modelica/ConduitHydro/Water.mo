within ConduitHydro;
model Water "Properties of the water, and gravity"
  parameter Units.Density rho(min = 900, max = 1100) = 1000 "Density (published)";
  parameter Units.Acceleration g(min = 9.7, max = 9.9) = 9.81 "Acceleration of gravity (published)";
  parameter Units.KinematicViscosity nu(min = 1e-7, max = 1e-5) = 1.005e-6
    "Kinematic viscosity at 20 degC (published)";
  parameter Units.AbsolutePressure p_atm(min = 0) = 101325 "Absolute pressure of the air at sea level (assumed)";
  parameter Units.AbsolutePressure p_vapour(min = 0) = 2339 "Absolute vapour pressure at 20 degC (assumed)";
  annotation(
    defaultComponentName = "water",
    defaultComponentPrefixes = "inner",
    missingInnerMessage = "Drag ConduitHydro.Water into the top level of the model.",
    Icon(graphics = {
      Polygon(points = {{0,80}, {-25,30}, {-55,-20}, {-40,-65}, {0,-80}, {40,-65}, {55,-20}, {25,30}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid),
      Text(extent = {{-150,90}, {150,130}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p>Put one instance, <code>inner Water water</code>, at the top of a model. Every hydraulic component reads
it.</p>
<p>Water ports carry gauge pressure, so water boils where a port's pressure falls to <code>p_vapour -
p_atm</code>.</p>
</html>"));
end Water;
