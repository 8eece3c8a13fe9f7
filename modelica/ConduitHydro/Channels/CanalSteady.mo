within ConduitHydro.Channels;
model CanalSteady "The steady state of CanalPlant, for sizing"
  extends BaseClasses.CanalSite;
  extends Runners.BaseClasses.GridRating;
  final parameter Units.Power P_el_rated = P_rated*eta_generator*eta_converter "Rated electrical power";
  Interfaces.RealOutput h_velocity(unit = "m") = channel.v^2/(2*water.g) "Velocity head"
    annotation(Placement(transformation(origin = {190,90}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {-90,-110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Interfaces.RealOutput Q_blades(unit = "m3/s") = immersion.A*channel.v "Flow through the blades' area"
    annotation(Placement(transformation(origin = {190,70}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {-70,-110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Interfaces.RealOutput w(unit = "rad/s") = w_rated*channel.v/v_rated "Speed"
    annotation(Placement(transformation(origin = {190,50}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {-50,-110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Interfaces.RealOutput P_shaft(unit = "W") = C_p_used*P_hydraulic "Power that the runner gives the shaft"
    annotation(Placement(transformation(origin = {190,30}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {-30,-110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Interfaces.RealOutput P_el(unit = "W") = Runners.Laws.gridPower(P_shaft, w, P_rated, w_rated, eta_generator, eta_converter)
    "Electrical power"
    annotation(Placement(transformation(origin = {190,10}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {-10,-110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  annotation(
    Diagram(coordinateSystem(extent = {{-140,-100}, {180,100}})),
    Documentation(info = "<html>
<p>The point at which the governor of <code>Plants.CanalPlant</code> settles, with the same parameters. The model
has no state.</p>
</html>"));
end CanalSteady;
