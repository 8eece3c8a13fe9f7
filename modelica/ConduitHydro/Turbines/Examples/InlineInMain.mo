within ConduitHydro.Turbines.Examples;
model InlineInMain "An in-line turbine follows the flow of its main"
  extends Icons.Example;
  inner Water water
    annotation(Placement(transformation(extent = {{-90,70}, {-70,90}})));
  Signals.Sine demand(mean = 0.02, amplitude = 0.01, period = 60)
    annotation(Placement(transformation(extent = {{-90,-10}, {-70,10}})));
  Hydraulics.FlowSource supply
    annotation(Placement(transformation(extent = {{-55,-10}, {-35,10}})));
  InlineTurbine turbine
    annotation(Placement(transformation(extent = {{-10,-10}, {10,10}})));
  Hydraulics.FixedPressure network(p = 3e5)
    annotation(Placement(transformation(origin = {50,0}, extent = {{-10,-10}, {10,10}}, rotation = 180)));
  Mechanics.Inertia rotor(J = 0.02, B = 0.04) "Rotor, braked in proportion to its speed as by a resistor"
    annotation(Placement(transformation(extent = {{20,30}, {40,50}})));
equation
  connect(demand.y, supply.Q)
    annotation(Line(points = {{-69,0}, {-56,0}}, color = {0,0,127}));
  connect(supply.port, turbine.port_a)
    annotation(Line(points = {{-35,0}, {-10,0}}, color = {0,110,190}));
  connect(turbine.port_b, network.port)
    annotation(Line(points = {{10,0}, {40,0}}, color = {0,110,190}));
  connect(turbine.flange, rotor.flange_a)
    annotation(Line(points = {{0,10}, {0,40}, {20,40}}, color = {0,0,0}));
  annotation(
    experiment(StopTime = 120, Interval = 0.1),
    Documentation(info = "<html>
<p>Plot <code>turbine.P_shaft</code>, <code>turbine.P_hydraulic</code> and <code>turbine.H</code>. The power
goes roughly with the cube of the flow.</p>
</html>"));
end InlineInMain;
