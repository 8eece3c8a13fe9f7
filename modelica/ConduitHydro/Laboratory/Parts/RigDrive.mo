within ConduitHydro.Laboratory.Parts;
partial model RigDrive "Drive side of the laboratory rig"
  parameter Units.Inertia J(min = 1e-9) = 2e-5 "Inertia of runner and rotor (assumed)"
    annotation(Dialog(group = "Shaft"));
  parameter Units.RotationalDampingConstant B(min = 0) = 4e-6 "Viscous friction (assumed)"
    annotation(Dialog(group = "Shaft"));
  parameter Units.AngularVelocity w_running(min = 1e-3) = 100
    "Speed above which the running signal is on (assumed)"
    annotation(Dialog(group = "Shaft"));
  parameter Real k_e(unit = "V.s/rad", min = 1e-4) = 0.02663 "Rectified voltage per speed (fitted)"
    annotation(Dialog(group = "Generator"));
  parameter Units.Resistance R_generator(min = 1e-3) = 1 "Resistance of the windings (assumed)"
    annotation(Dialog(group = "Generator"));
  parameter Units.Voltage v_max(min = 1) = 13.94 "Voltage at which the regulator saturates (published)"
    annotation(Dialog(group = "Regulator"));
  parameter Units.Current i_max(min = 1e-3) = 2.2 "Largest current of the regulator (published)"
    annotation(Dialog(group = "Regulator"));
  parameter Units.Resistance R_shunt(min = 0) = 1 "Resistor over which the current was measured (published)"
    annotation(Dialog(group = "Regulator"));
  parameter Units.ElectricCharge capacity(min = 1) = 32400
    "Capacity: 9 Ah, the least of the 9 to 45 Ah stated (assumed)"
    annotation(Dialog(group = "Battery"));
  parameter Units.Current i_accept(min = 1e-3) = 1.215 "Largest current that the battery can store (fitted)"
    annotation(Dialog(group = "Battery"));
  parameter Units.PerUnit soc_start(min = 0, max = 1) = 0.25
    "State of charge at the start; 0.25 rests at the measured 12 V (assumed)"
    annotation(Dialog(group = "Battery"));
  Interfaces.RealOutput dV(unit = "V") = regulator.v_regulated - battery.v_nominal "Rise of the unit's voltage above 12 V"
    annotation(Placement(transformation(extent = {{100,86}, {108,94}})));
  Interfaces.RealOutput i_charge(unit = "A") = regulator.i "Charging current"
    annotation(Placement(transformation(extent = {{100,77}, {108,85}})));
  Interfaces.RealOutput soc(unit = "1") = battery.soc "State of charge"
    annotation(Placement(transformation(extent = {{100,68}, {108,76}})));
  Interfaces.RealOutput w(unit = "rad/s") = drive.w "Speed of the shaft"
    annotation(Placement(transformation(extent = {{100,59}, {108,67}})));
  Interfaces.RealOutput P_el(unit = "W") = regulator.v_regulated*i_charge "Power that the unit delivers"
    annotation(Placement(transformation(extent = {{100,50}, {108,58}})));
  Interfaces.RealOutput running(unit = "1") = Functions.smoothStep(w, 0.9*w_running, w_running) "Running signal: 1 while the rotor turns"
    annotation(Placement(transformation(extent = {{100,41}, {108,49}})));
  Mechanics.OneMassDrive drive(J_turbine = J, J_generator = 0, B = B, w_nominal = 500) "Common shaft"
    annotation(Placement(transformation(extent = {{-18,40}, {2,60}})));
  Electrical.BrushlessGenerator generator(k_e = k_e, R = R_generator) "Generator and rectifier"
    annotation(Placement(transformation(extent = {{10,40}, {30,60}})));
  Electrical.ChargeRegulator regulator(v_max = v_max, i_max = i_max, R_shunt = R_shunt) "Regulator and shunt"
    annotation(Placement(transformation(extent = {{38,40}, {58,60}})));
  Electrical.Battery battery(capacity = capacity, i_accept = i_accept, soc_start = soc_start) "12 V battery"
    annotation(Placement(transformation(origin = {78,50}, extent = {{-10,10}, {10,-10}}, rotation = 270)));
  Electrical.Ground ground "Reference"
    annotation(Placement(transformation(extent = {{68,5}, {88,25}})));
equation
  connect(drive.flange_b, generator.flange)
    annotation(Line(points = {{2,50}, {10,50}}, color = {0,0,0}));
  connect(generator.p, regulator.p_in)
    annotation(Line(points = {{30,56}, {38,56}}, color = {0,0,255}));
  connect(generator.n, regulator.n_in)
    annotation(Line(points = {{30,44}, {38,44}}, color = {0,0,255}));
  connect(regulator.p_out, battery.p)
    annotation(Line(points = {{58,56}, {63,56}, {63,68}, {78,68}, {78,60}}, color = {0,0,255}));
  connect(regulator.n_out, battery.n)
    annotation(Line(points = {{58,44}, {63,44}, {63,32}, {78,32}, {78,40}}, color = {0,0,255}));
  connect(battery.n, ground.p)
    annotation(Line(points = {{78,40}, {78,25}}, color = {0,0,255}));
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-100,-100}, {100,100}}, lineColor = {0,110,190}, radius = 15)}),
    Documentation(info = "<html>
<p>The shaft, the generator, the regulator and the battery of <a
href=\"modelica://ConduitHydro.Plants.LabRig\">LabRig</a>. The drive's turbine end is left open.</p>
</html>"));
end RigDrive;
