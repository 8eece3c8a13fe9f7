within ConduitHydro.Channels;
model StreamRunner "Paddle wheel or cross-flow runner in a free stream"
  outer Water water "Properties of the water";
  parameter StreamRunnerType runner = StreamRunnerType.Wheel "Kind of runner";
  parameter Units.Radius r(min = 0) "Radius at which the water acts";
  parameter Units.PerUnit C_p(min = 0, max = 16/27) = 8/27
    "Best share of the stream's power through the blades' area (assumed)";
  parameter Units.PerUnit best_ratio(min = 0.1, max = 1) = 0.47
    "Best blade speed of a cross-flow runner over the stream's (published)";
  Interfaces.RealInput v(unit = "m/s") "Velocity of the stream"
    annotation(Placement(transformation(origin = {-110,0}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealInput A(unit = "m2") "Immersed area of the blades"
    annotation(Placement(transformation(origin = {0,110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Interfaces.Flange_b flange "Shaft"
    annotation(Placement(transformation(origin = {100,0}, extent = {{-10,-10}, {10,10}})));
  Units.AngularVelocity w "Speed";
  Units.Torque tau "Driving torque";
  Units.Power P_stream "Kinetic power of the stream through the immersed area";
  Units.Power P_shaft "Power given to the shaft";
  Units.Power P_loss "Power left in the stream and its wake";
equation
  w = der(flange.phi);
  tau = water.rho*A*r*C_p/2*(if runner == StreamRunnerType.Wheel
    then 27/4*Functions.signedSquare(v - r*w, 1e-5)
    else v*(2*v - r*w/best_ratio)/best_ratio) "Drag on a paddle, or the momentum turned by the blades";
  flange.tau = -tau;
  P_stream = water.rho*A*v^3/2;
  P_shaft = tau*w;
  P_loss = P_stream - P_shaft;
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-90,-70}, {90,-25}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid),
      Ellipse(extent = {{-40,-40}, {40,40}}, lineColor = {64,64,64}),
      Line(points = {{0,60}, {0,-60}}, color = {64,64,64}, thickness = 1),
      Line(points = {{42,42}, {-42,-42}}, color = {64,64,64}, thickness = 1),
      Line(points = {{42,-42}, {-42,42}}, color = {64,64,64}, thickness = 1),
      Line(points = {{-60,0}, {90,0}}, color = {64,64,64}, thickness = 1),
      Text(extent = {{-150,-115}, {150,-75}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p><b>Wheel.</b> A paddle at speed <code>u = r w</code> feels the drag <code>C_d rho A (v - u)^2/2</code>. The power
peaks at <code>u = v/3</code> with <code>C_p = 4 C_d/27</code>, and the default is that of a flat plate, <code>C_d =
2</code>. The free wheel runs at three times its best speed.</p>
<p><b>Cross-flow.</b> The torque falls in a straight line with speed. The power peaks at <code>u = 0.47 v</code>
(eq. 11), and the free runner reaches twice that.</p>
<p>At any speed the power is at most <code>C_p rho A v^3/2</code>, and <code>C_p</code> cannot be set above Betz's
16/27. A runner that fills much of a narrow channel can do better by damming it, which this model leaves out.</p>
</html>"));
end StreamRunner;
