within ConduitHydro.Laboratory;
model SolenoidValve "Latching solenoid valve"
  extends Hydraulics.BaseClasses.Throttle(from_dp = false);
  parameter Units.Time T(min = 1e-4) = 0.02 "Time constant of the plunger (assumed)";
  parameter Units.PerUnit opening_start(min = 0, max = 1) = 1 "1 to start open, 0 to start shut";
  Interfaces.RealInput pulse(unit = "1") "Coil: 1 opens, -1 shuts, 0 leaves the valve as it is"
    annotation(Placement(transformation(origin = {0,110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Units.PerUnit plunger(start = opening_start, fixed = true, nominal = 1) "Position of the plunger";
equation
  T*der(plunger) = max(pulse, 0)*(1 - plunger) + min(pulse, 0)*plunger + plunger*(1 - plunger)*(2*plunger - 1)
    "The coil pulls, and the magnet holds the nearer end";
  position = Functions.clamp(plunger, 0, 1);
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-22,55}, {22,95}}, lineColor = {64,64,64}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid),
      Line(points = {{-22,55}, {22,95}}, color = {64,64,64}),
      Line(points = {{0,55}, {0,0}}, color = {64,64,64})}),
    Documentation(info = "<html>
<p>The plunger has two stable positions. A pulse of a few times <code>T</code> throws it to one of them, and
it stays there with the coil off. The latch is continuous, so it raises no event.</p>
</html>"));
end SolenoidValve;
