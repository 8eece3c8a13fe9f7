within ConduitHydro.Electrical.Examples;
model Charging "A brushless generator charges a small battery until it is full"
  extends Icons.Example;
  Signals.Step speed(after = 600, t_step = 0, duration = 3600) "Slow run-up"
    annotation(Placement(transformation(extent = {{-95,-10}, {-75,10}})));
  Mechanics.SpeedSource bench "Test bench"
    annotation(Placement(transformation(extent = {{-65,-10}, {-45,10}})));
  BrushlessGenerator generator(k_e = 0.035, R = 1) "Generator"
    annotation(Placement(transformation(extent = {{-30,-10}, {-10,10}})));
  ChargeRegulator regulator "Regulator"
    annotation(Placement(transformation(extent = {{5,-10}, {25,10}})));
  Battery battery(soc_start = 0.4) "12 V and 9 Ah"
    annotation(Placement(transformation(origin = {50,0}, extent = {{-10,10}, {10,-10}}, rotation = 270)));
  Resistor lamp(R = 60) "Small steady load"
    annotation(Placement(transformation(origin = {85,0}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Ground ground "Reference"
    annotation(Placement(transformation(extent = {{40,-50}, {60,-30}})));
equation
  connect(speed.y, bench.w)
    annotation(Line(points = {{-74,0}, {-66,0}}, color = {0,0,127}));
  connect(bench.flange, generator.flange)
    annotation(Line(points = {{-45,0}, {-30,0}}, color = {0,0,0}));
  connect(generator.p, regulator.p_in)
    annotation(Line(points = {{-10,6}, {5,6}}, color = {0,0,255}));
  connect(generator.n, regulator.n_in)
    annotation(Line(points = {{-10,-6}, {5,-6}}, color = {0,0,255}));
  connect(regulator.p_out, battery.p)
    annotation(Line(points = {{25,6}, {32,6}, {32,20}, {50,20}, {50,10}}, color = {0,0,255}));
  connect(regulator.n_out, battery.n)
    annotation(Line(points = {{25,-6}, {32,-6}, {32,-20}, {50,-20}, {50,-10}}, color = {0,0,255}));
  connect(battery.p, lamp.p)
    annotation(Line(points = {{50,10}, {50,20}, {85,20}, {85,10}}, color = {0,0,255}));
  connect(battery.n, lamp.n)
    annotation(Line(points = {{50,-10}, {50,-20}, {85,-20}, {85,-10}}, color = {0,0,255}));
  connect(battery.n, ground.p)
    annotation(Line(points = {{50,-10}, {50,-30}}, color = {0,0,255}));
  annotation(
    experiment(StopTime = 21600, Interval = 20, Tolerance = 1e-6),
    Documentation(info = "<html>
<p>Plot <code>regulator.i</code>, <code>battery.v</code> and <code>battery.soc</code>. Nothing flows until the
diodes conduct. The regulator then holds 2.2 A, and 13.94 V once the battery is nearly full.</p>
</html>"));
end Charging;
