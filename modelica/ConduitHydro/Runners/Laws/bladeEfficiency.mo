within ConduitHydro.Runners.Laws;
function bladeEfficiency "Efficiency at rated speed before windage is taken off"
  extends Icons.Function;
  input Rating rating "The machine";
  input Units.PerUnit q "Flow over rated flow, from 0 to 1";
  output Units.Efficiency eta "Power on the blades over the water's power";
algorithm
  eta := min(
    tabledEfficiency(rating, q) + rating.windage/max(q, 1e-6),
    if rating.runner == RunnerType.Reaction then 1 else 4*speed_ratio*(1 - speed_ratio)*rating.eta_jet^2);
  annotation(
    Documentation(info = "<html>
<p>The tabled curve includes windage, which <code>Runner</code> treats apart because it depends on speed and not on
flow. This function adds it back. The result is held to what blades without any loss would give.</p>
</html>"));
end bladeEfficiency;
