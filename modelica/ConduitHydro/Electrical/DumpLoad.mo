within ConduitHydro.Electrical;
model DumpLoad "Resistor that takes what a full battery cannot"
  extends Interfaces.OnePort;
  parameter Units.Power P_rated(min = 0) "Power when fully on, at v_full";
  parameter Units.Voltage v_on(min = 0) = 13.8 "Voltage at which it begins to take power (assumed)";
  parameter Units.Voltage v_full(min = 1e-3) = 14.2 "Voltage at which it is fully on (assumed)";
  Units.PerUnit duty "Share of the time that the resistor is switched in";
  Units.Power P "Power taken";
equation
  assert(v_full > v_on, "The dump load's v_full must be above its v_on.");
  duty = Functions.smoothStep(v, v_on, v_full);
  i = duty*v*P_rated/v_full^2 "Averaged over the switching";
  P = v*i;
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-60,-28}, {60,28}}, lineColor = {0,0,255}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid),
      Line(points = {{-30,-70}, {-20,-60}, {-40,-46}, {-30,-36}}, color = {200,60,40}, smooth = Smooth.Bezier, thickness = 0.5),
      Line(points = {{0,-70}, {10,-60}, {-10,-46}, {0,-36}}, color = {200,60,40}, smooth = Smooth.Bezier, thickness = 0.5),
      Line(points = {{30,-70}, {40,-60}, {20,-46}, {30,-36}}, color = {200,60,40}, smooth = Smooth.Bezier, thickness = 0.5),
      Text(extent = {{-150,40}, {150,80}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p>A diversion controller switches a resistor across the battery as its voltage rises, so the turbine stays
loaded and the battery does not gas. Rate it for the generator's whole output. The default voltages suit a 12
V battery.</p>
</html>"));
end DumpLoad;
