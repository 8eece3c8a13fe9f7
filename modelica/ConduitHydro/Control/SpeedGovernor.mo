within ConduitHydro.Control;
block SpeedGovernor "Sets a converter's torque so as to hold a speed"
  extends Icons.Block;
  parameter Real gain(unit = "N.m.s/rad", min = 0) "Torque per error of speed";
  parameter Units.AngularVelocity w_nominal(min = 1e-6) = 100.0 "Typical speed";
  parameter Units.Time T(min = 1e-3) = 1.0 "Time in which it follows a new reference (assumed)";
  Interfaces.RealInput w_ref(unit = "rad/s") "Speed wanted"
    annotation(Placement(transformation(extent = {{-120,50}, {-100,70}})));
  Interfaces.RealInput tau_ref(unit = "N.m") "Torque expected of the turbine"
    annotation(Placement(transformation(extent = {{-120,-70}, {-100,-50}})));
  Interfaces.RealInput w(unit = "rad/s") "Speed"
    annotation(Placement(transformation(origin = {0,-110}, extent = {{-10,-10}, {10,10}}, rotation = 90)));
  Interfaces.RealOutput tau(unit = "N.m") "Braking torque wanted"
    annotation(Placement(transformation(extent = {{100,-10}, {120,10}})));
  Units.AngularVelocity w_idle(nominal = w_nominal) "Speed at which no torque is asked for";
initial equation
  der(w_idle) = 0;
equation
  T*der(w_idle) = w_ref - tau_ref/gain - w_idle "Moves the load line through the point wanted";
  tau = gain*(w - w_idle) "Load line";
  annotation(
    Icon(graphics = {Text(extent = {{-80,-35}, {80,35}}, textString = "speed", textColor = {0,0,127})}),
    Documentation(info = "<html>
<p>The converter follows a steep load line, which the governor moves until it passes through
<code>w_ref</code> and <code>tau_ref</code>. No error is left when the turbine gives the torque expected, and
a step in a reference does not jolt the power.</p>
<p>With one rigid shaft the loop is of first order, so it cannot oscillate at any gain or inertia. The
generator ignores a negative demand: the water alone runs the machine up.</p>
</html>"));
end SpeedGovernor;
