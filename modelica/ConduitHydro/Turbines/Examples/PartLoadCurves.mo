within ConduitHydro.Turbines.Examples;
model PartLoadCurves "Francis, Kaplan and propeller turbines as their guide vanes open"
  extends Icons.Example;
  inner Water water
    annotation(Placement(transformation(extent = {{-90,70}, {-70,90}})));
  Hydraulics.FixedPressure supply(p = 1000*9.81*24.5)
    annotation(Placement(transformation(extent = {{-90,-10}, {-70,10}})));
  Hydraulics.FixedPressure outlet
    annotation(Placement(transformation(origin = {80,0}, extent = {{-10,-10}, {10,10}}, rotation = 180)));
  Signals.Step gate(before = 0.05, after = 1, t_step = 0, duration = 10)
    annotation(Placement(transformation(extent = {{-60,70}, {-40,90}})));
  Signals.Constant speed(k = 300)
    annotation(Placement(transformation(origin = {80,80}, extent = {{-10,-10}, {10,10}}, rotation = 180)));
  Mechanics.SpeedSource drive "Holds the best speed"
    annotation(Placement(transformation(origin = {45,80}, extent = {{-10,-10}, {10,10}}, rotation = 180)));
  Francis francis
    annotation(Placement(transformation(extent = {{-10,30}, {10,50}})));
  Kaplan kaplan
    annotation(Placement(transformation(extent = {{-10,-10}, {10,10}})));
  Propeller propeller
    annotation(Placement(transformation(extent = {{-10,-50}, {10,-30}})));
equation
  connect(supply.port, francis.port_a)
    annotation(Line(points = {{-70,0}, {-50,0}, {-50,40}, {-10,40}}, color = {0,110,190}));
  connect(supply.port, kaplan.port_a)
    annotation(Line(points = {{-70,0}, {-10,0}}, color = {0,110,190}));
  connect(supply.port, propeller.port_a)
    annotation(Line(points = {{-70,0}, {-50,0}, {-50,-40}, {-10,-40}}, color = {0,110,190}));
  connect(francis.port_b, outlet.port)
    annotation(Line(points = {{10,40}, {50,40}, {50,0}, {70,0}}, color = {0,110,190}));
  connect(kaplan.port_b, outlet.port)
    annotation(Line(points = {{10,0}, {70,0}}, color = {0,110,190}));
  connect(propeller.port_b, outlet.port)
    annotation(Line(points = {{10,-40}, {50,-40}, {50,0}, {70,0}}, color = {0,110,190}));
  connect(gate.y, francis.gate)
    annotation(Line(points = {{-39,80}, {-25,80}, {-25,58}, {-6,58}, {-6,51}}, color = {0,0,127}));
  connect(gate.y, kaplan.gate)
    annotation(Line(points = {{-39,80}, {-25,80}, {-25,18}, {-6,18}, {-6,11}}, color = {0,0,127}));
  connect(gate.y, propeller.gate)
    annotation(Line(points = {{-39,80}, {-25,80}, {-25,-22}, {-6,-22}, {-6,-29}}, color = {0,0,127}));
  connect(speed.y, drive.w)
    annotation(Line(points = {{69,80}, {56,80}}, color = {0,0,127}));
  connect(drive.flange, francis.flange)
    annotation(Line(points = {{35,80}, {25,80}, {25,58}, {0,58}, {0,50}}, color = {0,0,0}));
  connect(drive.flange, kaplan.flange)
    annotation(Line(points = {{35,80}, {25,80}, {25,18}, {0,18}, {0,10}}, color = {0,0,0}));
  connect(drive.flange, propeller.flange)
    annotation(Line(points = {{35,80}, {25,80}, {25,-22}, {0,-22}, {0,-30}}, color = {0,0,0}));
  annotation(
    experiment(StopTime = 10, Interval = 0.02),
    Documentation(info = "<html>
<p>Plot <code>eta_gate</code> of each machine against its <code>Q</code>. The Kaplan keeps its efficiency down
to 40 % of the flow; the propeller loses it at once.</p>
</html>"));
end PartLoadCurves;
