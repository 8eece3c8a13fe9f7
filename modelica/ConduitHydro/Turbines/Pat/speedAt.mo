within ConduitHydro.Turbines.Pat;
function speedAt "Per-unit speed at which a flow takes a given head"
  extends Icons.Function;
  input Curves curves "The machine";
  input Real h "Head";
  input Real q "Flow";
  output Real n "Speed";
algorithm
  n := (sqrt(max((curves.h1*q)^2 - 4*curves.h0*(curves.h2*q^2 - h), 1e-9)) - curves.h1*q)/(2*curves.h0);
  annotation(
    Documentation(info = "<html>
<p>The larger root of <code>head(q, n) = h</code>.</p>
</html>"));
end speedAt;
