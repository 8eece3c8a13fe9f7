within ConduitHydro.Turbines;
model PumpAsTurbine "Standard pump run backwards, from standstill to runaway"
  extends Pat.Parameters(final gamma = water.rho*water.g);
  extends Pat.Machine(curves = described);
  annotation(
    defaultComponentName = "turbine",
    Documentation(info = "<html>
<p>Set it from the turbine's best point, from a pump's catalogue point or from a maker's measured curves. With
flow <code>q</code> and speed <code>n</code> per unit of the best point, and <code>x = q/n</code>:</p>
<pre>H/H_best = n^2*(h1 + h2*x + h3*x^2)
P/P_best = n^3*(p1 + p2*x + p3*x^2 + p4*x^3)</pre>
<p><a href=\"modelica://ConduitHydro.Turbines.Pat.torque\">torque</a> extends the second to standstill and
beyond runaway. With the typical curves and the best head, a locked runner gives 1.1 times the best torque,
and a free one runs at 1.47 times the speed on 56 % of the flow.</p>
<p>The machine gives its head from its flow, so put it in series with a pipe that has inertia. Efficiency is
assumed not to change with speed at a given <code>x</code>. Cavitation is not modelled.</p>
<p>Source: Derakhshan and Nourbakhsh (2008), second-hand. Measured curves are better than any of the
rules.</p>
</html>"));
end PumpAsTurbine;
