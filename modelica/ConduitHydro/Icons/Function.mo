within ConduitHydro.Icons;
partial function Function "Icon of a function"
  annotation(
    Icon(graphics = {
      Ellipse(extent = {{-100,-100}, {100,100}}, lineColor = {220,120,30}, fillColor = {255,235,210}, fillPattern = FillPattern.Solid),
      Text(extent = {{-70,-70}, {70,70}}, textString = "f", textColor = {220,120,30})}),
    Documentation(info = "<html>
<p>Extend this class to draw the icon of a function.</p>
</html>"));
end Function;
