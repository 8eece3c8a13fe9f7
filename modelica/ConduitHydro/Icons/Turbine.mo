within ConduitHydro.Icons;
partial model Turbine "Icon of a turbine"
  annotation(
    Icon(graphics = {
      Line(points = {{-90,0}, {90,0}}, color = {0,110,190}),
      Ellipse(extent = {{-60,-60}, {60,60}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid),
      Polygon(points = {{-35,15}, {35,42}, {35,-42}, {-35,-15}}, lineColor = {0,110,190}, fillColor = {0,110,190}, fillPattern = FillPattern.Solid),
      Text(extent = {{-150,-115}, {150,-75}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p>Extend this class to draw the icon of a turbine.</p>
</html>"));
end Turbine;
