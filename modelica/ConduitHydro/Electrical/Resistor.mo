within ConduitHydro.Electrical;
model Resistor "Linear resistor"
  extends Interfaces.OnePort;
  parameter Units.Resistance R(min = 0) "Resistance";
  Units.Power P "Power taken";
equation
  v = R*i "Ohm's law";
  P = v*i;
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-60,-28}, {60,28}}, lineColor = {0,0,255}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid),
      Text(extent = {{-150,40}, {150,80}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<code>v = R*i</code>, at any temperature.
</html>"));
end Resistor;
