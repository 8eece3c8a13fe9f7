within ConduitHydro.Functions;
function smoothSign "sign(x) without the jump"
  extends Icons.Function;
  input Real x "Argument";
  input Real delta "Size of x over which the sign turns";
  output Real y "Result";
algorithm
  y := x/sqrt(x*x + delta*delta);
  annotation(
    Inline = true,
    Documentation(info = "<html>
<p><code>y = x/sqrt(x^2 + delta^2)</code>.</p>
</html>"));
end smoothSign;
