within ConduitHydro.Stations;
partial model ControlledSite "The water side of a pressure-reducing station, with its controller"
  extends PrvSite;
  extends ControlSide;
equation
  connect(controller.opening, waterways.opening)
    annotation(Line(points = {{-49,56}, {-40,56}, {-40,14}, {-32,14}}, color = {0,0,127}));
  annotation(
    Documentation(info = "<html>
<p>A class that extends this one adds a powertrain, and the supply of V4 and the controller.</p>
</html>"));
end ControlledSite;
