within ConduitHydro.Functions;
function smoothMax "The larger of two values, with a rounded corner"
  extends Icons.Function;
  input Real a "First value";
  input Real b "Second value";
  input Real delta "Difference beyond which the result is exact";
  output Real y "Result";
algorithm
  y := max(a, b) + max(delta - abs(a - b), 0)^2/(4*delta);
  annotation(
    Inline = true,
    Documentation(info = "<html>
<p>A parabola joins the two branches. The result is exact where the values differ by more than
<code>delta</code>, and <code>delta/4</code> too high where they are equal.</p>
</html>"));
end smoothMax;
