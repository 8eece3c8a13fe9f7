within ConduitHydro.Icons;
partial model Partial "Icon of a base class that has no picture of its own"
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-90,-90}, {90,90}}, lineColor = {215,220,225}, pattern = LinePattern.Dash, radius = 15)}),
    Documentation(info = "<html>
<p>A faint frame. The icon of a plant or a block that extends the class covers it.</p>
</html>"));
end Partial;
