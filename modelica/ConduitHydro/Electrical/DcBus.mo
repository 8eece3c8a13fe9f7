within ConduitHydro.Electrical;
model DcBus "Bus that holds its voltage at any current"
  extends Interfaces.OnePort;
  parameter Units.Voltage V "Voltage";
  Units.Power P "Power taken";
equation
  v = V;
  P = v*i;
  annotation(
    Icon(graphics = {
      Ellipse(extent = {{-60,-60}, {60,60}}, lineColor = {0,0,255}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid),
      Text(extent = {{-55,-25}, {-5,25}}, textString = "+", textColor = {0,0,255}),
      Text(extent = {{5,-25}, {55,25}}, textString = "-", textColor = {0,0,255}),
      Text(extent = {{-150,70}, {150,110}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p>Stands in for a large battery, or for an inverter that holds its DC link and exports what arrives.</p>
</html>"));
end DcBus;
