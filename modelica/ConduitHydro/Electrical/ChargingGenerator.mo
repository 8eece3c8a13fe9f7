within ConduitHydro.Electrical;
model ChargingGenerator "Permanent-magnet generator behind a converter on a DC bus"
  extends PartialConverterGenerator;
  parameter Units.Voltage v_min(min = 1e-3) = 2 "Bus voltage under which the converter stops (assumed)"
    annotation(Dialog(group = "Rating"));
  Interfaces.PositivePin p "Positive terminal"
    annotation(Placement(transformation(extent = {{90,50}, {110,70}})));
  Interfaces.NegativePin n "Negative terminal"
    annotation(Placement(transformation(extent = {{90,-70}, {110,-50}})));
  Units.Voltage v "Voltage of the bus";
  Units.Current i "Current delivered";
equation
  v = p.v - n.v;
  ready = Functions.smoothStep(v, v_min, 2*v_min);
  i = P_el/max(v, v_min) "The converter passes its power on at any voltage";
  p.i = -i;
  n.i = i;
  annotation(
    Icon(graphics = {
      Line(points = {{46,46}, {60,60}, {90,60}}, color = {0,0,255}),
      Line(points = {{46,-46}, {60,-60}, {90,-60}}, color = {0,0,255}),
      Text(extent = {{3,-50}, {33,-26}}, textString = "=", textColor = {64,64,64})}),
    Documentation(info = "<html>
<p>Connect it to something that holds a voltage, such as a battery. It does not limit that voltage: a dump
load must take what the battery cannot.</p>
<p>The equations are in <a
href=\"modelica://ConduitHydro.Electrical.Laws.converterMachine\">Laws.converterMachine</a>.</p>
</html>"));
end ChargingGenerator;
