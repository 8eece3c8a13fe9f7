within ConduitHydro.Stations;
partial model PrvSite "The water side of a pressure-reducing station, from supply to consumers"
  extends SiteInputs;
  Interfaces.RealInput maintenance(unit = "1", start = 0) "1 to shut the turbine down"
    annotation(Placement(transformation(extent = {{-120,-90}, {-100,-70}})));
  Interfaces.RealOutput p_out(unit = "Pa") = district.mains.p "Outlet pressure"
    annotation(Placement(transformation(extent = {{105,-15}, {115,-5}})));
  Interfaces.RealOutput Q_turbine(unit = "m3/s") = waterways.Q_turbine "Flow through the turbine"
    annotation(Placement(transformation(extent = {{105,-25}, {115,-15}})));
  Interfaces.RealOutput Q_prv(unit = "m3/s") = waterways.Q_prv "Flow through the PRV"
    annotation(Placement(transformation(extent = {{105,-35}, {115,-25}})));
  output Units.VolumeFlowRate Q_delivered = district.consumers.Q "Flow that the consumers get";
  output Units.VolumeFlowRate Q_relief = district.relief.Q "Flow vented by the relief valve";
  output Units.PressureDifference dp_turbine = waterways.branch.turbine.dp "Pressure drop across the turbine";
  output Units.PerUnit opening = waterways.branch.V4.opening "Opening of V4";
  output Units.PerUnit running = waterways.branch.controller.running "1 while the turbine is meant to run";
  output Units.Power P_hydraulic = (p_in - p_out)*supply.Q "Power that the water gives up in the station";
  output Units.Power P_shaft = waterways.branch.turbine.P_shaft "Power of the turbine";
  output Units.Energy E_hydraulic(start = 0, fixed = true, nominal = 1e3*P_bep) "Energy that the water has given up";
  output Units.Energy E_loss_water(start = 0, fixed = true, nominal = 1e3*P_bep) "Energy lost in valves, pipe and turbine";
  output Units.Energy E_stored_water = waterways.E_stored "Kinetic energy of the water";
  output Units.Volume V_supplied(start = 0, fixed = true, nominal = 1e3*Q_main) "Water that has come in";
  output Units.Volume V_drawn(start = 0, fixed = true, nominal = 1e3*Q_main) "Water delivered or vented";
  output Units.Volume V_stored = district.mains.V_stored "Water held by the give of the mains";
  Hydraulics.PressureSource supply "Supply main"
    annotation(Placement(transformation(extent = {{-80,-10}, {-60,10}})));
  Waterways waterways(design = design, D_main = D_main, t_prv = t_prv) "V1 to V5, the turbine and its controller"
    annotation(Placement(transformation(extent = {{-30,-20}, {10,20}})));
  District district(Q_usual = Q_main) "Consumers"
    annotation(Placement(transformation(extent = {{60,-10}, {80,10}})));
protected
  Units.PressureDifference dp_open = Fittings.K_main*water.rho/2*((max(Q_demand, 0) - Q_turbine)/waterways.V2.A)^2
    "What the PRV would lose wide open";
initial equation
  district.mains.p = min(p_wanted, max(p_in - dp_open, p_in/(1 + dp_open/district.consumers.p_required)))
    "The set-point, or what the inlet allows with the demand met, or with it curtailed";
equation
  waterways.p_target = p_wanted;
  district.p_target = p_wanted;
  der(E_hydraulic) = P_hydraulic;
  der(E_loss_water) = waterways.P_loss;
  der(V_supplied) = supply.Q;
  der(V_drawn) = Q_delivered + Q_relief;
  connect(p_in, supply.p)
    annotation(Line(points = {{-110,0}, {-81,0}}, color = {0,0,127}));
  connect(supply.port, waterways.port_a)
    annotation(Line(points = {{-60,0}, {-30,0}}, color = {0,110,190}));
  connect(waterways.port_b, district.port)
    annotation(Line(points = {{10,0}, {60,0}}, color = {0,110,190}));
  connect(Q_demand, waterways.Q_meter)
    annotation(Line(points = {{-110,-40}, {-14,-40}, {-14,-22}}, color = {0,0,127}));
  connect(Q_demand, district.Q_demand)
    annotation(Line(points = {{-110,-40}, {70,-40}, {70,-11}}, color = {0,0,127}));
  connect(maintenance, waterways.maintenance)
    annotation(Line(points = {{-110,-80}, {2,-80}, {2,-22}}, color = {0,0,127}));
  annotation(
    Documentation(info = "<html>
<p>A class that extends this one puts something on the turbine's shaft and sets
<code>waterways.grid_on</code>.</p>
</html>"));
end PrvSite;
