within ConduitHydro.Stations;
model TurbineBranch "Pipe, shut-off valve V4, pump as turbine and non-return valve V5, with their controller"
  extends PartialAssembly;
  Interfaces.Flange_b flange "Shaft"
    annotation(Placement(transformation(extent = {{-10,90}, {10,110}})));
  Interfaces.RealOutput w_ref(unit = "rad/s") "Speed wanted of the generator"
    annotation(Placement(transformation(extent = {{100,70}, {120,90}})));
  Interfaces.RealOutput tau_ref(unit = "N.m") "Torque expected, 0 when shut down"
    annotation(Placement(transformation(extent = {{100,40}, {120,60}})));
  Units.Power P_loss = pipe.P_loss + V4.P_loss + turbine.P_loss + V5.P_loss "Power turned into heat";
  Hydraulics.Pipe pipe(
    L = Fittings.length*design.D, D = design.D, friction = Hydraulics.Friction.Fixed, f_fixed = Fittings.f,
    K = Fittings.K_bends, init = Hydraulics.Start.Free) "Pipework of the branch"
    annotation(Placement(transformation(extent = {{-80,-10}, {-60,10}})));
  Hydraulics.ShutOffValve V4(
    D = design.D, K = Fittings.K_V4, exponent = 2, t_open = design.t_open, t_close = design.t_close, from_dp = false)
    "Throttles the turbine, and shuts when the power fails"
    annotation(Placement(transformation(extent = {{-50,-10}, {-30,10}})));
  Turbines.Pat.Machine turbine(curves = design.curves) "Pump as turbine"
    annotation(Placement(transformation(extent = {{-10,-10}, {10,10}})));
  Hydraulics.CheckValve V5(D = design.D, K = Fittings.K_V5, from_dp = false) "Keeps water from running back"
    annotation(Placement(transformation(extent = {{40,-10}, {60,10}})));
  Control.TurbineController controller(design = design) "Starts, regulates and trips the turbine"
    annotation(Placement(transformation(extent = {{-60,50}, {-40,70}})));
initial equation
  pipe.Q = controller.running*controller.schedule.Q "Steady start";
equation
  controller.p_in = port_a.p "Pressure transmitter";
  controller.w = turbine.w "Tachometer";
  connect(port_a, pipe.port_a)
    annotation(Line(points = {{-100,0}, {-80,0}}, color = {0,110,190}));
  connect(pipe.port_b, V4.port_a)
    annotation(Line(points = {{-60,0}, {-50,0}}, color = {0,110,190}));
  connect(V4.port_b, turbine.port_a)
    annotation(Line(points = {{-30,0}, {-10,0}}, color = {0,110,190}));
  connect(turbine.port_b, V5.port_a)
    annotation(Line(points = {{10,0}, {40,0}}, color = {0,110,190}));
  connect(V5.port_b, port_b)
    annotation(Line(points = {{60,0}, {100,0}}, color = {0,110,190}));
  connect(turbine.flange, flange)
    annotation(Line(points = {{0,10}, {0,100}}, color = {0,0,0}));
  connect(p_target, controller.p_target)
    annotation(Line(points = {{-60,-110}, {-60,-70}, {-94,-70}, {-94,64}, {-61,64}}, color = {0,0,127}));
  connect(Q_meter, controller.Q_meter)
    annotation(Line(points = {{-20,-110}, {-20,-60}, {-91,-60}, {-91,60}, {-61,60}}, color = {0,0,127}));
  connect(grid_on, controller.grid_on)
    annotation(Line(points = {{20,-110}, {20,-50}, {-88,-50}, {-88,56}, {-61,56}}, color = {0,0,127}));
  connect(maintenance, controller.maintenance)
    annotation(Line(points = {{60,-110}, {60,-40}, {-85,-40}, {-85,52}, {-61,52}}, color = {0,0,127}));
  connect(grid_on, V4.power)
    annotation(Line(points = {{20,-110}, {20,20}, {-34,20}, {-34,11}}, color = {0,0,127}));
  connect(controller.opening, V4.command)
    annotation(Line(points = {{-39,66}, {-25,66}, {-25,30}, {-40,30}, {-40,11}}, color = {0,0,127}));
  connect(controller.w_ref, w_ref)
    annotation(Line(points = {{-39,60}, {80,60}, {80,80}, {110,80}}, color = {0,0,127}));
  connect(controller.tau_ref, tau_ref)
    annotation(Line(points = {{-39,54}, {80,54}, {80,50}, {110,50}}, color = {0,0,127}));
  annotation(
    Icon(graphics = {Line(points = {{0,66}, {0,90}}, thickness = 1)}),
    Documentation(info = "<html>
<p>Both ports must meet something that holds a pressure. The branch starts steady, provided that
<code>port_b</code> starts at <code>p_target</code> and the shaft at <code>w_ref</code>.</p>
</html>"));
end TurbineBranch;
