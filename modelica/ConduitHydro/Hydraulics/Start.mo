within ConduitHydro.Hydraulics;
type Start = enumeration(
  Fixed "At the start value",
  Steady "At rest: the derivative is zero",
  Free "By an initial equation of the enclosing model")
  "How a state starts"
  annotation(
    Documentation(info = "<html>
<p>With <code>Steady</code> the start value is the first guess of the search for the steady state.</p>
</html>"));
