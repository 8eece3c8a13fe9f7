within ConduitHydro.Electrical.Laws;
function rotorResistance "Rotor resistance at which an induction generator takes its rated power"
  extends Icons.Function;
  input Units.PerUnit slip_rated = Laws.slip_rated "Slip of an induction generator at its rating";
  input Units.PerUnit r_s = Laws.r_s "Stator resistance";
  input Units.PerUnit x_s = Laws.x_s "Stator leakage reactance";
  input Units.PerUnit x_r = Laws.x_r "Rotor leakage reactance";
  input Units.PerUnit x_m = Laws.x_m "Magnetising reactance";
  input Units.PerUnit r_fe = Laws.r_fe "Iron-loss resistance";
  output Units.PerUnit r_r "Rotor resistance; 0 if the machine pulls out first";
protected
  Units.PerUnit slip "Slip at the rated torque with a rotor resistance of 1";
  Real margin "Negative beyond the pull-out torque";
algorithm
  (slip, margin) := inductionSlip(1/(1 + slip_rated), 1, 1, 1, r_s, x_s, x_r, x_m, r_fe);
  r_r := if margin > 0 then -slip_rated/slip else 0;
  annotation(
    Documentation(info = "<html>
<p>At a given torque the slip is proportional to the rotor's resistance, so one evaluation gives the
resistance for the rated slip.</p>
</html>"));
end rotorResistance;
