within ConduitHydro;
package Signals "Smooth sources for examples"
  extends ConduitHydro.Icons.Package;
  annotation(
    Icon(graphics = {
      Line(points = {{-70,-40}, {-10,-40}, {10,40}, {70,40}}, color = {0,0,127}, thickness = 0.5)}),
    Documentation(info = "<html>
<p>Enough sources to drive an example with no other library. None of them raises an event.</p>
</html>"));
end Signals;
