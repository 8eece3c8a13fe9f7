within ConduitHydro.Turbines.Pat;
type Source = enumeration(
  BestPoint "The turbine's best point",
  PumpPoint "The best point in a pump's catalogue",
  Curves "A maker's measured turbine curves") "What is known of a pump as turbine"
  annotation(Documentation(info = "<html>
<p>Measured curves are the most reliable, and a pump's catalogue point the least.</p>
</html>"));
