within ConduitHydro.Interfaces;
partial model OnePort "Electrical component with two pins"
  PositivePin p "Positive pin"
    annotation(Placement(transformation(extent = {{-110,-10}, {-90,10}})));
  NegativePin n "Negative pin"
    annotation(Placement(transformation(extent = {{90,-10}, {110,10}})));
  Units.Voltage v "Potential of p less potential of n";
  Units.Current i "Current from p through the component to n";
equation
  v = p.v - n.v "Voltage across the component";
  i = p.i "Current through the component";
  p.i + n.i = 0 "Charge balance";
  annotation(
    Icon(graphics = {
      Line(points = {{-90,0}, {-60,0}}, color = {0,0,255}),
      Line(points = {{60,0}, {90,0}}, color = {0,0,255})}),
    Documentation(info = "<html>
<p>A component that extends this class adds one equation between <code>v</code> and <code>i</code>.</p>
</html>"));
end OnePort;
