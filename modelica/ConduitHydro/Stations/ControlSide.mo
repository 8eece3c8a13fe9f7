within ConduitHydro.Stations;
partial model ControlSide "The controller of a station, wired to the site's inputs"
  extends StationParameters;
  extends SiteInputs;
  Interfaces.RealInput maintenance(unit = "1", start = 0) "1 to shut the turbine down"
    annotation(Placement(transformation(extent = {{-120,10}, {-100,30}})));
  output Units.PerUnit running = controller.running "1 while the turbine is meant to run";
  Control.TurbineController controller(design = design) "Starts, regulates and trips the turbine"
    annotation(Placement(transformation(extent = {{-70,40}, {-50,60}})));
equation
  connect(setPoint.y, controller.p_target)
    annotation(Line(points = {{-59,-60}, {-50,-60}, {-50,-25}, {-91,-25}, {-91,54}, {-71,54}}, color = {0,0,127}));
  connect(p_in, controller.p_in)
    annotation(Line(points = {{-110,0}, {-94,0}, {-94,58}, {-71,58}}, color = {0,0,127}));
  connect(Q_demand, controller.Q_meter)
    annotation(Line(points = {{-110,-40}, {-88,-40}, {-88,50}, {-71,50}}, color = {0,0,127}));
  connect(maintenance, controller.maintenance)
    annotation(Line(points = {{-110,20}, {-78,20}, {-78,42}, {-71,42}}, color = {0,0,127}));
  annotation(
    Documentation(info = "<html>
<p>A class that extends this one gives the controller the state of the grid and the speed.</p>
</html>"));
end ControlSide;
