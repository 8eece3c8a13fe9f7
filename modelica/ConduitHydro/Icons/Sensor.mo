within ConduitHydro.Icons;
partial model Sensor "Icon of a sensor"
  annotation(
    Icon(graphics = {
      Ellipse(extent = {{-60,-60}, {60,60}}, lineColor = {64,64,64}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid),
      Line(points = {{0,60}, {0,42}}, color = {64,64,64}),
      Line(points = {{42,42}, {30,30}}, color = {64,64,64}),
      Line(points = {{-42,42}, {-30,30}}, color = {64,64,64}),
      Line(points = {{0,0}, {18,44}}, color = {64,64,64}, thickness = 0.5),
      Ellipse(extent = {{-6,-6}, {6,6}}, lineColor = {64,64,64}, fillColor = {64,64,64}, fillPattern = FillPattern.Solid),
      Text(extent = {{-150,70}, {150,110}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p>Extend this class to draw the icon of a sensor.</p>
</html>"));
end Sensor;
