within ConduitHydro.Stations.Examples;
model OffGridOutage "The off-grid household through two days without water"
  extends Icons.Example;
  Signals.Constant inlet(k = 5.5e5)
    annotation(Placement(transformation(extent = {{-80,20}, {-60,40}})));
  Signals.Steps demand(times = {172800, 345600}, values = {0.003, 0, 0.003}, duration = 600)
    annotation(Placement(transformation(extent = {{-80,-22}, {-60,-2}})));
  Plants.OffGridStation plant(p_target = 3e5, maintenance = 0)
    annotation(Placement(transformation(extent = {{0,-30}, {60,30}})));
equation
  connect(inlet.y, plant.p_in)
    annotation(Line(points = {{-59,30}, {-30,30}, {-30,0}, {-3,0}}, color = {0,0,127}));
  connect(demand.y, plant.Q_demand)
    annotation(Line(points = {{-59,-12}, {-3,-12}}, color = {0,0,127}));
  annotation(
    experiment(StopTime = 518400, Interval = 300),
    Documentation(info = "<html>
<p>Plot <code>plant.soc</code>, <code>plant.P_load</code> and <code>plant.E_unserved</code>. The battery
carries the household for part of the outage, and then cuts it off.</p>
</html>"));
end OffGridOutage;
