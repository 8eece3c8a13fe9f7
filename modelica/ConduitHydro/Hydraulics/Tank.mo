within ConduitHydro.Hydraulics;
model Tank "Open tank with upright walls and an overflow"
  outer Water water "Properties of the water";
  parameter Units.Area A(min = 0) "Area of the floor"
    annotation(Dialog(group = "Geometry"));
  parameter Units.Height height(min = 0) "Height of the overflow above the floor"
    annotation(Dialog(group = "Geometry"));
  parameter Units.Length crest(min = 0) = 4*sqrt(A) "Length of the overflow; by default all round a square tank (assumed)"
    annotation(Dialog(group = "Geometry"));
  parameter Units.Height level_start(min = 0) "Level at the start"
    annotation(Dialog(group = "Start"));
  Interfaces.WaterPort_a port "Opening in the floor"
    annotation(Placement(transformation(origin = {0,-100}, extent = {{-10,-10}, {10,10}})));
  Units.Height level "Level above the floor";
  Units.Volume V_stored(start = A*level_start, fixed = true, nominal = 0.01*A)
    "Water stored; below zero the outlet is draining";
  Units.VolumeFlowRate Q_spill "Flow over the overflow";
  Units.Energy E_stored "Potential energy above the floor";
  Units.Power P_loss "Power lost with the overflow";
protected
  constant Units.Length funnel = 1e-6 "Shape of the outlet: a shortfall of 1 mm lowers the surface in it by 1 m";
  Units.Height shortfall "Water drawn beyond empty, as a depth over the floor";
  Units.Height head "Height of the surface, in the tank or in its outlet";
equation
  assert(A > 0 and height > 0, "The area A and the height of a tank must be above zero.");
  assert(level_start <= height, "The level_start of a tank cannot be above its height.");
  level = max(V_stored, 0)/A;
  shortfall = max(-V_stored, 0)/A;
  head = V_stored/A - shortfall^2/funnel "No kink at zero, where an empty tank rests";
  port.p = water.rho*water.g*head "Hydrostatic pressure";
  Q_spill = crest*sqrt(water.g)*(2/3*max(level - height, 0))^1.5 "Critical flow over a broad crest";
  der(V_stored) = port.Q - Q_spill "Mass balance";
  E_stored = water.rho*water.g*(V_stored^2/(2*A) + A*shortfall^3/(3*funnel));
  P_loss = port.p*Q_spill;
  assert(noEvent(head > -1e-3), "A tank ran empty. Air in the pipes below it is not modelled.", AssertionLevel.warning);
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-70,30}, {70,-70}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid),
      Line(points = {{-70,80}, {-70,-70}, {70,-70}, {70,80}}, color = {0,110,190}),
      Line(points = {{0,-70}, {0,-90}}, color = {0,110,190}),
      Text(extent = {{-150,90}, {150,130}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p><code>A d(level)/dt = Q - Q_spill</code> and <code>p = rho g level</code>. Above <code>height</code> the water spills
over a broad-crested weir.</p>
<p>When the tank is empty the surface sinks into a narrowing outlet, so the pressure falls steeply and the outflow
stops. The model then warns. Give the tank's elevation as the <code>rise</code> of the pipe that leads to it.</p>
</html>"));
end Tank;
