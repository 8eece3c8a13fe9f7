within ConduitHydro.Mechanics;
model Friction "Dry and viscous friction between a shaft and its housing"
  parameter Units.Torque tau_c(min = 0) = 0 "Dry friction";
  parameter Units.RotationalDampingConstant B(min = 0) = 0 "Viscous friction";
  parameter Units.AngularVelocity w_small(min = 1e-9) = 0.1 "Speed below which dry friction fades out"
    annotation(Dialog(group = "Numerics"));
  Interfaces.Flange_a flange "Shaft"
    annotation(Placement(transformation(extent = {{-110,-10}, {-90,10}})));
  Units.AngularVelocity w "Speed";
  Units.Power P_loss "Power lost";
equation
  w = der(flange.phi);
  flange.tau = tau_c*Functions.smoothSign(w, w_small) + B*w "Opposes the motion";
  P_loss = flange.tau*w;
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-100,-10}, {60,10}}, lineColor = {64,64,64}, fillColor = {192,192,192}, fillPattern = FillPattern.HorizontalCylinder),
      Rectangle(extent = {{-30,14}, {50,40}}, lineColor = {64,64,64}, fillColor = {200,90,70}, fillPattern = FillPattern.Solid),
      Rectangle(extent = {{-30,-40}, {50,-14}}, lineColor = {64,64,64}, fillColor = {200,90,70}, fillPattern = FillPattern.Solid),
      Line(points = {{10,-40}, {10,-70}}, color = {64,64,64}),
      Line(points = {{-30,-70}, {50,-70}}, color = {64,64,64}, thickness = 0.5),
      Text(extent = {{-150,50}, {150,90}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<code>tau = tau_c*sign(w) + B*w</code>, with the sign smoothed. Under a torque below <code>tau_c</code> the
shaft creeps at about <code>w_small</code> and does not stick.
</html>"));
end Friction;
