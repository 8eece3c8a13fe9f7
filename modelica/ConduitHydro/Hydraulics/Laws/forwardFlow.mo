within ConduitHydro.Hydraulics.Laws;
function forwardFlow "Flow through a local loss that passes nothing backwards"
  extends Icons.Function;
  input Units.PressureDifference dp "Pressure drop";
  input Units.Area A "Area to which the loss coefficient refers";
  input Real K "Loss coefficient";
  input Units.Density rho "Density";
  output Units.VolumeFlowRate Q "Flow, never negative";
algorithm
  Q := valveFlow(Functions.positivePart(dp, 20), A, K, rho);
  annotation(
    Inline = true,
    Documentation(info = "<html>
<p>Equal to <code>valveFlow</code> above 20 Pa and exactly zero for <code>dp &lt;= 0</code>, with a continuous slope
between.</p>
</html>"));
end forwardFlow;
