within ConduitHydro.Laboratory;
model JetTurbine "Small turbine whose nozzle takes the head, in a flooded casing"
  extends Interfaces.TwoPort(Q(start = 0, fixed = true, nominal = 1e-3));
  extends Icons.Turbine;
  parameter Units.Radius r_nozzle(min = 1e-4) "Radius of the jet";
  parameter Units.Radius r_runner(min = 1e-3) "Radius at which the jet meets the runner";
  parameter Units.Efficiency eta_peak(min = 0, max = 1) "Shaft power over jet power at the best speed";
  parameter Units.Length l(min = 1e-3) = 0.1 "Length of jet with the inertia of the water in the unit (assumed)";
  Interfaces.Flange_b flange "Shaft"
    annotation(Placement(transformation(extent = {{-10,90}, {10,110}})));
  Units.Velocity c "Velocity of the jet";
  Units.AngularVelocity w "Speed";
  Units.Torque tau "Driving torque";
  Units.Power P_shaft "Power given to the shaft";
  Units.Power P_loss "Power left in the water as heat";
  Units.Energy E_stored "Kinetic energy of the water in the unit";
protected
  parameter Units.Area A = Constants.pi*r_nozzle^2 "Area of the jet";
  Units.PressureDifference dp_jet "Pressure turned into the jet's velocity";
equation
  c = Q/A;
  w = der(flange.phi);
  dp_jet = water.rho/2*Functions.signedSquare(c, 0.01) "Bernoulli";
  water.rho*l/A*der(Q) = dp - dp_jet "Momentum of the water";
  tau = 2*eta_peak*water.rho*max(Q, 0)*r_runner*(c - r_runner*w) "Euler's turbine equation";
  flange.tau = -tau;
  P_shaft = tau*w;
  P_loss = dp_jet*Q - P_shaft;
  E_stored = water.rho*l*A*c^2/2;
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-8,60}, {8,100}}, lineColor = {64,64,64}, fillColor = {192,192,192}, fillPattern = FillPattern.VerticalCylinder)}),
    Documentation(info = "<html>
<pre>
dp  = rho c^2/2 + rho l dc/dt,   c = Q/(pi r_nozzle^2)
tau = 2 eta_peak rho Q r_runner (c - r_runner w)
</pre>
<p>The nozzle turns the pressure drop into a jet, and none of it is regained in the casing. With <code>x =
r_runner w/c</code> the efficiency is <code>4 eta_peak x (1 - x)</code>: best at half the jet's speed, zero at
runaway, and never above <code>eta_peak</code>. Reverse flow gives no torque. The water starts at rest.</p>
<p>The flow does not depend on the load. The laboratory's table supports that: <code>dp/Q^2</code> shows no
trend from no load to full charge. The type of the unit's runner is assumed.</p>
</html>"));
end JetTurbine;
