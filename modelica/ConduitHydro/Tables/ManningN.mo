within ConduitHydro.Tables;
package ManningN "Manning coefficient of channel linings"
  extends ConduitHydro.Icons.Package;
  constant Units.PerUnit natural_clean = 0.022 "Natural channel, clean";
  constant Units.PerUnit natural_gravelly = 0.025 "Natural channel, gravelly";
  constant Units.PerUnit natural_weedy = 0.030 "Natural channel, weedy";
  constant Units.PerUnit natural_stony = 0.035 "Natural channel, stony";
  constant Units.PerUnit brass = 0.011 "Brass";
  constant Units.PerUnit steel_smooth = 0.012 "Steel, smooth";
  constant Units.PerUnit steel_painted = 0.014 "Steel, painted";
  constant Units.PerUnit cast_iron = 0.013 "Cast iron";
  constant Units.PerUnit concrete_finished = 0.012 "Concrete, finished";
  constant Units.PerUnit concrete_unfinished = 0.014 "Concrete, unfinished";
  constant Units.PerUnit planed_wood = 0.012 "Planed wood";
  constant Units.PerUnit clay_tile = 0.014 "Clay tile";
  constant Units.PerUnit brickwork = 0.015 "Brickwork";
  constant Units.PerUnit asphalt = 0.016 "Asphalt";
  annotation(
    Documentation(info = "<html>
<p>The values suit Manning's formula in metres and seconds. As is usual, they are written without their unit,
s/m^(1/3). All are published; the page of <code>Tables</code> names the source.</p>
</html>"));
end ManningN;
