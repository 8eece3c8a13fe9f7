within ConduitHydro;
package Constants "Mathematical constants"
  extends ConduitHydro.Icons.Package;
  final constant Real pi = 3.141592653589793 "Circumference of a circle over its diameter";
  annotation(
    Icon(graphics = {
      Text(extent = {{-80,-50}, {80,50}}, textString = "pi", textColor = {64,64,64})}),
    Documentation(info = "<html>
<p>Gravity and the properties of water are parameters of <a
href=\"modelica://ConduitHydro.Water\">Water</a>.</p>
</html>"));
end Constants;
