within ConduitHydro.Control.Examples;
model Hysteresis "A latch on a slow wave"
  extends Icons.Example;
  Signals.Sine wave(mean = 0, amplitude = 2, period = 600)
    annotation(Placement(transformation(extent = {{-40,-10}, {-20,10}})));
  Latch latch(u_on = 1, u_off = -1)
    annotation(Placement(transformation(extent = {{10,-10}, {30,10}})));
equation
  connect(wave.y, latch.u)
    annotation(Line(points = {{-19,0}, {9,0}}, color = {0,0,127}));
  annotation(
    experiment(StopTime = 1200, Interval = 0.5),
    Documentation(info = "<html>
<p>Plot <code>latch.y</code> against <code>latch.u</code>.</p>
</html>"));
end Hysteresis;
