within ConduitHydro.Plants;
model ReferencePlant "The published plant: a turbine in a bypass around a pressure reducing valve"
  extends Laboratory.Parts.ReferenceWater;
  extends Laboratory.Parts.ReferenceDrive;
equation
  connect(turbine.flange, drive.flange_a)
    annotation(Line(points = {{-10,10}, {-10,50}, {0,50}}, color = {0,0,0}));
  annotation(
    experiment(StopTime = 10, Interval = 0.001, Tolerance = 1e-6),
    Documentation(info = "<html>
<p>The simulated plant of Mbele, Kusakana and Koko (2019). Pressure above the valve's set-point drives water
through the bypass. The turbine there turns a permanent-magnet generator, which feeds a resistive three-phase
load.</p>
<p>At 430 kPa the bypass runs at 8.573 m/s and the shaft gets 1938 W. At or below <code>p_set</code> nothing
flows. The shaft starts from rest and, with the published inertia, needs minutes to settle. At all times
<code>E_shaft = E_load + E_loss + E_stored</code>, less what was stored at the start.</p>
<p>Torques are negative when generating, as in the paper. The plant ignores the consumers' demand and its
turbine takes no head: to design a site, use <a
href=\"modelica://ConduitHydro.Plants.PrvStation\">PrvStation</a>. <a
href=\"modelica://ConduitHydro.Laboratory.Examples.PublishedTest\">PublishedTest</a> runs the paper's pressure
steps.</p>
</html>"));
end ReferencePlant;
