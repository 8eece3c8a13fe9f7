within ConduitHydro.Hydraulics.Examples;
model SurgeRelief "A relief valve cuts the surge of a quick closure"
  extends Icons.Example;
  parameter Real G(unit = "m3/(s.Pa)", min = 0) = 4e-7 "Capacity of the relief valve (assumed)";
  inner Water water "Properties of the water"
    annotation(Placement(transformation(origin = {-90,90}, extent = {{-10,-10}, {10,10}})));
  FixedPressure reservoir(p = 5e5) "Reservoir"
    annotation(Placement(transformation(origin = {-90,0}, extent = {{-10,-10}, {10,10}})));
  ElasticPipe main(L = 1000, D = 0.2, rise = -10, a = 1100, init = Start.Steady, Q_start = 0.025, p_start = 5.5e5)
    "Main"
    annotation(Placement(transformation(origin = {-50,0}, extent = {{-10,-10}, {10,10}})));
  Signals.Step order(before = 1, after = 0, t_step = 1, duration = 0.01) "Order to shut"
    annotation(Placement(transformation(origin = {10,40}, extent = {{-10,-10}, {10,10}})));
  IsolatingValve valve(D = 0.05, K = 7, t_close = 1) "End valve"
    annotation(Placement(transformation(origin = {40,0}, extent = {{-10,-10}, {10,10}})));
  FixedPressure air "Outfall"
    annotation(Placement(transformation(origin = {80,0}, extent = {{10,-10}, {-10,10}})));
  Signals.Constant threshold(k = 7e5) "Setting of the relief valve"
    annotation(Placement(transformation(origin = {70,-30}, extent = {{10,-10}, {-10,10}})));
  ReliefValve relief(G = G) "Relief valve"
    annotation(Placement(transformation(origin = {20,-60}, extent = {{-10,-10}, {10,10}})));
equation
  connect(reservoir.port, main.port_a)
    annotation(Line(points = {{-80,0}, {-60,0}}, color = {0,110,190}));
  connect(main.port_b, valve.port_a)
    annotation(Line(points = {{-40,0}, {30,0}}, color = {0,110,190}));
  connect(order.y, valve.command)
    annotation(Line(points = {{21,40}, {40,40}, {40,11}}, color = {0,0,127}));
  connect(valve.port_b, air.port)
    annotation(Line(points = {{50,0}, {70,0}}, color = {0,110,190}));
  connect(main.port_b, relief.port)
    annotation(Line(points = {{-40,0}, {-15,0}, {-15,-60}, {10,-60}}, color = {0,110,190}));
  connect(threshold.y, relief.p_open)
    annotation(Line(points = {{59,-30}, {20,-30}, {20,-49}}, color = {0,0,127}));
  annotation(
    experiment(StopTime = 15, Interval = 0.01, Tolerance = 1e-6),
    Documentation(info = "<html>
<p>The end valve of a 1 km main shuts in 1 s, quicker than a wave runs to the reservoir and back. Plot
<code>main.port_b.p</code> and <code>relief.Q</code>. The relief valve holds the peak near 750 kPa. With <code>G = 0</code> the
pressure rises by the whole of <code>rho a v</code>, and the model warns when the returning wave reaches the vapour
pressure.</p>
</html>"));
end SurgeRelief;
