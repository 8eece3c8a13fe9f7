within ConduitHydro.Hydraulics.BaseClasses;
model Stroke "Drive that moves a valve at a limited speed"
  parameter Units.Time t_open(min = 0) "Time from shut to open";
  parameter Units.Time t_close(min = 0) "Time from open to shut";
  parameter Units.PerUnit margin(min = 1e-4, max = 0.2) = 0.01 "Distance from the target within which the drive slows down";
  parameter Boolean moves = true "The stroke takes time; if false, the opening is the command"
    annotation(Evaluate = true);
  parameter Boolean startAtCommand = true "Start where the command asks; if false, at opening_start"
    annotation(Evaluate = true);
  parameter Units.PerUnit opening_start(min = 0, max = 1) = 0 "Opening at the start"
    annotation(Dialog(enable = not startAtCommand));
  Interfaces.RealInput command(unit = "1") "Opening wanted, from 0 to 1"
    annotation(Placement(transformation(origin = {-110,0}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput opening(unit = "1") "Opening reached"
    annotation(Placement(transformation(origin = {110,0}, extent = {{-10,-10}, {10,10}})));
  Units.PerUnit travel(nominal = 1) "Travel of the drive; below zero it presses on the seat";
protected
  Units.PerUnit target "Travel wanted";
initial equation
  if moves and startAtCommand then
    travel = target;
  elseif moves then
    travel = opening_start;
  end if;
equation
  assert(t_open > 0 and t_close > 0, "The stroke times t_open and t_close of a valve must be above zero.");
  target = Functions.clamp(min(command, 2*command - margin), -margin, 1) "Aims past the seat when told to shut";
  if moves then
    der(travel) = Functions.clamp((target - travel)/(margin*min(t_open, t_close)), -1/t_close, 1/t_open)
      "Constant speed until near the target";
  else
    travel = command;
  end if;
  opening = Functions.clamp(travel, 0, 1) "The seat stops the valve";
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-100,100}, {100,-100}}, lineColor = {0,0,127}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid),
      Line(points = {{-80,60}, {-30,60}, {30,-60}, {80,-60}}, color = {0,0,127}),
      Text(extent = {{-150,-145}, {150,-105}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p>The drive runs at constant speed and slows down within <code>margin</code> of its target. Told to shut, it aims that
far beyond the seat, so that an open valve is fully shut after exactly <code>t_close</code>, without an event. Unseating
takes <code>margin*t_open</code>. A command under half the margin counts as shut.</p>
</html>"));
end Stroke;
