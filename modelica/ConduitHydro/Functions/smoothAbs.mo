within ConduitHydro.Functions;
function smoothAbs "abs(x) with a rounded corner"
  extends Icons.Function;
  input Real x "Argument";
  input Real delta "Value at zero";
  output Real y "Result";
algorithm
  y := sqrt(x*x + delta*delta);
  annotation(
    Inline = true,
    Documentation(info = "<html>
<p><code>y = sqrt(x^2 + delta^2)</code>. It is never zero, so it is safe to divide by.</p>
</html>"));
end smoothAbs;
