within ConduitHydro.Electrical.Laws;
function inductionMachine "Torque and powers of an induction machine on a stiff grid"
  extends Icons.Function;
  input Units.PerUnit slip "(w_sync - w)/w_sync, negative when generating";
  input Units.Power P_rated "Rated power at the shaft";
  input Units.AngularVelocity w_sync "Synchronous speed";
  input Units.PerUnit r_r "Rotor resistance, from rotorResistance";
  input Units.PerUnit r_s = Laws.r_s "Stator resistance";
  input Units.PerUnit x_s = Laws.x_s "Stator leakage reactance";
  input Units.PerUnit x_r = Laws.x_r "Rotor leakage reactance";
  input Units.PerUnit x_m = Laws.x_m "Magnetising reactance";
  input Units.PerUnit r_fe = Laws.r_fe "Iron-loss resistance";
  output Units.Torque tau "Braking torque";
  output Units.Power P_el "Power delivered";
  output Units.ReactivePower Q_reactive "Reactive power drawn";
protected
  Units.PerUnit g_r "Conductance of the rotor branch";
  Units.PerUnit g "Conductance of the rotor and magnetising branches";
  Units.PerUnit b "Inductive susceptance of the rotor and magnetising branches";
  Units.PerUnit e2 "Squared air-gap voltage";
algorithm
  g_r := slip*r_r/(r_r^2 + (slip*x_r)^2);
  g := g_r + 1/r_fe;
  b := slip^2*x_r/(r_r^2 + (slip*x_r)^2) + 1/x_m;
  e2 := 1/((1 + r_s*g + x_s*b)^2 + (x_s*g - r_s*b)^2);
  tau := -P_rated/w_sync*e2*g_r;
  P_el := -P_rated*e2*(g + r_s*(g^2 + b^2));
  Q_reactive := P_rated*e2*(b + x_s*(g^2 + b^2));
  annotation(
    Documentation(info = "<html>
<p>The circuit of <a href=\"modelica://ConduitHydro.Electrical.InductionGenerator\">InductionGenerator</a>,
solved as a voltage divider. The rotor branch enters as an admittance, which stays finite at zero slip. The
torque is the air-gap power over the synchronous speed.</p>
</html>"));
end inductionMachine;
