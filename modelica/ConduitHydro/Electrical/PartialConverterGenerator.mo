within ConduitHydro.Electrical;
partial model PartialConverterGenerator "Permanent-magnet generator whose torque a converter sets"
  extends PartialGenerator;
  parameter Units.Power P_rated(min = 1e-6) "Rated power at the shaft"
    annotation(Dialog(group = "Rating"));
  parameter Units.AngularVelocity w_rated(min = 1e-6) "Rated speed"
    annotation(Dialog(group = "Rating"));
  parameter Real overload(unit = "1", min = 1) = Laws.overload "Largest torque over rated torque (assumed)"
    annotation(Dialog(group = "Rating"));
  parameter Units.Efficiency eta_generator(min = 0.5, max = 1) = Laws.eta_generator
    "Efficiency of the machine at its rating (assumed)"
    annotation(Dialog(group = "Losses"));
  parameter Units.PerUnit copper_share(min = 0, max = 1) = Laws.copper_share
    "Share of the machine's rated loss that is in the windings (assumed)"
    annotation(Dialog(group = "Losses"));
  parameter Units.Efficiency eta_converter(min = 0.5, max = 1) = Laws.eta_converter "Efficiency of the converter (assumed)"
    annotation(Dialog(group = "Losses"));
  parameter Boolean fitted = true "The generator is there; if false, it has no torque or power and costs a run little time"
    annotation(Dialog(group = "Numerics"));
  final parameter Units.Torque tau_rated = P_rated/w_rated "Rated torque";
  Interfaces.RealInput tau_ref(unit = "N.m") "Braking torque wanted"
    annotation(Placement(transformation(origin = {-60,110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Interfaces.RealInput on(unit = "1") "1 lets the converter work, 0 blocks it"
    annotation(Placement(transformation(origin = {60,110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Interfaces.RealOutput P_el(unit = "W") "Power delivered"
    annotation(Placement(transformation(extent = {{100,-10}, {120,10}})));
protected
  Units.PerUnit ready "1 while the output side can take power";
  Units.Torque tau_law "Torque by the machine's law";
  Units.Power P_law "Power by that law";
equation
  (tau_law, P_law) = Laws.converterMachine(
    w, tau_ref, ready*on, P_rated, w_rated, overload, eta_generator, copper_share, eta_converter);
  tau = if fitted then tau_law else 0;
  P_el = if fitted then P_law else 0;
  P_loss = P_shaft - P_el;
  annotation(
    Icon(graphics = {
      Line(points = {{-60,100}, {-60,70}, {-46,46}}, color = {0,0,127}),
      Line(points = {{60,100}, {60,75}, {40,52}}, color = {0,0,127}),
      Line(points = {{65,0}, {100,0}}, color = {0,0,127}),
      Rectangle(extent = {{-35,-48}, {35,-10}}, lineColor = {64,64,64}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid),
      Line(points = {{-35,-48}, {35,-10}}, color = {64,64,64}),
      Text(extent = {{-33,-32}, {-3,-8}}, textString = "~", textColor = {64,64,64})}),
    Documentation(info = "<html>
<p>The shaft feels <code>tau_ref</code> between zero and the overload, and the machine never motors. The
equations are in <a
href=\"modelica://ConduitHydro.Electrical.Laws.converterMachine\">Laws.converterMachine</a>.</p>
</html>"));
end PartialConverterGenerator;
