within ConduitHydro.Interfaces;
connector NegativePin "Negative electrical pin"
  Units.ElectricPotential v "Potential";
  flow Units.Current i "Current into the component";
  annotation(
    defaultComponentName = "n",
    Icon(graphics = {
      Rectangle(extent = {{-100,-100}, {100,100}}, lineColor = {0,0,255}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid)}),
    Diagram(graphics = {
      Rectangle(extent = {{-40,-40}, {40,40}}, lineColor = {0,0,255}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid),
      Text(extent = {{-150,50}, {150,100}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p>Connects to the analog pins of the Modelica Standard Library.</p>
</html>"));
end NegativePin;
