within ConduitHydro.Electrical;
model Household "Load that takes the power asked for while the battery can give it"
  extends Interfaces.OnePort;
  parameter Units.Voltage v_nominal(min = 1) = 12 "Nominal voltage of the bus";
  parameter Units.PerUnit soc_min(min = 0, max = 0.95) = 0.3 "State of charge at which the load is cut off (assumed)";
  Interfaces.RealInput P_demand(unit = "W") "Power asked for"
    annotation(Placement(transformation(origin = {-60,110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Interfaces.RealInput soc(unit = "1") "State of charge of the battery"
    annotation(Placement(transformation(origin = {60,110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Units.Power P "Power served";
  Units.Power P_unserved "Power asked for and not served";
  Units.Energy E_unserved(start = 0, fixed = true, nominal = 3.6e6) "Energy asked for and not served";
equation
  P = max(P_demand, 0)*Functions.smoothStep(soc, soc_min, soc_min + 0.02)
    *Functions.smoothStep(v, 0.75*v_nominal, 0.85*v_nominal) "Cut off at low charge or low voltage";
  i = P/max(v, 0.75*v_nominal);
  P_unserved = max(P_demand, 0) - P;
  der(E_unserved) = P_unserved;
  annotation(
    Icon(graphics = {
      Polygon(points = {{-50,-50}, {-50,15}, {-62,15}, {0,65}, {62,15}, {50,15}, {50,-50}}, lineColor = {0,0,255}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid),
      Rectangle(extent = {{-12,-50}, {12,-8}}, lineColor = {0,0,255}, fillColor = {255,220,130}, fillPattern = FillPattern.Solid),
      Line(points = {{-60,0}, {-50,0}}, color = {0,0,255}),
      Line(points = {{50,0}, {60,0}}, color = {0,0,255}),
      Line(points = {{-60,100}, {-60,60}, {-35,36}}, color = {0,0,127}),
      Line(points = {{60,100}, {60,60}, {35,36}}, color = {0,0,127}),
      Text(extent = {{-150,-105}, {150,-65}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p>The load is shed over the last 2 % of charge above <code>soc_min</code>, and between 85 % and 75 % of the
nominal voltage. With the battery at its floor the household gets just what the generator gives: the mean of a
cut-out that opens and closes.</p>
<p>The demand is counted at the DC bus, so include an inverter's loss in it.</p>
</html>"));
end Household;
