within ConduitHydro.Laboratory;
model PublishedTurbine "Turbine that draws on the water's velocity and takes no head"
  extends Interfaces.TwoPort;
  extends Icons.Turbine;
  parameter Units.Radius r(min = 1e-4) = 0.048 "Radius of the runner (published)";
  parameter Units.Efficiency eta(min = 0, max = 1) = 0.85 "Efficiency (published)";
  parameter Units.Torque tau_max(min = 1e-6) = 100 "Torque at standstill (assumed)";
  Interfaces.Flange_b flange "Shaft"
    annotation(Placement(transformation(extent = {{-10,90}, {10,110}})));
  Units.Velocity v "Velocity through the runner";
  Units.AngularVelocity w "Speed";
  Units.Power P_available "Shaft power unless the torque limit acts";
  Units.Torque tau "Driving torque";
  Units.Power P_shaft "Power given to the shaft";
protected
  parameter Units.Area A = Constants.pi*r^2 "Swept area";
  constant Units.AngularVelocity w_small = 1e-3 "Least speed to divide by";
equation
  dp = 0 "As published, the pipe takes the whole pressure drop";
  v = Q/A;
  w = der(flange.phi);
  P_available = eta*water.rho*A*max(v, 0)^3/2 "Flux of kinetic energy";
  tau = Functions.smoothMin(P_available/max(w, w_small), tau_max, tau_max/10) "P/w, bounded at standstill";
  flange.tau = -tau;
  P_shaft = tau*w;
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-8,60}, {8,100}}, lineColor = {64,64,64}, fillColor = {192,192,192}, fillPattern = FillPattern.VerticalCylinder)}),
    Documentation(info = "<html>
<p><code>P = eta rho pi r^2 v^3/2</code>, and the torque is <code>P/w</code>: eqs. 3 and 6 to 10 of Mbele,
Kusakana and Koko (2019).</p>
<p>That torque is infinite at standstill, so it is held to <code>tau_max</code>. The default is about ten
times the torque of 1 kW at 50 Hz. While the limit acts, the shaft gets less than <code>P</code>.</p>
<p>The power is part of what the bypass pipe counts as its exit loss. The turbine itself takes no head and
cannot regulate its flow, so it serves to repeat the paper and not to design a site.</p>
</html>"));
end PublishedTurbine;
