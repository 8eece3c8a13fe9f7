within ConduitHydro.Icons;
partial model Example "Icon of a model that can be simulated as it stands"
  annotation(
    Icon(graphics = {
      Ellipse(extent = {{-100,-100}, {100,100}}, lineColor = {60,140,70}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid),
      Polygon(points = {{-35,55}, {60,0}, {-35,-55}}, lineColor = {60,140,70}, fillColor = {60,140,70}, fillPattern = FillPattern.Solid)}),
    Documentation(info = "<html>
<p>Extend this class to draw the icon of a model that can be simulated as it stands.</p>
</html>"));
end Example;
