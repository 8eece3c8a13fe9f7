within ConduitHydro.Stations;
model BypassStation "Whole pressure-reducing station with its turbine, between two ports"
  extends PartialAssembly;
  parameter Units.Diameter D_main "Bore of the PRV";
  parameter Units.Time t_prv "Time that the PRV takes for its full stroke";
  Interfaces.RealOutput P_el(unit = "W") "Power delivered to the grid"
    annotation(Placement(transformation(extent = {{100,50}, {120,70}})));
  Units.VolumeFlowRate Q_turbine = waterways.Q_turbine "Flow through the turbine";
  Units.VolumeFlowRate Q_prv = waterways.Q_prv "Flow through the PRV";
  Units.AngularVelocity w = powertrain.w "Speed";
  Units.Power P_loss = waterways.P_loss + powertrain.P_loss "Power turned into heat";
  Units.Energy E_stored = waterways.E_stored + powertrain.E_stored "Kinetic energy of water and shaft";
  Waterways waterways(design = design, D_main = D_main, t_prv = t_prv) "V1 to V5 and the turbine"
    annotation(Placement(transformation(extent = {{-20,-20}, {20,20}})));
  GridPowertrain powertrain(
    P_rated = design.P_rated, w_rated = design.curves.w, J = design.J, variable = design.variable, w_sync = design.w_sync)
    "Shaft and generator"
    annotation(Placement(transformation(extent = {{40,50}, {60,70}})));
equation
  connect(port_a, waterways.port_a)
    annotation(Line(points = {{-100,0}, {-20,0}}, color = {0,110,190}));
  connect(waterways.port_b, port_b)
    annotation(Line(points = {{20,0}, {100,0}}, color = {0,110,190}));
  connect(waterways.flange, powertrain.flange)
    annotation(Line(points = {{0,20}, {0,60}, {40,60}}, color = {0,0,0}));
  connect(waterways.w_ref, powertrain.w_ref)
    annotation(Line(points = {{22,16}, {44,16}, {44,49}}, color = {0,0,127}));
  connect(waterways.tau_ref, powertrain.tau_ref)
    annotation(Line(points = {{22,10}, {50,10}, {50,49}}, color = {0,0,127}));
  connect(powertrain.P_el, P_el)
    annotation(Line(points = {{61,60}, {110,60}}, color = {0,0,127}));
  connect(p_target, waterways.p_target)
    annotation(Line(points = {{-60,-110}, {-60,-70}, {-12,-70}, {-12,-22}}, color = {0,0,127}));
  connect(Q_meter, waterways.Q_meter)
    annotation(Line(points = {{-20,-110}, {-20,-80}, {-4,-80}, {-4,-22}}, color = {0,0,127}));
  connect(grid_on, waterways.grid_on)
    annotation(Line(points = {{20,-110}, {20,-80}, {4,-80}, {4,-22}}, color = {0,0,127}));
  connect(grid_on, powertrain.grid_on)
    annotation(Line(points = {{20,-110}, {20,-80}, {56,-80}, {56,49}}, color = {0,0,127}));
  connect(maintenance, waterways.maintenance)
    annotation(Line(points = {{60,-110}, {60,-70}, {12,-70}, {12,-22}}, color = {0,0,127}));
  annotation(
    defaultComponentName = "station",
    Icon(graphics = {
      Line(points = {{-60,0}, {-60,-30}, {60,-30}, {60,0}}, color = {0,110,190}),
      Polygon(points = {{-25,-15}, {25,-45}, {25,-15}, {-25,-45}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid),
      Line(points = {{22,60}, {100,60}}, color = {0,0,255})}),
    Documentation(info = "<html>
<p>For use in a network of your own:</p>
<pre>extends ConduitHydro.Stations.StationParameters;
ConduitHydro.Stations.BypassStation station(design = design, D_main = D_main, t_prv = t_prv);</pre>
<p>Both ports must meet something that holds a pressure: a boundary, a volume or the end of an elastic pipe.
The station starts steady if <code>port_b</code> starts at <code>p_target</code> and passes
<code>Q_meter</code>.</p>
</html>"));
end BypassStation;
