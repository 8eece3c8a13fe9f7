within ConduitHydro.Hydraulics;
model PressureReducingValve "Regulating valve that holds the pressure behind it"
  extends BaseClasses.ValveBody(K = 5);
  parameter Boolean use_p_set_in = false "Take the set-point from the input"
    annotation(Evaluate = true, Dialog(group = "Pilot"));
  parameter Units.Pressure p_set(min = 0) = 3e5 "Set-point of the outlet pressure"
    annotation(Dialog(group = "Pilot", enable = not use_p_set_in));
  parameter Units.PressureDifference p_band(min = 1) = 3e3 "Error of pressure that asks for the full stroke (assumed)"
    annotation(Dialog(group = "Pilot"));
  parameter Units.Time T_reset(min = 1e-3) = 0.2 "Time in which the pilot removes a lasting error (assumed)"
    annotation(Dialog(group = "Pilot"));
  parameter Units.Time t_open(min = 0) = 0 "Time from shut to open; 0 for no limit (assumed)"
    annotation(Dialog(group = "Stroke"));
  parameter Units.Time t_close(min = 0) = 0 "Time from open to shut; 0 for no limit (assumed)"
    annotation(Dialog(group = "Stroke"));
  parameter Start init = Start.Fixed "How the opening starts"
    annotation(Evaluate = true, Dialog(group = "Start"));
  parameter Units.PerUnit opening_start(min = 0, max = 1) = 0 "Opening at the start"
    annotation(Dialog(group = "Start"));
  Interfaces.RealInput p_set_in(unit = "Pa") if use_p_set_in "Set-point of the outlet pressure"
    annotation(Placement(transformation(origin = {0,110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Units.PerUnit opening "Opening, from 0 (shut) to 1";
  Units.PerUnit travel(start = opening_start, nominal = 1) "Opening on which the pilot has settled";
  Units.VolumeFlowRate Q_open "Flow that the valve would pass wide open";
protected
  parameter Real lead_open = T_reset/max(t_open, T_reset) "Most by which the opening may exceed the travel";
  parameter Real lead_close = T_reset/max(t_close, T_reset) "Most by which the travel may exceed the opening";
  Units.PerUnit wanted "Opening that the pilot asks for";
  Interfaces.RealInput p_target(unit = "Pa") "Set-point in force";
initial equation
  if init == Start.Fixed then
    travel = opening_start;
  elseif init == Start.Steady then
    der(travel) = 0;
  end if;
equation
  connect(p_set_in, p_target);
  if not use_p_set_in then
    p_target = p_set;
  end if;
  wanted = travel + Functions.clamp((p_target - port_b.p)/p_band, -lead_close, lead_open) "Proportional action";
  opening = min(Functions.positivePart(wanted, 1e-4), 1) "Within the stroke, with no kink at the seat";
  T_reset*der(travel) = opening - travel "Integral action, which cannot wind up";
  Q_open = Laws.forwardFlow(dp, A, K, water.rho) "Nothing flows back";
  Q = opening*Q_open "Loss law";
  annotation(
    Icon(graphics = {
      Line(points = {{0,0}, {0,60}}, color = {0,110,190}),
      Polygon(points = {{-30,60}, {-20,80}, {20,80}, {30,60}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid),
      Line(points = {{30,60}, {75,60}, {75,0}}, color = {0,110,190})}),
    Documentation(info = "<html>
<p>The valve settles in one of the three states that EPANET knows:</p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"3\">
<tr><th>State</th><th>When</th><th>Result</th></tr>
<tr><td>Active</td><td>the inlet can supply the set-point</td><td><code>port_b.p = p_set</code></td></tr>
<tr><td>Open</td><td>it cannot</td><td><code>dp = K rho (Q/A)^2/2</code></td></tr>
<tr><td>Shut</td><td>the outlet is above the set-point, or above the inlet</td><td><code>Q = 0</code></td></tr>
</table>
<p>No switch picks the state. The pilot is a proportional and integral controller with limits:</p>
<p><code>opening = clamp(travel + (p_set - port_b.p)/p_band, 0, 1)</code><br>
<code>T_reset d(travel)/dt = opening - travel</code></p>
<p>The defaults give a nearly ideal valve, whose outlet stays within <code>p_band</code> of the set-point. A stroke
time limits the proportional term to <code>T_reset/t_open</code> or <code>T_reset/t_close</code>, and with it the
speed of the stroke. A valve that shuts slowly traps pressure behind it when the demand stops. After a large surge a
slow valve can hunt against an elastic main that nothing damps. The lags of a real pilot, which cause hunting at small
openings, are not modelled.</p>
<p>The outlet needs something that holds a pressure, such as a <code>Volume</code>.</p>
</html>"));
end PressureReducingValve;
