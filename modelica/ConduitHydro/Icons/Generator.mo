within ConduitHydro.Icons;
partial model Generator "Icon of a generator with its shaft on the left"
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-100,-10}, {-60,10}}, lineColor = {64,64,64}, fillColor = {192,192,192}, fillPattern = FillPattern.HorizontalCylinder),
      Ellipse(extent = {{-65,-65}, {65,65}}, lineColor = {64,64,64}, fillColor = {255,220,130}, fillPattern = FillPattern.Solid),
      Text(extent = {{-40,-5}, {40,55}}, textString = "G", textColor = {64,64,64}),
      Text(extent = {{-150,-120}, {150,-80}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p>Extend this class to draw the icon of a generator with its shaft on the left.</p>
</html>"));
end Generator;
