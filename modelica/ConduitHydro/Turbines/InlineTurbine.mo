within ConduitHydro.Turbines;
model InlineTurbine "Fixed runner in the main, which the whole flow passes"
  extends PartialTurbine(Q(start = Q_design));
  parameter Units.Diameter D(min = 1e-3) = 0.15 "Bore of the main (assumed)"
    annotation(Dialog(group = "Design point"));
  parameter Units.VolumeFlowRate Q_design(min = 1e-6) = 0.025 "Flow at the best point (assumed)"
    annotation(Dialog(group = "Design point"));
  parameter Units.Height H_design(min = 1e-3) = 3.0 "Head taken at that flow (assumed)"
    annotation(Dialog(group = "Design point"));
  parameter Units.Efficiency eta_design(min = 0.05, max = 0.95) = 0.5 "Best efficiency (assumed)"
    annotation(Dialog(group = "Design point"));
  parameter Real tipSpeedRatio(unit = "1", min = 0.1, max = 20) = 5.0 "Best tip speed over the velocity in the main (assumed)"
    annotation(Dialog(group = "Design point"));
  parameter Real shock(unit = "1", min = 0, max = 2) = 0.3 "Head lost at a locked runner's blades, as a share of H_design (assumed)"
    annotation(Dialog(group = "Design point"));
  final parameter Units.AngularVelocity w_design = tipSpeedRatio*8*Q_design/(Constants.pi*D^3) "Best speed at the design flow";
protected
  Real q "Flow, per unit";
  Real n "Speed, per unit";
  Real swirl "Swirl that the runner takes from the water, per unit";
equation
  q = Q/Q_design;
  n = w/w_design;
  swirl = 2*q - n "None is left to take at twice the best speed";
  tau = eta_design*water.rho*water.g*H_design*Q_design/w_design*q*Functions.smoothSign(q, 1e-3)*swirl "Euler's turbine equation";
  H = H_design*(eta_design*n*swirl*Functions.smoothSign(q, 1e-3) + (1 - eta_design)*Functions.signedSquare(q, 1e-3)
    + shock*(q - n)^2*q/sqrt(q^2 + n^2 + 1e-6)) "Work done, friction, and shock at the blades";
  annotation(
    defaultComponentName = "turbine",
    Icon(graphics = {
      Line(points = {{-90,64}, {90,64}}, color = {0,110,190}, thickness = 0.5),
      Line(points = {{-90,-64}, {90,-64}}, color = {0,110,190}, thickness = 0.5)}),
    Documentation(info = "<html>
<p>An in-line machine, in the terms of Mbele (2019), has no branch and no vanes to move. It takes a few metres
of head from whatever flows, in proportion to the flow squared, and cannot hold a pressure.</p>
<p>The head is the work of Euler's equation plus two losses that are never negative, so the shaft cannot get
more than the water gives. The efficiency peaks at <code>eta_design</code> when the speed is
<code>w_design*Q/Q_design</code>, and the runner runs away at twice that. The shape is derived, not
measured.</p>
</html>"));
end InlineTurbine;
