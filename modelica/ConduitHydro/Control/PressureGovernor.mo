within ConduitHydro.Control;
model PressureGovernor "Moves a turbine's guide vanes so as to hold the pressure behind it"
  extends Icons.Block;
  parameter Units.VolumeFlowRate Q_full "Flow with the vanes wide open, at the design head";
  parameter Units.PressureDifference dp_design "Design head, as a pressure";
  parameter Real k(unit = "1", min = 0) "Head lost in the pipework at Q_full, as a share of the design head";
  parameter Units.Time t_stroke(min = 0.1) = 5.0 "Time from shut to open (assumed)";
  parameter Units.PressureDifference p_band(min = 1) = 5e4 "Error of pressure that adds the full stroke (assumed)";
  Interfaces.RealInput p_in(unit = "Pa") "Inlet pressure"
    annotation(Placement(transformation(extent = {{-120,50}, {-100,70}})));
  Interfaces.RealInput p_target(unit = "Pa") "Outlet pressure wanted"
    annotation(Placement(transformation(extent = {{-120,10}, {-100,30}})));
  Interfaces.RealInput p_out(unit = "Pa") "Outlet pressure"
    annotation(Placement(transformation(extent = {{-120,-30}, {-100,-10}})));
  Interfaces.RealInput Q_meter(unit = "m3/s") "Flow that the consumers draw"
    annotation(Placement(transformation(extent = {{-120,-70}, {-100,-50}})));
  Interfaces.RealOutput gate(unit = "1") "Opening of the guide vanes"
    annotation(Placement(transformation(extent = {{100,-10}, {120,10}})));
  Hydraulics.BaseClasses.Stroke servo(t_open = t_stroke, t_close = t_stroke) "Moves the vanes"
    annotation(Placement(transformation(extent = {{40,-10}, {60,10}})));
protected
  Real q "Demand, per unit";
equation
  q = max(Q_meter, 0)/Q_full;
  servo.command = q/sqrt(max((p_in - p_target)/dp_design - k*q^2, q^2 + 1e-12)) + (p_target - p_out)/p_band
    "The opening that passes the demand, trimmed by the error of pressure";
  connect(servo.opening, gate)
    annotation(Line(points = {{61,0}, {110,0}}, color = {0,0,127}));
  annotation(
    Icon(graphics = {Text(extent = {{-80,-35}, {80,35}}, textString = "pressure", textColor = {0,0,127})}),
    Documentation(info = "<html>
<p>Feed-forward from the demand and the spare pressure, with proportional action on the outlet pressure. There
is no integral action, so nothing winds up while the vanes are wide open.</p>
</html>"));
end PressureGovernor;
