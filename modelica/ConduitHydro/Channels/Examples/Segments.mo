within ConduitHydro.Channels.Examples;
model Segments "Two nHy-Fall segments in a canal that deepens from 0.1 m to 1.2 m"
  extends Icons.Example;
  Plants.NHyFallCanal plant(segments = 2, use_depth_in = true) "Device"
    annotation(Placement(transformation(origin = {30,0}, extent = {{-10,-10}, {10,10}})));
  Signals.Constant unused(k = 0) "The discharge follows from the depth"
    annotation(Placement(transformation(origin = {-50,40}, extent = {{-10,-10}, {10,10}})));
  Signals.Step level(before = 0.1, after = 1.2, t_step = 0, duration = 600) "Depth"
    annotation(Placement(transformation(origin = {-50,0}, extent = {{-10,-10}, {10,10}})));
equation
  connect(unused.y, plant.Q_in)
    annotation(Line(points = {{-39,40}, {0,40}, {0,3}, {19,3}}, color = {0,0,127}));
  connect(level.y, plant.depth_in)
    annotation(Line(points = {{-39,0}, {0,0}, {0,-1}, {19,-1}}, color = {0,0,127}));
  annotation(
    experiment(StopTime = 600, Interval = 1),
    Documentation(info = "<html>
<p>Plot <code>plant.P_el</code> and <code>plant.i_charge</code> against <code>plant.v_channel</code>. Charging
starts when the generator reaches the voltage of the battery, and levels off at the limits.</p>
</html>"));
end Segments;
