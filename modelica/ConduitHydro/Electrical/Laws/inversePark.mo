within ConduitHydro.Electrical.Laws;
function inversePark "One phase's value from the d and q values"
  extends Icons.Function;
  input Real d "Direct-axis value";
  input Real q "Quadrature-axis value";
  input Units.Angle theta "Electrical angle of the d axis from the phase's axis";
  output Real y "Value in the phase";
algorithm
  y := d*cos(theta) - q*sin(theta);
  annotation(
    Inline = true,
    Documentation(info = "<html>
<p>The transform keeps amplitudes, and q leads d by 90 degrees. This is eq. 18 of Mbele, Kusakana and Koko
(2019) without its printed factor of 2/3, which belongs to the forward transform alone.</p>
</html>"));
end inversePark;
