within ConduitHydro.Channels.Examples;
model Flood "A wheel in a trapezoidal canal that fills from dry to twice its rated discharge"
  extends Icons.Example;
  Plants.CanalPlant plant(side_slope = 1.5, Q_design = 1, use_Q_in = true) "Plant"
    annotation(Placement(transformation(origin = {30,0}, extent = {{-10,-10}, {10,10}})));
  Signals.Constant grid(k = 1) "The grid stays"
    annotation(Placement(transformation(origin = {-50,40}, extent = {{-10,-10}, {10,10}})));
  Signals.Step discharge(after = 2, t_step = 0, duration = 3600) "Discharge"
    annotation(Placement(transformation(origin = {-50,0}, extent = {{-10,-10}, {10,10}})));
  Signals.Constant unused(k = 0) "The depth follows from the discharge"
    annotation(Placement(transformation(origin = {-50,-40}, extent = {{-10,-10}, {10,10}})));
equation
  connect(grid.y, plant.grid_on)
    annotation(Line(points = {{-39,40}, {0,40}, {0,8.5}, {19,8.5}}, color = {0,0,127}));
  connect(discharge.y, plant.Q_in)
    annotation(Line(points = {{-39,0}, {-10,0}, {-10,3}, {19,3}}, color = {0,0,127}));
  connect(unused.y, plant.depth_in)
    annotation(Line(points = {{-39,-40}, {0,-40}, {0,-1}, {19,-1}}, color = {0,0,127}));
  annotation(
    experiment(StopTime = 3600, Interval = 5),
    Documentation(info = "<html>
<p>Plot <code>plant.P_shaft</code>, <code>plant.P_betz</code> and <code>plant.P_published</code>. From 1 m3/s the
wheel is raised and its power stays at the rating.</p>
</html>"));
end Flood;
