within ConduitHydro.Turbines;
model GatedTurbine "Francis, Kaplan or propeller turbine, regulated by its guide vanes"
  extends PartialTurbine(Q(start = Q_design));
  parameter Runner runner = Runner.Kaplan "Kind of machine"
    annotation(Dialog(group = "Design point"));
  parameter Units.VolumeFlowRate Q_design(min = 1e-6) = 0.04 "Flow with the vanes wide open, at the design head (assumed)"
    annotation(Dialog(group = "Design point"));
  parameter Units.Height H_design(min = 0.1) = 24.5 "Design head (assumed)"
    annotation(Dialog(group = "Design point"));
  parameter Units.AngularVelocity w_design(min = 1) = 300.0 "Best speed at that head (assumed)"
    annotation(Dialog(group = "Design point"));
  parameter Units.Efficiency eta_peak(min = 0.1, max = 0.97) = 0.85 "Peak efficiency (assumed)"
    annotation(Dialog(group = "Design point"));
  parameter Units.PerUnit runaway(min = 1.2, max = 4) = if runner == Runner.Francis then 1.8
    elseif runner == Runner.Kaplan then 2.5 else 2.2 "Runaway speed over best speed (assumed)"
    annotation(Dialog(group = "Design point"));
  Interfaces.RealInput gate(unit = "1") "Opening of the guide vanes, from 0 to 1"
    annotation(Placement(transformation(origin = {-60,110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Units.Efficiency eta_gate "Efficiency at this opening and the best speed";
  Units.AngularVelocity w_best "Best speed at the present head";
  Units.Torque tau_best "Torque at that speed";
protected
  constant Units.PerUnit seat = 1e-6 "Opening left when the vanes are shut";
  Units.PerUnit opening "Opening of the vanes";
  Units.PerUnit v "Velocity through the vanes, per unit: the root of the head";
  Units.PerUnit n "Speed, per unit";
  Real tau_unit(unit = "N.m") "Torque at the best speed if v were 1";
equation
  assert(runner <> Runner.Francis or H_design >= 10,
    "The Francis curve does not hold under 10 m of head: choose a Kaplan or propeller runner");
  opening = Functions.clamp(gate, 0, 1);
  v = Q/(Q_design*sqrt(opening^2 + seat^2));
  n = w/w_design;
  H = H_design*Functions.signedSquare(v, 1e-3) "The vanes act as an orifice";
  eta_gate = if runner == Runner.Francis then PartLoad.francis(opening*Q_design, Q_design, eta_peak, max(H_design, 10))
    elseif runner == Runner.Kaplan then PartLoad.kaplan(opening*Q_design, Q_design, eta_peak)
    else PartLoad.propeller(opening*Q_design, Q_design, eta_peak);
  tau_unit = eta_gate*water.rho*water.g*H_design*max(Q, 0)/w_design;
  w_best = w_design*max(v, 0);
  tau_best = tau_unit*max(v, 0);
  tau = tau_unit*noEvent(if n <= v then 2*v - n else (v^2 - ((n - v)/(runaway - 1))^2)/max(n, 1e-9))
    "Efficiency is a parabola in speed on either side of the best";
  annotation(
    defaultComponentName = "turbine",
    Icon(graphics = {Line(points = {{-60,100}, {-60,70}, {-42,42}}, color = {0,0,127})}),
    Documentation(info = "<html>
<p>The flow is <code>Q_design*gate*sqrt(H/H_design)</code>. At the best speed for the head, the efficiency
follows the machine's curve in <a href=\"modelica://ConduitHydro.Turbines.PartLoad\">PartLoad</a>, read at the
flow that the same opening passes at the design head.</p>
<p>Away from the best speed the efficiency falls along a parabola, to zero at standstill on one side and at
runaway on the other (assumed). A locked runner so gives twice the best torque. The efficiency never exceeds
<code>eta_peak</code>.</p>
<p>The flow is assumed not to depend on the speed. Reverse flow gives no torque. Cavitation and the draft tube
are not modelled.</p>
</html>"));
end GatedTurbine;
