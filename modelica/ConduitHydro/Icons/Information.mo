within ConduitHydro.Icons;
partial class Information "Icon of a page of the guide"
  annotation(
    Icon(graphics = {
      Ellipse(extent = {{-100,-100}, {100,100}}, lineColor = {0,110,190}, fillColor = {0,110,190}, fillPattern = FillPattern.Solid),
      Text(extent = {{-70,-70}, {70,70}}, textString = "i", textColor = {255,255,255})}),
    Documentation(info = "<html>
<p>Extend this class to draw the icon of a page of the guide.</p>
</html>"));
end Information;
