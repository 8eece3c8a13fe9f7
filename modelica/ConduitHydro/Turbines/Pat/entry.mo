within ConduitHydro.Turbines.Pat;
function entry "One element of an array of mixed units"
  extends Icons.Function;
  input Real x "The element";
  output Real y "The same value, of no known unit";
algorithm
  y := x;
  annotation(
    Documentation(info = "<html>
<p>OpenModelica's unit check gives all elements of an array one unit. It does not look into a call.</p>
</html>"));
end entry;
