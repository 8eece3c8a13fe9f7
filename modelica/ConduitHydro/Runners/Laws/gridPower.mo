within ConduitHydro.Runners.Laws;
function gridPower "Power that the variable-speed generator delivers from a steady shaft"
  extends Icons.Function;
  input Units.Power P_shaft "Power at the shaft";
  input Units.AngularVelocity w "Speed";
  input Units.Power P_rated "Rated power at the shaft";
  input Units.AngularVelocity w_rated "Rated speed";
  input Units.Efficiency eta_generator "Efficiency of the machine at its rating";
  input Units.Efficiency eta_converter "Efficiency of the converter";
  output Units.Power P_el "Power delivered";
protected
  Units.Torque tau "Braking torque";
algorithm
  (tau, P_el) := Electrical.Laws.converterMachine(w, P_shaft/max(w, 1e-6*w_rated), 1, P_rated, w_rated,
    Electrical.Laws.overload, eta_generator, Electrical.Laws.copper_share, eta_converter);
  annotation(
    Documentation(info = "<html>
<p>The law of <code>Electrical.VariableSpeedGenerator</code>, for models without a shaft.</p>
</html>"));
end gridPower;
