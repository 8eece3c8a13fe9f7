within ConduitHydro;
package Stations "Assemblies from which the pressure-reducing stations are built"
  extends Icons.Package;
  annotation(
    Icon(graphics = {
      Line(points = {{-80,-35}, {80,-35}}, color = {0,110,190}),
      Line(points = {{-55,-35}, {-55,35}, {55,35}, {55,-35}}, color = {0,110,190}),
      Ellipse(extent = {{-28,7}, {28,63}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid),
      Polygon(points = {{-28,-15}, {28,-55}, {28,-15}, {-28,-55}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid)}),
    Documentation(info = "<html>
<p>To put a station into a network of your own, extend <a
href=\"modelica://ConduitHydro.Stations.StationParameters\">StationParameters</a> and place a <a
href=\"modelica://ConduitHydro.Stations.BypassStation\">BypassStation</a>. The plants in <a
href=\"modelica://ConduitHydro.Plants\">Plants</a> are made of the same assemblies.</p>
</html>"));
end Stations;
