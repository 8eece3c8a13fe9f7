within ConduitHydro.Electrical.Laws;
function converterMachine "Torque and power of a permanent-magnet generator behind a converter"
  extends Icons.Function;
  input Units.AngularVelocity w "Speed";
  input Units.Torque tau_ref "Braking torque wanted";
  input Units.PerUnit on "1 lets the converter work, 0 frees the shaft";
  input Units.Power P_rated "Rated power at the shaft";
  input Units.AngularVelocity w_rated "Rated speed";
  input Units.PerUnit overload = Laws.overload "Largest torque over rated torque";
  input Units.PerUnit eta_generator = Laws.eta_generator "Efficiency of a permanent-magnet machine at its rating";
  input Units.PerUnit copper_share = Laws.copper_share "Share of its rated loss that is in the windings";
  input Units.PerUnit eta_converter = Laws.eta_converter "Efficiency of a converter";
  output Units.Torque tau "Braking torque";
  output Units.Power P_el "Power delivered";
protected
  Units.PerUnit n "Speed over rated speed";
  Units.PerUnit drag "Iron and windage loss at rated speed";
  Units.PerUnit r "Resistance of the windings";
  Units.PerUnit i "Quadrature-axis current, as air-gap torque over rated torque";
algorithm
  n := w/w_rated;
  drag := (1 - copper_share)*(1 - eta_generator);
  r := copper_share*(1 - eta_generator)/(1 - drag)^2;
  i := Functions.clamp(on, 0, 1)*Functions.positivePart(
    min(min(tau_ref*w_rated/P_rated, overload) - drag*n, max(n, 0)/max(2*r, 0.01)), 1e-3);
  tau := P_rated/w_rated*(i + Functions.clamp(on, 0, 1)*drag*n);
  P_el := eta_converter*P_rated*(n - r*i)*i;
  annotation(
    Documentation(info = "<html>
<p>The converter holds <code>i_d = 0</code>, so torque is proportional to <code>i_q</code>, and its current
loop is taken as instant. In shares of the rating, with speed <code>n</code> and current <code>i</code>:</p>
<pre>
torque = i + drag n
power  = eta_converter (n i - r i^2)
</pre>
<p>The first loss term stands for iron and windage, the second for the windings. Together they give
<code>eta_generator</code> at the rating. The shaft feels <code>tau_ref</code> as long as that lies between
the drag and the overload. Near standstill the current is held to <code>n/(2r)</code>, so the machine never
motors and never takes power from the output side.</p>
<p>There is no voltage limit or field weakening, and the converter uses no power when idle. With <code>on =
0</code> the drag goes too, which errs on the safe side for overspeed.</p>
</html>"));
end converterMachine;
