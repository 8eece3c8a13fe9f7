within ConduitHydro.Icons;
partial package ExamplesPackage "Icon of a package of examples"
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-100,-100}, {100,100}}, lineColor = {160,170,180}, fillColor = {245,248,250}, fillPattern = FillPattern.Solid, radius = 25),
      Polygon(points = {{-45,55}, {60,0}, {-45,-55}}, lineColor = {60,140,70}, fillColor = {60,140,70}, fillPattern = FillPattern.Solid)}),
    Documentation(info = "<html>
<p>Extend this class to draw the icon of a package of examples.</p>
</html>"));
end ExamplesPackage;
