within ConduitHydro.Electrical;
package Laws "The generators' algebra, and typical values for machines of a few kW"
  extends ConduitHydro.Icons.Package;
  constant Units.PerUnit overload = 1.5 "Largest torque over rated torque (assumed)";
  constant Units.PerUnit eta_generator = 0.92 "Efficiency of a permanent-magnet machine at its rating (assumed)";
  constant Units.PerUnit copper_share = 0.7 "Share of its rated loss that is in the windings (assumed)";
  constant Units.PerUnit eta_converter = 0.96 "Efficiency of a converter (assumed)";
  constant Units.PerUnit slip_rated = 0.03 "Slip of an induction generator at its rating (assumed)";
  constant Units.PerUnit r_s = 0.03 "Stator resistance (assumed)";
  constant Units.PerUnit x_s = 0.08 "Stator leakage reactance (assumed)";
  constant Units.PerUnit x_r = 0.08 "Rotor leakage reactance (assumed)";
  constant Units.PerUnit x_m = 2.2 "Magnetising reactance (assumed)";
  constant Units.PerUnit r_fe = 45.0 "Iron-loss resistance (assumed)";
  annotation(
    Icon(graphics = {
      Text(extent = {{-70,-60}, {70,60}}, textString = "f(x)", textColor = {64,64,64})}),
    Documentation(info = "<html>
<p>The components call these functions, and so do steady models that have no shaft. Resistances and reactances
are per unit of <code>V^2/P_rated</code>.</p>
</html>"));
end Laws;
