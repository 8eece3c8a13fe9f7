within ConduitHydro.Electrical;
model ChargeRegulator "Series regulator that limits charging voltage and current"
  parameter Units.Voltage v_max(min = 1e-3) = 13.94 "Voltage at which it saturates (published)";
  parameter Units.Current i_max(min = 1e-6) = 2.2 "Largest current (published)";
  parameter Units.Power P_max(min = 1e-6) = 1e12 "Largest power delivered; by default no limit";
  parameter Units.Resistance R_on(min = 1e-9) = 0.01*v_max/i_max "Resistance when fully on (assumed)";
  parameter Units.Resistance R_shunt(min = 0) = 0 "Resistor for measuring the current, ahead of p_out";
  parameter Units.Capacitance C(min = 1e-12) = 0.01*i_max/v_max "Capacitor at the input (assumed)";
  Interfaces.PositivePin p_in "From the generator"
    annotation(Placement(transformation(extent = {{-110,50}, {-90,70}})));
  Interfaces.NegativePin n_in "Return to the generator, joined to n_out inside"
    annotation(Placement(transformation(extent = {{-110,-70}, {-90,-50}})));
  Interfaces.PositivePin p_out "To the battery"
    annotation(Placement(transformation(extent = {{90,50}, {110,70}})));
  Interfaces.NegativePin n_out "Return from the battery"
    annotation(Placement(transformation(extent = {{90,-70}, {110,-50}})));
  Units.Voltage v_in(nominal = v_max) "Voltage at the input";
  Units.Voltage v_out "Voltage at the output pins";
  Units.Voltage v_regulated "Voltage ahead of the shunt, which is what the regulator limits";
  Units.Current i "Current delivered";
  Units.Power P_loss "Power turned into heat";
  Units.Energy E_stored "Energy in the capacitor";
protected
  parameter Units.Resistance R_droop = 0.001*v_max/i_max "Fall of the regulated voltage with current";
  parameter Units.Current i_small = 0.005*i_max "Width of the corners between the modes";
initial equation
  v_in = v_out;
equation
  v_in = p_in.v - n_in.v;
  v_out = p_out.v - n_out.v;
  n_in.v = n_out.v;
  i = Functions.positivePart(Functions.smoothMin(
    Functions.smoothMin((v_in - v_out)/(R_on + R_shunt), (v_max - v_out)/(R_droop + R_shunt), i_small),
    min(i_max, P_max/max(v_out, 0.01*v_max)), i_small), i_small)
    "The least of: fully on, voltage limit, current limit, power limit";
  v_regulated = v_out + R_shunt*i;
  C*der(v_in) = p_in.i - i "Charge on the capacitor";
  p_out.i = -i;
  p_in.i + n_in.i + p_out.i + n_out.i = 0 "Charge balance";
  P_loss = (v_in - v_out)*i;
  E_stored = C*v_in^2/2;
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-90,-80}, {90,80}}, lineColor = {0,0,255}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid),
      Line(points = {{-60,55}, {-60,-50}, {65,-50}}, color = {192,192,192}),
      Line(points = {{-60,-50}, {0,30}, {65,30}}, color = {0,0,255}, thickness = 0.5),
      Text(extent = {{-150,88}, {150,128}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p>A pass element lets the generator's current through until the output reaches <code>v_max</code>,
<code>i_max</code> or <code>P_max</code>. Beyond that it burns the surplus voltage, and the unloaded turbine
speeds up. Current never flows back. The regulated voltage falls by 0.1 % between no load and
<code>i_max</code>.</p>
<p>The two negative pins are joined inside. Ground one of them and do not connect them to each other. The
default limits are those of the laboratory unit in Mbele, Kusakana and Koko (2019).</p>
</html>"));
end ChargeRegulator;
