within ConduitHydro.Electrical.Examples;
model PmsgOnLoad "The synchronous generator is run up to 50 Hz on a 1 kW load"
  extends Icons.Example;
  Signals.Step speed(after = 104.72, t_step = 0.02, duration = 0.2) "Run-up"
    annotation(Placement(transformation(extent = {{-80,-10}, {-60,10}})));
  Mechanics.SpeedSource bench "Test bench"
    annotation(Placement(transformation(extent = {{-40,-10}, {-20,10}})));
  Pmsg generator "Generator"
    annotation(Placement(transformation(extent = {{0,-10}, {20,10}})));
  ThreePhaseLoad load "Load"
    annotation(Placement(transformation(extent = {{40,-10}, {60,10}})));
equation
  connect(speed.y, bench.w)
    annotation(Line(points = {{-59,0}, {-41,0}}, color = {0,0,127}));
  connect(bench.flange, generator.flange)
    annotation(Line(points = {{-20,0}, {0,0}}, color = {0,0,0}));
  connect(generator.terminal, load.terminal)
    annotation(Line(points = {{20,0}, {40,0}}, color = {0,0,255}));
  annotation(
    experiment(StopTime = 0.3, Interval = 0.0002, Tolerance = 1e-6),
    Documentation(info = "<html>
<p>Plot <code>generator.v_phase</code>, <code>generator.i_phase</code> and <code>load.P</code>. They end at
peaks of 327 V and 2.04 A, and at 1 kW.</p>
</html>"));
end PmsgOnLoad;
