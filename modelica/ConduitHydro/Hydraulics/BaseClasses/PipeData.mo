within ConduitHydro.Hydraulics.BaseClasses;
partial model PipeData "Dimensions and wall of a pipe"
  parameter Units.Length L(min = 0) "Length"
    annotation(Dialog(group = "Geometry"));
  parameter Units.Diameter D(min = 0) "Bore"
    annotation(Dialog(group = "Geometry"));
  parameter Units.Height rise = 0 "Height of port_b above port_a"
    annotation(Dialog(group = "Geometry"));
  parameter Friction friction = Friction.Colebrook "Law of wall friction"
    annotation(Dialog(group = "Friction"));
  parameter Units.Length roughness(min = 0) = 4.6e-5 "Sand roughness; the default is commercial steel's (published)"
    annotation(Dialog(group = "Friction", enable = friction == Friction.Colebrook or friction == Friction.SwameeJain));
  parameter Real C_hw(unit = "1", min = 10, max = 200) = 130
    "Hazen-Williams coefficient; the default is new cast iron's (published)"
    annotation(Dialog(group = "Friction", enable = friction == Friction.HazenWilliams or friction == Friction.HazenWilliamsEpanet));
  parameter Real f_fixed(unit = "1", min = 0, max = 1) = 0.02 "Constant Darcy friction factor (assumed)"
    annotation(Dialog(group = "Friction", enable = friction == Friction.Fixed));
  parameter Real K(unit = "1", min = 0) = 0 "Sum of the loss coefficients of bends and fittings (assumed)"
    annotation(Dialog(group = "Friction"));
  final parameter Units.Area A = Constants.pi*D^2/4 "Area of the bore";
  Units.Velocity v "Mean velocity, from port_a to port_b";
  Units.Power P_loss "Power dissipated";
  Units.Power P_lift "Power spent on lifting the water";
  Units.Energy E_stored "Energy stored in the water and the wall";
equation
  assert(L > 0, "The length L of a pipe must be above zero.");
  assert(D > 0, "The diameter D of a pipe must be above zero.");
  assert((friction <> Friction.Colebrook and friction <> Friction.SwameeJain) or roughness < D/2,
    "The roughness of a pipe must be less than its radius. It is given in metres, not millimetres.");
  assert(noEvent((friction <> Friction.HazenWilliams and friction <> Friction.HazenWilliamsEpanet) or (D > 0.05 and abs(v) < 3)),
    "Hazen-Williams is used outside its range: it holds for bores over 0.05 m and velocities under 3 m/s. Colebrook has no such limit.",
    AssertionLevel.warning);
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-90,30}, {90,-30}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid),
      Text(extent = {{-150,-85}, {150,-45}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p>The pipe is round and runs full. <code>Laws.wallLoss</code> gives the friction laws.</p>
</html>"));
end PipeData;
