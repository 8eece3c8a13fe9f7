within ConduitHydro.Stations;
model Waterways "The main with V1, the PRV and V3, and the turbine's branch around them"
  extends PartialAssembly;
  parameter Units.Diameter D_main "Bore of the PRV";
  parameter Units.Time t_prv "Time that the PRV takes for its full stroke";
  Interfaces.Flange_b flange "Turbine's shaft"
    annotation(Placement(transformation(extent = {{-10,90}, {10,110}})));
  Interfaces.RealOutput w_ref(unit = "rad/s") "Speed wanted of the generator"
    annotation(Placement(transformation(extent = {{100,70}, {120,90}})));
  Interfaces.RealOutput tau_ref(unit = "N.m") "Torque expected, 0 when shut down"
    annotation(Placement(transformation(extent = {{100,40}, {120,60}})));
  Units.VolumeFlowRate Q_turbine = branch.turbine.Q "Flow through the turbine";
  Units.VolumeFlowRate Q_prv = V2.Q "Flow through the PRV";
  Units.Power P_loss = V2.P_loss + branch.P_loss "Power turned into heat";
  Units.Energy E_stored = branch.pipe.E_stored "Kinetic energy of the water";
  OpenValve V1 "Isolates the PRV from the inlet"
    annotation(Placement(transformation(extent = {{-80,-50}, {-60,-30}})));
  Hydraulics.PressureReducingValve V2(
    D = D_main, K = Fittings.K_main, use_p_set_in = true, p_band = 3e4, t_open = t_prv, t_close = t_prv,
    init = Hydraulics.Start.Free) "Pressure reducing valve"
    annotation(Placement(transformation(extent = {{-50,-50}, {-30,-30}})));
  OpenValve V3 "Isolates the PRV from the outlet"
    annotation(Placement(transformation(extent = {{60,-50}, {80,-30}})));
  TurbineBranch branch(design = design) "V4, the turbine and V5"
    annotation(Placement(transformation(extent = {{-20,20}, {20,60}})));
initial equation
  V2.travel = noEvent(if port_b.p < p_target - 1 then 1
    else Functions.clamp((Q_meter - Q_turbine)/max(V2.Q_open, 1e-12), 0, 1)) "The PRV passes the rest, or is wide open";
equation
  connect(port_a, V1.port_a)
    annotation(Line(points = {{-100,0}, {-86,0}, {-86,-40}, {-80,-40}}, color = {0,110,190}));
  connect(V1.port_b, V2.port_a)
    annotation(Line(points = {{-60,-40}, {-50,-40}}, color = {0,110,190}));
  connect(V2.port_b, V3.port_a)
    annotation(Line(points = {{-30,-40}, {60,-40}}, color = {0,110,190}));
  connect(V3.port_b, port_b)
    annotation(Line(points = {{80,-40}, {86,-40}, {86,0}, {100,0}}, color = {0,110,190}));
  connect(port_a, branch.port_a)
    annotation(Line(points = {{-100,0}, {-86,0}, {-86,40}, {-20,40}}, color = {0,110,190}));
  connect(branch.port_b, port_b)
    annotation(Line(points = {{20,40}, {86,40}, {86,0}, {100,0}}, color = {0,110,190}));
  connect(branch.flange, flange)
    annotation(Line(points = {{0,60}, {0,100}}, color = {0,0,0}));
  connect(p_target, V2.p_set_in)
    annotation(Line(points = {{-60,-110}, {-60,-90}, {-24,-90}, {-24,-20}, {-40,-20}, {-40,-29}}, color = {0,0,127}));
  connect(p_target, branch.p_target)
    annotation(Line(points = {{-60,-110}, {-60,-90}, {-24,-90}, {-24,-20}, {-12,-20}, {-12,18}}, color = {0,0,127}));
  connect(Q_meter, branch.Q_meter)
    annotation(Line(points = {{-20,-110}, {-20,-90}, {-4,-90}, {-4,18}}, color = {0,0,127}));
  connect(grid_on, branch.grid_on)
    annotation(Line(points = {{20,-110}, {20,-90}, {4,-90}, {4,18}}, color = {0,0,127}));
  connect(maintenance, branch.maintenance)
    annotation(Line(points = {{60,-110}, {60,-80}, {12,-80}, {12,18}}, color = {0,0,127}));
  connect(branch.w_ref, w_ref)
    annotation(Line(points = {{22,56}, {80,56}, {80,80}, {110,80}}, color = {0,0,127}));
  connect(branch.tau_ref, tau_ref)
    annotation(Line(points = {{22,50}, {110,50}}, color = {0,0,127}));
  annotation(
    Icon(graphics = {
      Line(points = {{0,66}, {0,90}}, thickness = 1),
      Line(points = {{-60,0}, {-60,-30}, {60,-30}, {60,0}}, color = {0,110,190}),
      Polygon(points = {{-25,-15}, {25,-45}, {25,-15}, {-25,-45}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid)}),
    Documentation(info = "<html>
<p>The PRV holds the outlet pressure on its own, with no signal from the controller. Whenever the turbine
passes less, for whatever reason, the PRV passes more. Layout: Mbele, Kusakana and Koko (2019).</p>
</html>"));
end Waterways;
