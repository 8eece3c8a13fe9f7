within ConduitHydro.Plants;
model PenstockPlant "Penstock, nozzle, runner and permanent-magnet generator"
  extends Runners.BaseClasses.Penstock;
  extends Runners.BaseClasses.GridRating;
  final parameter Units.Power P_el_rated = P_rated*eta_generator*eta_converter "Rated electrical power";
  Interfaces.RealInput grid_on(unit = "1", min = 0, max = 1, start = 1) "1 while the grid takes the power"
    annotation(Placement(transformation(origin = {-150,85}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {-110,85}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput P_el(unit = "W") = generator.P_el "Electrical power"
    annotation(Placement(transformation(origin = {190,90}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {-90,-110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Interfaces.RealOutput E_el(unit = "J", start = 0, fixed = true, nominal = 3600*P_el_rated) "Electrical energy"
    annotation(Placement(transformation(origin = {190,70}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {-70,-110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Interfaces.RealOutput P_loss(unit = "W") = P_water_loss + generator.P_loss "Power lost between the water and P_el"
    annotation(Placement(transformation(origin = {190,50}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {-50,-110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Interfaces.RealOutput E_stored(unit = "J") = E_moving "Energy stored between the water and P_el"
    annotation(Placement(transformation(origin = {190,30}, extent = {{-10,-10}, {10,10}}),
      iconTransformation(origin = {-30,-110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Mechanics.SpeedSensor tachometer "Speed"
    annotation(Placement(transformation(origin = {65,-20}, extent = {{-10,-10}, {10,10}})));
  Runners.LoadGovernor loadGovernor(rating = rating) "Sets the torque"
    annotation(Placement(transformation(origin = {95,-20}, extent = {{-10,-10}, {10,10}})));
  Electrical.VariableSpeedGenerator generator(P_rated = P_rated, w_rated = w_rated, eta_generator = eta_generator,
    eta_converter = eta_converter) "Generator and converter"
    annotation(Placement(transformation(origin = {118,-50}, extent = {{-10,-10}, {10,10}})));
equation
  assert(noEvent(intake.H <= 1.25*H_site),
    "The head is well above H_gross, for which the generator is sized. Set H_gross to the highest head.",
    AssertionLevel.warning);
  der(E_el) = P_el;
  connect(grid_on, flowGovernor.on)
    annotation(Line(points = {{-150,85}, {-80,85}, {-80,61}}, color = {0,0,127}));
  connect(grid_on, plate.on)
    annotation(Line(points = {{-150,85}, {-130,85}, {-130,-30}, {-31,-30}}, color = {0,0,127}));
  connect(grid_on, generator.on)
    annotation(Line(points = {{-150,85}, {124,85}, {124,-39}}, color = {0,0,127}));
  connect(actuator.opening, loadGovernor.opening)
    annotation(Line(points = {{-29,50}, {95,50}, {95,-9}}, color = {0,0,127}));
  connect(shaft.flange_b, tachometer.flange)
    annotation(Line(points = {{50,-50}, {52,-50}, {52,-20}, {55,-20}}, color = {0,0,0}));
  connect(tachometer.w, loadGovernor.w)
    annotation(Line(points = {{76,-20}, {84,-20}}, color = {0,0,127}));
  connect(loadGovernor.tau_ref, generator.tau_ref)
    annotation(Line(points = {{106,-20}, {112,-20}, {112,-39}}, color = {0,0,127}));
  connect(shaft.flange_b, generator.flange)
    annotation(Line(points = {{50,-50}, {108,-50}}, color = {0,0,0}));
  annotation(
    Diagram(coordinateSystem(extent = {{-140,-100}, {180,100}})),
    experiment(StopTime = 60, Interval = 0.1, Tolerance = 1e-8),
    Documentation(info = "<html>
<p>Set the gross head and the penstock. The nozzle, runner, generator and inertia follow, as the page of
<code>Runners.BaseClasses.PenstockSite</code> describes, and each can be set instead.</p>
<p>With <code>use_H_in</code> the head follows <code>H_in</code>. With <code>use_Q_in</code> the nozzle closes so as
to take no more than <code>Q_in</code>. The converter keeps the runner at the speed that suits the net head. When
<code>grid_on</code> falls to 0 the runner speeds up until the nozzle has shut, or a <code>deflector</code> has cut
the jet. The plant starts in its steady state, or at rest with <code>from_rest</code>.</p>
<p><code>P_published</code> is the estimate of eq. 7, beside the model's own <code>P_shaft</code>. At all times
<code>P_hydraulic = P_el + P_loss + der(E_stored)</code>.</p>
<p>Source, second-hand: Suwanapingkarl, Srivallop, Boonthienthong and Prakobkit, <i>Designs and Implements the
nHy-Fall Pico-Hydropower For Waterfall and Canal</i>.</p>
</html>"));
end PenstockPlant;
