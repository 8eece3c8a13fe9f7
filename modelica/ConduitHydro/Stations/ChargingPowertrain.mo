within ConduitHydro.Stations;
model ChargingPowertrain "Shaft and variable-speed generator on a DC bus"
  extends PartialPowertrain;
  Interfaces.PositivePin p "Positive terminal"
    annotation(Placement(transformation(extent = {{90,50}, {110,70}})));
  Interfaces.NegativePin n "Negative terminal"
    annotation(Placement(transformation(extent = {{90,-70}, {110,-50}})));
  Electrical.ChargingGenerator generator(P_rated = P_rated, w_rated = w_rated) "Generator and converter"
    annotation(Placement(transformation(extent = {{20,-10}, {40,10}})));
equation
  generator.on = 1;
  P_loss = shaft.P_loss + generator.P_loss;
  connect(shaft.flange_b, generator.flange)
    annotation(Line(points = {{-60,0}, {20,0}}, color = {0,0,0}));
  connect(governor.tau, generator.tau_ref)
    annotation(Line(points = {{-9,60}, {24,60}, {24,11}}, color = {0,0,127}));
  connect(generator.P_el, P_el)
    annotation(Line(points = {{41,0}, {110,0}}, color = {0,0,127}));
  connect(generator.p, p)
    annotation(Line(points = {{40,6}, {70,6}, {70,60}, {100,60}}, color = {0,0,255}));
  connect(generator.n, n)
    annotation(Line(points = {{40,-6}, {70,-6}, {70,-60}, {100,-60}}, color = {0,0,255}));
  annotation(
    Documentation(info = "<html>
<p>The converter passes on whatever the turbine gives. The bus must be able to take it, with a dump load if
need be.</p>
</html>"));
end ChargingPowertrain;
