within ConduitHydro.Electrical;
model BrushlessGenerator "Permanent-magnet generator with an averaged diode rectifier"
  extends PartialGenerator;
  parameter Real k_e(unit = "V.s/rad", min = 1e-9) "Rectified voltage per speed, and torque per current";
  parameter Units.Resistance R(min = 1e-9) "Resistance of the two phases that conduct";
  parameter Units.Voltage v_diode(min = 0) = 1.4 "Drop over the two diodes that conduct (assumed)";
  parameter Units.Voltage v_small(min = 1e-9) = 0.1 "Voltage over which the diodes begin to conduct"
    annotation(Dialog(group = "Numerics"));
  Interfaces.PositivePin p "Positive terminal"
    annotation(Placement(transformation(extent = {{90,50}, {110,70}})));
  Interfaces.NegativePin n "Negative terminal"
    annotation(Placement(transformation(extent = {{90,-70}, {110,-50}})));
  Units.Voltage emf "Rectified voltage with no load";
  Units.Voltage v "Voltage at the terminals";
  Units.Current i "Current delivered";
  Units.Power P_el "Power delivered";
protected
  Real direction "Sign of the speed";
equation
  direction = Functions.smoothSign(w, 1e-3);
  emf = k_e*w*direction "The bridge rectifies either sense of rotation";
  v = p.v - n.v;
  i = Functions.positivePart(emf - v_diode - v, v_small)/R "The diodes block a reverse current";
  p.i = -i;
  n.i = i;
  tau = k_e*i*direction;
  P_el = v*i;
  P_loss = P_shaft - P_el;
  annotation(
    Icon(graphics = {
      Line(points = {{46,46}, {60,60}, {90,60}}, color = {0,0,255}),
      Line(points = {{46,-46}, {60,-60}, {90,-60}}, color = {0,0,255}),
      Line(points = {{-35,-30}, {35,-30}}, color = {64,64,64}),
      Polygon(points = {{-14,-15}, {-14,-45}, {14,-30}}, lineColor = {64,64,64}, fillColor = {64,64,64}, fillPattern = FillPattern.Solid),
      Line(points = {{14,-15}, {14,-45}}, color = {64,64,64}, thickness = 0.5)}),
    Documentation(info = "<html>
<pre>
i   = max(k_e |w| - v_diode - v, 0)/R
tau = k_e i sign(w)
</pre>
<p>The six-pulse ripple is averaged out, and the windings' inductance is neglected. No current flows until the
machine turns fast enough to overcome the voltage at its terminals, and it never motors.</p>
</html>"));
end BrushlessGenerator;
