within ConduitHydro.Runners.Examples;
model Waterfall "Two nHy-Fall segments under a head that rises from 1 m to 9 m"
  extends Icons.Example;
  Plants.NHyFallWaterfall plant(segments = 2, use_H_in = true) "Device"
    annotation(Placement(transformation(origin = {30,0}, extent = {{-10,-10}, {10,10}})));
  Signals.Constant unused(k = 0) "Water is plentiful"
    annotation(Placement(transformation(origin = {-50,40}, extent = {{-10,-10}, {10,10}})));
  Signals.Step head(before = 1, after = 9, t_step = 0, duration = 600) "Head"
    annotation(Placement(transformation(origin = {-50,0}, extent = {{-10,-10}, {10,10}})));
equation
  connect(unused.y, plant.Q_in)
    annotation(Line(points = {{-39,40}, {0,40}, {0,5.6}, {19,5.6}}, color = {0,0,127}));
  connect(head.y, plant.H_in)
    annotation(Line(points = {{-39,0}, {0,0}, {0,1}, {19,1}}, color = {0,0,127}));
  annotation(
    experiment(StopTime = 600, Interval = 1),
    Documentation(info = "<html>
<p>Plot <code>plant.P_el</code>, <code>plant.i_charge</code> and <code>plant.w</code>. Once the regulator limits the
power, more head only speeds the wheels up.</p>
</html>"));
end Waterfall;
