within ConduitHydro.Plants;
model LabRig "The laboratory rig: a 25 W turbine unit charges a 12 V battery"
  extends Laboratory.Parts.RigWater;
  extends Laboratory.Parts.RigDrive;
equation
  connect(turbine.flange, drive.flange_a)
    annotation(Line(points = {{-22,-30}, {-22,50}, {-18,50}}, color = {0,0,0}));
  annotation(
    experiment(StopTime = 10, Interval = 0.01, Tolerance = 1e-6),
    Documentation(info = "<html>
<p>The rig that Mbele, Kusakana and Koko (2019) measured. The inlet pressure drives water through the unit's
solenoid valve and turbine to a drain. A brushless generator charges a lead-acid battery through a regulator
and a 1 Ohm shunt.</p>
<p>Charging begins near 100 kPa, where the runaway voltage passes the battery's. The current then rises until
the battery accepts no more, and the voltage climbs to the regulator's 13.94 V. The voltage is read ahead of
the shunt, which is an assumption.</p>
<p>Four parameters are fitted to the paper's eight measured points, which is thin evidence. Six of the points
lie beyond the unit's data sheet (1.0 L/s and 2.0 bar), and the model does not enforce those limits. Speed,
inertia and state of charge were not measured.</p>
<p>The rig starts at rest and settles within two seconds. To work the valve, set <code>t_switch</code>. <a
href=\"modelica://ConduitHydro.Laboratory.Examples.PressureSweep\">PressureSweep</a> runs the measured inlet
pressures.</p>
</html>"));
end LabRig;
