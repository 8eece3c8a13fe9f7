within ConduitHydro.Mechanics.Examples;
model RunDown "A flywheel coasts to rest against friction"
  extends Icons.Example;
  Inertia flywheel(J = 2, w_start = 100) "Flywheel"
    annotation(Placement(transformation(extent = {{-10,-10}, {10,10}})));
  Friction bearing(tau_c = 10, B = 0.1) "Bearing"
    annotation(Placement(transformation(extent = {{40,-10}, {60,10}})));
  SpeedSensor tachometer "Speed of the flywheel"
    annotation(Placement(transformation(extent = {{-40,-10}, {-60,10}})));
equation
  connect(flywheel.flange_b, bearing.flange)
    annotation(Line(points = {{10,0}, {40,0}}, color = {0,0,0}));
  connect(tachometer.flange, flywheel.flange_a)
    annotation(Line(points = {{-40,0}, {-10,0}}, color = {0,0,0}));
  annotation(
    experiment(StopTime = 20, Interval = 0.02, Tolerance = 1e-6),
    Documentation(info = "<html>
<p>Plot <code>tachometer.w</code>. It reaches zero after <code>J/B*ln(1 + B*w_start/tau_c)</code> = 13.9 s and
stays there.</p>
</html>"));
end RunDown;
