within ConduitHydro.Control;
function ratedHead "Per-unit head across the open branch at which the generator reaches its rating"
  extends Icons.Function;
  input Stations.Design design "The station";
  input Real x "Best ratio of flow to speed for a given head";
  output Real h "Head";
protected
  Real rating "Rating per unit of the best point's power";
  Real q "Flow at the rating";
  Real n "Speed at the rating";
algorithm
  rating := design.P_rated/design.P_best;
  n := if design.variable > 0.5 then Functions.clamp((rating/Turbines.Pat.power(design.curves, x))^(1/3),
    design.speed_min, design.speed_max) else inductionSpeed(design, rating);
  q := x*n;
  for i in 1:8 loop
    q := q*(rating/max(n*Turbines.Pat.torque(design.curves, q, n), 0.1*rating))^0.3;
  end for;
  h := Turbines.Pat.head(design.curves, q, n) + design.k_branch*q^2;
  annotation(
    Documentation(info = "<html>
<p>Power rises with roughly the third power of the flow, so a few rounds of scaling find the flow.</p>
</html>"));
end ratedHead;
