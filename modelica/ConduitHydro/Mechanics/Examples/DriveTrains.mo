within ConduitHydro.Mechanics.Examples;
model DriveTrains "The three drive trains under one torque step"
  extends Icons.Example;
  Signals.Step torque(before = 0, after = 30, t_step = 0.05, duration = 0.002) "Torque of the turbine"
    annotation(Placement(transformation(extent = {{-90,-10}, {-70,10}})));
  TorqueSource oneTurbine "Turbine"
    annotation(Placement(transformation(extent = {{-40,40}, {-20,60}})));
  OneMassDrive one(J_turbine = 0.4, J_generator = 0.05, ratio = 2, eta_gear = 0.97) "One-mass drive train"
    annotation(Placement(transformation(extent = {{0,40}, {20,60}})));
  Friction oneLoad(B = 0.3) "Generator on a resistor"
    annotation(Placement(transformation(extent = {{40,40}, {60,60}})));
  TorqueSource twoTurbine "Turbine"
    annotation(Placement(transformation(extent = {{-40,-10}, {-20,10}})));
  TwoMassDrive two(J_turbine = 0.4, J_generator = 0.05, ratio = 2, eta_gear = 0.97) "Two-mass drive train"
    annotation(Placement(transformation(extent = {{0,-10}, {20,10}})));
  Friction twoLoad(B = 0.3) "Generator on a resistor"
    annotation(Placement(transformation(extent = {{40,-10}, {60,10}})));
  TorqueSource threeTurbine "Turbine"
    annotation(Placement(transformation(extent = {{-40,-60}, {-20,-40}})));
  ThreeMassDrive three(J_turbine = 0.4, J_generator = 0.05, ratio = 2, eta_gear = 0.97) "Three-mass drive train"
    annotation(Placement(transformation(extent = {{0,-60}, {20,-40}})));
  Friction threeLoad(B = 0.3) "Generator on a resistor"
    annotation(Placement(transformation(extent = {{40,-60}, {60,-40}})));
equation
  connect(torque.y, oneTurbine.tau)
    annotation(Line(points = {{-69,0}, {-56,0}, {-56,50}, {-41,50}}, color = {0,0,127}));
  connect(oneTurbine.flange, one.flange_a)
    annotation(Line(points = {{-20,50}, {0,50}}, color = {0,0,0}));
  connect(one.flange_b, oneLoad.flange)
    annotation(Line(points = {{20,50}, {40,50}}, color = {0,0,0}));
  connect(torque.y, twoTurbine.tau)
    annotation(Line(points = {{-69,0}, {-41,0}}, color = {0,0,127}));
  connect(twoTurbine.flange, two.flange_a)
    annotation(Line(points = {{-20,0}, {0,0}}, color = {0,0,0}));
  connect(two.flange_b, twoLoad.flange)
    annotation(Line(points = {{20,0}, {40,0}}, color = {0,0,0}));
  connect(torque.y, threeTurbine.tau)
    annotation(Line(points = {{-69,0}, {-56,0}, {-56,-50}, {-41,-50}}, color = {0,0,127}));
  connect(threeTurbine.flange, three.flange_a)
    annotation(Line(points = {{-20,-50}, {0,-50}}, color = {0,0,0}));
  connect(three.flange_b, threeLoad.flange)
    annotation(Line(points = {{20,-50}, {40,-50}}, color = {0,0,0}));
  annotation(
    experiment(StopTime = 3, Interval = 0.001, Tolerance = 1e-6),
    Documentation(info = "<html>
<p>Plot <code>w_generator</code> of <code>one</code>, <code>two</code> and <code>three</code>. All settle at
48.5 rad/s. The elastic ones ring on the way: see <code>two.shaft.tau</code> and
<code>three.fast.tau</code>.</p>
</html>"));
end DriveTrains;
