within ConduitHydro.Runners;
model Nozzle "Spear valve, or the guide vanes of a reaction runner"
  extends Interfaces.TwoPort;
  parameter Rating rating "The machine";
  parameter Boolean from_dp = false "Give the flow from the pressure drop; false in series with a rigid pipe"
    annotation(Evaluate = true, Dialog(group = "Numerics"));
  parameter Units.PerUnit leak(min = 1e-9) = 1e-5 "Share of the rated flow that passes the shut nozzle (assumed)"
    annotation(Dialog(group = "Numerics"));
  Interfaces.RealInput opening(unit = "1") "Share of the area that is open"
    annotation(Placement(transformation(origin = {0,110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Interfaces.RealOutput v_jet(unit = "m/s") "Velocity of the jet"
    annotation(Placement(transformation(origin = {110,60}, extent = {{-10,-10}, {10,10}})));
  Units.Power P_jet "Kinetic power of the jet";
  Units.Power P_loss "Power dissipated";
protected
  parameter Units.PressureDifference dp_rated = water.rho*water.g*rating.H*(1 - rating.reaction)
    "Drop at the rated head";
  Units.PerUnit q "Flow over rated flow";
  Units.PerUnit size "Magnitude of q, held above zero";
equation
  size = sqrt(q^2 + (1e-3*leak)^2);
  if from_dp then
    q = opening*Functions.signedRoot(dp/dp_rated, 1e-6) + leak*dp/dp_rated "Eq. 9 and continuity";
    Q = q*rating.Q;
  else
    q = Q/rating.Q;
    dp = dp_rated*4*q*size/(opening + sqrt(opening^2 + 4*leak*size))^2 "The same, solved for the drop";
  end if;
  v_jet = rating.eta_jet*sqrt(2*dp_rated/water.rho)*Functions.signedRoot(dp/dp_rated, 1e-9) "Eq. 9";
  P_jet = water.rho*max(Q, 0)*v_jet^2/2;
  P_loss = dp*Q - P_jet;
  annotation(
    Icon(graphics = {
      Polygon(points = {{-70,35}, {0,35}, {55,8}, {55,-8}, {0,-35}, {-70,-35}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid),
      Polygon(points = {{-50,0}, {5,14}, {45,0}, {5,-14}}, lineColor = {0,110,190}, fillColor = {0,110,190}, fillPattern = FillPattern.Solid),
      Line(points = {{0,35}, {0,100}}, color = {0,0,127}),
      Text(extent = {{-150,-115}, {150,-75}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p><code>v_jet = eta_jet sqrt(2 dp/rho)</code> and <code>Q = opening A v_jet</code>, where <code>A</code> passes the
rated flow at the rated head. With several jets, <code>A</code> is their sum and all open together.</p>
<p>Ahead of a reaction runner the component stands for the guide vanes and the blade passages, and
<code>v_jet</code> is the velocity that the head left by the rotation would give.</p>
<p>A slight leak in proportion to the pressure keeps the drop defined when the nozzle is shut.</p>
</html>"));
end Nozzle;
