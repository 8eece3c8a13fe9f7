within ConduitHydro.Electrical;
model Ground "Zero of potential"
  Interfaces.PositivePin p "Pin"
    annotation(Placement(transformation(extent = {{-10,90}, {10,110}})));
equation
  p.v = 0;
  annotation(
    Icon(graphics = {
      Line(points = {{0,90}, {0,40}}, color = {0,0,255}),
      Line(points = {{-60,40}, {60,40}}, color = {0,0,255}),
      Line(points = {{-40,20}, {40,20}}, color = {0,0,255}),
      Line(points = {{-20,0}, {20,0}}, color = {0,0,255})}),
    Documentation(info = "<html>
<p>Every DC circuit needs exactly one.</p>
</html>"));
end Ground;
