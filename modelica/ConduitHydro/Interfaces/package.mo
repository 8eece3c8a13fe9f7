within ConduitHydro;
package Interfaces "Connectors and base classes"
  extends ConduitHydro.Icons.Package;
  annotation(
    Icon(graphics = {
      Ellipse(extent = {{-70,-25}, {-20,25}}, lineColor = {0,110,190}, fillColor = {0,110,190}, fillPattern = FillPattern.Solid),
      Line(points = {{-20,0}, {20,0}}, color = {0,110,190}),
      Ellipse(extent = {{20,-25}, {70,25}}, lineColor = {0,110,190}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid)}),
    Documentation(info = "<html>
<p>The flanges, pins and signal connectors have the variables, units and quantities of the Modelica Standard
Library's, and connect to them. A flow variable is positive into its component.</p>
</html>"));
end Interfaces;
