within ConduitHydro.Turbines;
model Turbine "Turbine of any type, with the drives of its gate and its deflector"
  extends PartialTurbine;
  parameter Pat.Curves curves "Best point and curves, wide open";
  parameter Regulation regulation "Gate and part load";
  parameter Units.Time t_open = 10 "Time that the gate takes from shut to open (assumed)";
  parameter Units.Time t_close = 5 "Time that the gate takes from open to shut (assumed)";
  parameter Boolean moves = true "The drives take time; if false, they follow their inputs at once"
    annotation(Evaluate = true);
  parameter Boolean fitted = true "The turbine is there; if false, it has no head or torque and costs a run little time"
    annotation(Dialog(group = "Numerics"));
  final parameter Units.Torque tau_best = curves.eta*water.rho*water.g*curves.Q*curves.H/curves.w
    "Torque at the best point";
  Interfaces.RealInput gate(unit = "1") "Opening wanted of the guide vanes or the needle, from 0 to 1"
    annotation(Placement(transformation(origin = {-60,110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Interfaces.RealInput power(unit = "1") "1 to run, 0 to let the deflector fall into the jet"
    annotation(Placement(transformation(origin = {60,110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Units.PerUnit opening "Opening reached; 1 for a pump";
  Hydraulics.BaseClasses.Stroke gateDrive(t_open = t_open, t_close = t_close, moves = moves) "Moves the gate"
    annotation(Placement(transformation(origin = {-60,50}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Hydraulics.BaseClasses.Stroke deflector(t_open = regulation.t_deflect, t_close = regulation.t_deflect, moves = moves)
    "Its opening is the share of the jet that meets the wheel"
    annotation(Placement(transformation(origin = {60,50}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
equation
  gateDrive.command = 1 - regulation.gated*(1 - Functions.clamp(gate, 0, 1)) "A pump is always wide open";
  deflector.command = 1 - regulation.deflector*(1 - Functions.clamp(power, 0, 1)) "Only Pelton and Turgo wheels have one";
  opening = max(gateDrive.opening, Laws.least_gate);
  H = if fitted then curves.H*Pat.head(curves, Q/(curves.Q*opening), w/curves.w) else 0 "Head curve";
  tau = if fitted then tau_best*Laws.torque(curves, regulation, Q/curves.Q, w/curves.w, opening, deflector.opening) else 0
    "Torque curve";
  annotation(
    defaultComponentName = "turbine",
    Icon(graphics = {
      Line(points = {{-60,100}, {-60,70}, {-42,42}}, color = {0,0,127}),
      Line(points = {{60,100}, {60,70}, {42,42}}, color = {0,0,127})}),
    Documentation(info = "<html>
<p>A pump as turbine, or a Francis, Kaplan, Pelton, Turgo or cross-flow turbine. Extend <a href=\"modelica://ConduitHydro.Turbines.Parameters\">Parameters</a> to fill the two
records. The type is an ordinary parameter, so one FMU serves for all. <a href=\"modelica://ConduitHydro.Turbines.Laws\">Laws</a> has the equations, and
<a href=\"modelica://ConduitHydro.Turbines.Pat.landmarks\">landmarks</a> says how each type runs away.</p>
<ul>
<li>The machine gives its head from its flow, so put it in series with a pipe that has inertia.</li>
<li>The gate does not shut tight. A shut-off valve must stop the last 5 % of the flow.</li>
<li>An impulse runner turns in air above the water that it feeds, so <code>port_b</code> stands for that water's level.</li>
<li>A deflector takes the torque off the wheel and leaves the flow as it is.</li>
</ul>
<p>Cavitation and the draft tube are not modelled.</p>
</html>"));
end Turbine;
