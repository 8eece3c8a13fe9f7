within ConduitHydro.Control;
function contactor "State of an induction generator's contactor at a given speed"
  extends Icons.Function;
  input Real n "Speed over synchronous speed";
  output Real on "1 closed, 0 open";
algorithm
  on := Functions.smoothStep((n - 1)/Electrical.Laws.slip_rated, 0.032, 0.042)*Functions.smoothStep(n, 1.8, 1.7);
  annotation(
    Documentation(info = "<html>
<p>The water runs the machine up, and the contactor closes just above synchronous speed, where the torque
covers the no-load loss of about 3 % of the rating. It opens again below that, as a reverse-power relay would,
and at speeds so high that the stator's loss would exceed the output. So the generator never draws power from
the grid.</p>
</html>"));
end contactor;
