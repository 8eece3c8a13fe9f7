within ConduitHydro.Runners.Examples;
model TorqueCurve "A reaction runner from standstill to runaway"
  extends Icons.Example;
  Studies.RunnerBench bench(runner = RunnerType.Reaction) "Test bench"
    annotation(Placement(transformation(origin = {30,0}, extent = {{-10,-10}, {10,10}})));
  Signals.Constant opening(k = 1) "Vanes wide open"
    annotation(Placement(transformation(origin = {-50,30}, extent = {{-10,-10}, {10,10}})));
  Signals.Step speed(after = 1.8, t_step = 0, duration = 10) "Speed over rated speed"
    annotation(Placement(transformation(origin = {-50,-30}, extent = {{-10,-10}, {10,10}})));
equation
  connect(opening.y, bench.opening)
    annotation(Line(points = {{-39,30}, {0,30}, {0,5}, {19,5}}, color = {0,0,127}));
  connect(speed.y, bench.speed)
    annotation(Line(points = {{-39,-30}, {0,-30}, {0,-4}, {19,-4}}, color = {0,0,127}));
  annotation(
    experiment(StopTime = 10, Interval = 0.02),
    Documentation(info = "<html>
<p>Plot <code>bench.tau</code>, <code>bench.P_shaft</code> and <code>bench.Q</code> against
<code>bench.speed</code>. Unlike that of an impulse runner, the flow falls with speed.</p>
</html>"));
end TorqueCurve;
