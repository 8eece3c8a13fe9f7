within ConduitHydro.Electrical;
model InductionGenerator "Squirrel-cage machine on a stiff grid"
  extends PartialGenerator;
  parameter Units.Power P_rated(min = 1e-6) "Rated power at the shaft"
    annotation(Dialog(group = "Rating"));
  parameter Units.AngularVelocity w_sync(min = 1e-6) "Synchronous speed: 2*pi*frequency/pole pairs"
    annotation(Dialog(group = "Rating"));
  parameter Units.PerUnit slip_rated(min = 1e-4, max = 0.2) = Laws.slip_rated
    "Share by which the speed exceeds w_sync at rated power (assumed)"
    annotation(Dialog(group = "Rating"));
  parameter Units.PerUnit r_s(min = 0) = Laws.r_s "Stator resistance (assumed)"
    annotation(Dialog(group = "Circuit, per unit of V^2/P_rated"));
  parameter Units.PerUnit x_s(min = 0) = Laws.x_s "Stator leakage reactance (assumed)"
    annotation(Dialog(group = "Circuit, per unit of V^2/P_rated"));
  parameter Units.PerUnit x_r(min = 0) = Laws.x_r "Rotor leakage reactance (assumed)"
    annotation(Dialog(group = "Circuit, per unit of V^2/P_rated"));
  parameter Units.PerUnit x_m(min = 0.1) = Laws.x_m "Magnetising reactance (assumed)"
    annotation(Dialog(group = "Circuit, per unit of V^2/P_rated"));
  parameter Units.PerUnit r_fe(min = 1) = Laws.r_fe "Iron-loss resistance (assumed)"
    annotation(Dialog(group = "Circuit, per unit of V^2/P_rated"));
  parameter Boolean fitted = true "The generator is there; if false, it has no torque or power and costs a run little time"
    annotation(Dialog(group = "Numerics"));
  final parameter Units.PerUnit r_r = Laws.rotorResistance(slip_rated, r_s, x_s, x_r, x_m, r_fe)
    "Rotor resistance that gives the rated power at the rated slip";
  Interfaces.RealInput on(unit = "1") "Contactor: 1 closed, 0 open"
    annotation(Placement(transformation(origin = {60,110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Interfaces.RealOutput P_el(unit = "W") "Power delivered, negative when motoring"
    annotation(Placement(transformation(extent = {{100,-10}, {120,10}})));
  Units.PerUnit slip "(w_sync - w)/w_sync, negative when generating";
  Units.ReactivePower Q_reactive "Reactive power drawn from the grid";
protected
  Units.Torque tau_law "Torque by the circuit";
  Units.Power P_law "Power by the circuit";
  Units.ReactivePower Q_law "Reactive power by the circuit";
equation
  assert(r_r > 0, "The induction generator pulls out below its rated power: lower x_s and x_r.");
  slip = 1 - w/w_sync;
  (tau_law, P_law, Q_law) = Laws.inductionMachine(
    slip, Functions.clamp(on, 0, 1)*P_rated, w_sync, r_r, r_s, x_s, x_r, x_m, r_fe);
  tau = if fitted then tau_law else 0;
  P_el = if fitted then P_law else 0;
  Q_reactive = if fitted then Q_law else 0;
  P_loss = P_shaft - P_el;
  annotation(
    Icon(graphics = {
      Text(extent = {{-45,-48}, {45,-10}}, textString = "IM 3~", textColor = {64,64,64}),
      Line(points = {{60,100}, {60,75}, {40,52}}, color = {0,0,127}),
      Line(points = {{65,0}, {100,0}}, color = {0,0,127})}),
    Documentation(info = "<html>
<p>The steady T-shaped equivalent circuit: the stator's <code>r_s + j x_s</code> in series with three parallel
branches, <code>r_fe</code>, <code>j x_m</code> and the rotor's <code>r_r/slip + j x_r</code>. The grid holds
rated voltage and frequency.</p>
<p>The circuit holds at any speed. Above <code>w_sync</code> the machine generates, up to its pull-out torque.
Below, it motors, so a controller must open the contactor. The defaults give 92 % at the rating. Inrush,
saturation and bearing friction are left out. A value of <code>on</code> between 0 and 1 scales torque and
power, as a soft starter does.</p>
</html>"));
end InductionGenerator;
