within ConduitHydro.Turbines.PartLoad;
function francis "Efficiency of a Francis turbine"
  extends Icons.Function;
  input Units.VolumeFlowRate Q "Flow";
  input Units.VolumeFlowRate Q_design "Design flow";
  input Units.Efficiency eta_peak "Peak efficiency";
  input Units.Height H "Design head, 10 m or more";
  output Units.Efficiency eta "Efficiency";
protected
  Real n_q "Specific speed";
  Real peak "Share of the design flow at which the efficiency peaks";
algorithm
  n_q := 600/sqrt(H);
  peak := 0.65*n_q^0.05;
  eta := eta_peak*max(0, if Q < peak*Q_design then 1 - 1.25*max(1 - Q/(peak*Q_design), 1e-12)^(3.94 - 0.0195*n_q)
    else 1 - 0.0072*n_q^0.4*((Q/Q_design - peak)/(1 - peak))^2);
  annotation(
    Documentation(info = "<html>
<p>The peak lies near 80 % of the design flow. The lower the head, the faster the efficiency falls at part
load.</p>
</html>"));
end francis;
