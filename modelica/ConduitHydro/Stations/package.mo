within ConduitHydro;
package Stations "Assemblies from which the pressure-reducing stations are built"
  extends Icons.Package;
  annotation(
    Documentation(info = "<html>
<p>To put a station into a network of your own, extend <a
href=\"modelica://ConduitHydro.Stations.StationParameters\">StationParameters</a> and place a <a
href=\"modelica://ConduitHydro.Stations.BypassStation\">BypassStation</a>. The plants in <a
href=\"modelica://ConduitHydro.Plants\">Plants</a> are made of the same assemblies.</p>
</html>"));
end Stations;
