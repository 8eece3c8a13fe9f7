within ConduitHydro.Runners;
model Runner "Pelton, Turgo, cross-flow or reaction runner, from standstill to runaway"
  extends Interfaces.TwoPort;
  parameter Rating rating "The machine";
  Interfaces.RealInput v_jet(unit = "m/s") "Velocity from the nozzle"
    annotation(Placement(transformation(origin = {-110,60}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealInput opening(unit = "1") "Opening of the nozzle"
    annotation(Placement(transformation(origin = {0,110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Interfaces.RealInput share(unit = "1") "Share of the jet that passes the deflector; 1 for a reaction runner"
    annotation(Placement(transformation(origin = {-110,-60}, extent = {{-10,-10}, {10,10}})));
  Interfaces.Flange_b flange "Shaft"
    annotation(Placement(transformation(origin = {0,-100}, extent = {{-10,-10}, {10,10}})));
  Units.AngularVelocity w "Speed";
  Units.Torque tau "Driving torque";
  Units.Power P_shaft "Power given to the shaft";
  Units.Power P_loss "Power left in the water, and windage";
protected
  parameter Units.Power P_water = water.rho*water.g*rating.Q*rating.H "Power of the water at the rating";
  parameter Units.Velocity v_rated = rating.eta_jet*sqrt(2*water.g*rating.H*(1 - rating.reaction)) "Rated jet velocity";
  parameter Units.PerUnit s = rating.reaction "Share of the rated head that holds against rotation";
  parameter Units.PerUnit x = Laws.speed_ratio "Bucket speed over jet velocity at the rating";
  Units.PerUnit q "Forward flow over rated flow";
  Units.PerUnit c "Jet velocity over its rated value";
  Units.PerUnit n "Speed over rated speed";
  Units.Efficiency eta "Efficiency of the blades at this opening and the best speed";
  Units.PerUnit k "Share of the relative velocity that a bucket turns back";
  Units.PerUnit drive "Torque of the water, in shares of the rating";
  Units.PerUnit waste "Power left in the water, in shares of the rating";
  Units.PerUnit drag "Torque of windage, in shares of the rating";
equation
  w = der(flange.phi);
  n = w/rating.w;
  q = max(Q, 0)/rating.Q;
  c = v_jet/v_rated;
  eta = Laws.bladeEfficiency(rating, opening);
  k = eta/(2*x*(1 - x)*rating.eta_jet^2) - 1;
  dp = water.rho*water.g*rating.H*s*n^2 "Centrifugal head; an impulse runner turns in air";
  drive = if rating.runner == RunnerType.Reaction
    then q*eta*(2*(1 - s)*c - (1 - 2*s)*n) + min(Q, 0)/rating.Q*s*n
    else share*q*rating.eta_jet^2*2*x*(1 + k)*(c - x*n) "Balance of angular momentum";
  waste = if rating.runner == RunnerType.Reaction
    then q*((1 - eta)*((1 - s)*c^2 + s*n^2) + eta*(1 - s)*(c - n)^2)
    else q*rating.eta_jet^2*(share*((1 - k^2)*(c - x*n)^2 + (x*n - k*(c - x*n))^2) + (1 - share)*c^2)
    "Friction, shock, leaving velocity and the deflected jet";
  drag = rating.windage*Functions.signedSquare(n, 1e-3);
  tau = P_water/rating.w*(drive - drag);
  flange.tau = -tau;
  P_shaft = tau*w;
  P_loss = P_water*(waste + drag*n);
  annotation(
    Icon(graphics = {
      Ellipse(extent = {{-45,-45}, {45,45}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid),
      Ellipse(extent = {{34,15}, {56,37}}, lineColor = {0,110,190}, fillColor = {0,110,190}, fillPattern = FillPattern.Solid),
      Ellipse(extent = {{-11,41}, {11,63}}, lineColor = {0,110,190}, fillColor = {0,110,190}, fillPattern = FillPattern.Solid),
      Ellipse(extent = {{-56,15}, {-34,37}}, lineColor = {0,110,190}, fillColor = {0,110,190}, fillPattern = FillPattern.Solid),
      Ellipse(extent = {{-56,-37}, {-34,-15}}, lineColor = {0,110,190}, fillColor = {0,110,190}, fillPattern = FillPattern.Solid),
      Ellipse(extent = {{-11,-63}, {11,-41}}, lineColor = {0,110,190}, fillColor = {0,110,190}, fillPattern = FillPattern.Solid),
      Ellipse(extent = {{34,-37}, {56,-15}}, lineColor = {0,110,190}, fillColor = {0,110,190}, fillPattern = FillPattern.Solid),
      Line(points = {{0,0}, {0,-90}}, thickness = 1),
      Text(extent = {{10,65}, {210,105}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p>Place the runner after a <code>Nozzle</code>, and give it the nozzle's jet velocity and opening.</p>
<p><b>Impulse runners.</b> A bucket at radius <code>r</code> and speed <code>u = r w</code> turns the share
<code>k</code> of the relative velocity back:</p>
<p><code>tau = rho Q r (1 + k) (v_jet - u) - windage</code></p>
<p>The radius makes <code>u = 0.47 v_jet</code> at the rating (eq. 11). Windage grows with the square of the speed.
<code>k</code> follows the opening, so that the efficiency at the rated speed is that of
<code>Laws.tabledEfficiency</code>. At full flow the torque at standstill is about twice the rated one, the power
peaks near 0.475 of the jet velocity, and the free runner reaches twice its rated speed. The three types share this
law; the angle at which the jet meets a Turgo or cross-flow runner is not modelled.</p>
<p><b>Reaction runner.</b> Euler's turbine equation for radial inflow, with no swirl at the outlet at the rating. In
shares of the rating, with flow <code>q</code>, speed <code>n</code>, velocity through the vanes <code>c</code> and
<code>s = rating.reaction</code>:</p>
<p><code>head = (1 - s) c^2 + s n^2</code></p>
<p><code>torque = eta q (2 (1 - s) c - (1 - 2 s) n) - windage</code></p>
<p>The flow therefore falls as the runner speeds up. If the head drops below what the rotation holds, the runner
pumps until it has slowed. Cavitation is not modelled.</p>
<p><code>P_loss</code> is worked out from the velocities, apart from the torque. It is never negative, so the runner
never gives more than it takes.</p>
</html>"));
end Runner;
