within ConduitHydro.Stations;
model TurbineUnit "A further machine in parallel, with its valves, generator and controller"
  extends BaseClasses.PartialAssembly;
  parameter Integer number(min = 2, max = 3) "Its place among the station's machines";
  parameter Boolean fitted = true "It is there; if false, it passes no water and costs a run little time";
  parameter Boolean trips = true "It loses the grid when the station's grid_on falls";
  parameter Boolean sticks = false "V4 and the gate fail to close";
  Interfaces.OrdersInput orders "From the station's controller"
    annotation(Placement(transformation(origin = {-170,70}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {-110,60}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput P_el(unit = "W") "Power delivered to the grid"
    annotation(Placement(transformation(origin = {130,70}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {110,-60}, extent = {{-10,-10}, {10,10}})));
  Units.VolumeFlowRate Q = branch.turbine.Q "Flow through the turbine";
  Units.AngularVelocity w = powertrain.w "Speed";
  Units.Power P_shaft = branch.turbine.P_shaft "Power of the turbine";
  Units.Power P_loss_water = if fitted then branch.P_loss else 0 "Power lost in valves, pipe and turbine";
  Units.Power P_loss_drive = powertrain.P_loss "Power lost in generator, converter and brake";
  Control.OrdersReader reader(number = number) "Its signals"
    annotation(Placement(transformation(origin = {-135,70}, extent = {{-15,-15}, {15,15}})));
  Control.Feeder feeder(trips = trips) "Its grid"
    annotation(Placement(transformation(origin = {-100,110}, extent = {{-8,-8}, {8,8}})));
  Control.TurbineController controller(design = design, fitted = fitted) "Starts, regulates and trips the turbine"
    annotation(Placement(transformation(origin = {-50,70}, extent = {{-20,-20}, {20,20}})));
  TurbineBranch branch(design = design, fitted = fitted, sticks = sticks) "V4, the turbine and V5"
    annotation(Placement(transformation(origin = {15,0}, extent = {{-20,-20}, {20,20}})));
  GridPowertrain powertrain(
    P_rated = design.P_rated, w_rated = design.curves.w, J = design.J, variable = design.variable, w_sync = design.w_sync,
    tau_brake = design.tau_brake, t_brake = design.t_brake, fitted = fitted) "Shaft and generator"
    annotation(Placement(transformation(origin = {55,70}, extent = {{-20,-20}, {20,20}})));
equation
  connect(port_a, branch.port_a)
    annotation(Line(points = {{-100,0}, {-5,0}}, color = {0,110,190}));
  connect(branch.port_b, port_b)
    annotation(Line(points = {{35,0}, {100,0}}, color = {0,110,190}));
  connect(branch.flange, powertrain.flange)
    annotation(Line(points = {{15,20}, {15,70}, {35,70}}, color = {0,0,0}));
  connect(powertrain.P_el, P_el)
    annotation(Line(points = {{77,70}, {130,70}}, color = {0,0,127}));
  connect(orders, reader.orders)
    annotation(Line(points = {{-170,70}, {-151.5,70}}, color = {230,140,0}, thickness = 0.5));
  connect(reader.grid_on, feeder.u)
    annotation(Line(points = {{-118.5,82}, {-114,82}, {-114,110}, {-108.8,110}}, color = {0,0,127}));
  connect(feeder.y, controller.grid_on)
    annotation(Line(points = {{-91.2,110}, {-82,110}, {-82,82}, {-72,82}}, color = {0,0,127}));
  connect(feeder.y, branch.power)
    annotation(Line(points = {{-91.2,110}, {8,110}, {8,22}}, color = {0,0,127}));
  connect(feeder.y, powertrain.grid_on)
    annotation(Line(points = {{-91.2,110}, {55,110}, {55,92}}, color = {0,0,127}));
  connect(reader.maintenance, controller.maintenance)
    annotation(Line(points = {{-118.5,76}, {-88,76}, {-88,70}, {-72,70}}, color = {0,0,127}));
  connect(reader.p_in, controller.p_in)
    annotation(Line(points = {{-118.5,70}, {-94,70}, {-94,58}, {-72,58}}, color = {0,0,127}));
  connect(reader.Q, controller.Q_meter)
    annotation(Line(points = {{-118.5,64}, {-100,64}, {-100,40}, {-62,40}, {-62,48}}, color = {0,0,127}));
  connect(reader.p_target, controller.p_target)
    annotation(Line(points = {{-118.5,58}, {-106,58}, {-106,32}, {-50,32}, {-50,48}}, color = {0,0,127}));
  connect(controller.opening, branch.opening)
    annotation(Line(points = {{-28,58}, {1,58}, {1,22}}, color = {0,0,127}));
  connect(controller.w_ref, powertrain.w_ref)
    annotation(Line(points = {{-28,81}, {33,81}}, color = {0,0,127}));
  connect(controller.tau_ref, powertrain.tau_ref)
    annotation(Line(points = {{-28,76}, {33,76}}, color = {0,0,127}));
  connect(powertrain.w, controller.w)
    annotation(Line(points = {{33,86}, {-28,86}}, color = {0,0,127}));
  annotation(
    Diagram(coordinateSystem(extent = {{-160,-40}, {120,130}})),
    Icon(graphics = {
      Line(points = {{0,14}, {0,-5}}, thickness = 1),
      Ellipse(extent = {{-24,-53}, {24,-5}}, lineColor = {64,64,64}, fillColor = {255,220,130}, fillPattern = FillPattern.Solid),
      Text(extent = {{-18,-47}, {18,-11}}, textString = "G", textColor = {64,64,64})}),
    Documentation(info = "<html>
<p>The same parts as serve a station's first machine, in one box. Its ports go to the tees of the
<a href=\"modelica://ConduitHydro.Stations.Waterways\">Waterways</a>, and its cable to the <a href=\"modelica://ConduitHydro.Control.StationController\">StationController</a>.</p>
</html>"));
end TurbineUnit;
