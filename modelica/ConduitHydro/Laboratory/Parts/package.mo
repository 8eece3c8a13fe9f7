within ConduitHydro.Laboratory;
package Parts "The two plants' halves, and the FMUs of a split run"
  extends ConduitHydro.Icons.Package;
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-70,-45}, {-10,45}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid),
      Rectangle(extent = {{10,-45}, {70,45}}, lineColor = {64,64,64}, fillColor = {255,220,130}, fillPattern = FillPattern.Solid)}),
    Documentation(info = "<html>
<p>Each plant is a water side and a drive side, joined at the shaft. A part for co-simulation is one side with
the shaft cut: the hydraulic part takes a speed and gives a torque, and the electromechanical part does the
opposite. A plant and its parts thus share every equation and parameter.</p>
</html>"));
end Parts;
