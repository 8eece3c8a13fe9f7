within ConduitHydro.Tables;
type ManningCoefficient = Real(final unit = "1", min = 0.005, max = 0.2)
  "Manning coefficient of channel linings, with a menu"
  annotation(
    choices(
      choice = ConduitHydro.Tables.ManningN.natural_clean "Natural channel, clean",
      choice = ConduitHydro.Tables.ManningN.natural_gravelly "Natural channel, gravelly",
      choice = ConduitHydro.Tables.ManningN.natural_weedy "Natural channel, weedy",
      choice = ConduitHydro.Tables.ManningN.natural_stony "Natural channel, stony",
      choice = ConduitHydro.Tables.ManningN.brass "Brass",
      choice = ConduitHydro.Tables.ManningN.steel_smooth "Steel, smooth",
      choice = ConduitHydro.Tables.ManningN.steel_painted "Steel, painted",
      choice = ConduitHydro.Tables.ManningN.cast_iron "Cast iron",
      choice = ConduitHydro.Tables.ManningN.concrete_finished "Concrete, finished",
      choice = ConduitHydro.Tables.ManningN.concrete_unfinished "Concrete, unfinished",
      choice = ConduitHydro.Tables.ManningN.planed_wood "Planed wood",
      choice = ConduitHydro.Tables.ManningN.clay_tile "Clay tile",
      choice = ConduitHydro.Tables.ManningN.brickwork "Brickwork",
      choice = ConduitHydro.Tables.ManningN.asphalt "Asphalt"),
    Documentation(info = "<html>
<p>Declare a parameter with this type to offer the values of <code>Tables.ManningN</code> in its dialog. Any other
number can be typed in.</p>
</html>"));
