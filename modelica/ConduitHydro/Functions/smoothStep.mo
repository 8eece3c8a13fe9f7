within ConduitHydro.Functions;
function smoothStep "Rise from 0 at x0 to 1 at x1"
  extends Icons.Function;
  input Real x "Argument";
  input Real x0 "Where the result is 0";
  input Real x1 "Where the result is 1";
  output Real y "Result";
algorithm
  y := clamp((x - x0)/(x1 - x0), 0, 1)^2*(3 - 2*clamp((x - x0)/(x1 - x0), 0, 1));
  annotation(
    Inline = true,
    Documentation(info = "<html>
<p>A cubic with zero slope at both ends, and exactly 0 or 1 beyond them. With <code>x1 &lt; x0</code> the step
falls.</p>
</html>"));
end smoothStep;
