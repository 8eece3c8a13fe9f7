within ConduitHydro.Functions;
function positivePart "max(x, 0) with a rounded corner, and exactly zero for x <= 0"
  extends Icons.Function;
  input Real x "Argument";
  input Real delta "Value of x beyond which the result is exact";
  output Real y "Result";
algorithm
  y := max(x, 0)*min(max(x/delta, 0), 1)*(2 - min(max(x/delta, 0), 1));
  annotation(
    Inline = true,
    Documentation(info = "<html>
<p>A cubic joins zero at <code>x = 0</code> to <code>x</code> at <code>x = delta</code> with a continuous
slope. The result never exceeds <code>max(x, 0)</code>, so a diode or a check valve built on it does not
leak.</p>
</html>"));
end positivePart;
