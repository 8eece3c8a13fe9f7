within ConduitHydro.Tables;
type HazenWilliamsCoefficient = Real(final unit = "1", min = 10, max = 200)
  "Hazen-Williams coefficient of pipe walls, with a menu"
  annotation(
    choices(
      choice = ConduitHydro.Tables.HazenWilliamsC.cast_iron_new "Cast iron, new",
      choice = ConduitHydro.Tables.HazenWilliamsC.cast_iron_ten_years "Cast iron, ten years old",
      choice = ConduitHydro.Tables.HazenWilliamsC.riveted_steel "Riveted steel",
      choice = ConduitHydro.Tables.HazenWilliamsC.steel_new "Steel, new",
      choice = ConduitHydro.Tables.HazenWilliamsC.steel_tarred "Steel, tarred"),
    Documentation(info = "<html>
<p>Declare a parameter with this type to offer the values of <code>Tables.HazenWilliamsC</code> in its dialog. Any
other number can be typed in.</p>
</html>"));
