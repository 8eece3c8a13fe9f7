within ConduitHydro.Runners.Laws;
function efficiency "Efficiency of a runner that is kept at the speed that suits its head"
  extends Icons.Function;
  input Rating rating "The machine";
  input Units.PerUnit opening "Opening of the nozzle, from 0 to 1";
  output Units.Efficiency eta "Efficiency from net head to shaft, never negative";
algorithm
  eta := max(bladeEfficiency(rating, opening) - rating.windage/max(opening, 1e-6), 0);
  annotation(
    Documentation(info = "<html>
<p>This is the tabled curve, unless that asks for more than blades without loss can give. By the affinity laws it
holds at any head while the speed goes with the root of the head.</p>
</html>"));
end efficiency;
