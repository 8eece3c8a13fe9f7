within ConduitHydro.Hydraulics.Examples;
model PrvNetwork "A looped network whose valve passes through all its states"
  extends Icons.Example;
  parameter Units.Pressure p_set(min = 0) = 3e5 "Set-point of the valve (assumed)";
  parameter Friction friction = Friction.Colebrook "Law of wall friction";
  parameter Units.Length roughness(min = 0) = 1.2e-4 "Sand roughness of asphalted cast iron (published)";
  parameter Real C_hw(unit = "1", min = 10, max = 200) = 130 "Hazen-Williams coefficient of new cast iron (published)";
  inner Water water "Properties of the water"
    annotation(Placement(transformation(origin = {-190,110}, extent = {{-10,-10}, {10,10}})));
  Signals.Steps upper(times = {900, 1800, 2700}, values = {7e5, 3.4e5, 7e5, 2.5e5}, duration = 120)
    "Pressure of the main supply"
    annotation(Placement(transformation(origin = {-190,30}, extent = {{-10,-10}, {10,10}})));
  PressureSource supply "Main supply, at elevation 0"
    annotation(Placement(transformation(origin = {-160,30}, extent = {{-10,-10}, {10,10}})));
  Pipe trunk(L = 800, D = 0.2, rise = 10, friction = friction, roughness = roughness, C_hw = C_hw, Q_start = 0.0365)
    "Supply to the valve"
    annotation(Placement(transformation(origin = {-120,30}, extent = {{-10,-10}, {10,10}})));
  Volume inlet(C = 1e-7, p_start = 5.5e5) "Junction ahead of the valve, 10 m up"
    annotation(Placement(transformation(origin = {-90,60}, extent = {{-10,-10}, {10,10}})));
  Demand works "Consumer ahead of the valve"
    annotation(Placement(transformation(origin = {-70,-20}, extent = {{-10,-10}, {10,10}})));
  Signals.Constant worksUse(k = 0.008) "Flow asked for"
    annotation(Placement(transformation(origin = {-50,0}, extent = {{10,-10}, {-10,10}})));
  PressureReducingValve prv(D = 0.1, K = 8, p_set = p_set, opening_start = 0.46) "The valve"
    annotation(Placement(transformation(origin = {-40,30}, extent = {{-10,-10}, {10,10}})));
  Volume outlet(C = 1e-7, p_start = p_set) "Junction behind the valve, 10 m up"
    annotation(Placement(transformation(origin = {-10,60}, extent = {{-10,-10}, {10,10}})));
  Demand school "Consumer behind the valve"
    annotation(Placement(transformation(origin = {0,-50}, extent = {{-10,-10}, {10,10}})));
  Signals.Constant schoolUse(k = 0.004) "Flow asked for"
    annotation(Placement(transformation(origin = {20,-30}, extent = {{10,-10}, {-10,10}})));
  Pipe north(L = 400, D = 0.15, rise = -5, friction = friction, roughness = roughness, C_hw = C_hw, Q_start = 0.016)
    "One side of the loop"
    annotation(Placement(transformation(origin = {30,60}, extent = {{-10,-10}, {10,10}})));
  Pipe south(L = 600, D = 0.125, rise = -5, friction = friction, roughness = roughness, C_hw = C_hw,
    Q_start = 0.008) "The other side"
    annotation(Placement(transformation(origin = {30,0}, extent = {{-10,-10}, {10,10}})));
  Volume town(C = 1e-7, p_start = 3.25e5) "Junction in the town, 5 m up"
    annotation(Placement(transformation(origin = {70,60}, extent = {{-10,-10}, {10,10}})));
  Demand consumers "The town"
    annotation(Placement(transformation(origin = {100,-30}, extent = {{-10,-10}, {10,10}})));
  Signals.Constant townUse(k = 0.015) "Flow asked for"
    annotation(Placement(transformation(origin = {130,0}, extent = {{10,-10}, {-10,10}})));
  Leak leak(Q_nominal = 0.003, p_nominal = 3e5, exponent = 1.15) "Leakage of the town"
    annotation(Placement(transformation(origin = {100,-70}, extent = {{-10,-10}, {10,10}})));
  Pipe link(L = 1000, D = 0.125, rise = -5, friction = friction, roughness = roughness, C_hw = C_hw,
    Q_start = 0.006) "Town to the second supply"
    annotation(Placement(transformation(origin = {110,30}, extent = {{-10,-10}, {10,10}})));
  PressureSource backup "Second supply, at elevation 0"
    annotation(Placement(transformation(origin = {150,30}, extent = {{10,-10}, {-10,10}})));
  Signals.Steps lower(times = {1800, 2700}, values = {3.5e5, 7.5e5, 5.5e5}, duration = 120)
    "Pressure of the second supply"
    annotation(Placement(transformation(origin = {180,30}, extent = {{10,-10}, {-10,10}})));
equation
  connect(upper.y, supply.p)
    annotation(Line(points = {{-179,30}, {-171,30}}, color = {0,0,127}));
  connect(supply.port, trunk.port_a)
    annotation(Line(points = {{-150,30}, {-130,30}}, color = {0,110,190}));
  connect(trunk.port_b, inlet.port)
    annotation(Line(points = {{-110,30}, {-90,30}, {-90,50}}, color = {0,110,190}));
  connect(trunk.port_b, works.port)
    annotation(Line(points = {{-110,30}, {-95,30}, {-95,-20}, {-80,-20}}, color = {0,110,190}));
  connect(worksUse.y, works.Q_demand)
    annotation(Line(points = {{-61,0}, {-70,0}, {-70,-9}}, color = {0,0,127}));
  connect(trunk.port_b, prv.port_a)
    annotation(Line(points = {{-110,30}, {-50,30}}, color = {0,110,190}));
  connect(prv.port_b, outlet.port)
    annotation(Line(points = {{-30,30}, {-10,30}, {-10,50}}, color = {0,110,190}));
  connect(prv.port_b, school.port)
    annotation(Line(points = {{-30,30}, {-20,30}, {-20,-50}, {-10,-50}}, color = {0,110,190}));
  connect(schoolUse.y, school.Q_demand)
    annotation(Line(points = {{9,-30}, {0,-30}, {0,-39}}, color = {0,0,127}));
  connect(prv.port_b, north.port_a)
    annotation(Line(points = {{-30,30}, {-5,30}, {-5,60}, {20,60}}, color = {0,110,190}));
  connect(prv.port_b, south.port_a)
    annotation(Line(points = {{-30,30}, {-5,30}, {-5,0}, {20,0}}, color = {0,110,190}));
  connect(north.port_b, link.port_a)
    annotation(Line(points = {{40,60}, {70,60}, {70,30}, {100,30}}, color = {0,110,190}));
  connect(south.port_b, link.port_a)
    annotation(Line(points = {{40,0}, {70,0}, {70,30}, {100,30}}, color = {0,110,190}));
  connect(town.port, link.port_a)
    annotation(Line(points = {{70,50}, {70,30}, {100,30}}, color = {0,110,190}));
  connect(link.port_a, consumers.port)
    annotation(Line(points = {{100,30}, {80,30}, {80,-30}, {90,-30}}, color = {0,110,190}));
  connect(link.port_a, leak.port)
    annotation(Line(points = {{100,30}, {80,30}, {80,-70}, {90,-70}}, color = {0,110,190}));
  connect(townUse.y, consumers.Q_demand)
    annotation(Line(points = {{119,0}, {100,0}, {100,-19}}, color = {0,0,127}));
  connect(link.port_b, backup.port)
    annotation(Line(points = {{120,30}, {140,30}}, color = {0,110,190}));
  connect(lower.y, backup.p)
    annotation(Line(points = {{169,30}, {161,30}}, color = {0,0,127}));
  annotation(
    experiment(StopTime = 3600, Interval = 2, Tolerance = 1e-6),
    Diagram(coordinateSystem(extent = {{-210,-100}, {200,130}})),
    Documentation(info = "<html>
<p>A zone is fed through a pressure reducing valve and from a second supply. Plot <code>prv.opening</code>,
<code>prv.Q</code>, <code>inlet.p</code> and <code>outlet.p</code>.</p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"3\">
<tr><th>From</th><th>Supplies</th><th>Valve</th></tr>
<tr><td>0 s</td><td>the main one is high</td><td>active</td></tr>
<tr><td>900 s</td><td>the main one is too low for the set-point</td><td>wide open</td></tr>
<tr><td>1800 s</td><td>the second one lifts the zone above the set-point</td><td>shut</td></tr>
<tr><td>2700 s</td><td>the zone is below the set-point, but above the inlet</td><td>shut against reverse flow</td></tr>
</table>
<p><code>conduit-hydro validate</code> compares the end of each period with EPANET.</p>
</html>"));
end PrvNetwork;
