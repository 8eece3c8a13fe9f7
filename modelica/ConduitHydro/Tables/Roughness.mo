within ConduitHydro.Tables;
package Roughness "Equivalent sand roughness of pipe walls"
  extends ConduitHydro.Icons.Package;
  constant Units.Length stainless_steel = 0.002e-3 "Stainless steel";
  constant Units.Length polyethylene = 0.003e-3 "Polyethylene";
  constant Units.Length fibreglass = 0.003e-3 "Fibreglass with epoxy";
  constant Units.Length seamless_steel_new = 0.025e-3 "Seamless steel, new";
  constant Units.Length seamless_steel_galvanised = 0.15e-3 "Seamless steel, galvanised";
  constant Units.Length seamless_steel_light_rust = 0.25e-3 "Seamless steel, light rust";
  constant Units.Length asbestos_cement = 0.025e-3 "Asbestos cement";
  constant Units.Length commercial_steel = 0.046e-3 "Commercial steel";
  constant Units.Length cast_iron_enamelled = 0.12e-3 "Cast iron, enamelled";
  constant Units.Length cast_iron_asphalted = 0.12e-3 "Cast iron, asphalted";
  constant Units.Length galvanised_iron = 0.15e-3 "Galvanised iron";
  constant Units.Length concrete = 0.18e-3 "Concrete from steel forms";
  annotation(
    Documentation(info = "<html>
<p>The values are in metres. Colebrook's law uses them. All are published; the page of <code>Tables</code> names the
source.</p>
</html>"));
end Roughness;
