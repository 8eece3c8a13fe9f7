within ConduitHydro.Turbines.Pat;
type Method = enumeration(
  Stepanoff "Stepanoff 1957",
  Childs "Childs 1962",
  Sharma "Sharma 1985",
  Yang "Yang 2012") "Rule that gives a turbine's best point from the pump's"
  annotation(Documentation(info = "<html>
<p>See <a href=\"modelica://ConduitHydro.Turbines.Pat.factors\">factors</a>.</p>
</html>"));
