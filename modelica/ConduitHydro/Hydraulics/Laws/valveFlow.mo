within ConduitHydro.Hydraulics.Laws;
function valveFlow "Flow through a local loss, in either direction"
  extends Icons.Function;
  input Units.PressureDifference dp "Pressure drop";
  input Units.Area A "Area to which the loss coefficient refers";
  input Real K "Loss coefficient";
  input Units.Density rho "Density";
  output Units.VolumeFlowRate Q "Flow";
algorithm
  Q := A*sqrt(2/(K*rho))*Functions.signedRoot(dp, 10);
  annotation(
    Inline = true,
    Documentation(info = "<html>
<p>Solves <code>dp = K rho (Q/A)^2/2</code> for the flow. The root is rounded below about 10 Pa, which costs
0.01 % of the flow at 500 Pa.</p>
</html>"));
end valveFlow;
