within ConduitHydro.Control;
block SpeedGovernor "Sets a converter's torque so as to hold a speed"
  extends Icons.Block;
  parameter Real gain(unit = "N.m.s/rad", min = 0) "Torque per error of speed";
  Interfaces.RealInput w_ref(unit = "rad/s") "Speed wanted"
    annotation(Placement(transformation(extent = {{-120,50}, {-100,70}})));
  Interfaces.RealInput tau_ref(unit = "N.m") "Torque expected of the turbine"
    annotation(Placement(transformation(extent = {{-120,-70}, {-100,-50}})));
  Interfaces.RealInput w(unit = "rad/s") "Speed"
    annotation(Placement(transformation(origin = {0,-110}, extent = {{-10,-10}, {10,10}}, rotation = 90)));
  Interfaces.RealOutput tau(unit = "N.m") "Braking torque wanted"
    annotation(Placement(transformation(extent = {{100,-10}, {120,10}})));
equation
  tau = tau_ref + gain*(w - w_ref) "Feed-forward and proportional action";
  annotation(
    Icon(graphics = {Text(extent = {{-80,-35}, {80,35}}, textString = "speed", textColor = {0,0,127})}),
    Documentation(info = "<html>
<p>With one rigid shaft the loop is of first order, so it cannot oscillate at any gain or inertia. No error is
left when the turbine gives the torque expected. The generator ignores a negative demand: the water alone runs
the machine up.</p>
</html>"));
end SpeedGovernor;
