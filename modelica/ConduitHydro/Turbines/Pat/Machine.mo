within ConduitHydro.Turbines.Pat;
model Machine "Pump as turbine, given by a record of its curves"
  extends PartialTurbine(Q(start = curves.Q));
  parameter Curves curves "Best point and curves";
  final parameter Units.Torque tau_best = curves.eta*water.rho*water.g*curves.Q*curves.H/curves.w
    "Torque at the best point";
equation
  H = curves.H*head(curves, Q/curves.Q, w/curves.w) "Head curve";
  tau = tau_best*torque(curves, Q/curves.Q, w/curves.w) "Torque curve";
  annotation(
    Documentation(info = "<html>
<p>The equations of <a href=\"modelica://ConduitHydro.Turbines.PumpAsTurbine\">PumpAsTurbine</a>, for
assemblies that hand the machine down as one record.</p>
</html>"));
end Machine;
