within ConduitHydro.Stations;
model TurbineBranch "Pipe, shut-off valve V4, turbine and non-return valve V5"
  extends BaseClasses.PartialAssembly;
  parameter Boolean fitted = true "The machine is there; if false, the branch passes no water";
  parameter Boolean sticks = false "V4 and the gate fail to close";
  Interfaces.Flange_b flange "Shaft"
    annotation(Placement(transformation(extent = {{-10,90}, {10,110}})));
  Interfaces.RealInput opening(unit = "1") "Opening wanted of V4, or of the turbine's gate if it has one"
    annotation(Placement(transformation(origin = {-70,110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Interfaces.RealInput power(unit = "1") "Supply of V4's actuator: 1 present, 0 lost"
    annotation(Placement(transformation(origin = {-34,110}, extent = {{-10,-10}, {10,10}}, rotation = 270),
      iconTransformation(origin = {-35,110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Units.Power P_loss = pipe.P_loss + V4.P_loss + turbine.P_loss + V5.P_loss "Power turned into heat";
  Units.PerUnit reached = V4.opening*turbine.opening "Opening reached by whichever sets the flow";
  Control.ShutOffOrder order(gated = design.regulation.gated > 0.5) "Opening wanted of V4"
    annotation(Placement(transformation(origin = {-55,35}, extent = {{-8,-8}, {8,8}})));
  Hydraulics.Pipe pipe(
    L = Fittings.length*design.D, D = design.D, final friction = Hydraulics.Friction.Fixed, f_fixed = Fittings.f,
    K = Fittings.K_bends, inertia = false, Q_start = design.curves.Q) "Friction of the branch"
    annotation(Placement(transformation(extent = {{-80,-10}, {-60,10}})));
  BaseClasses.BranchValve V4(
    D = design.D, L = Fittings.length*design.D, K = Fittings.K_V4, t_open = design.t_open, t_close = t_close,
    fitted = fitted) "Throttles a pump, and shuts when the power fails"
    annotation(Placement(transformation(extent = {{-50,-10}, {-30,10}})));
  Turbines.Turbine turbine(curves = design.curves, regulation = design.regulation, t_open = design.t_open, t_close = t_close,
    fitted = fitted) "Turbine of any type"
    annotation(Placement(transformation(origin = {0,0}, extent = {{-10,-10}, {10,10}})));
  Hydraulics.CheckValve V5(D = design.D, K = Fittings.K_V5, from_dp = false) "Keeps water from running back"
    annotation(Placement(transformation(extent = {{40,-10}, {60,10}})));
protected
  parameter Units.Time t_close = if sticks then 1e9 else design.t_close "Closing time in force";
initial equation
  V4.Q = noEvent(if V4.opening > 0 then design.curves.Q*turbine.opening*Turbines.Pat.flowAt(
    design.curves, (port_a.p - port_b.p)/design.dp_best, turbine.w/design.curves.w,
    turbine.opening^2*(design.k_branch + design.k_valve*(1/max(V4.opening^4, 1e-12) - 1))) else 0) "Steady start";
equation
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
  connect(opening, order.u)
    annotation(Line(points = {{-70,110}, {-70,35}, {-63.8,35}}, color = {0,0,127}));
  connect(order.y, V4.command)
    annotation(Line(points = {{-46.2,35}, {-40,35}, {-40,11}}, color = {0,0,127}));
  connect(opening, turbine.gate)
    annotation(Line(points = {{-70,110}, {-70,60}, {-6,60}, {-6,11}}, color = {0,0,127}));
  connect(power, V4.power)
    annotation(Line(points = {{-34,110}, {-34,11}}, color = {0,0,127}));
  connect(power, turbine.power)
    annotation(Line(points = {{-34,110}, {-34,80}, {6,80}, {6,11}}, color = {0,0,127}));
  annotation(
    Icon(graphics = {Line(points = {{0,66}, {0,90}}, thickness = 1)}),
    Documentation(info = "<html>
<p>V4 is a control valve whose open area is the square of its opening (assumed). The flow starts steady for
the pressures, the opening and the speed that the branch finds at the start.</p>
<p>A turbine with a gate sets the flow itself, and V4 only shuts it off. When the power fails both close, and the
deflector of a Pelton or Turgo wheel falls into the jet, even if they stick.</p>
</html>"));
end TurbineBranch;
