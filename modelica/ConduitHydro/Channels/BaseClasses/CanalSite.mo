within ConduitHydro.Channels.BaseClasses;
partial model CanalSite "A channel, and a runner sized for it"
  extends Icons.Plant;
  extends ChannelData;
  parameter StreamRunnerType runner = StreamRunnerType.Wheel "Kind of runner"
    annotation(Dialog(group = "Machine"));
  parameter Units.VolumeFlowRate Q_design(min = 0) = 0 "Discharge for which the machine is sized; 0 takes that at depth"
    annotation(Dialog(group = "Machine"));
  parameter Units.Length blade_width(min = 0) = 0 "Width of the blades; 0 gives 0.8 of the bed's (assumed)"
    annotation(Dialog(group = "Machine"));
  parameter Units.Length blade_height(min = 0) = 0 "Height of the blades; 0 gives half the depth (assumed)"
    annotation(Dialog(group = "Machine"));
  parameter Units.PerUnit C_p(min = 0, max = 0.5925) = 0
    "Best power coefficient, at most 16/27; 0 gives 0.296 for the wheel and 0.25 for cross-flow (assumed)"
    annotation(Dialog(group = "Losses"));
  final parameter Units.Length depth_rated = max(if Q_design > 0 and not use_depth_in
    then Laws.normalDepth(Q_design, width, side_slope, n_manning, slope) else depth, 0.001) "Depth at the rating";
  final parameter Units.Velocity v_rated = max(if Q_design > 0 and use_depth_in
    then Q_design/Laws.flowArea(depth_rated, width, side_slope)
    else Laws.manningVelocity(depth_rated, width, side_slope, n_manning, slope), 0.01) "Velocity at the rating";
  final parameter Units.Length b_blades = if blade_width > 0 then blade_width else 0.8*width
    "Width of the blades in use";
  final parameter Units.Length h_blades = if blade_height > 0 then blade_height else depth_rated/2
    "Height of the blades in use";
  final parameter Units.Diameter d_wheel = if is_wheel then 4*h_blades else h_blades "Diameter of the runner (assumed)";
  final parameter Units.AngularVelocity w_rated = (if is_wheel then 1/3 else Runners.Laws.speed_ratio)*2*v_rated/d_wheel
    "Rated speed";
  final parameter Units.PerUnit C_p_used = if C_p > 0 then C_p elseif is_wheel then 8/27 else 0.25
    "Power coefficient in use";
  final parameter Units.Power P_rated = max(C_p_used*water.rho*A_rated*v_rated^3/2, 1e-6) "Rated power at the shaft";
  Interfaces.RealInput depth_in(unit = "m", min = 0, start = 0.4) "Depth, if use_depth_in is set"
    annotation(Placement(transformation(origin = {-150,-10}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {-110,-10}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealInput Q_in(unit = "m3/s", min = 0, start = 0.74) "Discharge, if use_Q_in is set"
    annotation(Placement(transformation(origin = {-150,30}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {-110,30}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput Q(unit = "m3/s") = channel.Q "Discharge"
    annotation(Placement(transformation(origin = {150,90}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {110,90}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput h_channel(unit = "m") = channel.h "Depth of the water"
    annotation(Placement(transformation(origin = {150,70}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {110,70}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput v_channel(unit = "m/s") = channel.v "Mean velocity of the water"
    annotation(Placement(transformation(origin = {150,50}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {110,50}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput P_channel(unit = "W") = water.rho*channel.Q*channel.v^2/2 "Kinetic power of the whole stream"
    annotation(Placement(transformation(origin = {150,30}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {110,30}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput P_hydraulic(unit = "W") = water.rho*immersion.A*channel.v^3/2
    "Kinetic power through the blades' area"
    annotation(Placement(transformation(origin = {150,10}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {110,10}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput P_betz(unit = "W") = 16/27*P_hydraulic
    "The most that a runner of this area can take from a free stream"
    annotation(Placement(transformation(origin = {150,-10}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {110,-10}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput P_published(unit = "W") = Runners.Laws.gamma*channel.h*immersion.A*channel.v*(1 - Runners.Laws.speed_ratio)
    "Published estimate of the shaft power (eq. 15)"
    annotation(Placement(transformation(origin = {150,-30}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {110,-30}, extent = {{-10,-10}, {10,10}})));
  inner Water water(rho = Runners.Laws.gamma/9.81) "Water at 20 degC"
    annotation(Placement(transformation(origin = {-85,-85}, extent = {{-10,-10}, {10,10}})));
  Channel channel(width = width, depth = depth, side_slope = side_slope, n_manning = n_manning, slope = slope,
    lining = lining, use_depth_in = use_depth_in, use_Q_in = use_Q_in) "Channel"
    annotation(Placement(transformation(origin = {-100,10}, extent = {{-10,-10}, {10,10}})));
  Immersion immersion(width = b_blades, height = A_rated/b_blades, v_rated = v_rated,
    reach = if blade_height > 0 then 1 else 0.5) "Depth of the blades"
    annotation(Placement(transformation(origin = {-45,40}, extent = {{-10,-10}, {10,10}})));
protected
  parameter Boolean is_wheel = runner == StreamRunnerType.Wheel "The runner is a paddle wheel";
  parameter Units.Area A_rated = b_blades*min(h_blades, depth_rated) "Immersed area at the rating";
equation
  assert(b_blades <= width, "The runner is wider than the channel's bed: its blades must fit within width.");
  connect(depth_in, channel.depth_in)
    annotation(Line(points = {{-150,-10}, {-120,-10}, {-120,6}, {-111,6}}, color = {0,0,127}));
  connect(Q_in, channel.Q_in)
    annotation(Line(points = {{-150,30}, {-120,30}, {-120,14}, {-111,14}}, color = {0,0,127}));
  connect(channel.h, immersion.h)
    annotation(Line(points = {{-89,16}, {-80,16}, {-80,46}, {-56,46}}, color = {0,0,127}));
  connect(channel.v, immersion.v)
    annotation(Line(points = {{-89,10}, {-70,10}, {-70,40}, {-56,40}}, color = {0,0,127}));
  annotation(
    Diagram(coordinateSystem(extent = {{-140,-100}, {140,100}})),
    Documentation(info = "<html>
<p>The machine is rated at <code>depth</code>, or at <code>Q_design</code> if that is set. Its blades span 0.8 of
the bed and half that depth, and in shallower water dip into half of it. Blades of a set <code>blade_height</code>
dip in as far as the water allows. A wheel is four blade heights across; a cross-flow runner is under water, and as
high as its blades.</p>
<p><code>P_published</code> is eq. 15, <code>gamma h A (v - 0.47 v)</code>. It counts the depth as a head, although
the water does not fall, and so can be far above <code>P_betz</code>.</p>
</html>"));
end CanalSite;
