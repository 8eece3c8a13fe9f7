within ConduitHydro.Turbines.Pat;
function torque "Per-unit torque at a flow and a speed, from standstill to beyond runaway"
  extends Icons.Function;
  input Curves curves "The machine";
  input Real q "Flow";
  input Real n "Speed";
  output Real t "Torque";
protected
  constant Real churning = 0.2 "Least braking torque at full speed and no flow (assumed)";
  constant Real seals = 0.01 "Friction that brings the runner to rest (assumed)";
  Real x_min "Lower end of the power curve";
  Real slope "Slope of the power below x_min";
  Real forward "Speed, or zero when turning backwards";
  Real m "Speed at which the power curve is read";
  Real available "Power in the water, per unit of the best shaft power";
algorithm
  x_min := curves.x_min;
  slope := max(curves.p1 + x_min*(2*curves.p2 + 3*x_min*curves.p3), (power(curves, x_min) + churning)/x_min);
  forward := max(n, 0);
  m := max(max(forward, q/curves.x_max), 1e-9);
  t := m^2*power(curves, max(q/m, x_min)) + slope*forward*min(q - x_min*forward, 0);
  t := t + churning*min(n, 0)^2 - seals*n/sqrt(n^2 + 0.02^2)*max(1 - (n/0.3)^2, 0)^2;
  available := head(curves, q, n)*q/curves.eta;
  t := t - max(t*n - available, 0)*n/max(n^2, 1e-18);
  annotation(
    Documentation(info = "<html>
<p>Between <code>x_min</code> and <code>x_max</code> the affinity laws give <code>t = n^2*power(q/n)</code>.
That form is singular at standstill and wrong at low flow, so it is extended (all assumed):</p>
<ul>
<li>Above <code>x_max</code>, down to standstill, the torque depends on the flow alone, as <code>q^2</code>.</li>
<li>Below <code>x_min</code> the power follows a straight line. It passes zero at runaway and brakes beyond.</li>
<li>Under 30 % of the speed a small friction fades in, which brings a coasting runner to rest.</li>
<li>Whatever the curves say, the shaft power is cut to the power taken from the water.</li>
</ul>
<p>Running as a pump, with flow and speed both reversed, is not modelled.</p>
</html>"));
end torque;
