within ConduitHydro.Functions;
function signedRoot "sign(x)*sqrt(abs(x)), with a finite slope at zero"
  extends Icons.Function;
  input Real x "Argument";
  input Real delta = 1 "Size of x below which the curve is nearly straight";
  output Real y "Result";
algorithm
  y := x/sqrt(sqrt(x*x + delta*delta));
  annotation(
    Inline = true,
    Documentation(info = "<html>
<p><code>y = x/(x^2 + delta^2)^(1/4)</code>. It is exactly zero at zero, and departs from the root by a share
of <code>(delta/x)^2/4</code>.</p>
</html>"));
end signedRoot;
