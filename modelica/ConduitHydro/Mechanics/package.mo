within ConduitHydro;
package Mechanics "Shafts, gears and drive trains"
  extends ConduitHydro.Icons.Package;
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-80,-10}, {80,10}}, lineColor = {64,64,64}, fillColor = {192,192,192}, fillPattern = FillPattern.HorizontalCylinder),
      Rectangle(extent = {{-30,-55}, {30,55}}, lineColor = {64,64,64}, fillColor = {192,192,192}, fillPattern = FillPattern.HorizontalCylinder, radius = 4)}),
    Documentation(info = "<html>
<p>Positive speed is the turbine's working direction, and a positive <code>flange.tau</code> drives the
component that owns the flange.</p>
<p>No equation here reads the value of an angle, only its rate. An elastic shaft integrates its own twist. A
shaft can therefore turn for years with no loss of accuracy.</p>
</html>"));
end Mechanics;
