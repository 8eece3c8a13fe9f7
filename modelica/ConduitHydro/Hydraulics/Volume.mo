within ConduitHydro.Hydraulics;
model Volume "Junction whose water and walls yield a little to pressure"
  parameter Real C(unit = "m3/Pa", min = 0) = 1e-8 "Water taken in per rise of pressure (assumed)"
    annotation(Dialog(group = "Compliance"));
  parameter Start init = Start.Fixed "How the pressure starts"
    annotation(Evaluate = true, Dialog(group = "Start"));
  parameter Units.Pressure p_start = 0 "Pressure at the start"
    annotation(Dialog(group = "Start"));
  Interfaces.WaterPort_a port "Junction; takes any number of connections"
    annotation(Placement(transformation(origin = {0,-100}, extent = {{-10,-10}, {10,10}})));
  Units.Pressure p(start = p_start, nominal = 1e5) "Pressure";
  Units.Volume V_stored "Water stored beyond that at zero pressure";
  Units.Energy E_stored "Elastic energy";
initial equation
  if init == Start.Fixed then
    p = p_start;
  elseif init == Start.Steady then
    der(p) = 0;
  end if;
equation
  assert(C > 0, "The compliance C of a volume must be above zero.");
  port.p = p;
  C*der(p) = port.Q "Mass balance";
  V_stored = C*p;
  E_stored = C*p^2/2;
  annotation(
    Icon(graphics = {
      Ellipse(extent = {{-60,60}, {60,-60}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid),
      Text(extent = {{-35,-35}, {35,35}}, textString = "C", textColor = {64,64,64}),
      Line(points = {{0,-60}, {0,-90}}, color = {0,110,190}),
      Text(extent = {{-150,70}, {150,110}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p><code>C dp/dt = Q</code>. Pipework that holds a volume <code>V</code> and carries waves at a speed <code>a</code>
has <code>C = V/(rho a^2)</code>: the default is 10 m3 at 1000 m/s.</p>
<p>Between parts that each set a flow, a volume makes the pressure a state, and so avoids an algebraic loop.</p>
</html>"));
end Volume;
