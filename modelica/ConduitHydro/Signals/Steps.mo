within ConduitHydro.Signals;
block Steps "Series of smooth steps"
  extends Source;
  parameter Units.Time times[:] = {1} "Times at which the steps begin";
  parameter Real values[size(times, 1) + 1] = {0, 1} "Value at the start, then after each step";
  parameter Units.Time duration(min = 1e-9) = 0.01 "Time that each step takes";
protected
  Real level[size(times, 1) + 1] "The signal, counting only the first steps";
equation
  level[1] = values[1];
  for k in 1:size(times, 1) loop
    level[k + 1] = level[k]
      + (values[k + 1] - values[k])*Functions.smoothStep(time - times[k], 0, duration);
  end for;
  y = level[size(times, 1) + 1];
  annotation(
    Icon(graphics = {
      Line(points = {{-80,10}, {-35,10}, {-30,-45}, {15,-45}, {20,55}, {80,55}}, color = {0,0,127}, thickness = 0.5)}),
    Documentation(info = "<html>
<p>No event marks the steps. Keep the solver's largest step under the shortest level, or it may pass over
one.</p>
</html>"));
end Steps;
