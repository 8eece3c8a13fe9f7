within ConduitHydro.Turbines.Pat;
function power "Per-unit shaft power on the curve, at the best point's speed"
  extends Icons.Function;
  input Curves curves "The machine";
  input Real x "Flow, between x_min and x_max";
  output Real p "Shaft power";
algorithm
  p := curves.p0 + x*(curves.p1 + x*(curves.p2 + x*curves.p3));
  annotation(
    Inline = true,
    Documentation(info = "<html>
<p>The bare cubic. <a href=\"modelica://ConduitHydro.Turbines.Pat.torque\">torque</a> extends it to every flow
and speed.</p>
</html>"));
end power;
