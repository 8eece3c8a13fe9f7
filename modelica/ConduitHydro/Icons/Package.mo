within ConduitHydro.Icons;
partial package Package "Icon of a package"
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-100,-100}, {100,100}}, lineColor = {160,170,180}, fillColor = {245,248,250}, fillPattern = FillPattern.Solid, radius = 25)}),
    Documentation(info = "<html>
<p>Extend this class to draw the icon of a package.</p>
</html>"));
end Package;
