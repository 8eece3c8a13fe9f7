within ConduitHydro.Signals.Examples;
model Shapes "Each source on its own"
  extends Icons.Example;
  Constant level(k = 0.5) "Constant"
    annotation(Placement(transformation(extent = {{-50,30}, {-30,50}})));
  Step step(t_step = 1, duration = 0.5) "One step"
    annotation(Placement(transformation(extent = {{30,30}, {50,50}})));
  Steps steps(times = {1, 2}, values = {1, -1, 2}, duration = 0.1) "Two steps"
    annotation(Placement(transformation(extent = {{-50,-50}, {-30,-30}})));
  Sine sine(period = 2) "Wave"
    annotation(Placement(transformation(extent = {{30,-50}, {50,-30}})));
  annotation(
    experiment(StopTime = 4, Interval = 0.01, Tolerance = 1e-6),
    Documentation(info = "<html>
<p>Plot <code>y</code> of each source.</p>
</html>"));
end Shapes;
