within ConduitHydro.Control;
block SetPoint "Set-point of a pressure, fixed or from a signal"
  extends Icons.Block;
  parameter Units.Pressure p_set "Fixed set-point";
  parameter Boolean follow = false "Follow the input instead";
  Interfaces.RealInput u(unit = "Pa") "Set-point that varies"
    annotation(Placement(transformation(extent = {{-120,-10}, {-100,10}})));
  Interfaces.RealOutput y(unit = "Pa") "Set-point in force"
    annotation(Placement(transformation(extent = {{100,-10}, {120,10}})));
equation
  y = if follow then max(u, 2e4) else p_set;
  annotation(
    Icon(graphics = {Text(extent = {{-80,-35}, {80,35}}, textString = "p_set", textColor = {0,0,127})}),
    Documentation(info = "<html>
<p>A signal under 20 kPa counts as 20 kPa, since consumers draw nothing from a main with no pressure.</p>
</html>"));
end SetPoint;
