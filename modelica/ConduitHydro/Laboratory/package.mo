within ConduitHydro;
package Laboratory "Parts of the published reference plant and of the laboratory rig"
  extends ConduitHydro.Icons.Package;
  annotation(
    Icon(graphics = {
      Polygon(points = {{-18,70}, {-18,20}, {-60,-65}, {60,-65}, {18,20}, {18,70}}, lineColor = {64,64,64}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid),
      Polygon(points = {{-38,-20}, {-60,-65}, {60,-65}, {38,-20}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid)}),
    Documentation(info = "<html>
<p>Mbele, Kusakana and Koko (2019) describe two machines. One is a simulated plant, <a
href=\"modelica://ConduitHydro.Plants.ReferencePlant\">ReferencePlant</a>, whose turbine takes no head. The
other is a 25 W unit that they measured, <a href=\"modelica://ConduitHydro.Plants.LabRig\">LabRig</a>. The two
share no parameters.</p>
<p>To design a site, use the machines in <a href=\"modelica://ConduitHydro.Turbines\">Turbines</a>.</p>
</html>"));
end Laboratory;
