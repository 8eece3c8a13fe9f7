within ConduitHydro.Plants;
model StationTrip "Loss of the grid at a station between elastic mains: overspeed and surge"
  extends Icons.Plant;
  extends Stations.StationParameters;
  parameter Units.Pressure p_in(min = 0, max = 2e7) = 5.5e5
    "Inlet pressure of the station before the trip (assumed)"
    annotation(Dialog(group = "Trip"));
  parameter Units.VolumeFlowRate Q_demand(min = 0) = 0.025 "Flow that the consumers ask for (assumed)"
    annotation(Dialog(group = "Trip"));
  parameter Units.Time t_trip(min = 0) = 1.0 "Time at which the grid is lost"
    annotation(Dialog(group = "Trip"));
  parameter Units.Length L_up(min = 1, max = 1e5) = 1000.0 "Length of the upstream main (assumed)"
    annotation(Dialog(group = "Mains"));
  parameter Units.Diameter D_up(min = 0, max = 10) = 0.0
    "Bore of the upstream main; 0 for that of the PRV (assumed)"
    annotation(Dialog(group = "Mains"));
  parameter Units.Velocity a_up(min = 10, max = 1600) = 1000.0
    "Speed of pressure waves in the upstream main (assumed)"
    annotation(Dialog(group = "Mains"));
  parameter Units.Length L_down(min = 1, max = 1e5) = 1000.0 "Length of the downstream main (assumed)"
    annotation(Dialog(group = "Mains"));
  parameter Units.Diameter D_down(min = 0, max = 10) = 0.0
    "Bore of the downstream main; 0 for that of the PRV (assumed)"
    annotation(Dialog(group = "Mains"));
  parameter Units.Velocity a_down(min = 10, max = 1600) = 1000.0
    "Speed of pressure waves in the downstream main (assumed)"
    annotation(Dialog(group = "Mains"));
  parameter Tables.WallRoughness roughness = 1.2e-4 "Sand roughness of both mains (assumed)"
    annotation(Dialog(group = "Mains"));
  parameter Integer n(min = 2, max = 500) = 10 "Number of segments in each main"
    annotation(Dialog(group = "Numerics"));
  final parameter Units.Diameter bore_up = if D_up > 0 then D_up else D_main "Bore in use, upstream";
  final parameter Units.Height h_up = L_up*Hydraulics.Laws.wallLoss(4*Q_demand/(Constants.pi*bore_up^2), bore_up,
    Hydraulics.Friction.Colebrook, roughness, 130, 0.02, water.nu, water.g) "Steady loss of head, upstream";
  final parameter Units.Diameter bore_down = if D_down > 0 then D_down else D_main "Bore in use, downstream";
  final parameter Units.Height h_down = L_down*Hydraulics.Laws.wallLoss(4*Q_demand/(Constants.pi*bore_down^2), bore_down,
    Hydraulics.Friction.Colebrook, roughness, 130, 0.02, water.nu, water.g) "Steady loss of head, downstream";
  final parameter Units.Time t_shown = t_trip + 2*(t_close + t_prv) + 29*max(L_up/a_up, L_down/a_down)
    "Length of a run that shows the strokes and seven periods of the surge";
  Interfaces.RealOutput p_up(unit = "Pa") = station.port_a.p "Pressure at the station's inlet"
    annotation(Placement(transformation(origin = {150,90}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput p_out(unit = "Pa") = station.port_b.p "Pressure at the station's outlet"
    annotation(Placement(transformation(origin = {150,70}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput p_consumers(unit = "Pa") = consumers.port.p "Pressure at the consumers"
    annotation(Placement(transformation(origin = {150,50}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput p_min(unit = "Pa") = min(upstream.p_min, downstream.p_min) "Lowest pressure anywhere in the mains"
    annotation(Placement(transformation(origin = {150,30}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput p_max(unit = "Pa") = max(upstream.p_max, downstream.p_max) "Highest pressure anywhere in the mains"
    annotation(Placement(transformation(origin = {150,10}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput w(unit = "rad/s") = station.w "Speed"
    annotation(Placement(transformation(origin = {150,-10}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput speed(unit = "1") = station.w/w_best "Speed as a multiple of w_best"
    annotation(Placement(transformation(origin = {150,-30}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput Q_turbine(unit = "m3/s") = station.Q_turbine "Flow through the turbine"
    annotation(Placement(transformation(origin = {150,-50}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput Q_prv(unit = "m3/s") = station.Q_prv "Flow through the PRV"
    annotation(Placement(transformation(origin = {150,-70}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput P_el(unit = "W") = station.P_el "Power delivered to the grid"
    annotation(Placement(transformation(origin = {150,-90}, extent = {{-10,-10}, {10,10}})));
  Hydraulics.FixedPressure reservoir(p = p_in) "Source of the upstream main"
    annotation(Placement(transformation(origin = {-90,20}, extent = {{-10,-10}, {10,10}})));
  Hydraulics.ElasticPipe upstream(L = L_up, D = bore_up, a = a_up, n = n, roughness = roughness, rise = -h_up,
    Q_start = Q_demand) "Main to the station"
    annotation(Placement(transformation(origin = {-50,20}, extent = {{-10,-10}, {10,10}})));
  Stations.BypassStation station(design = design, D_main = D_main, t_prv = t_prv) "The station"
    annotation(Placement(transformation(origin = {0,20}, extent = {{-10,-10}, {10,10}})));
  Hydraulics.ElasticPipe downstream(L = L_down, D = bore_down, a = a_down, n = n, roughness = roughness,
    rise = -h_down, holds_a = true, Q_start = Q_demand, p_start = p_set) "Main to the consumers"
    annotation(Placement(transformation(origin = {50,20}, extent = {{-10,-10}, {10,10}})));
  Hydraulics.Demand consumers(p_required = 1e4) "Consumers"
    annotation(Placement(transformation(origin = {90,20}, extent = {{-10,-10}, {10,10}})));
  Signals.Constant setPoint(k = p_set) "Outlet pressure wanted"
    annotation(Placement(transformation(origin = {-50,-20}, extent = {{-10,-10}, {10,10}})));
  Signals.Constant demand(k = Q_demand) "Flow asked for"
    annotation(Placement(transformation(origin = {-50,-60}, extent = {{-10,-10}, {10,10}})));
  Signals.Step grid(before = 1, after = 0, t_step = t_trip, duration = 0.01) "The grid, lost at t_trip"
    annotation(Placement(transformation(origin = {50,-60}, extent = {{10,-10}, {-10,10}})));
  Signals.Constant inService(k = 0) "No maintenance"
    annotation(Placement(transformation(origin = {50,-20}, extent = {{10,-10}, {-10,10}})));
equation
  assert(p_in > p_set, "p_in must be above p_set: without spare pressure the turbine stands still, and nothing trips.");
  connect(reservoir.port, upstream.port_a)
    annotation(Line(points = {{-80,20}, {-60,20}}, color = {0,110,190}));
  connect(upstream.port_b, station.port_a)
    annotation(Line(points = {{-40,20}, {-10,20}}, color = {0,110,190}));
  connect(station.port_b, downstream.port_a)
    annotation(Line(points = {{10,20}, {40,20}}, color = {0,110,190}));
  connect(downstream.port_b, consumers.port)
    annotation(Line(points = {{60,20}, {80,20}}, color = {0,110,190}));
  connect(setPoint.y, station.p_target)
    annotation(Line(points = {{-39,-20}, {-6,-20}, {-6,9}}, color = {0,0,127}));
  connect(demand.y, station.Q_meter)
    annotation(Line(points = {{-39,-60}, {-2,-60}, {-2,9}}, color = {0,0,127}));
  connect(grid.y, station.grid_on)
    annotation(Line(points = {{39,-60}, {2,-60}, {2,9}}, color = {0,0,127}));
  connect(inService.y, station.maintenance)
    annotation(Line(points = {{39,-20}, {6,-20}, {6,9}}, color = {0,0,127}));
  connect(demand.y, consumers.Q_demand)
    annotation(Line(points = {{-39,-60}, {-20,-60}, {-20,-85}, {115,-85}, {115,45}, {90,45}, {90,31}}, color = {0,0,127}));
  annotation(
    experiment(StopTime = 60, Interval = 0.02, Tolerance = 1e-6),
    Diagram(coordinateSystem(extent = {{-100,-100}, {140,100}})),
    Documentation(info = "<html>
<p>The station of <a href=\"modelica://ConduitHydro.Plants.PrvStation\">PrvStation</a> runs steadily at <code>p_in</code>,
<code>p_set</code> and <code>Q_demand</code>, until the grid is lost at <code>t_trip</code>. The unloaded runner speeds
up and chokes its own flow, V4 shuts in <code>t_close</code>, and the PRV takes the flow over as fast as
<code>t_prv</code> allows. What the station fails to pass meanwhile raises the pressure upstream and lowers it
downstream. Plot <code>speed</code>, <code>p_up</code>, <code>p_out</code> and <code>p_consumers</code>, and vary
<code>t_close</code> and <code>J</code>.</p>
<h4>Assumptions</h4>
<ul>
<li>Each main is one pipe without branches, from a fixed pressure upstream and to the consumers downstream. Branches
and leaks, which ease a surge, are left out.</li>
<li>Each main falls by as much as it loses to friction, so its steady pressure is the same all along. A real main's high
and low points lie nearer to the limits than <code>p_min</code> and <code>p_max</code> show.</li>
<li>The consumers draw their whole demand down to 10 kPa, and there is no relief valve.</li>
<li>The model warns when a pressure falls to the vapour pressure; column separation is not modelled.</li>
</ul>
</html>"));
end StationTrip;
