within ConduitHydro.Stations;
model TurbineMap "Head, torque and efficiency of a pump as turbine at any flow and speed"
  extends Icons.Plant;
  extends Turbines.Pat.Parameters(final gamma = water.rho*water.g);
  Interfaces.RealInput Q(unit = "m3/s", start = 0.0245) "Flow"
    annotation(Placement(transformation(extent = {{-120,30}, {-100,50}})));
  Interfaces.RealInput w(unit = "rad/s", start = 160) "Speed"
    annotation(Placement(transformation(extent = {{-120,-50}, {-100,-30}})));
  output Units.Height H = turbine.H "Head";
  output Units.PressureDifference dp = turbine.dp "Pressure drop";
  output Units.Torque tau = turbine.tau "Torque";
  output Units.Power P_shaft = turbine.P_shaft "Shaft power";
  output Units.Efficiency eta = max(P_shaft, 0)/max(turbine.P_hydraulic, 1e-12) "Efficiency, 0 while the runner brakes";
  inner Water water "Properties of the water"
    annotation(Placement(transformation(extent = {{-90,75}, {-70,95}})));
  Hydraulics.FlowSource supply "Imposes the flow"
    annotation(Placement(transformation(extent = {{-60,-10}, {-40,10}})));
  Turbines.Pat.Machine turbine(curves = described) "The machine"
    annotation(Placement(transformation(extent = {{-10,-10}, {10,10}})));
  Hydraulics.FixedPressure outlet "Open outlet"
    annotation(Placement(transformation(origin = {50,0}, extent = {{-10,-10}, {10,10}}, rotation = 180)));
  Mechanics.SpeedSource brake "Imposes the speed"
    annotation(Placement(transformation(extent = {{-40,50}, {-20,70}})));
equation
  connect(Q, supply.Q)
    annotation(Line(points = {{-110,40}, {-80,40}, {-80,0}, {-61,0}}, color = {0,0,127}));
  connect(w, brake.w)
    annotation(Line(points = {{-110,-40}, {-70,-40}, {-70,60}, {-41,60}}, color = {0,0,127}));
  connect(supply.port, turbine.port_a)
    annotation(Line(points = {{-40,0}, {-10,0}}, color = {0,110,190}));
  connect(turbine.port_b, outlet.port)
    annotation(Line(points = {{10,0}, {40,0}}, color = {0,110,190}));
  connect(brake.flange, turbine.flange)
    annotation(Line(points = {{-20,60}, {0,60}, {0,10}}, color = {0,0,0}));
  annotation(
    experiment(StopTime = 1, Interval = 1),
    Documentation(info = "<html>
<p>A test stand for drawing the curves of the machine that a station uses.</p>
</html>"));
end TurbineMap;
