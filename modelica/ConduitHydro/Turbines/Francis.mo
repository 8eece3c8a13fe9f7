within ConduitHydro.Turbines;
model Francis "Francis turbine, for heads of 10 m and more"
  extends GatedTurbine(final runner = Runner.Francis);
  annotation(
    defaultComponentName = "turbine",
    Icon(graphics = {Text(extent = {{-10,-22}, {32,22}}, textString = "F", textColor = {255,255,255})}),
    Documentation(info = "<html>
<p>A <a href=\"modelica://ConduitHydro.Turbines.GatedTurbine\">GatedTurbine</a> with the curve <a
href=\"modelica://ConduitHydro.Turbines.PartLoad.francis\">francis</a>.</p>
</html>"));
end Francis;
