within ConduitHydro.Turbines.Pat;
function bestRatios "Ratios of flow to speed that give the most power from a given flow, and from a given head"
  extends Icons.Function;
  input Curves curves "The machine";
  output Real x_best[2] "q/n when the flow is given, and when the head is";
protected
  Real x "Ratio on trial";
  Real merit[2] "Its power per flow cubed, and per head to the power 1.5";
  Real most[2] "Greatest merits so far";
algorithm
  x_best := {1, 1};
  most := {0, 0};
  for i in 0:24 loop
    x := curves.x_min + (curves.x_max - curves.x_min)*i/24;
    merit := power(curves, x)*{1/x^3, 1/max(head(curves, x, 1), 1e-3)^1.5};
    for j in 1:2 loop
      x_best[j] := if merit[j] > most[j] then x else x_best[j];
      most[j] := max(merit[j], most[j]);
    end for;
  end for;
  annotation(
    Documentation(info = "<html>
<p>A scan of the curve; both maxima are flat. For the typical curves they lie at 0.75 and 1.1: with head to
spare it pays to run faster than the best point, and with flow to spare, slower.</p>
</html>"));
end bestRatios;
