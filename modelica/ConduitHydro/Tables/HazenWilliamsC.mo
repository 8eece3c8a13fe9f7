within ConduitHydro.Tables;
package HazenWilliamsC "Hazen-Williams coefficient of pipe walls"
  extends ConduitHydro.Icons.Package;
  constant Units.PerUnit cast_iron_new = 130 "Cast iron, new";
  constant Units.PerUnit cast_iron_ten_years = 110 "Cast iron, ten years old";
  constant Units.PerUnit riveted_steel = 110 "Riveted steel";
  constant Units.PerUnit steel_new = 150 "Steel, new";
  constant Units.PerUnit steel_tarred = 150 "Steel, tarred";
  annotation(
    Documentation(info = "<html>
<p>A smoother wall has a higher coefficient. For cast iron after ten years the source gives 107 to 113; the table
holds the middle. All are published; the page of <code>Tables</code> names the source.</p>
</html>"));
end HazenWilliamsC;
