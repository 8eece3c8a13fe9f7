within ConduitHydro.Turbines.Pat;
function flowAt "Per-unit flow that a head drives through the machine and a loss in series"
  extends Icons.Function;
  input Curves curves "The machine";
  input Real h "Head across both";
  input Real n "Speed";
  input Real k "Head loss in series at the best flow";
  output Real q "Flow";
protected
  Real d "Discriminant";
algorithm
  d := (curves.h1*n)^2 - 4*(curves.h2 + k)*(curves.h0*n^2 - h);
  q := max(sqrt(max(d, 1e-6)) - curves.h1*n, 0)/(2*(curves.h2 + k))*Functions.smoothStep(d, 0, 0.01);
  annotation(
    Documentation(info = "<html>
<p>The larger root of <code>head(q, n) + k*q^2 = h</code>. It fades to zero where the head is too low for the
speed.</p>
</html>"));
end flowAt;
