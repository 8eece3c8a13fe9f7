within ConduitHydro.Turbines.Pat;
function speedAt "Per-unit speed at which a flow takes a given head"
  extends Icons.Function;
  input Curves curves "The machine";
  input Real h "Head";
  input Real q "Flow";
  output Real n "Speed";
algorithm
  n := (sqrt(max((curves.h[2]*q)^2 - 4*curves.h[1]*(curves.h[3]*q^2 - h), 1e-9)) - curves.h[2]*q)/(2*curves.h[1]);
  annotation(
    Documentation(info = "<html>
<p>The larger root of <code>head(q, n) = h</code>.</p>
</html>"));
end speedAt;
