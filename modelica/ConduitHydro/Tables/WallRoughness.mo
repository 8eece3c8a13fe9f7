within ConduitHydro.Tables;
type WallRoughness = Real(final quantity = "Length", final unit = "m", displayUnit = "mm", min = 0)
  "Equivalent sand roughness of pipe walls, with a menu"
  annotation(
    choices(
      choice = ConduitHydro.Tables.Roughness.stainless_steel "Stainless steel",
      choice = ConduitHydro.Tables.Roughness.polyethylene "Polyethylene",
      choice = ConduitHydro.Tables.Roughness.fibreglass "Fibreglass with epoxy",
      choice = ConduitHydro.Tables.Roughness.seamless_steel_new "Seamless steel, new",
      choice = ConduitHydro.Tables.Roughness.seamless_steel_galvanised "Seamless steel, galvanised",
      choice = ConduitHydro.Tables.Roughness.seamless_steel_light_rust "Seamless steel, light rust",
      choice = ConduitHydro.Tables.Roughness.asbestos_cement "Asbestos cement",
      choice = ConduitHydro.Tables.Roughness.commercial_steel "Commercial steel",
      choice = ConduitHydro.Tables.Roughness.cast_iron_enamelled "Cast iron, enamelled",
      choice = ConduitHydro.Tables.Roughness.cast_iron_asphalted "Cast iron, asphalted",
      choice = ConduitHydro.Tables.Roughness.galvanised_iron "Galvanised iron",
      choice = ConduitHydro.Tables.Roughness.concrete "Concrete from steel forms"),
    Documentation(info = "<html>
<p>Declare a parameter with this type to offer the values of <code>Tables.Roughness</code> in its dialog. Any other
number can be typed in.</p>
</html>"));
