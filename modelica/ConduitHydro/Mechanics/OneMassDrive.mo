within ConduitHydro.Mechanics;
model OneMassDrive "Rigid drive train, direct or geared"
  extends PartialDrive;
  Inertia turbine(
    final J = J_turbine + ratio^2*J_generator, final B = B, final w_start = w_start, final w_nominal = w_nominal,
    final steadyStart = steadyStart, final fixedStart = fixedStart) "Both masses, at the turbine's speed"
    annotation(Placement(transformation(extent = {{-40,-10}, {-20,10}})));
  Gearbox gear(final ratio = ratio, final eta = eta_gear) "Gear"
    annotation(Placement(transformation(extent = {{20,-10}, {40,10}})));
equation
  w = turbine.w;
  w_generator = ratio*w;
  E_stored = turbine.E_stored;
  P_loss = turbine.P_loss + gear.P_loss;
  connect(flange_a, turbine.flange_a)
    annotation(Line(points = {{-100,0}, {-40,0}}, color = {0,0,0}));
  connect(turbine.flange_b, gear.flange_a)
    annotation(Line(points = {{-20,0}, {20,0}}, color = {0,0,0}));
  connect(gear.flange_b, flange_b)
    annotation(Line(points = {{40,0}, {100,0}}, color = {0,0,0}));
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-70,-10}, {70,10}}, lineColor = {64,64,64}, fillColor = {192,192,192}, fillPattern = FillPattern.HorizontalCylinder),
      Rectangle(extent = {{-35,-60}, {35,60}}, lineColor = {64,64,64}, fillColor = {192,192,192}, fillPattern = FillPattern.HorizontalCylinder, radius = 4)}),
    Documentation(info = "<html>
<p><code>(J_turbine + ratio^2*J_generator)*dw/dt = tau_turbine - tau_generator*ratio/eta_gear - B*w</code></p>
<p>With the default ratio and efficiency this is the direct drive of Mbele, Kusakana and Koko (2019), eqs. 6
to 10. The torque that accelerates the generator's rotor passes the gear without loss. Use this drive for
anything longer than a few seconds: it has no torsional mode for the solver to follow.</p>
</html>"));
end OneMassDrive;
