within ConduitHydro.Turbines.PartLoad;
function kaplan "Efficiency of a Kaplan turbine"
  extends Icons.Function;
  input Units.VolumeFlowRate Q "Flow";
  input Units.VolumeFlowRate Q_design "Design flow";
  input Units.Efficiency eta_peak "Peak efficiency";
  output Units.Efficiency eta "Efficiency";
algorithm
  eta := eta_peak*max(0, 1 - 3.5*(1 - Q/(0.75*Q_design))^6);
  annotation(
    Documentation(info = "<html>
<p>Adjustable blades keep the curve flat around its peak at 75 % of the design flow.</p>
</html>"));
end kaplan;
