within ConduitHydro.Electrical;
model Pmsg "Salient-pole permanent-magnet synchronous generator in the d-q frame"
  extends PartialGenerator;
  parameter Real pole_pairs(unit = "1", min = 1) = 3 "Number of pole pairs (published)";
  parameter Units.MagneticFlux psi(min = 0) = 1.054 "Peak flux linkage of the magnets (assumed)";
  parameter Units.Resistance R(min = 0) = 2 "Resistance of a phase (published)";
  parameter Units.Inductance L_d(min = 1e-9) = 0.02547 "Direct-axis inductance (published)";
  parameter Units.Inductance L_q(min = 1e-9) = 0.02816 "Quadrature-axis inductance (published)";
  Interfaces.DqPort terminal "Stator terminals"
    annotation(Placement(transformation(extent = {{90,-10}, {110,10}})));
  Units.Current i_d(start = 0, fixed = true, nominal = 1) "Direct-axis current into the machine";
  Units.Current i_q(start = 0, fixed = true, nominal = 1) "Quadrature-axis current into the machine";
  Units.Angle theta "Electrical angle of the d axis from phase a";
  Units.AngularVelocity w_e "Electrical speed";
  Units.Torque tau_e "Electromagnetic torque, negative when generating";
  Units.Voltage v_phase[3] "Voltages of phases a, b and c to the star point";
  Units.Current i_phase[3] "Currents that phases a, b and c deliver";
  Units.Power P_el "Power delivered";
  Units.Energy E_stored "Energy in the inductances";
equation
  theta = pole_pairs*flange.phi;
  w_e = pole_pairs*w;
  terminal.i_d = i_d;
  terminal.i_q = i_q;
  L_d*der(i_d) = terminal.v_d - R*i_d + w_e*L_q*i_q "Direct-axis voltage";
  L_q*der(i_q) = terminal.v_q - R*i_q - w_e*(L_d*i_d + psi) "Quadrature-axis voltage";
  tau_e = 1.5*pole_pairs*(psi + (L_d - L_q)*i_d)*i_q "Magnet and reluctance torque";
  tau = -tau_e;
  for k in 1:3 loop
    v_phase[k] = Laws.inversePark(terminal.v_d, terminal.v_q, theta - (k - 1)*2*Constants.pi/3);
    i_phase[k] = -Laws.inversePark(i_d, i_q, theta - (k - 1)*2*Constants.pi/3);
  end for;
  P_el = -1.5*(terminal.v_d*i_d + terminal.v_q*i_q);
  P_loss = 1.5*R*(i_d^2 + i_q^2);
  E_stored = 0.75*(L_d*i_d^2 + L_q*i_q^2);
  annotation(
    Icon(graphics = {
      Text(extent = {{-45,-48}, {45,-10}}, textString = "PM 3~", textColor = {64,64,64}),
      Line(points = {{65,0}, {90,0}}, color = {0,0,255})}),
    Documentation(info = "<html>
<pre>
v_d = R i_d + L_d di_d/dt - w_e L_q i_q
v_q = R i_q + L_q di_q/dt + w_e L_d i_d + w_e psi
tau_e = 3/2 p (psi i_q + (L_d - L_q) i_d i_q)
</pre>
<p>These are eqs. 11 to 18 of Mbele, Kusakana and Koko (2019), with the <a
href=\"modelica://ConduitHydro.UsersGuide.Sources\">misprints</a> mended. The d-q currents and
<code>tau_e</code> count as in a motor. The phase currents count out of the machine, so the sum of
<code>v_phase*i_phase</code> is the power delivered.</p>
<p>The flux is sinusoidal, the iron neither saturates nor loses power, and there is no damper winding. Only
the phase outputs read the rotor's angle. The states are constant at a steady speed, so the solver takes long
steps however many turns the rotor makes.</p>
<p>The paper gives no flux. The default gives 400 V between lines at 50 Hz on a load of 1 kW.</p>
</html>"));
end Pmsg;
