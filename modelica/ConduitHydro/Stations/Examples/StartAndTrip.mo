within ConduitHydro.Stations.Examples;
model StartAndTrip "PrvStation starts, loses the grid, and is shut down for maintenance"
  extends Icons.Example;
  Signals.Constant inlet(k = 5.5e5)
    annotation(Placement(transformation(extent = {{-80,20}, {-60,40}})));
  Signals.Steps demand(times = {10}, values = {0.003, 0.025}, duration = 10)
    annotation(Placement(transformation(extent = {{-80,-10}, {-60,10}})));
  Signals.Steps grid(times = {60, 100}, values = {1, 0, 1}, duration = 0.02)
    annotation(Placement(transformation(extent = {{-80,50}, {-60,70}})));
  Signals.Steps service(times = {150}, values = {0, 1}, duration = 0.02)
    annotation(Placement(transformation(extent = {{-80,-70}, {-60,-50}})));
  Signals.Constant target(k = 3e5)
    annotation(Placement(transformation(extent = {{-80,-40}, {-60,-20}})));
  Plants.PrvStation plant
    annotation(Placement(transformation(extent = {{0,-30}, {60,30}})));
equation
  connect(grid.y, plant.grid_on)
    annotation(Line(points = {{-59,60}, {-20,60}, {-20,12}, {-3,12}}, color = {0,0,127}));
  connect(inlet.y, plant.p_in)
    annotation(Line(points = {{-59,30}, {-30,30}, {-30,0}, {-3,0}}, color = {0,0,127}));
  connect(demand.y, plant.Q_demand)
    annotation(Line(points = {{-59,0}, {-40,0}, {-40,-12}, {-3,-12}}, color = {0,0,127}));
  connect(target.y, plant.p_target)
    annotation(Line(points = {{-59,-30}, {-40,-30}, {-40,-18}, {-3,-18}}, color = {0,0,127}));
  connect(service.y, plant.maintenance)
    annotation(Line(points = {{-59,-60}, {-15,-60}, {-15,6}, {-3,6}}, color = {0,0,127}));
  annotation(
    experiment(StopTime = 200, Interval = 0.05),
    Documentation(info = "<html>
<p>Plot <code>plant.Q_turbine</code>, <code>plant.Q_prv</code>, <code>plant.w</code> and
<code>plant.p_out</code>. The demand rises at 10 s and the turbine starts. The grid is lost from 60 s to 100
s, and the runner overspeeds until V4 has shut. Maintenance begins at 150 s and stops it under load.</p>
</html>"));
end StartAndTrip;
