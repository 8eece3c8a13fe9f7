within ConduitHydro.Control;
block Schedule "The best operating point that head and demand allow, and the valve opening that gives it"
  extends Icons.Block;
  parameter Stations.Design design "The machine";
  parameter Boolean fitted = true "The machine is there; if false, every result is zero";
  Interfaces.RealInput dp(unit = "Pa") "Pressure to spare"
    annotation(Placement(transformation(extent = {{-120,40}, {-100,60}})));
  Interfaces.RealInput Q_demand(unit = "m3/s") "Flow that the consumers draw"
    annotation(Placement(transformation(extent = {{-120,-60}, {-100,-40}})));
  Interfaces.RealOutput opening(unit = "1") "Opening of V4, or of the turbine's gate if it has one"
    annotation(Placement(transformation(extent = {{100,50}, {120,70}})));
  Interfaces.RealOutput load(unit = "1") "Shaft power as a share of the generator's rating"
    annotation(Placement(transformation(extent = {{100,10}, {120,30}})));
  Interfaces.RealOutput w(unit = "rad/s") "Speed"
    annotation(Placement(transformation(extent = {{100,-30}, {120,-10}})));
  Interfaces.RealOutput tau(unit = "N.m") "Torque"
    annotation(Placement(transformation(extent = {{100,-70}, {120,-50}})));
  Units.VolumeFlowRate Q "Flow through the turbine";
  Units.PressureDifference dp_turbine "Pressure drop across the turbine";
protected
  constant Real corner = 0.02 "Width over which one limit hands over to another, per unit";
  parameter Turbines.Pat.Curves curves = design.curves "The turbine";
  parameter Turbines.Regulation regulation = design.regulation "Its gate";
  parameter Boolean gated = regulation.gated > 0.5 "The gate sets the flow, and V4 stays open";
  parameter Boolean on_converter = fitted and design.variable > 0.5 "A converter sets the speed";
  parameter Boolean on_grid = fitted and not on_converter "The grid sets it, through an induction generator";
  parameter Real k = design.k_branch "Head lost in the open branch at the best flow";
  parameter Real x_best[2] = Turbines.Pat.bestRatios(curves) "Best q/n for a given flow, and for a given head";
  parameter Real gain = x_best[2]/sqrt(Turbines.Pat.head(curves, x_best[2], 1) + k*x_best[2]^2)
    "Most useful flow at a head of 1";
  parameter Real h_max = if gated then 1e6 else ratedHead(design, x_best[2]) "Head at which a pump's generator reaches its rating";
  Real h_spare "Head to spare";
  Real h "Head that may be used";
  Real q_allowed "Flow that may be used";
  Real q_free "Flow if the speed had no limits";
  Real n_variable "Best speed within the converter's range";
  Real n_fixed "Speed of the induction generator, estimated";
  Real n_planned "The one of the two that counts";
  Real q_first "Flow at the best point's speed";
  Real q "Flow";
  Real gate "Opening of the turbine's gate; 1 for a pump";
  Real n "Speed";
  Real t "Torque";
  Real h_turbine "Head across the turbine";
equation
  h_spare = max(dp/design.dp_best, 1e-3);
  h = if fitted then Functions.smoothMin(h_spare, h_max, corner) else 1 "V4 takes what would overload a pump's generator";
  q_allowed = if fitted then Functions.smoothMin(design.share*max(Q_demand, 0)/curves.Q,
    if gated then design.P_rated/(design.P_best*h) else 1e6, corner) else 0
    "The PRV keeps a little flow, and so the control of the pressure; a gate keeps within the generator's rating";
  q_free = if on_converter then max(Functions.smoothMin(q_allowed, gain*sqrt(h), corner), 0) else 0;
  n_variable = if on_converter then Functions.smoothMax(design.speed_min, Functions.smoothMin(design.speed_max,
    Turbines.Laws.bestSpeed(curves, regulation, x_best[1], x_best[2], h - k*q_free^2, q_free), corner), corner) else 0;
  q_first = if on_grid then min(q_allowed, Turbines.Pat.flowAt(curves, h, 1, k)) else 0;
  n_fixed = if on_grid then inductionSpeed(design, if gated then q_first*h else Turbines.Pat.torque(curves, q_first, 1)) else 0;
  n_planned = if on_converter then n_variable else n_fixed;
  q = if fitted then max(Functions.smoothMin(q_allowed, Turbines.Pat.flowAt(curves, h, n_planned, k), corner), 0) else 0;
  gate = if fitted then Turbines.Laws.gateFor(curves, regulation, h - k*q^2, q, n_planned) else 1;
  t = if fitted then Turbines.Laws.torque(curves, regulation, q, n_planned, gate) else 0;
  n = if on_grid then inductionSpeed(design, t) else n_variable;
  h_turbine = if fitted then Turbines.Pat.head(curves, q/gate, if gated then n_planned else n) else 0;
  opening = if not fitted then 0 elseif gated then gate else sqrt(sqrt(design.k_valve*max(q, 1e-3)^2/(design.k_valve*max(q, 1e-3)^2
    + max(h_spare - h_turbine - k*q^2, 0)))) "V4, whose area is its opening squared, takes the rest";
  Q = q*curves.Q;
  w = n*curves.w;
  tau = t*design.P_best/curves.w;
  dp_turbine = design.dp_best*h_turbine;
  load = tau*w/design.P_rated;
  annotation(
    Icon(graphics = {
      Line(points = {{-70,70}, {-70,-70}, {80,-70}}, color = {128,128,128}),
      Line(points = {{-45,-70}, {-45,-50}, {10,40}, {75,50}}, color = {0,0,127}, thickness = 0.5)}),
    Documentation(info = "<html>
<p>The turbine may take at most <code>share</code> of the demand, and at most the head between the inlet and
the set-point. Within those limits the schedule finds the point of greatest shaft power, in closed form.</p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"3\">
<tr><th>What limits</th><th>V4</th><th>Variable speed</th></tr>
<tr><td>the demand</td><td>throttles</td><td>best for that flow</td></tr>
<tr><td>both</td><td>open</td><td>such that the flow takes all the head</td></tr>
<tr><td>the head</td><td>open</td><td>best for that head</td></tr>
<tr><td>the generator's rating</td><td>throttles</td><td>best for the head left</td></tr>
</table>
<p>That is for a pump. A turbine with a gate leaves V4 open and takes all the head. Its gate passes the flow that the
demand and the generator's rating allow, and its best speed follows the head.</p>
<p>At fixed speed the speed follows the induction generator's slip. The block has no state: it is the
feed-forward part of <a href=\"modelica://ConduitHydro.Control.TurbineController\">TurbineController</a> and
the heart of <a href=\"modelica://ConduitHydro.Stations.PrvStationSteady\">PrvStationSteady</a>. It assumes
that the curves of the turbine and of V4 are known exactly.</p>
</html>"));
end Schedule;
