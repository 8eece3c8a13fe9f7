within ConduitHydro.Turbines.Pat;
function power "Per-unit shaft power on the curve, at the best point's speed"
  extends Icons.Function;
  input Curves curves "The machine";
  input Real x "Flow, between x_min and x_max";
  output Real p "Shaft power";
algorithm
  p := curves.p[1] + x*(curves.p[2] + x*(curves.p[3] + x*curves.p[4]));
  annotation(
    Inline = true,
    Documentation(info = "<html>
<p>The bare cubic. <a href=\"modelica://ConduitHydro.Turbines.Pat.torque\">torque</a> extends it to every flow
and speed.</p>
</html>"));
end power;
