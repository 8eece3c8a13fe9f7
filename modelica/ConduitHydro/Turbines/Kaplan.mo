within ConduitHydro.Turbines;
model Kaplan "Axial turbine with adjustable blades"
  extends GatedTurbine(final runner = Runner.Kaplan);
  annotation(
    defaultComponentName = "turbine",
    Icon(graphics = {Text(extent = {{-10,-22}, {32,22}}, textString = "K", textColor = {255,255,255})}),
    Documentation(info = "<html>
<p>A <a href=\"modelica://ConduitHydro.Turbines.GatedTurbine\">GatedTurbine</a> with the curve <a
href=\"modelica://ConduitHydro.Turbines.PartLoad.kaplan\">kaplan</a>.</p>
</html>"));
end Kaplan;
