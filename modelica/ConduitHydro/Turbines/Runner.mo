within ConduitHydro.Turbines;
type Runner = enumeration(
  Francis "Francis",
  Kaplan "Kaplan, with adjustable blades",
  Propeller "Propeller, with fixed blades") "Kind of turbine with guide vanes"
  annotation(Documentation(info = "<html>
<p>Chooses the curve in <a href=\"modelica://ConduitHydro.Turbines.PartLoad\">PartLoad</a>.</p>
</html>"));
