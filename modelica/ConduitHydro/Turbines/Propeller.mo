within ConduitHydro.Turbines;
model Propeller "Axial turbine with fixed blades"
  extends GatedTurbine(final runner = Runner.Propeller);
  annotation(
    defaultComponentName = "turbine",
    Icon(graphics = {Text(extent = {{-10,-22}, {32,22}}, textString = "P", textColor = {255,255,255})}),
    Documentation(info = "<html>
<p>A <a href=\"modelica://ConduitHydro.Turbines.GatedTurbine\">GatedTurbine</a> with the curve <a
href=\"modelica://ConduitHydro.Turbines.PartLoad.propeller\">propeller</a>.</p>
</html>"));
end Propeller;
