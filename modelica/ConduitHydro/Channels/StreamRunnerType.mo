within ConduitHydro.Channels;
type StreamRunnerType = enumeration(
  Wheel "Wheel whose paddles dip into the stream",
  CrossFlow "Cross-flow runner under water")
  "Kind of runner in a channel"
  annotation(
    Documentation(info = "<html>
<p>The page of <code>StreamRunner</code> gives the equations.</p>
</html>"));
