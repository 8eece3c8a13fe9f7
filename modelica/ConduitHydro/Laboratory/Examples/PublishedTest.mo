within ConduitHydro.Laboratory.Examples;
model PublishedTest "The reference plant under the paper's pressure steps"
  extends Icons.Example;
  Signals.Steps pressure(times = {2, 4}, values = {340e3, 150e3, 430e3}, duration = 0.001) "Inlet pressure"
    annotation(Placement(transformation(extent = {{-70,-22}, {-50,-2}})));
  Plants.ReferencePlant plant "The published plant"
    annotation(Placement(transformation(extent = {{-10,-30}, {50,30}})));
equation
  connect(pressure.y, plant.p_in)
    annotation(Line(points = {{-49,-12}, {-13,-12}}, color = {0,0,127}));
  annotation(
    experiment(StopTime = 10, Interval = 0.001, Tolerance = 1e-6),
    Documentation(info = "<html>
<p>Plot <code>plant.dp_excess</code>, <code>plant.v_bypass</code>, <code>plant.tau_m</code>,
<code>plant.tau_e</code>, and the phases <code>plant.v_a</code> and <code>plant.i_a</code>. The velocity is
4.272 m/s, then zero, then 8.573 m/s. The voltage follows slowly, because the shaft is heavy.</p>
</html>"));
end PublishedTest;
