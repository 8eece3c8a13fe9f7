within ConduitHydro.Electrical.Examples;
model OffGridDays "Four days of a household on a battery, with the turbine stopped for the second"
  extends Icons.Example;
  Signals.Constant speed(k = 150) "Speed"
    annotation(Placement(transformation(extent = {{-90,-10}, {-70,10}})));
  Signals.Constant torque(k = 5) "Torque wanted"
    annotation(Placement(transformation(extent = {{-50,30}, {-30,50}})));
  Signals.Steps running(times = {86400, 172800}, values = {1, 0, 1}, duration = 60) "Outage"
    annotation(Placement(transformation(extent = {{50,30}, {30,50}})));
  Mechanics.SpeedSource bench "Stands in for the turbine"
    annotation(Placement(transformation(extent = {{-50,-10}, {-30,10}})));
  ChargingGenerator generator(P_rated = 1000, w_rated = 150) "Generator"
    annotation(Placement(transformation(extent = {{-10,-10}, {10,10}})));
  BatterySystem home "Battery and loads"
    annotation(Placement(transformation(extent = {{40,-10}, {60,10}})));
equation
  connect(speed.y, bench.w)
    annotation(Line(points = {{-69,0}, {-51,0}}, color = {0,0,127}));
  connect(bench.flange, generator.flange)
    annotation(Line(points = {{-30,0}, {-10,0}}, color = {0,0,0}));
  connect(torque.y, generator.tau_ref)
    annotation(Line(points = {{-29,40}, {-6,40}, {-6,11}}, color = {0,0,127}));
  connect(running.y, generator.on)
    annotation(Line(points = {{29,40}, {6,40}, {6,11}}, color = {0,0,127}));
  connect(generator.p, home.p)
    annotation(Line(points = {{10,6}, {40,6}}, color = {0,0,255}));
  connect(generator.n, home.n)
    annotation(Line(points = {{10,-6}, {40,-6}}, color = {0,0,255}));
  annotation(
    experiment(StopTime = 345600, Interval = 300, Tolerance = 1e-6),
    Documentation(info = "<html>
<p>Plot <code>home.soc</code>, <code>home.P_load</code>, <code>home.P_dump</code> and
<code>home.E_unserved</code>. The battery fills and the dump load comes in. During the outage it runs down to
30 % and the household is cut off.</p>
</html>"));
end OffGridDays;
