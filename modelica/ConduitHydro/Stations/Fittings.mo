within ConduitHydro.Stations;
package Fittings "Losses of a station's pipework"
  extends Icons.Package;
  constant Real length = 30.0 "Length of the turbine's branch, in bores (assumed)";
  constant Real f = 0.02 "Its friction factor (assumed)";
  constant Real K_bends = 0.9 "Loss coefficient of its tees and bends (assumed)";
  constant Real K_V4 = 2.0 "Loss coefficient of V4 wide open (assumed)";
  constant Real K_V5 = 1.0 "Loss coefficient of V5 (assumed)";
  constant Real K_branch = f*length + K_bends + K_V4 + K_V5 "Loss coefficient of the whole branch";
  constant Real K_main = 5.0 "Loss coefficient of V1, V2 and V3 together, wide open (assumed)";
  annotation(
    Documentation(info = "<html>
<p>Typical values for short steel pipework. To allow for more loss or less, change the bores
<code>D_bypass</code> and <code>D_prv</code>.</p>
</html>"));
end Fittings;
