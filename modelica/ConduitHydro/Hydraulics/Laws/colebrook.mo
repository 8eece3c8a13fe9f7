within ConduitHydro.Hydraulics.Laws;
function colebrook "Darcy friction factor of turbulent flow"
  extends Icons.Function;
  input Real Re "Reynolds number, 2300 or more";
  input Real relativeRoughness "Roughness over bore";
  output Real f "Friction factor";
protected
  constant Real k = 2/log(10) "Turns a natural logarithm into twice the decimal one";
  Real x "Estimate of 1/sqrt(f)";
  Real y "Argument of the logarithm";
  Real u "Derivative of the logarithm by x";
  Real residual "By how much the estimate misses the equation";
algorithm
  x := -k*log(relativeRoughness/3.7 + 2.51*7/Re);
  y := relativeRoughness/3.7 + 2.51*x/Re;
  residual := x + k*log(y);
  u := 2.51/(Re*y);
  x := x - residual/(1 + k*u + residual*k*u*u/(2*(1 + k*u)));
  f := 1/(x*x);
  annotation(
    Documentation(info = "<html>
<p>Solves Colebrook's equation, <code>1/sqrt(f) = -2 log10(e/(3.7 D) + 2.51/(Re sqrt(f)))</code>, by one
substitution from <code>1/sqrt(f) = 7</code> and one step of Halley's method. That leaves an error under 0.01 % from
Re 2300 to 1e8, and no equation for the solver to iterate on.</p>
</html>"));
end colebrook;
