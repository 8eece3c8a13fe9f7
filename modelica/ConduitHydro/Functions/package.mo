within ConduitHydro;
package Functions "Smooth stand-ins for corners, roots and switches"
  extends ConduitHydro.Icons.Package;
  annotation(
    Icon(graphics = {
      Text(extent = {{-70,-60}, {70,60}}, textString = "f(x)", textColor = {64,64,64})}),
    Documentation(info = "<html>
<p>None of these functions raises an event, so a model built on them gives the same answer at any
communication step.</p>
</html>"));
end Functions;
