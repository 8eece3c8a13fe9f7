within ConduitHydro.Hydraulics.Examples;
model TankAndConsumers "A water tower that fills, spills and drains"
  extends Icons.Example;
  inner Water water "Properties of the water"
    annotation(Placement(transformation(origin = {-90,90}, extent = {{-10,-10}, {10,10}})));
  Signals.Step pumping(before = 0.02, after = 0, t_step = 1800, duration = 10) "Inflow, stopped after half an hour"
    annotation(Placement(transformation(origin = {-90,30}, extent = {{-10,-10}, {10,10}})));
  FlowSource pump "Pump"
    annotation(Placement(transformation(origin = {-60,30}, extent = {{-10,-10}, {10,10}})));
  Tank tank(A = 5, height = 3, level_start = 1) "Water tower"
    annotation(Placement(transformation(origin = {-30,60}, extent = {{-10,-10}, {10,10}})));
  Pipe main(L = 300, D = 0.1, rise = -12) "Main down to the village"
    annotation(Placement(transformation(origin = {0,0}, extent = {{-10,-10}, {10,10}})));
  Volume street(C = 1e-7, p_start = 1.3e5) "Pipes of the village"
    annotation(Placement(transformation(origin = {30,30}, extent = {{-10,-10}, {10,10}})));
  Signals.Sine use(mean = 0.005, amplitude = 0.004, period = 3600) "Flow asked for"
    annotation(Placement(transformation(origin = {50,70}, extent = {{-10,-10}, {10,10}})));
  Demand village "Consumers"
    annotation(Placement(transformation(origin = {80,0}, extent = {{-10,-10}, {10,10}})));
  Leak leak(Q_nominal = 0.001, p_nominal = 1.5e5, exponent = 1.15) "Leakage"
    annotation(Placement(transformation(origin = {80,-50}, extent = {{-10,-10}, {10,10}})));
equation
  connect(pumping.y, pump.Q)
    annotation(Line(points = {{-79,30}, {-71,30}}, color = {0,0,127}));
  connect(pump.port, tank.port)
    annotation(Line(points = {{-50,30}, {-30,30}, {-30,50}}, color = {0,110,190}));
  connect(tank.port, main.port_a)
    annotation(Line(points = {{-30,50}, {-30,0}, {-10,0}}, color = {0,110,190}));
  connect(main.port_b, street.port)
    annotation(Line(points = {{10,0}, {30,0}, {30,20}}, color = {0,110,190}));
  connect(main.port_b, village.port)
    annotation(Line(points = {{10,0}, {70,0}}, color = {0,110,190}));
  connect(main.port_b, leak.port)
    annotation(Line(points = {{10,0}, {40,0}, {40,-50}, {70,-50}}, color = {0,110,190}));
  connect(use.y, village.Q_demand)
    annotation(Line(points = {{61,70}, {80,70}, {80,11}}, color = {0,0,127}));
  annotation(
    experiment(StopTime = 4500, Interval = 5, Tolerance = 1e-6),
    Documentation(info = "<html>
<p>Plot <code>tank.level</code>, <code>tank.Q_spill</code>, <code>village.Q</code> against <code>use.y</code>, and
<code>leak.Q</code>. The tank fills and spills until the pump stops. At the peak of demand, friction in the main takes the
pressure below what the consumers need, and they get less than they ask for.</p>
</html>"));
end TankAndConsumers;
