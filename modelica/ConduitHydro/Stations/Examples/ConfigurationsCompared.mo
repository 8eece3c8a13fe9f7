within ConduitHydro.Stations.Examples;
model ConfigurationsCompared "Bypass, pressure management and discharge over one day of demand"
  extends Icons.Example;
  Signals.Constant inlet(k = 5.5e5)
    annotation(Placement(transformation(extent = {{-90,50}, {-70,70}})));
  Signals.Sine demand(mean = 0.022, amplitude = 0.016, period = 86400)
    annotation(Placement(transformation(extent = {{-90,10}, {-70,30}})));
  Signals.Constant target(k = 3e5)
    annotation(Placement(transformation(extent = {{-90,-30}, {-70,-10}})));
  Plants.PrvStation bypass(grid_on = 1, maintenance = 0)
    annotation(Placement(transformation(extent = {{20,40}, {60,80}})));
  Plants.PressureManagement management(grid_on = 1)
    annotation(Placement(transformation(extent = {{20,-20}, {60,20}})));
  Plants.DischargeStation discharge(p_outlet = 3e5, grid_on = 1, maintenance = 0)
    annotation(Placement(transformation(extent = {{20,-80}, {60,-40}})));
equation
  connect(inlet.y, bypass.p_in)
    annotation(Line(points = {{-69,60}, {18,60}}, color = {0,0,127}));
  connect(inlet.y, management.p_in)
    annotation(Line(points = {{-69,60}, {0,60}, {0,0}, {18,0}}, color = {0,0,127}));
  connect(inlet.y, discharge.p_in)
    annotation(Line(points = {{-69,60}, {0,60}, {0,-60}, {18,-60}}, color = {0,0,127}));
  connect(demand.y, bypass.Q_demand)
    annotation(Line(points = {{-69,20}, {-20,20}, {-20,52}, {18,52}}, color = {0,0,127}));
  connect(demand.y, management.Q_demand)
    annotation(Line(points = {{-69,20}, {-20,20}, {-20,-8}, {18,-8}}, color = {0,0,127}));
  connect(demand.y, discharge.Q_demand)
    annotation(Line(points = {{-69,20}, {-20,20}, {-20,-68}, {18,-68}}, color = {0,0,127}));
  connect(target.y, bypass.p_target)
    annotation(Line(points = {{-69,-20}, {-10,-20}, {-10,48}, {18,48}}, color = {0,0,127}));
  connect(target.y, management.p_target)
    annotation(Line(points = {{-69,-20}, {-10,-20}, {-10,-12}, {18,-12}}, color = {0,0,127}));
  annotation(
    experiment(StopTime = 86400, Interval = 120),
    Documentation(info = "<html>
<p>Plot <code>P_el</code> of each. The pump as turbine stops at night and cannot pass the peak; the Kaplan
turbine passes all of it. <code>discharge.Q_withheld</code> shows the water that the discharge station fails
to deliver.</p>
</html>"));
end ConfigurationsCompared;
