within ConduitHydro.Channels.Laws;
function manningVelocity "Mean velocity of uniform flow at a depth"
  extends Icons.Function;
  input Units.Length depth "Depth of the water, not negative";
  input Units.Length width "Width of the bed";
  input Real side_slope "Run of a bank over its rise";
  input Real n_manning "Manning coefficient";
  input Real slope "Fall of the bed over its length";
  output Units.Velocity v "Velocity";
protected
  Real R_h "Hydraulic radius";
algorithm
  R_h := flowArea(depth, width, side_slope)/(width + 2*depth*sqrt(1 + side_slope^2));
  v := R_h/(R_h + 1e-12)^(1/3)*sqrt(slope)/n_manning;
  annotation(
    Documentation(info = "<html>
<p>Chezy's <code>v = C sqrt(R_h S)</code> with Manning's <code>C = R_h^(1/6)/n</code> (eqs. 12 and 13), written so
that its slope is finite in a dry channel.</p>
</html>"));
end manningVelocity;
