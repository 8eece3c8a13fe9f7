within ConduitHydro.Signals;
block Step "Smooth step"
  extends Source;
  parameter Real before = 0 "Value before the step";
  parameter Real after = 1 "Value after the step";
  parameter Units.Time t_step = 1 "Time at which the step begins";
  parameter Units.Time duration(min = 1e-9) = 0.01 "Time that the step takes";
equation
  y = before + (after - before)*Functions.smoothStep(time - t_step, 0, duration);
  annotation(
    Icon(graphics = {
      Line(points = {{-80,-50}, {-10,-50}, {10,50}, {80,50}}, color = {0,0,127}, thickness = 0.5)}),
    Documentation(info = "<html>
<p>A cubic joins the two values. With a long <code>duration</code> it serves as a ramp.</p>
</html>"));
end Step;
