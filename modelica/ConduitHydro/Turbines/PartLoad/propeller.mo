within ConduitHydro.Turbines.PartLoad;
function propeller "Efficiency of a propeller turbine"
  extends Icons.Function;
  input Units.VolumeFlowRate Q "Flow";
  input Units.VolumeFlowRate Q_design "Design flow";
  input Units.Efficiency eta_peak "Peak efficiency";
  output Units.Efficiency eta "Efficiency";
algorithm
  eta := eta_peak*max(0, 1 - 1.25*max(abs(1 - Q/Q_design), 1e-12)^1.13);
  annotation(
    Documentation(info = "<html>
<p>With fixed blades the efficiency falls almost in a straight line from its peak at the design flow.</p>
</html>"));
end propeller;
