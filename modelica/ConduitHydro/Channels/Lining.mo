within ConduitHydro.Channels;
type Lining = enumeration(
  FromRoughness "Natural if Manning's n is 0.02 or more, else as concrete",
  Natural "Natural bed: under 0.7 m/s",
  Sandy "Sandy bed: 0.4 to 0.6 m/s",
  Concrete "Concrete or another hard lining: up to 10 m/s")
  "Lining of a channel, which sets its sensible velocities"
  annotation(
    Documentation(info = "<html>
<p>The ranges are published. They only decide when <code>Channel</code> warns.</p>
</html>"));
