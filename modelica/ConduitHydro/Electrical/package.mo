within ConduitHydro;
package Electrical "Generators, converters, storage and loads"
  extends ConduitHydro.Icons.Package;
  annotation(
    Icon(graphics = {
      Polygon(points = {{15,70}, {-40,-10}, {-5,-10}, {-15,-70}, {40,12}, {5,12}}, lineColor = {64,64,64}, fillColor = {255,220,130}, fillPattern = FillPattern.Solid)}),
    Documentation(info = "<html>
<p>A generator has no inertia of its own: give it to the <a
href=\"modelica://ConduitHydro.Mechanics.OneMassDrive\">drive train</a>.</p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"3\">
<tr><th>Generator</th><th>Feeds</th><th>States</th></tr>
<tr><td>Pmsg</td><td>a three-phase load</td><td>two currents</td></tr>
<tr><td>VariableSpeedGenerator</td><td>the grid, through a converter</td><td>none</td></tr>
<tr><td>ChargingGenerator</td><td>a battery, through a converter</td><td>none</td></tr>
<tr><td>InductionGenerator</td><td>the grid, directly</td><td>none</td></tr>
<tr><td>BrushlessGenerator</td><td>a battery or a regulator, through diodes</td><td>none</td></tr>
</table>
<p>The generators without states take their currents as settled, which holds for anything slower than a few
cycles of the mains. They suit runs of a year.</p>
</html>"));
end Electrical;
