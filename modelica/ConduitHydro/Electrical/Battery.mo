within ConduitHydro.Electrical;
model Battery "Lead-acid battery with state of charge"
  extends Interfaces.OnePort(v(start = v_nominal, nominal = v_nominal));
  parameter Units.Voltage v_nominal(min = 1) = 12 "Nominal voltage, 2 V a cell (published)";
  parameter Units.ElectricCharge capacity(min = 1) = 32400 "Capacity; 3600 C are 1 Ah (published)";
  parameter Units.Resistance R(min = 1e-9) = 80*v_nominal/capacity
    "Internal resistance; 30 mOhm for 12 V and 9 Ah (assumed)";
  parameter Units.Current i_accept(min = 1e-6) = 0.3*capacity/3600
    "Largest current that the plates can store (assumed)";
  parameter Units.PerUnit soc_start(min = 0, max = 1) = 0.5 "State of charge at the start"
    annotation(Dialog(group = "Start"));
  parameter Units.Voltage v_empty(min = 0) = 11.75/12*v_nominal "Resting voltage when empty (assumed)"
    annotation(Dialog(group = "Voltages"));
  parameter Units.Voltage v_full(min = 0) = 12.75/12*v_nominal "Resting voltage when full (assumed)"
    annotation(Dialog(group = "Voltages"));
  parameter Units.Voltage v_gassing(min = 0) = 1.2*v_nominal "Voltage above which water is split (assumed)"
    annotation(Dialog(group = "Voltages"));
  parameter Units.Time t_surface(min = 1e-6) = 0.01 "Lag of the voltage, from the charge on the plates' surface (assumed)"
    annotation(Dialog(group = "Numerics"));
  final parameter Units.Capacitance C = t_surface/R "Capacitance of the plates' surface";
  Interfaces.RealOutput soc(unit = "1", start = soc_start, fixed = true, nominal = 1) "State of charge"
    annotation(Placement(transformation(origin = {0,-110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Units.Voltage v_rest "Voltage at rest";
  Units.Current i_stored "Current that changes the state of charge";
  Units.Current i_gassing "Current that splits water";
  Units.Energy E_stored "Energy above the empty state";
  Units.Power P_loss "Power turned into heat and gas";
initial equation
  v = v_rest;
equation
  assert(v_empty <= v_full and v_full < v_gassing,
    "The battery's voltages must rise from v_empty through v_full to v_gassing.");
  v_rest = v_empty + (v_full - v_empty)*soc;
  i_stored = Functions.smoothStep(soc, 1, 0.85)*i_accept*(1 - exp(-max(v - v_rest, 0)/(R*i_accept)))
    + Functions.smoothStep(soc, 0, 0.02)*min(v - v_rest, 0)/R "Charge, limited by diffusion, and discharge";
  i_gassing = Functions.positivePart(v - v_gassing, 0.01*v_nominal)/R;
  C*der(v) = i - i_stored - i_gassing "Charge on the surface";
  capacity*der(soc) = i_stored "Count of charge";
  E_stored = capacity*soc*(v_empty + v_rest)/2 + C*v^2/2;
  P_loss = (v - v_rest)*i_stored + v*i_gassing;
  annotation(
    Icon(graphics = {
      Line(points = {{-60,0}, {-35,0}}, color = {0,0,255}),
      Line(points = {{35,0}, {60,0}}, color = {0,0,255}),
      Line(points = {{-35,-55}, {-35,55}}, color = {0,0,255}, thickness = 0.5),
      Rectangle(extent = {{-21,-28}, {-13,28}}, lineColor = {0,0,255}, fillColor = {0,0,255}, fillPattern = FillPattern.Solid),
      Line(points = {{13,-55}, {13,55}}, color = {0,0,255}, thickness = 0.5),
      Rectangle(extent = {{27,-28}, {35,28}}, lineColor = {0,0,255}, fillColor = {0,0,255}, fillPattern = FillPattern.Solid),
      Line(points = {{-13,0}, {13,0}}, color = {0,0,255}),
      Text(extent = {{-85,20}, {-45,60}}, textString = "+", textColor = {0,0,255}),
      Line(points = {{0,-40}, {0,-100}}, color = {0,0,127}),
      Text(extent = {{-150,65}, {150,105}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p>A positive <code>i</code> charges. The resting voltage rises in a straight line with the state of charge.
With the overvoltage <code>u = v - v_rest</code>:</p>
<pre>
discharge   i_stored = u/R
charge      i_stored = i_accept (1 - exp(-u/(R i_accept)))
</pre>
<p>The second line is the law of a reaction limited by diffusion: small currents see <code>R</code>, and the
voltage climbs steeply as the current nears <code>i_accept</code>. Acceptance fades from 85 % charge to
nothing when full, and a current forced in then only makes gas. Over the last 2 % the battery stops
delivering. So the state of charge stays between 0 and 1.</p>
<p>The terminal voltage is a state, so sources and loads connect without an algebraic loop. Do not put two
batteries in parallel; add their capacities. Temperature, ageing, self-discharge and the loss of capacity at
high current are left out.</p>
</html>"));
end Battery;
