within ConduitHydro.Functions;
function clamp "x held between two limits"
  extends Icons.Function;
  input Real x "Argument";
  input Real low "Lower limit";
  input Real high "Upper limit";
  output Real y "Result";
algorithm
  y := min(max(x, low), high);
  annotation(
    Inline = true,
    Documentation(info = "<html>
<p>The corners are sharp, but raise no event.</p>
</html>"));
end clamp;
