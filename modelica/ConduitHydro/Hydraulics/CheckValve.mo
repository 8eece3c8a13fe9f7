within ConduitHydro.Hydraulics;
model CheckValve "Non-return valve"
  extends BaseClasses.ValveBody(K = 2);
  parameter Units.PressureDifference dp_crack(min = 0) = 0 "Pressure drop at which it starts to open (assumed)"
    annotation(Dialog(group = "Disc"));
  parameter Units.PressureDifference dp_lift(min = 1) = 500 "Further pressure drop that opens it wide (assumed)"
    annotation(Dialog(group = "Disc"));
  parameter Boolean stroked = false "The disc takes time to move, and lets water back until it has shut"
    annotation(Evaluate = true, Dialog(group = "Stroke"));
  parameter Units.Time t_open(min = 0) = 0.2 "Time from shut to open (assumed)"
    annotation(Dialog(group = "Stroke", enable = stroked));
  parameter Units.Time t_close(min = 0) = 0.2 "Time from open to shut (assumed)"
    annotation(Dialog(group = "Stroke", enable = stroked));
  parameter Units.PerUnit opening_start(min = 0, max = 1) = 0 "Opening at the start"
    annotation(Dialog(group = "Stroke", enable = stroked));
  parameter Boolean from_dp = true "Give flow from pressure drop; false suits a valve in series with a Pipe"
    annotation(Evaluate = true, Dialog(group = "Numerics"));
  Units.PerUnit opening "Opening, from 0 (shut) to 1";
protected
  constant Real seat(unit = "Pa.s2/m2") = 1e13 "Back pressure over the squared velocity that seeps back if from_dp is false";
  BaseClasses.Stroke disc(t_open = t_open, t_close = t_close, startAtCommand = false, opening_start = opening_start,
    moves = stroked) "Motion of the disc"
    annotation(Placement(transformation(origin = {0,50}, extent = {{-10,-10}, {10,10}})));
equation
  assert(from_dp or not stroked, "A check valve with stroke times needs from_dp = true.");
  opening = disc.opening;
  if from_dp then
    disc.command = Functions.smoothStep(dp, dp_crack, dp_crack + dp_lift) "The pressure drop lifts the disc";
    Q = opening*Laws.valveFlow(dp, A, K, water.rho) "Loss law, for the flow";
  else
    disc.command = Functions.smoothStep(Q/A, 0, 1e-3) "Any forward flow lifts the disc";
    dp = opening*dp_crack + K*water.rho/2*Functions.signedSquare(Q/A, 1e-3) - seat*min(Q/A, 0)^2
      "Loss law, for the pressure drop";
  end if;
  annotation(
    Icon(graphics = {
      Polygon(points = {{60,40}, {60,-40}, {0,0}}, lineColor = {0,110,190}, fillColor = {0,110,190}, fillPattern = FillPattern.Solid),
      Line(points = {{-40,60}, {40,60}}, color = {0,110,190}),
      Polygon(points = {{40,60}, {20,70}, {20,50}}, lineColor = {0,110,190}, fillColor = {0,110,190}, fillPattern = FillPattern.Solid)}),
    Documentation(info = "<html>
<p>The disc lifts between <code>dp_crack</code> and <code>dp_crack + dp_lift</code>, and
<code>dp = K rho/2 (Q/(A opening))^2</code>.</p>
<p>By default the disc follows at once, and no water ever flows back. With <code>stroked = true</code> it needs
<code>t_close</code> to shut. Water then flows back meanwhile, and stopping it causes the surge known as slam.</p>
<p>With <code>from_dp = false</code> the disc is wide open at any forward flow, <code>dp_crack</code> adds to the loss,
and 0.1 mm/s seeps back against one bar.</p>
</html>"));
end CheckValve;
