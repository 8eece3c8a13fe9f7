within ConduitHydro.Control;
block TurbineController "Starts, regulates and trips a pump as turbine"
  extends Icons.Block;
  parameter Stations.Design design "The station";
  Interfaces.RealInput p_in(unit = "Pa") "Inlet pressure"
    annotation(Placement(transformation(extent = {{-120,70}, {-100,90}})));
  Interfaces.RealInput p_target(unit = "Pa") "Outlet pressure wanted"
    annotation(Placement(transformation(extent = {{-120,30}, {-100,50}})));
  Interfaces.RealInput Q_meter(unit = "m3/s") "Flow that the consumers draw"
    annotation(Placement(transformation(extent = {{-120,-10}, {-100,10}})));
  Interfaces.RealInput grid_on(unit = "1") "1 while the grid takes power, 0 when it is lost"
    annotation(Placement(transformation(extent = {{-120,-50}, {-100,-30}})));
  Interfaces.RealInput maintenance(unit = "1") "1 to shut the turbine down"
    annotation(Placement(transformation(extent = {{-120,-90}, {-100,-70}})));
  Interfaces.RealInput w(unit = "rad/s") "Speed"
    annotation(Placement(transformation(origin = {0,-110}, extent = {{-10,-10}, {10,10}}, rotation = 90)));
  Interfaces.RealOutput opening(unit = "1") "Opening wanted of V4"
    annotation(Placement(transformation(extent = {{100,50}, {120,70}})));
  Interfaces.RealOutput w_ref(unit = "rad/s") "Speed wanted"
    annotation(Placement(transformation(extent = {{100,-10}, {120,10}})));
  Interfaces.RealOutput tau_ref(unit = "N.m") "Torque expected, 0 when shut down"
    annotation(Placement(transformation(extent = {{100,-70}, {120,-50}})));
  Units.PerUnit running "1 while the turbine is meant to run, else 0";
  Schedule schedule(design = design) "Best operating point"
    annotation(Placement(transformation(extent = {{-50,-10}, {-30,10}})));
  Latch worthwhile(u_on = design.load_start, u_off = design.load_stop) "On while there is power to be had"
    annotation(Placement(transformation(extent = {{10,10}, {30,30}})));
equation
  connect(Q_meter, schedule.Q_demand)
    annotation(Line(points = {{-110,0}, {-80,0}, {-80,-5}, {-51,-5}}, color = {0,0,127}));
  connect(schedule.load, worthwhile.u)
    annotation(Line(points = {{-29,2}, {-10,2}, {-10,20}, {9,20}}, color = {0,0,127}));
  connect(schedule.w, w_ref)
    annotation(Line(points = {{-29,-2}, {60,-2}, {60,0}, {110,0}}, color = {0,0,127}));
  schedule.dp = p_in - p_target "Pressure to spare";
  running = worthwhile.y*Functions.clamp(grid_on, 0, 1)*Functions.clamp(1 - maintenance, 0, 1) "A trip does not wait for the latch";
  opening = running*schedule.opening*(1 - (1 - design.variable)*Functions.smoothStep(w/design.w_sync, 1.5, 1.7))
    "After a short outage V4 stays shut until an induction generator can pull the runner back";
  tau_ref = running*max(schedule.tau, 0);
  annotation(
    Icon(graphics = {Text(extent = {{-80,-35}, {80,35}}, textString = "PLC", textColor = {0,0,127})}),
    Documentation(info = "<html>
<p>The controller reads the inlet pressure and the consumers' flow, and looks up the best operating point in
its <a href=\"modelica://ConduitHydro.Control.Schedule\">Schedule</a>. It starts the turbine when that point
would load the generator to <code>load_start</code>, and stops it below <code>load_stop</code>. It judges by
what the turbine would give, not by what it does give, so starting cannot undo its own cause.</p>
<p>Loss of the grid and maintenance both shut V4 at once. The turbine restarts by itself when they end. The
outlet pressure is left to the pressure reducing valve, which makes up whatever the turbine does not pass.</p>
</html>"));
end TurbineController;
