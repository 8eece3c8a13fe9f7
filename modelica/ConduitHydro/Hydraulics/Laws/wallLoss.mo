within ConduitHydro.Hydraulics.Laws;
function wallLoss "Head lost to the wall of a full pipe, per metre of length"
  extends Icons.Function;
  input Units.Velocity v "Mean velocity";
  input Units.Diameter D "Bore";
  input Friction friction "Law of friction";
  input Units.Length roughness "Equivalent sand roughness";
  input Real C_hw "Hazen-Williams coefficient";
  input Real f_fixed "Constant friction factor";
  input Units.KinematicViscosity nu "Kinematic viscosity";
  input Units.Acceleration g "Acceleration of gravity";
  output Real slope "Head loss per length, with the sign of v";
protected
  Real Re "Reynolds number, held at 2300 or more";
  Real speed "Speed at that Reynolds number";
  Real laminar "Slope over velocity in laminar flow";
  Real turbulent "Slope over velocity in turbulent flow";
algorithm
  Re := max(abs(v)*D/nu, 2300);
  speed := Re*nu/D;
  laminar := 32*nu/(g*D*D);
  if friction == Friction.Colebrook then
    turbulent := colebrook(Re, roughness/D)*speed/(2*g*D);
  elseif friction == Friction.SwameeJain then
    turbulent := 0.25/log10(roughness/(3.7*D) + 5.74/Re^0.9)^2*speed/(2*g*D);
  elseif friction == Friction.HazenWilliams then
    turbulent := 6.87/(D^1.165*C_hw^1.85)*speed^0.85;
  elseif friction == Friction.HazenWilliamsEpanet then
    turbulent := 10.667*(Constants.pi*D*D/(4*C_hw))^1.852/D^4.871*speed^0.852;
  else
    turbulent := laminar;
  end if;
  if friction == Friction.Fixed then
    slope := f_fixed*Functions.signedSquare(v, 1e-3)/(2*g*D);
  else
    slope := v*(laminar + (turbulent - laminar)*Functions.smoothStep(Re, 2300, 4000));
  end if;
  annotation(
    Documentation(info = "<html>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"3\">
<tr><th>Law</th><th>Head loss per length, in SI</th></tr>
<tr><td>Laminar</td><td><code>32 nu v/(g D^2)</code></td></tr>
<tr><td>Colebrook, Fixed</td><td><code>f v^2/(2 g D)</code></td></tr>
<tr><td>SwameeJain</td><td>the same, with <code>f = 0.25/log10(e/(3.7 D) + 5.74/Re^0.9)^2</code></td></tr>
<tr><td>HazenWilliams</td><td><code>6.87 (v/C)^1.85/D^1.165</code></td></tr>
<tr><td>HazenWilliamsEpanet</td><td><code>10.667 (Q/C)^1.852/D^4.871</code>, about 1 % less</td></tr>
</table>
<p>Take SwameeJain or HazenWilliamsEpanet to match a network model that was calibrated in EPANET.</p>
<p>Colebrook, Swamee-Jain and Hazen-Williams apply from Re 4000. Up to Re 2300 the flow is laminar, and between
the two a cubic weight joins the laws without a jump in value or slope. The fixed factor's square law is rounded
below about 1 mm/s.</p>
<p>Source: Suwanapingkarl, Srivallop, Boonthienthong and Prakobkit, eqs. 2 to 6.</p>
</html>"));
end wallLoss;
