within ConduitHydro.Hydraulics;
model ElasticPipe "Pipe in segments that carries pressure waves"
  extends BaseClasses.PipeData;
  outer Water water "Properties of the water";
  parameter Units.Velocity a(min = 10, max = 1600) = 1000 "Speed of pressure waves (assumed)"
    annotation(Dialog(group = "Waves"));
  parameter Integer n(min = 2) = 10 "Number of segments"
    annotation(Evaluate = true, Dialog(group = "Numerics"));
  parameter Real damping(unit = "1", min = 0, max = 2) = 0.7
    "Damping ratio of the shortest wave that the segments can carry (assumed)"
    annotation(Dialog(group = "Numerics"));
  parameter Boolean holds_a = false "port_a holds its pressure, as a valve or a demand needs; false at a reservoir"
    annotation(Evaluate = true, Dialog(group = "Ends"));
  parameter Boolean holds_b = true "port_b holds its pressure, as a valve or a demand needs; false at a reservoir"
    annotation(Evaluate = true, Dialog(group = "Ends"));
  parameter Start init = Start.Fixed "How the pipe starts"
    annotation(Evaluate = true, Dialog(group = "Start"));
  parameter Units.VolumeFlowRate Q_start = 0 "Flow at the start"
    annotation(Dialog(group = "Start"));
  parameter Units.Pressure p_start = 0 "Pressure of port_a at the start, if both ends hold their pressure"
    annotation(Dialog(group = "Start"));
  Interfaces.WaterPort_a port_a "Inlet"
    annotation(Placement(transformation(origin = {-100,0}, extent = {{-10,-10}, {10,10}})));
  Interfaces.WaterPort_b port_b "Outlet"
    annotation(Placement(transformation(origin = {100,0}, extent = {{-10,-10}, {10,10}})));
  Units.Pressure p[n + 1](each start = p_start, each nominal = 1e5) "Pressure at the ends of the segments";
  Units.VolumeFlowRate Q[n](each nominal = A) "Flow in the segments";
  Units.Pressure p_min "Lowest pressure along the pipe";
  Units.Pressure p_max "Highest pressure along the pipe";
  Units.Volume V_stored "Water stored by compression and by the stretch of the wall";
protected
  parameter Real inertance(unit = "kg/m4") = water.rho*L/(n*A) "Inertance of a segment";
  parameter Real compliance(unit = "m3/Pa") = A*L/(n*water.rho*a^2) "Compliance of a segment";
  parameter Real slip(unit = "m3/(s.Pa)") = damping*A/(water.rho*a) "Conductance that damps short waves";
  parameter Real share_a = if holds_a then 0.5 else 0 "Share of a segment's compliance at port_a";
  parameter Real share_b = if holds_b then 0.5 else 0 "Share of a segment's compliance at port_b";
  Units.VolumeFlowRate Q_column[n](each start = Q_start, each nominal = A) "Part of the flow that has momentum";
  Units.PressureDifference dp_loss[n](each nominal = 1e4) "Pressure lost to the wall and the fittings";
  Units.PressureDifference dp_net[n](each nominal = 1e4) "Pressure left to accelerate the water";
initial equation
  for i in 1:n - 1 loop
    Q_column[i + 1] = Q_column[i];
    dp_net[i] = 0;
  end for;
  if holds_a or holds_b or init == Start.Steady then
    dp_net[n] = 0;
  end if;
  if init == Start.Fixed then
    Q_column[1] = Q_start;
  end if;
  if init == Start.Fixed and holds_a and holds_b then
    p[1] = p_start;
  end if;
  if init == Start.Steady and holds_a then
    port_a.Q = Q[1];
  end if;
  if init == Start.Steady and holds_b then
    port_b.Q = -Q[n];
  end if;
equation
  p[1] = port_a.p;
  p[n + 1] = port_b.p;
  for i in 1:n loop
    dp_loss[i] = water.rho/n*(K*Functions.signedSquare(Q_column[i]/A, 1e-3)/2
      + water.g*L*Laws.wallLoss(Q_column[i]/A, D, friction, roughness, C_hw, f_fixed, water.nu, water.g)) "Friction";
    dp_net[i] = p[i] - p[i + 1] - dp_loss[i] - water.rho*water.g*rise/n;
    inertance*der(Q_column[i]) = dp_net[i] "Momentum balance";
  end for;
  for i in 2:n loop
    compliance*der(p[i]) = Q[i - 1] - Q[i] "Mass balance";
  end for;
  for i in 2:n - 1 loop
    Q[i] = Q_column[i] + slip*dp_net[i] "Damped flow";
  end for;
  if holds_a then
    Q[1] = Q_column[1] + slip*dp_net[1];
    share_a*compliance*der(p[1]) = port_a.Q - Q[1] "Mass balance of half a segment";
  else
    Q[1] = Q_column[1];
    port_a.Q = Q[1];
  end if;
  if holds_b then
    Q[n] = Q_column[n] + slip*dp_net[n];
    share_b*compliance*der(p[n + 1]) = Q[n] + port_b.Q "Mass balance of half a segment";
  else
    Q[n] = Q_column[n];
    port_b.Q = -Q[n];
  end if;
  v = sum(Q)/(n*A);
  p_min = min(p);
  p_max = max(p);
  V_stored = compliance*(sum(p) - (1 - share_a)*p[1] - (1 - share_b)*p[n + 1]);
  E_stored = inertance*(Q_column*Q_column)/2 + compliance*(p*p - (1 - share_a)*p[1]^2 - (1 - share_b)*p[n + 1]^2)/2;
  P_loss = dp_loss*Q + dp_net*Q - dp_net*Q_column "Friction and damping";
  P_lift = water.rho*water.g*rise*A*v;
  assert(noEvent(p_min > water.p_vapour - water.p_atm),
    "The pressure in a pipe fell to the vapour pressure. Column separation is not modelled, so later pressures are not to be trusted: the collapse of the cavity can give a higher peak.",
    AssertionLevel.warning);
  annotation(
    Icon(graphics = {
      Line(points = {{-45,30}, {-45,-30}}, color = {0,110,190}),
      Line(points = {{0,30}, {0,-30}}, color = {0,110,190}),
      Line(points = {{45,30}, {45,-30}}, color = {0,110,190}),
      Line(points = {{-70,45}, {-30,45}, {-25,70}, {25,70}, {30,45}, {70,45}}, color = {0,110,190})}),
    Documentation(info = "<html>
<p>The water hammer equations on a staggered grid of <code>n</code> segments, each of length <code>dx</code>:</p>
<p><code>rho dx/A dq[i]/dt = dp_net[i] = p[i] - p[i+1] - friction - weight</code><br>
<code>A dx/(rho a^2) dp[i]/dt = Q[i-1] - Q[i]</code><br>
<code>Q[i] = q[i] + damping A/(rho a) dp_net[i]</code></p>
<p>Without the last term, a steep front would ring at the frequency of the grid. The term vanishes in steady flow
and shrinks with <code>dx</code>. At the default, the overshoot of a sudden closure is about 3 %. It also rounds
fronts, and damps the fundamental of a pipe with one closed end by a ratio of up to <code>0.79 damping/n</code>: use more
segments where later peaks matter.</p>
<h4>Ends</h4>
<p>An end that holds its pressure has half a segment's compliance, and takes a valve, a demand or a flow source.
The other kind sets its flow, and takes a pressure boundary, a tank or a volume.</p>
<h4>Start</h4>
<p>The pipe starts with one flow throughout and the pressures that go with it. With <code>Start.Free</code> the
enclosing model gives that flow and, if both ends hold their pressure, one pressure.</p>
<h4>Limits</h4>
<p>Friction is that of steady flow, the wall is elastic, and the pipe rises evenly. Column separation is not
modelled: the model warns when the pressure anywhere falls to the vapour pressure.</p>
</html>"));
end ElasticPipe;
