within ConduitHydro.Laboratory;
block LitreCounter "Counts the water that has passed, and gives a pulse for each litre"
  extends Icons.Block;
  parameter Units.Volume V_pulse(min = 1e-9) = 0.001 "Volume between pulses (published)";
  parameter Units.Time t_pulse(min = 0) = 0.5 "Length of a pulse (published)";
  Interfaces.RealInput Q(unit = "m3/s") "Flow"
    annotation(Placement(transformation(extent = {{-120,-10}, {-100,10}})));
  Interfaces.RealOutput count(unit = "1") "Number of pulses so far"
    annotation(Placement(transformation(extent = {{100,30}, {120,50}})));
  Interfaces.RealOutput pulse(unit = "1") "1 during a pulse, else 0"
    annotation(Placement(transformation(extent = {{100,-50}, {120,-30}})));
  Units.Volume V(start = 0, fixed = true, nominal = V_pulse) "Volume that has passed forwards";
equation
  der(V) = max(Q, 0);
  count = noEvent(floor(max(V, 0)/V_pulse));
  pulse = noEvent(if count > 0.5 and V - count*V_pulse < Q*t_pulse then 1 else 0)
    "High until the water of t_pulse seconds has passed";
  annotation(
    Icon(graphics = {
      Line(points = {{-80,-40}, {-55,-40}, {-55,40}, {-20,40}, {-20,-40}, {20,-40}, {20,40}, {55,40}, {55,-40}, {80,-40}}, color = {0,0,127}, thickness = 0.5)}),
    Documentation(info = "<html>
<p>The count is the whole part of the integrated flow, so it is right at any output interval. Nothing depends
on the two outputs, and they raise no event.</p>
<p>A pulse's length is measured in water, not by a clock. It is <code>t_pulse</code> at a steady flow, and is
cut short if the flow falls. Above 2 L/s the pulses run together.</p>
</html>"));
end LitreCounter;
