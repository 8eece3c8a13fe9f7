within ConduitHydro.Hydraulics.Examples;
model OrificeMeter "Flow through an orifice, forwards and backwards"
  extends Icons.Example;
  inner Water water "Properties of the water"
    annotation(Placement(transformation(origin = {-90,90}, extent = {{-10,-10}, {10,10}})));
  Signals.Sine swing(mean = 0, amplitude = 1e5, period = 10) "Pressure that changes sign"
    annotation(Placement(transformation(origin = {-90,0}, extent = {{-10,-10}, {10,10}})));
  PressureSource supply "Inlet"
    annotation(Placement(transformation(origin = {-60,0}, extent = {{-10,-10}, {10,10}})));
  FlowSensor meter "Flow"
    annotation(Placement(transformation(origin = {-20,0}, extent = {{-10,-10}, {10,10}})));
  Orifice orifice(r_pipe = 0.05, r_throat = 0.02) "Orifice plate"
    annotation(Placement(transformation(origin = {20,0}, extent = {{-10,-10}, {10,10}})));
  DifferentialPressureSensor drop "Drop across the plate"
    annotation(Placement(transformation(origin = {20,-40}, extent = {{-10,-10}, {10,10}})));
  PressureSensor gauge "Inlet pressure"
    annotation(Placement(transformation(origin = {-40,40}, extent = {{-10,-10}, {10,10}})));
  FixedPressure outlet "Open basin"
    annotation(Placement(transformation(origin = {80,0}, extent = {{10,-10}, {-10,10}})));
equation
  connect(swing.y, supply.p)
    annotation(Line(points = {{-79,0}, {-71,0}}, color = {0,0,127}));
  connect(supply.port, meter.port_a)
    annotation(Line(points = {{-50,0}, {-30,0}}, color = {0,110,190}));
  connect(supply.port, gauge.port)
    annotation(Line(points = {{-50,0}, {-40,0}, {-40,30}}, color = {0,110,190}));
  connect(meter.port_b, orifice.port_a)
    annotation(Line(points = {{-10,0}, {10,0}}, color = {0,110,190}));
  connect(orifice.port_b, outlet.port)
    annotation(Line(points = {{30,0}, {70,0}}, color = {0,110,190}));
  connect(meter.port_b, drop.port_a)
    annotation(Line(points = {{-10,0}, {0,0}, {0,-40}, {10,-40}}, color = {0,110,190}));
  connect(drop.port_b, outlet.port)
    annotation(Line(points = {{30,-40}, {50,-40}, {50,0}, {70,0}}, color = {0,110,190}));
  annotation(
    experiment(StopTime = 10, Interval = 0.01, Tolerance = 1e-6),
    Documentation(info = "<html>
<p>Plot <code>meter.Q</code> against <code>drop.dp</code>. The flow follows the square root of the drop, passes smoothly
through zero, and peaks at 11.2 L/s.</p>
</html>"));
end OrificeMeter;
