within ConduitHydro.Runners;
model LoadGovernor "Generator torque that keeps a runner at the speed that suits its head"
  outer Water water "Properties of the water";
  parameter Rating rating "The machine";
  Interfaces.RealInput w(unit = "rad/s") "Speed"
    annotation(Placement(transformation(origin = {-110,0}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealInput opening(unit = "1") "Opening of the nozzle"
    annotation(Placement(transformation(origin = {0,110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Interfaces.RealOutput tau_ref(unit = "N.m") "Braking torque wanted"
    annotation(Placement(transformation(origin = {110,0}, extent = {{-10,-10}, {10,10}})));
equation
  tau_ref = opening*Laws.efficiency(rating, opening)*water.rho*water.g*rating.Q*rating.H/rating.w*(w/rating.w)^2;
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-100,-100}, {100,100}}, lineColor = {0,0,127}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid),
      Text(extent = {{-150,-145}, {150,-105}}, textString = "%name", textColor = {0,0,255}),
      Text(extent = {{-85,-35}, {85,35}}, textString = "w^2", textColor = {0,0,127})}),
    Documentation(info = "<html>
<p>At one opening and the best speed ratio, torque goes with the head and speed with its root. A braking torque in
proportion to the square of the speed therefore meets the runner's at that ratio, whatever the head. The law needs
no pressure sensor, has no gains to tune, and lets the runner start unloaded.</p>
</html>"));
end LoadGovernor;
