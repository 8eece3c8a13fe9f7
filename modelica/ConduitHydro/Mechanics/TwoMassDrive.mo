within ConduitHydro.Mechanics;
model TwoMassDrive "Runner and generator joined by an elastic shaft"
  extends PartialDrive;
  parameter Units.RotationalSpringConstant c(min = 1e-9) = 5000 "Stiffness, at the generator's speed (assumed)"
    annotation(Dialog(group = "Shaft"));
  parameter Units.RotationalDampingConstant d(min = 0) = 1 "Damping, at the generator's speed (assumed)"
    annotation(Dialog(group = "Shaft"));
  Inertia turbine(
    final J = J_turbine, final B = B, final w_start = w_start, final w_nominal = w_nominal,
    final steadyStart = steadyStart, final fixedStart = fixedStart) "Runner"
    annotation(Placement(transformation(extent = {{-70,-10}, {-50,10}})));
  Gearbox gear(final ratio = ratio, final eta = eta_gear) "Gear"
    annotation(Placement(transformation(extent = {{-30,-10}, {-10,10}})));
  Shaft shaft(final c = c, final d = d, final fixedStart = false) "Shaft and coupling"
    annotation(Placement(transformation(extent = {{10,-10}, {30,10}})));
  Inertia generator(
    final J = J_generator, final w_start = ratio*w_start, final w_nominal = ratio*w_nominal,
    final fixedStart = false) "Generator's rotor"
    annotation(Placement(transformation(extent = {{50,-10}, {70,10}})));
initial equation
  generator.w = ratio*turbine.w "No twisting at the start";
  der(generator.w) = ratio*der(turbine.w) "The shaft already carries its load";
equation
  w = turbine.w;
  w_generator = generator.w;
  E_stored = turbine.E_stored + shaft.E_stored + generator.E_stored;
  P_loss = turbine.P_loss + gear.P_loss + shaft.P_loss;
  connect(flange_a, turbine.flange_a)
    annotation(Line(points = {{-100,0}, {-70,0}}, color = {0,0,0}));
  connect(turbine.flange_b, gear.flange_a)
    annotation(Line(points = {{-50,0}, {-30,0}}, color = {0,0,0}));
  connect(gear.flange_b, shaft.flange_a)
    annotation(Line(points = {{-10,0}, {10,0}}, color = {0,0,0}));
  connect(shaft.flange_b, generator.flange_a)
    annotation(Line(points = {{30,0}, {50,0}}, color = {0,0,0}));
  connect(generator.flange_b, flange_b)
    annotation(Line(points = {{70,0}, {100,0}}, color = {0,0,0}));
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-70,-60}, {-34,60}}, lineColor = {64,64,64}, fillColor = {192,192,192}, fillPattern = FillPattern.HorizontalCylinder, radius = 4),
      Line(points = {{-34,0}, {-28,25}, {-17,-25}, {-6,25}, {6,-25}, {17,25}, {28,-25}, {34,0}}, color = {64,64,64}, thickness = 0.5),
      Rectangle(extent = {{34,-60}, {70,60}}, lineColor = {64,64,64}, fillColor = {192,192,192}, fillPattern = FillPattern.HorizontalCylinder, radius = 4)}),
    Documentation(info = "<html>
<p>For the torque in the shaft after a trip or a short circuit. With a lossless gear the torsional mode is
at</p>
<p><code>omega^2 = c*(ratio^2/J_turbine + 1/J_generator)</code>.</p>
<p>Both masses start with the same acceleration, so the mode rings only once a torque changes.</p>
</html>"));
end TwoMassDrive;
