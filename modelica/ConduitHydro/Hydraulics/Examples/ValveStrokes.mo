within ConduitHydro.Hydraulics.Examples;
model ValveStrokes "Isolating, fail-safe and check valves side by side"
  extends Icons.Example;
  inner Water water "Properties of the water"
    annotation(Placement(transformation(origin = {-130,110}, extent = {{-10,-10}, {10,10}})));
  Signals.Sine swing(mean = 3e5, amplitude = 1.5e5, period = 20) "Inlet pressure, at times below the outlet's"
    annotation(Placement(transformation(origin = {-130,0}, extent = {{-10,-10}, {10,10}})));
  PressureSource supply "Inlet"
    annotation(Placement(transformation(origin = {-100,0}, extent = {{-10,-10}, {10,10}})));
  Signals.Steps order(times = {1, 6}, values = {0, 1, 0}, duration = 0.01) "Open at 1 s, shut at 6 s"
    annotation(Placement(transformation(origin = {-40,110}, extent = {{-10,-10}, {10,10}})));
  Signals.Constant stayOpen(k = 1) "Order to stay open"
    annotation(Placement(transformation(origin = {-40,50}, extent = {{-10,-10}, {10,10}})));
  Signals.Step mains(before = 1, after = 0, t_step = 5, duration = 0.01) "Power, lost at 5 s"
    annotation(Placement(transformation(origin = {40,50}, extent = {{10,-10}, {-10,10}})));
  IsolatingValve isolating(D = 0.05, K = 4, t_open = 2, t_close = 3) "Motor-driven valve"
    annotation(Placement(transformation(origin = {0,80}, extent = {{-10,-10}, {10,10}})));
  ShutOffValve failSafe(D = 0.05, K = 4, t_close = 2) "Spring-closed valve"
    annotation(Placement(transformation(origin = {0,20}, extent = {{-10,-10}, {10,10}})));
  CheckValve ideal(D = 0.05, K = 4) "Check valve that shuts at once"
    annotation(Placement(transformation(origin = {0,-30}, extent = {{-10,-10}, {10,10}})));
  CheckValve slow(D = 0.05, K = 4, stroked = true, t_close = 1) "Check valve with a heavy disc"
    annotation(Placement(transformation(origin = {0,-80}, extent = {{-10,-10}, {10,10}})));
  FixedPressure outlet(p = 2e5) "Outlet"
    annotation(Placement(transformation(origin = {130,0}, extent = {{10,-10}, {-10,10}})));
equation
  connect(swing.y, supply.p)
    annotation(Line(points = {{-119,0}, {-111,0}}, color = {0,0,127}));
  connect(order.y, isolating.command)
    annotation(Line(points = {{-29,110}, {0,110}, {0,91}}, color = {0,0,127}));
  connect(stayOpen.y, failSafe.command)
    annotation(Line(points = {{-29,50}, {0,50}, {0,31}}, color = {0,0,127}));
  connect(mains.y, failSafe.power)
    annotation(Line(points = {{29,50}, {6,50}, {6,31}}, color = {0,0,127}));
  connect(supply.port, isolating.port_a)
    annotation(Line(points = {{-90,0}, {-70,0}, {-70,80}, {-10,80}}, color = {0,110,190}));
  connect(isolating.port_b, outlet.port)
    annotation(Line(points = {{10,80}, {65,80}, {65,0}, {120,0}}, color = {0,110,190}));
  connect(supply.port, failSafe.port_a)
    annotation(Line(points = {{-90,0}, {-70,0}, {-70,20}, {-10,20}}, color = {0,110,190}));
  connect(failSafe.port_b, outlet.port)
    annotation(Line(points = {{10,20}, {65,20}, {65,0}, {120,0}}, color = {0,110,190}));
  connect(supply.port, ideal.port_a)
    annotation(Line(points = {{-90,0}, {-70,0}, {-70,-30}, {-10,-30}}, color = {0,110,190}));
  connect(ideal.port_b, outlet.port)
    annotation(Line(points = {{10,-30}, {65,-30}, {65,0}, {120,0}}, color = {0,110,190}));
  connect(supply.port, slow.port_a)
    annotation(Line(points = {{-90,0}, {-70,0}, {-70,-80}, {-10,-80}}, color = {0,110,190}));
  connect(slow.port_b, outlet.port)
    annotation(Line(points = {{10,-80}, {65,-80}, {65,0}, {120,0}}, color = {0,110,190}));
  annotation(
    experiment(StopTime = 20, Interval = 0.01, Tolerance = 1e-6),
    Diagram(coordinateSystem(extent = {{-150,-110}, {150,130}})),
    Documentation(info = "<html>
<p>Plot each valve's <code>opening</code> and <code>Q</code>. <code>isolating</code> opens from 1 s to 3 s and shuts from
6 s to 9 s. <code>failSafe</code> loses power at 5 s and is shut at 7 s. From 12.3 s to 17.7 s the pressure is reversed:
<code>ideal</code> passes nothing, and <code>slow</code> lets water back for most of a second.</p>
</html>"));
end ValveStrokes;
