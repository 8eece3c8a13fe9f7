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
  Units.PerUnit v2 "Squared Thevenin voltage";
  Units.PerUnit r "Thevenin resistance";
  Units.PerUnit x "Thevenin reactance and the rotor's leakage";
  Units.PerUnit middle "Mean of the two values of r_r/abs(slip) that give the rated torque";
algorithm
  v2 := 1/((1 + r_s/r_fe + x_s/x_m)^2 + (x_s/r_fe - r_s/x_m)^2);
  r := v2*(r_s + (r_s^2 + x_s^2)/r_fe);
  x := v2*(x_s + (r_s^2 + x_s^2)/x_m) + x_r;
  middle := r + v2*(1 + slip_rated)/2;
  r_r := if middle^2 > r^2 + x^2 then slip_rated*(middle + sqrt(max(middle^2 - r^2 - x^2, 0))) else 0;
  annotation(
    Documentation(info = "<html>
<p>With the stator and the magnetising branch as a Thevenin source, the rated torque is a quadratic equation
in <code>r_r/slip</code>. The larger root lies on the stable side of the pull-out torque.</p>
</html>"));
end rotorResistance;
