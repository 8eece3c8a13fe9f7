within ConduitHydro.Signals;
partial block Source "Block with one output and no input"
  extends Icons.Block;
  Interfaces.RealOutput y "Signal"
    annotation(Placement(transformation(extent = {{100,-10}, {120,10}})));
  annotation(
    Icon(graphics = {
      Line(points = {{-80,70}, {-80,-70}, {80,-70}}, color = {192,192,192})}),
    Documentation(info = "<html>
<p>The base of the sources.</p>
</html>"));
end Source;
