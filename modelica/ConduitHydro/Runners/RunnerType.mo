within ConduitHydro.Runners;
type RunnerType = enumeration(
  Pelton "Pelton wheel, with one to six jets",
  Turgo "Turgo wheel, with one to six jets",
  CrossFlow "Cross-flow runner",
  Reaction "Radial reaction runner")
  "Kind of runner"
  annotation(
    Documentation(info = "<html>
<p>The page of <code>Runner</code> gives the equations, and that of <code>Laws.tabledEfficiency</code> the part-load
curves.</p>
</html>"));
