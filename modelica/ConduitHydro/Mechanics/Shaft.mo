within ConduitHydro.Mechanics;
model Shaft "Elastic shaft with internal damping"
  parameter Units.RotationalSpringConstant c(min = 1e-9) "Torsional stiffness";
  parameter Units.RotationalDampingConstant d(min = 0) = 0 "Torsional damping";
  parameter Boolean fixedStart = true "Start untwisted; false if the twist at the start is settled elsewhere"
    annotation(Dialog(group = "Start"));
  Interfaces.Flange_a flange_a "Driven end"
    annotation(Placement(transformation(extent = {{-110,-10}, {-90,10}})));
  Interfaces.Flange_b flange_b "Driving end"
    annotation(Placement(transformation(extent = {{90,-10}, {110,10}})));
  Units.Angle twist(start = 0, nominal = 0.01) "Angle by which flange_a leads flange_b";
  Units.AngularVelocity w_twist "Rate of twist";
  Units.Torque tau "Torque passed from flange_a to flange_b";
  Units.Energy E_stored "Strain energy";
  Units.Power P_loss "Power lost in damping";
initial equation
  if fixedStart then
    twist = 0;
  end if;
equation
  w_twist = der(flange_a.phi) - der(flange_b.phi);
  der(twist) = w_twist "Integrated, since a difference of two large angles loses digits";
  tau = c*twist + d*w_twist "Spring and damper in parallel";
  flange_a.tau = tau;
  flange_b.tau = -tau;
  E_stored = c*twist^2/2;
  P_loss = d*w_twist^2;
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-100,-10}, {-60,10}}, lineColor = {64,64,64}, fillColor = {192,192,192}, fillPattern = FillPattern.HorizontalCylinder),
      Line(points = {{-60,0}, {-50,35}, {-30,-35}, {-10,35}, {10,-35}, {30,35}, {50,-35}, {60,0}}, color = {64,64,64}, thickness = 0.5),
      Rectangle(extent = {{60,-10}, {100,10}}, lineColor = {64,64,64}, fillColor = {192,192,192}, fillPattern = FillPattern.HorizontalCylinder),
      Text(extent = {{-150,50}, {150,90}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p><code>tau = c*twist + d*d(twist)/dt</code></p>
<p>The shaft has no mass, and needs an inertia or a speed source at each end. A round bar of length
<code>L</code>, diameter <code>D</code> and shear modulus <code>G</code> has <code>c =
pi*G*D^4/(32*L)</code>.</p>
</html>"));
end Shaft;
