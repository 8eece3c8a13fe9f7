within ConduitHydro.Electrical;
model ThreePhaseLoad "Balanced resistive load in star"
  parameter Units.Power P_rated(min = 1e-6) = 1000 "Power at the rated voltage (published)";
  parameter Units.Voltage V_rated(min = 1e-3) = 400 "Rated RMS voltage between lines (assumed)";
  final parameter Units.Resistance R = V_rated^2/P_rated "Resistance of a phase";
  Interfaces.DqPort terminal "Terminals"
    annotation(Placement(transformation(extent = {{-110,-10}, {-90,10}})));
  Units.Power P "Power taken";
equation
  terminal.v_d = R*terminal.i_d "Ohm's law";
  terminal.v_q = R*terminal.i_q "Ohm's law";
  P = 1.5*R*(terminal.i_d^2 + terminal.i_q^2);
  annotation(
    Icon(graphics = {
      Line(points = {{-90,0}, {70,0}}, color = {0,0,255}),
      Line(points = {{-65,0}, {-65,50}, {70,50}, {70,-50}, {-65,-50}, {-65,0}}, color = {0,0,255}),
      Rectangle(extent = {{-40,36}, {45,64}}, lineColor = {0,0,255}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid),
      Rectangle(extent = {{-40,-14}, {45,14}}, lineColor = {0,0,255}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid),
      Rectangle(extent = {{-40,-64}, {45,-36}}, lineColor = {0,0,255}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid),
      Text(extent = {{-150,75}, {150,115}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p>Three equal resistors of <code>V_rated^2/P_rated</code>. The power follows the square of the voltage, so
the load takes its rated power at one generator speed only.</p>
</html>"));
end ThreePhaseLoad;
