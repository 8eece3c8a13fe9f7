within ConduitHydro.Electrical.Examples;
model GridGenerators "An induction generator and a converter-fed one, over a range of speeds"
  extends Icons.Example;
  Signals.Step speed(before = 150, after = 165, t_step = 0, duration = 8) "Speed through synchronism"
    annotation(Placement(transformation(extent = {{-90,-10}, {-70,10}})));
  Signals.Step grid(before = 1, after = 0, t_step = 9) "The grid is lost after 9 s"
    annotation(Placement(transformation(extent = {{90,60}, {70,80}})));
  Signals.Constant torque(k = 30) "Torque wanted"
    annotation(Placement(transformation(extent = {{-30,-20}, {-10,0}})));
  Mechanics.SpeedSource bench1 "Test bench"
    annotation(Placement(transformation(extent = {{-30,20}, {-10,40}})));
  Mechanics.SpeedSource bench2 "Test bench"
    annotation(Placement(transformation(extent = {{-30,-60}, {-10,-40}})));
  InductionGenerator induction(P_rated = 5000, w_sync = 157.08) "Four poles at 50 Hz"
    annotation(Placement(transformation(extent = {{10,20}, {30,40}})));
  VariableSpeedGenerator converter(P_rated = 5000, w_rated = 160) "Variable speed"
    annotation(Placement(transformation(extent = {{10,-60}, {30,-40}})));
equation
  connect(speed.y, bench1.w)
    annotation(Line(points = {{-69,0}, {-50,0}, {-50,30}, {-31,30}}, color = {0,0,127}));
  connect(speed.y, bench2.w)
    annotation(Line(points = {{-69,0}, {-50,0}, {-50,-50}, {-31,-50}}, color = {0,0,127}));
  connect(bench1.flange, induction.flange)
    annotation(Line(points = {{-10,30}, {10,30}}, color = {0,0,0}));
  connect(bench2.flange, converter.flange)
    annotation(Line(points = {{-10,-50}, {10,-50}}, color = {0,0,0}));
  connect(torque.y, converter.tau_ref)
    annotation(Line(points = {{-9,-10}, {14,-10}, {14,-39}}, color = {0,0,127}));
  connect(grid.y, induction.on)
    annotation(Line(points = {{69,70}, {26,70}, {26,41}}, color = {0,0,127}));
  connect(grid.y, converter.on)
    annotation(Line(points = {{69,70}, {50,70}, {50,-10}, {26,-10}, {26,-39}}, color = {0,0,127}));
  annotation(
    experiment(StopTime = 10, Interval = 0.01, Tolerance = 1e-6),
    Documentation(info = "<html>
<p>Plot <code>P_el</code> of both machines. The induction machine motors below 157 rad/s and generates steeply
above. The converter holds its torque at any speed. Both stop delivering when the grid is lost.</p>
</html>"));
end GridGenerators;
