within ConduitHydro.Stations;
model GridPowertrain "Shaft and generator on the grid, at variable or fixed speed"
  extends PartialPowertrain;
  parameter Real variable(unit = "1", min = 0, max = 1) = 1.0 "1 to use the converter, 0 to use the induction generator";
  parameter Units.AngularVelocity w_sync = w_rated "Synchronous speed of the induction generator";
  Interfaces.RealInput grid_on(unit = "1") "1 while the grid takes power, 0 when it is lost"
    annotation(Placement(transformation(origin = {60,-110}, extent = {{-10,-10}, {10,10}}, rotation = 90)));
  Electrical.VariableSpeedGenerator converter(P_rated = P_rated, w_rated = w_rated) "For variable speed"
    annotation(Placement(transformation(extent = {{20,10}, {40,30}})));
  Electrical.InductionGenerator induction(P_rated = P_rated, w_sync = w_sync) "For fixed speed"
    annotation(Placement(transformation(extent = {{20,-40}, {40,-20}})));
equation
  converter.on = variable*grid_on;
  induction.on = (1 - variable)*grid_on*Control.contactor(shaft.w/w_sync);
  P_el = converter.P_el + induction.P_el;
  P_loss = shaft.P_loss + converter.P_loss + induction.P_loss;
  connect(shaft.flange_b, converter.flange)
    annotation(Line(points = {{-60,0}, {0,0}, {0,20}, {20,20}}, color = {0,0,0}));
  connect(shaft.flange_b, induction.flange)
    annotation(Line(points = {{-60,0}, {0,0}, {0,-30}, {20,-30}}, color = {0,0,0}));
  connect(governor.tau, converter.tau_ref)
    annotation(Line(points = {{-9,60}, {24,60}, {24,31}}, color = {0,0,127}));
  annotation(
    Documentation(info = "<html>
<p>A station has one generator or the other. Both stand here so that one FMU serves for both; the one not
chosen has no torque, loss or inertia. Neither ever motors: see <a
href=\"modelica://ConduitHydro.Control.contactor\">contactor</a>.</p>
</html>"));
end GridPowertrain;
