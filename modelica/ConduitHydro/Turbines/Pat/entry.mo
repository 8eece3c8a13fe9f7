within ConduitHydro.Turbines.Pat;
function entry "One element of an array of mixed units"
  extends Icons.Function;
  input Real x[13] "The array";
  input Integer k "Index";
  output Real y "The element";
algorithm
  y := x[k];
  annotation(
    Documentation(info = "<html>
<p>OpenModelica's unit check gives all elements of an array one unit. It does not look into a call.</p>
</html>"));
end entry;
