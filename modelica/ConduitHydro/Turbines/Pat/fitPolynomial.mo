within ConduitHydro.Turbines.Pat;
function fitPolynomial "Weighted least-squares polynomial, close to a given one where the points leave it free"
  extends Icons.Function;
  input Real x[:] "Abscissae";
  input Real y[size(x, 1)] "Ordinates";
  input Real weight[size(x, 1)] "Weights, zero for a point that is not used";
  input Real prior[:] "Coefficients to fall back on, lowest power first";
  output Real c[size(prior, 1)] "Coefficients, lowest power first";
protected
  constant Real pull = 1e-7 "Weight of the prior";
  Real A[size(prior, 1), size(prior, 1)] "Matrix of the normal equations";
  Real factor "Multiple of the pivot's row";
algorithm
  for i in 1:size(prior, 1) loop
    c[i] := pull*prior[i] + sum(weight .* y .* x .^ (i - 1));
    for j in 1:size(prior, 1) loop
      A[i, j] := (if i == j then pull else 0) + sum(weight .* x .^ (i + j - 2));
    end for;
  end for;
  for k in 1:size(prior, 1) loop
    for i in 1:size(prior, 1) loop
      factor := if i == k then 1 - 1/A[k, k] else A[i, k]/A[k, k];
      c[i] := c[i] - factor*c[k];
      for j in 1:size(prior, 1) loop
        A[i, j] := A[i, j] - factor*A[k, j];
      end for;
    end for;
  end for;
  annotation(
    Documentation(info = "<html>
<p>Gauss-Jordan elimination on the normal equations. The slight pull towards the prior keeps their matrix
positive definite, so that it needs no pivoting and three points can settle a cubic.</p>
</html>"));
end fitPolynomial;
