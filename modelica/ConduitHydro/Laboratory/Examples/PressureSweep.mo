within ConduitHydro.Laboratory.Examples;
model PressureSweep "The laboratory rig at the eight measured pressures, then its valve shuts"
  extends Icons.Example;
  Signals.Steps pressure(
    times = {5, 10, 15, 20, 25, 30, 35},
    values = {40e3, 50e3, 110e3, 150e3, 200e3, 260e3, 340e3, 440e3}, duration = 0.2) "Inlet pressure"
    annotation(Placement(transformation(extent = {{-70,-22}, {-50,-2}})));
  Plants.LabRig rig(t_switch = 40) "The rig"
    annotation(Placement(transformation(extent = {{-10,-30}, {50,30}})));
equation
  connect(pressure.y, rig.p_in)
    annotation(Line(points = {{-49,-12}, {-13,-12}}, color = {0,0,127}));
  annotation(
    experiment(StopTime = 60, Interval = 0.02, Tolerance = 1e-6),
    Documentation(info = "<html>
<p>Plot <code>rig.Q</code>, <code>rig.dp</code>, <code>rig.dV</code> and <code>rig.i_charge</code>. Charging
starts on the third level and saturates on the fifth. After the valve shuts, <code>rig.litres</code> stops and
<code>rig.running</code> falls as the rotor coasts down.</p>
</html>"));
end PressureSweep;
