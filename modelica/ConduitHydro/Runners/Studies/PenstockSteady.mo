within ConduitHydro.Runners.Studies;
model PenstockSteady "The steady state of PenstockPlant, for sizing"
  extends BaseClasses.PenstockSite;
  extends BaseClasses.GridRating;
  final parameter Units.Power P_el_rated = P_rated*eta_generator*eta_converter "Rated electrical power";
  final parameter Units.Pressure p_static = water.rho*water.g*H_gross "Pressure at the shut nozzle";
  Interfaces.RealInput H_in(unit = "m", min = 0, start = 30) "Gross head"
    annotation(Placement(transformation(origin = {-110,0}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealInput Q_in(unit = "m3/s", min = 0, start = 0.01) "Discharge at the intake"
    annotation(Placement(transformation(origin = {-110,60}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput Q(unit = "m3/s") "Flow through the nozzle"
    annotation(Placement(transformation(origin = {110,90}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput h_f(unit = "m") "Head lost to friction"
    annotation(Placement(transformation(origin = {110,70}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput h_net(unit = "m") "Net head at the nozzle"
    annotation(Placement(transformation(origin = {110,50}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput opening(unit = "1") "Opening of the nozzle"
    annotation(Placement(transformation(origin = {110,30}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput w(unit = "rad/s") "Speed"
    annotation(Placement(transformation(origin = {110,10}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput P_hydraulic(unit = "W") "Power of the water taken, at the gross head"
    annotation(Placement(transformation(origin = {110,-10}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput P_net(unit = "W") "Power of the water at the nozzle"
    annotation(Placement(transformation(origin = {110,-30}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput P_shaft(unit = "W") "Power that the runner gives the shaft"
    annotation(Placement(transformation(origin = {110,-50}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput P_el(unit = "W") "Electrical power"
    annotation(Placement(transformation(origin = {110,-70}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput P_offered(unit = "W") "Power of the whole discharge, at the gross head"
    annotation(Placement(transformation(origin = {110,-90}, extent = {{-10,-10}, {10,10}})));
equation
  Q = min(Q_in, Laws.penstockFlow(H_in, k_open, L, D, friction, roughness, C_hw, f_fixed, water.nu, water.g));
  h_f = L*Hydraulics.Laws.wallLoss(Q/A_pipe, D, friction, roughness, C_hw, f_fixed, water.nu, water.g);
  h_net = max(H_in - h_f, 0);
  opening = min(Q/Q_rated*sqrt(H_rated/max(h_net, 1e-12)), 1);
  w = w_rated*sqrt(h_net/H_rated);
  P_offered = water.rho*water.g*Q_in*H_in;
  P_hydraulic = water.rho*water.g*Q*H_in;
  P_net = water.rho*water.g*Q*h_net;
  P_shaft = Laws.efficiency(rating, opening)*P_net;
  P_el = Laws.gridPower(P_shaft, w, P_rated, w_rated, eta_generator, eta_converter);
  annotation(
    Documentation(info = "<html>
<p>The point at which the governors of <code>Plants.PenstockPlant</code> settle, from the same laws. The model has
no state.</p>
</html>"));
end PenstockSteady;
