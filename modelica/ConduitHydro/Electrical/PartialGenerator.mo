within ConduitHydro.Electrical;
partial model PartialGenerator "Shaft end of a generator"
  extends Icons.Generator;
  Interfaces.Flange_a flange "Shaft"
    annotation(Placement(transformation(extent = {{-110,-10}, {-90,10}})));
  Units.AngularVelocity w "Speed";
  Units.Torque tau "Braking torque, positive when generating";
  Units.Power P_shaft "Power taken from the shaft";
  Units.Power P_loss "Power turned into heat";
equation
  w = der(flange.phi);
  flange.tau = tau;
  P_shaft = tau*w;
  annotation(
    Documentation(info = "<html>
<p>A generator that extends this class gives the equations for <code>tau</code> and <code>P_loss</code>.</p>
</html>"));
end PartialGenerator;
