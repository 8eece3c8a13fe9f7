within ConduitHydro.Runners;
model Deflector "Plate that turns the jet off the wheel when the load is lost"
  extends Icons.Block;
  parameter Boolean fitted = true "There is a deflector; if false, the whole jet always meets the wheel";
  parameter Units.Time t_deflect(min = 0.01) = 1 "Time to cut the whole jet (assumed)";
  Interfaces.RealInput on(unit = "1") "1 to run, 0 to deflect"
    annotation(Placement(transformation(origin = {-110,0}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput share(unit = "1") "Share of the jet that meets the wheel"
    annotation(Placement(transformation(origin = {110,0}, extent = {{-10,-10}, {10,10}})));
  Hydraulics.BaseClasses.Stroke drive(t_open = t_deflect, t_close = t_deflect, command = if fitted then on else 1)
    "Drive"
    annotation(Placement(transformation(origin = {0,0}, extent = {{-10,-10}, {10,10}})));
equation
  connect(drive.opening, share)
    annotation(Line(points = {{11,0}, {110,0}}, color = {0,0,127}));
  annotation(
    Icon(graphics = {
      Line(points = {{-80,0}, {0,0}, {50,-60}}, color = {0,110,190}, thickness = 1),
      Line(points = {{-25,40}, {35,-25}}, color = {64,64,64}, thickness = 1)}),
    Documentation(info = "<html>
<p>A deflector takes the torque off a Pelton or Turgo wheel without changing the flow. The nozzle can then close
slowly, so that overspeed and surge are both small.</p>
</html>"));
end Deflector;
