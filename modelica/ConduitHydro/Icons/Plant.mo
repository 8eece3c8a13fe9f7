within ConduitHydro.Icons;
partial model Plant "Icon of a whole plant"
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-100,-100}, {100,100}}, lineColor = {0,110,190}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid, radius = 15),
      Rectangle(extent = {{-85,-55}, {85,-35}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid),
      Ellipse(extent = {{-32,-77}, {32,-13}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid),
      Polygon(points = {{-15,-27}, {-15,-63}, {22,-45}}, lineColor = {0,110,190}, fillColor = {0,110,190}, fillPattern = FillPattern.Solid),
      Rectangle(extent = {{-5,-13}, {5,20}}, lineColor = {64,64,64}, fillColor = {192,192,192}, fillPattern = FillPattern.Solid),
      Ellipse(extent = {{-32,20}, {32,84}}, lineColor = {64,64,64}, fillColor = {255,220,130}, fillPattern = FillPattern.Solid),
      Text(extent = {{-24,30}, {24,74}}, textString = "G", textColor = {64,64,64}),
      Text(extent = {{-150,105}, {150,145}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p>Extend this class to draw the icon of a whole plant.</p>
</html>"));
end Plant;
