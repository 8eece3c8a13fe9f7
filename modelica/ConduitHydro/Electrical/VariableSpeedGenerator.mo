within ConduitHydro.Electrical;
model VariableSpeedGenerator "Permanent-magnet generator behind a converter on the grid"
  extends PartialConverterGenerator;
equation
  ready = 1 "The grid takes any power";
  annotation(
    Icon(graphics = {
      Text(extent = {{3,-50}, {33,-26}}, textString = "~", textColor = {64,64,64})}),
    Documentation(info = "<html>
<p>The converter parts the shaft's speed from the grid's frequency, so a controller can pick the speed through
<code>tau_ref</code>. Set <code>on</code> to 0 for a loss of the grid: the shaft then runs free.</p>
<p>The equations are in <a
href=\"modelica://ConduitHydro.Electrical.Laws.converterMachine\">Laws.converterMachine</a>.</p>
</html>"));
end VariableSpeedGenerator;
