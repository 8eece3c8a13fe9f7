within ConduitHydro.Interfaces;
connector Flange_b "End of a shaft, drawn open"
  Units.Angle phi "Angle of the shaft";
  flow Units.Torque tau "Torque on the component";
  annotation(
    defaultComponentName = "flange_b",
    Icon(graphics = {
      Ellipse(extent = {{-100,-100}, {100,100}}, lineColor = {0,0,0}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid)}),
    Diagram(graphics = {
      Ellipse(extent = {{-40,-40}, {40,40}}, lineColor = {0,0,0}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid),
      Text(extent = {{-150,50}, {150,100}}, textString = "%name", textColor = {0,0,0})}),
    Documentation(info = "<html>
<p>Connects to the rotational flanges of the Modelica Standard Library. The angle grows without bound, so use
its derivative and never its value.</p>
</html>"));
end Flange_b;
