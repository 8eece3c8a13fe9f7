within ConduitHydro.Icons;
partial record Record "Icon of a record"
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-100,-80}, {100,80}}, lineColor = {64,64,64}, fillColor = {255,250,215}, fillPattern = FillPattern.Solid, radius = 15),
      Line(points = {{-100,27}, {100,27}}, color = {64,64,64}),
      Line(points = {{-100,-27}, {100,-27}}, color = {64,64,64}),
      Line(points = {{0,-80}, {0,80}}, color = {64,64,64})}),
    Documentation(info = "<html>
<p>Extend this class to draw the icon of a record.</p>
</html>"));
end Record;
