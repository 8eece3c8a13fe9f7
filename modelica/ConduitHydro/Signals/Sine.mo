within ConduitHydro.Signals;
block Sine "Sine wave"
  extends Source;
  parameter Real mean = 0 "Mean value";
  parameter Real amplitude = 1 "Largest departure from the mean";
  parameter Units.Time period(min = 1e-9) = 1 "Period";
equation
  y = mean + amplitude*sin(2*Constants.pi*time/period);
  annotation(
    Icon(graphics = {
      Line(points = {{-80,0}, {-40,100}, {0,0}, {40,-100}, {80,0}}, color = {0,0,127}, smooth = Smooth.Bezier, thickness = 0.5)}),
    Documentation(info = "<html>
<code>y = mean + amplitude*sin(2*pi*time/period)</code>
</html>"));
end Sine;
