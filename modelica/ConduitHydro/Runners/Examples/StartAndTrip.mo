within ConduitHydro.Runners.Examples;
model StartAndTrip "A Pelton plant starts from rest, and loses the grid after 15 s"
  extends Icons.Example;
  Plants.PenstockPlant plant(from_rest = true) "Plant"
    annotation(Placement(transformation(origin = {30,0}, extent = {{-10,-10}, {10,10}})));
  Signals.Step grid(before = 1, after = 0, t_step = 15) "Loss of the grid"
    annotation(Placement(transformation(origin = {-50,40}, extent = {{-10,-10}, {10,10}})));
  Signals.Constant noDischarge(k = 0) "Not used: water is plentiful"
    annotation(Placement(transformation(origin = {-50,0}, extent = {{-10,-10}, {10,10}})));
  Signals.Constant noHead(k = 0) "Not used: the head is constant"
    annotation(Placement(transformation(origin = {-50,-40}, extent = {{-10,-10}, {10,10}})));
equation
  connect(grid.y, plant.grid_on)
    annotation(Line(points = {{-39,40}, {0,40}, {0,8.5}, {19,8.5}}, color = {0,0,127}));
  connect(noDischarge.y, plant.Q_in)
    annotation(Line(points = {{-39,0}, {-10,0}, {-10,5.6}, {19,5.6}}, color = {0,0,127}));
  connect(noHead.y, plant.H_in)
    annotation(Line(points = {{-39,-40}, {0,-40}, {0,1}, {19,1}}, color = {0,0,127}));
  annotation(
    experiment(StopTime = 40, Interval = 0.02, Tolerance = 1e-8),
    Documentation(info = "<html>
<p>Plot <code>plant.w</code>, <code>plant.Q</code> and <code>plant.h_net</code>. The free runner nears twice its
rated speed, and the head rises while the nozzle closes.</p>
</html>"));
end StartAndTrip;
