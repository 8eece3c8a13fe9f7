within ConduitHydro.Functions;
function signedSquare "x*abs(x), with a slope at zero"
  extends Icons.Function;
  input Real x "Argument";
  input Real delta = 1e-6 "Size of x below which the curve is nearly straight";
  output Real y "Result";
algorithm
  y := x*sqrt(x*x + delta*delta);
  annotation(
    Inline = true,
    Documentation(info = "<html>
<p><code>y = x*sqrt(x^2 + delta^2)</code>. The relative departure from <code>x*abs(x)</code> is
<code>(delta/x)^2/2</code>.</p>
</html>"));
end signedSquare;
