within ConduitHydro.Channels;
model Channel "Uniform flow in a rectangular or trapezoidal channel"
  extends BaseClasses.ChannelData;
  Interfaces.RealInput depth_in(unit = "m") "Depth, if use_depth_in is set"
    annotation(Placement(transformation(origin = {-110,-40}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealInput Q_in(unit = "m3/s") "Discharge, if use_Q_in is set"
    annotation(Placement(transformation(origin = {-110,40}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput v(unit = "m/s") "Mean velocity"
    annotation(Placement(transformation(origin = {110,0}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput h(unit = "m") "Depth"
    annotation(Placement(transformation(origin = {110,60}, extent = {{-10,-10}, {10,10}})));
  Units.Area A "Wetted area";
  Units.VolumeFlowRate Q "Discharge";
protected
  parameter Boolean natural = lining == Lining.Natural or (lining == Lining.FromRoughness and n_manning >= 0.02)
    "The bed is natural";
equation
  assert(noEvent(not use_depth_in or depth_in > -1e-9), "The depth depth_in must not be negative.");
  assert(noEvent(not use_Q_in or Q_in > -1e-9), "The discharge Q_in must not be negative.");
  assert(slope > 0 or use_depth_in or not use_Q_in, "A discharge gives a depth only if the slope is above zero.");
  assert(slope < 0.1, "The slope looks like a percentage. It is fall over length: 0.5 m in 100 m is 0.005, not 0.5.",
    AssertionLevel.warning);
  assert(noEvent(not natural or v < 0.7),
    "The velocity is outside the sensible range for a natural channel: from 0.7 m/s the bed erodes.",
    AssertionLevel.warning);
  assert(noEvent(lining <> Lining.Sandy or h < 1e-6 or (v >= 0.4 and v <= 0.6)),
    "The velocity is outside the sensible range for a sandy channel, 0.4 to 0.6 m/s: it silts up or erodes.",
    AssertionLevel.warning);
  assert(noEvent(natural or lining == Lining.Sandy or v <= 10),
    "The velocity is outside the sensible range for a concrete channel, up to 10 m/s.", AssertionLevel.warning);
  h = if use_depth_in then max(depth_in, 0)
    elseif use_Q_in then Laws.normalDepth(max(Q_in, 0), width, side_slope, n_manning, slope) else depth;
  A = Laws.flowArea(h, width, side_slope);
  v = if use_depth_in and use_Q_in then max(Q_in, 0)*A/(A^2 + (1e-4*width)^2)
    else Laws.manningVelocity(h, width, side_slope, n_manning, slope) "Continuity, or Chezy and Manning";
  Q = A*v;
  annotation(
    Icon(graphics = {
      Polygon(points = {{-65,15}, {65,15}, {40,-45}, {-40,-45}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid),
      Line(points = {{-80,50}, {-40,-45}, {40,-45}, {80,50}}, color = {64,64,64}, thickness = 1),
      Text(extent = {{-150,-115}, {150,-75}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p><code>v = R_h^(2/3) sqrt(slope)/n</code>, with <code>R_h</code> the wetted area over the wetted perimeter. The
depth is the parameter, the input <code>depth_in</code>, or the one at which the channel carries <code>Q_in</code>.
If both inputs are used the velocity is discharge over area, and slope and roughness play no part.</p>
<p>The source reads a fall of 0.5 m in 100 m as a slope of 0.5, which gives ten times the true velocity. The model
warns from a slope of 0.1, and when the velocity is outside the range of its <code>Lining</code>.</p>
</html>"));
end Channel;
