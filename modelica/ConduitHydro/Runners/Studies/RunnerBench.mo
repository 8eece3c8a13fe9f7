within ConduitHydro.Runners.Studies;
model RunnerBench "Nozzle and runner at a constant head, with speed and opening imposed"
  extends BaseClasses.PenstockSite;
  Interfaces.RealInput opening(unit = "1", min = 0, max = 1, start = 1) "Opening of the nozzle"
    annotation(Placement(transformation(origin = {-110,50}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealInput speed(unit = "1", start = 1) "Speed over rated speed"
    annotation(Placement(transformation(origin = {-110,-40}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput Q(unit = "m3/s") = nozzle.Q "Flow"
    annotation(Placement(transformation(origin = {110,60}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput v_jet(unit = "m/s") = nozzle.v_jet "Velocity of the jet"
    annotation(Placement(transformation(origin = {110,40}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput tau(unit = "N.m") = wheel.tau "Torque"
    annotation(Placement(transformation(origin = {110,20}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput P_hydraulic(unit = "W") = supply.P "Power of the water"
    annotation(Placement(transformation(origin = {110,0}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput P_shaft(unit = "W") = wheel.P_shaft "Power at the shaft"
    annotation(Placement(transformation(origin = {110,-20}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput P_loss(unit = "W") = nozzle.P_loss + wheel.P_loss "Power lost in nozzle and runner"
    annotation(Placement(transformation(origin = {110,-40}, extent = {{-10,-10}, {10,10}})));
  Hydraulics.FixedPressure supply(p = water.rho*water.g*H_rated) "Rated net head"
    annotation(Placement(transformation(origin = {-65,10}, extent = {{-10,-10}, {10,10}})));
  Nozzle nozzle(rating = rating, from_dp = true) "Nozzle"
    annotation(Placement(transformation(origin = {-20,10}, extent = {{-10,-10}, {10,10}})));
  Runner wheel(rating = rating) "Runner"
    annotation(Placement(transformation(origin = {20,10}, extent = {{-10,-10}, {10,10}})));
  Hydraulics.FixedPressure tailwater "Open air"
    annotation(Placement(transformation(origin = {60,10}, extent = {{-10,-10}, {10,10}}, rotation = 180)));
  Mechanics.SpeedSource brake(w = speed*w_rated) "Holds the speed"
    annotation(Placement(transformation(origin = {-20,-50}, extent = {{-10,-10}, {10,10}})));
  Signals.Constant whole(k = 1) "No deflector"
    annotation(Placement(transformation(origin = {-20,-20}, extent = {{-10,-10}, {10,10}})));
equation
  connect(whole.y, wheel.share)
    annotation(Line(points = {{-9,-20}, {0,-20}, {0,4}, {9,4}}, color = {0,0,127}));
  connect(opening, nozzle.opening)
    annotation(Line(points = {{-110,50}, {-20,50}, {-20,21}}, color = {0,0,127}));
  connect(opening, wheel.opening)
    annotation(Line(points = {{-110,50}, {20,50}, {20,21}}, color = {0,0,127}));
  connect(nozzle.v_jet, wheel.v_jet)
    annotation(Line(points = {{-9,16}, {9,16}}, color = {0,0,127}));
  connect(supply.port, nozzle.port_a)
    annotation(Line(points = {{-55,10}, {-30,10}}, color = {0,110,190}));
  connect(nozzle.port_b, wheel.port_a)
    annotation(Line(points = {{-10,10}, {10,10}}, color = {0,110,190}));
  connect(wheel.port_b, tailwater.port)
    annotation(Line(points = {{30,10}, {50,10}}, color = {0,110,190}));
  connect(brake.flange, wheel.flange)
    annotation(Line(points = {{-10,-50}, {20,-50}, {20,0}}, color = {0,0,0}));
  annotation(
    experiment(StopTime = 1, Interval = 0.1),
    Documentation(info = "<html>
<p>Sweep <code>speed</code> for the torque curve from standstill to runaway, and <code>opening</code> for the
part-load curve.</p>
</html>"));
end RunnerBench;
