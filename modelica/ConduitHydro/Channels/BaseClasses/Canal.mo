within ConduitHydro.Channels.BaseClasses;
partial model Canal "A canal plant from the channel to the shaft"
  extends CanalSite;
  parameter Units.Inertia J(min = 0) = 0
    "Inertia of runner and generator; 0 lets rated torque give rated speed in 2 s (assumed)"
    annotation(Dialog(group = "Dynamics"));
  parameter Boolean from_rest = false "Start with the runner at rest, and not at its best speed"
    annotation(Dialog(group = "Dynamics"));
  final parameter Units.Inertia J_shaft = if J > 0 then J else 2*P_rated/w_rated^2 "Inertia in use";
  Interfaces.RealOutput w(unit = "rad/s") = shaft.w "Speed"
    annotation(Placement(transformation(origin = {150,-50}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {110,-50}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput P_shaft(unit = "W") = wheel.P_shaft "Power that the runner gives the shaft"
    annotation(Placement(transformation(origin = {150,-70}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {110,-70}, extent = {{-10,-10}, {10,10}})));
  StreamRunner wheel(runner = runner, r = d_wheel/2, C_p = C_p_used) "Runner"
    annotation(Placement(transformation(origin = {-10,-50}, extent = {{-10,-10}, {10,10}})));
  Mechanics.Inertia shaft(J = J_shaft, w_nominal = w_rated, fixedStart = false) "Runner, shaft and rotor"
    annotation(Placement(transformation(origin = {40,-50}, extent = {{-10,-10}, {10,10}})));
initial equation
  shaft.w = if from_rest then 0 else w_rated*channel.v/v_rated;
equation
  connect(channel.v, wheel.v)
    annotation(Line(points = {{-89,10}, {-70,10}, {-70,-50}, {-21,-50}}, color = {0,0,127}));
  connect(immersion.A, wheel.A)
    annotation(Line(points = {{-34,40}, {-10,40}, {-10,-39}}, color = {0,0,127}));
  connect(wheel.flange, shaft.flange_a)
    annotation(Line(points = {{0,-50}, {30,-50}}, color = {0,0,0}));
  annotation(
    Diagram(coordinateSystem(extent = {{-140,-100}, {140,100}})),
    Documentation(info = "<html>
<p>A model that extends this class adds the generator.</p>
</html>"));
end Canal;
