within ConduitHydro.Control;
block Staging "Chooses which of up to three machines run, and shares the demand among them"
  extends Icons.Block;
  parameter Stations.Design design "The first machine";
  parameter Integer n_turbines(min = 1, max = 3) = 1 "Number of machines";
  parameter Real size_2(min = 0.1, max = 1) = 1 "Best flow of the second machine over the first's";
  parameter Real size_3(min = 0.1, max = 1) = 1 "The same for the third";
  parameter Real band(min = 1e-3, max = 0.5) = 0.04
    "Gain in power for which a machine is put on or taken off, as a share of its full load (assumed)";
  parameter Boolean remembers = true "The choice has hysteresis; if false, the block has no state"
    annotation(Evaluate = true);
  Interfaces.RealInput dp(unit = "Pa") "Pressure to spare"
    annotation(Placement(transformation(origin = {-110,50}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealInput Q_demand(unit = "m3/s") "Flow that the consumers draw"
    annotation(Placement(transformation(origin = {-110,-50}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput Q_1(unit = "m3/s") "The part of it that is offered to the first machine"
    annotation(Placement(transformation(origin = {110,50}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput Q_2(unit = "m3/s") "The part offered to the second"
    annotation(Placement(transformation(origin = {110,0}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput Q_3(unit = "m3/s") "The part offered to the third"
    annotation(Placement(transformation(origin = {110,-50}, extent = {{-10,-10}, {10,10}})));
  Latch first(u_on = band, u_off = -band, remembers = remembers) "On while the first machine is wanted"
    annotation(Placement(transformation(origin = {40,50}, extent = {{-10,-10}, {10,10}})));
  Latch second(u_on = band, u_off = -band, remembers = remembers) "On while the second is"
    annotation(Placement(transformation(origin = {40,0}, extent = {{-10,-10}, {10,10}})));
  Latch third(u_on = band, u_off = -band, remembers = remembers) "On while the third is"
    annotation(Placement(transformation(origin = {40,-50}, extent = {{-10,-10}, {10,10}})));
protected
  parameter Boolean two = n_turbines > 1 "There is a second machine";
  parameter Boolean three = n_turbines > 2 "There is a third";
  parameter Boolean gated = design.regulation.gated > 0.5 "A gate sets the flow";
  parameter Boolean levels = design.variable > 0.5 and not gated "The power levels off as the speed makes room for more flow";
  parameter Real x_best[2] = Turbines.Pat.bestRatios(design.curves) "Best q/n for a given flow, and for a given head";
  parameter Real heads = Turbines.Pat.head(design.curves, x_best[2], 1)/Turbines.Pat.head(design.curves, x_best[1], 1)
    "Ratio of their heads";
  parameter Real knee = if levels then Functions.clamp(x_best[1]/x_best[2]*sqrt(heads), 0.5, 0.999) else 0.999
    "Share of the full flow from which V4 is wide open";
  parameter Real at_knee = if levels then Functions.clamp(
    Turbines.Pat.power(design.curves, x_best[1])/Turbines.Pat.power(design.curves, x_best[2])*heads^1.5, 0.5, 1) else 1
    "Share of the full power there";
  parameter PartLoadSketch sketch(
    idle = if gated then 0.06 elseif levels then 0.35 else min(design.curves.x_run, 0.9), bend = if gated then 0 else 1,
    knee = knee, at_knee = at_knee, hold = if gated then 0 else knee + 0.25*(1 - knee),
    load_stop = design.load_stop, load_start = design.load_start) "Part load of any of the machines";
  parameter Boolean like_12 = size_2 > 0.9 "The second is as good as the first, so it never runs in its place";
  parameter Boolean like_13 = size_3 > 0.9 "The same for the third and the first";
  parameter Boolean like_23 = abs(size_3 - size_2) < 0.1*size_2 "The same for the third and the second";
  Signals.Constant plenty(k = 1e3*design.curves.Q) "More than any machine takes"
    annotation(Placement(transformation(origin = {-80,20}, extent = {{-8,-8}, {8,8}})));
  Schedule full(design = design, fitted = two) "The first machine at full load"
    annotation(Placement(transformation(origin = {-40,45}, extent = {{-10,-10}, {10,10}})));
  Units.VolumeFlowRate Q_full "Demand that loads the first machine fully";
  Real x "Demand, in such loads";
  Real p_1 "Power if the first machine runs alone";
  Real p_2 "Power if the second does";
  Real p_3 "Power if the third does";
  Real p_12 "Power of the first and the second";
  Real p_13 "Power of the first and the third";
  Real p_23 "Power of the second and the third";
  Real p_123 "Power of all three";
  Real with_1 "Most power with the first machine";
  Real without_1 "Most power without it";
  Real best "Most power";
  Real x_1 "Flow offered to the first machine";
  Real x_2 "Flow offered to the second";
  Real x_3 "Flow offered to the third";
equation
  Q_full = max(full.Q/design.share, 1e-3*design.curves.Q);
  x = max(Q_demand, 0)/Q_full;
  p_1 = if two then groupPower(sketch, x, full.load, 1, 0, 0) else 0;
  p_2 = if two and not like_12 then groupPower(sketch, x, full.load, 0, size_2, 0) else 0;
  p_3 = if three and not (like_13 or like_23) then groupPower(sketch, x, full.load, 0, 0, size_3) else 0;
  p_12 = if two then groupPower(sketch, x, full.load, 1, size_2, 0) else 0;
  p_13 = if three and not like_23 then groupPower(sketch, x, full.load, 1, 0, size_3) else 0;
  p_23 = if three and not (like_12 or like_13) then groupPower(sketch, x, full.load, 0, size_2, size_3) else 0;
  p_123 = if three then groupPower(sketch, x, full.load, 1, size_2, size_3) else 0;
  with_1 = max(max(p_1, p_12), max(p_13, p_123));
  without_1 = max(max(p_2, p_3), p_23);
  best = max(with_1, without_1) + 1e-3;
  first.u = if two and not (like_12 and (like_13 or not three)) then (with_1 - without_1)/min(best, 1) else 1;
  second.u = if two then (first.y*(max(p_12, p_123) - max(p_1, p_13)) + (1 - first.y)*(max(p_2, p_23) - p_3))/min(best, size_2)
    else -1 "What the second adds, given the choice for the first";
  third.u = if three then (second.y*(first.y*(p_123 - p_12) + (1 - first.y)*(p_23 - p_2))
    + (1 - second.y)*(first.y*(p_13 - p_1) + (1 - first.y)*p_3))/min(best, size_3) else -1 "The same for the third";
  (x_1, x_2, x_3) = allotment(x, first.y, second.y*size_2, third.y*size_3, sketch.hold);
  Q_2 = if two then x_2*Q_full else 0;
  Q_3 = if three then x_3*Q_full else 0;
  Q_1 = Q_demand - Q_2 - Q_3 "Together they are never offered more than the demand";
  connect(dp, full.dp)
    annotation(Line(points = {{-110,50}, {-51,50}}, color = {0,0,127}));
  connect(plenty.y, full.Q_demand)
    annotation(Line(points = {{-71.2,20}, {-60,20}, {-60,40}, {-51,40}}, color = {0,0,127}));
  annotation(
    Icon(graphics = {Line(points = {{-75,-60}, {-45,-60}, {-45,-20}, {-5,-20}, {-5,20}, {35,20}, {35,60}, {75,60}}, color = {0,0,127})}),
    Documentation(info = "<html>
<p>The block estimates the power of each set of machines at the present head and demand, and picks the best. A
small machine so runs alone at night, the large one by day, and both at the peak. Each choice is a <a href=\"modelica://ConduitHydro.Control.Latch\">Latch</a>,
which changes only for a gain of <code>band</code>. Of equal machines the first always leads.</p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"3\">
<tr><th>Machines</th><th>How those that run share the flow</th></tr>
<tr><td>pumps at fixed speed</td><td>each is filled in turn, since throttling costs more than in proportion</td></tr>
<tr><td>pumps at variable speed</td><td>in turn until V4 is wide open, then by size</td></tr>
<tr><td>turbines with a gate</td><td>by size, at the same opening</td></tr>
</table>
<p>An offer is no order: each machine's own controller starts it only if that is worthwhile. The block judges by
head and demand alone, so it does not make up for a machine that has tripped. The PRV does.</p>
</html>"));
end Staging;
