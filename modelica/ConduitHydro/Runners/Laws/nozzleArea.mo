within ConduitHydro.Runners.Laws;
function nozzleArea "Area of the jets that pass the rated flow"
  extends Icons.Function;
  input Rating rating "The machine";
  input Units.Acceleration g "Acceleration of gravity";
  output Units.Area A "Area of all jets together";
algorithm
  A := rating.Q/(rating.eta_jet*sqrt(2*g*rating.H*(1 - rating.reaction)));
  annotation(
    Documentation(info = "<html>
<p>Continuity with the jet velocity of eq. 9. Ahead of a reaction runner, only a part of the head makes
velocity.</p>
</html>"));
end nozzleArea;
