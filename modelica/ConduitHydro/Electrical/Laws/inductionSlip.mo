within ConduitHydro.Electrical.Laws;
function inductionSlip "Slip at which an induction machine brakes with a given torque"
  extends Icons.Function;
  input Units.Torque tau "Braking torque";
  input Units.Power P_rated "Rated power at the shaft";
  input Units.AngularVelocity w_sync "Synchronous speed";
  input Units.PerUnit r_r "Rotor resistance, from rotorResistance";
  input Units.PerUnit r_s = Laws.r_s "Stator resistance";
  input Units.PerUnit x_s = Laws.x_s "Stator leakage reactance";
  input Units.PerUnit x_r = Laws.x_r "Rotor leakage reactance";
  input Units.PerUnit x_m = Laws.x_m "Magnetising reactance";
  input Units.PerUnit r_fe = Laws.r_fe "Iron-loss resistance";
  output Units.PerUnit slip "(w_sync - w)/w_sync, negative when generating";
  output Real margin "Negative beyond the pull-out torque, where no slip gives this torque";
protected
  Units.PerUnit t "Torque over P_rated/w_sync";
  Units.PerUnit v2 "Squared Thevenin voltage";
  Units.PerUnit r "Thevenin resistance";
  Units.PerUnit x "Thevenin reactance and the rotor's leakage";
algorithm
  t := tau*w_sync/P_rated;
  v2 := 1/((1 + r_s/r_fe + x_s/x_m)^2 + (x_s/r_fe - r_s/x_m)^2);
  r := v2*(r_s + (r_s^2 + x_s^2)/r_fe);
  x := v2*(x_s + (r_s^2 + x_s^2)/x_m) + x_r;
  margin := (r*t + v2/2)^2 - t^2*(r^2 + x^2);
  slip := -r_r*t/(r*t + v2/2 + sqrt(max(margin, 1e-12)));
  annotation(
    Documentation(info = "<html>
<p>With the stator and the magnetising branch as a Thevenin source, the torque is a quadratic equation in the
slip. This is the root on the stable side of the pull-out torque.</p>
</html>"));
end inductionSlip;
