within ConduitHydro.Channels;
model StreamGovernor "Generator torque that keeps a stream runner at its best speed"
  parameter Units.Torque tau_rated "Torque at the rating";
  parameter Units.AngularVelocity w_rated "Speed at the rating";
  parameter Units.Area A_rated "Immersed area at the rating";
  Interfaces.RealInput w(unit = "rad/s") "Speed"
    annotation(Placement(transformation(origin = {-110,0}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealInput A(unit = "m2") "Immersed area of the blades"
    annotation(Placement(transformation(origin = {0,110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Interfaces.RealOutput tau_ref(unit = "N.m") "Braking torque wanted"
    annotation(Placement(transformation(origin = {110,0}, extent = {{-10,-10}, {10,10}})));
equation
  tau_ref = tau_rated*max(A/A_rated, 0.01)*(w/w_rated)^2;
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-100,-100}, {100,100}}, lineColor = {0,0,127}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid),
      Text(extent = {{-150,-145}, {150,-105}}, textString = "%name", textColor = {0,0,255}),
      Text(extent = {{-85,-35}, {85,35}}, textString = "w^2", textColor = {0,0,127})}),
    Documentation(info = "<html>
<p>At its best speed ratio a runner's torque goes with the immersed area and the square of the speed. The same law
on the generator holds it there at any velocity. A little torque remains in a dry channel, and stops the runner.</p>
</html>"));
end StreamGovernor;
