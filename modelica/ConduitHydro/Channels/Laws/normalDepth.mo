within ConduitHydro.Channels.Laws;
function normalDepth "Depth at which a channel carries a discharge in uniform flow"
  extends Icons.Function;
  input Units.VolumeFlowRate Q "Discharge, not negative";
  input Units.Length width "Width of the bed";
  input Real side_slope "Run of a bank over its rise";
  input Real n_manning "Manning coefficient";
  input Real slope "Fall of the bed over its length";
  output Units.Length depth "Depth";
protected
  Real target "A R_h^(2/3) that the discharge needs";
  Real A "Wetted area";
  Real wall "Wetted length of the banks";
algorithm
  target := max(Q, 1e-15)*n_manning/sqrt(max(slope, 1e-12));
  depth := (target/width)^0.6;
  for i in 1:5 loop
    A := flowArea(depth, width, side_slope);
    wall := 2*depth*sqrt(1 + side_slope^2);
    depth := depth*(target/(A*(A/(width + wall))^(2/3)))
      ^(3/(5*(width + 2*side_slope*depth)*depth/A - 2*wall/(width + wall)));
  end for;
  depth := depth*Q/max(Q, 1e-15);
  annotation(
    Documentation(info = "<html>
<p>The inverse of Manning's formula (eq. 14), by five Newton steps on the logarithms from the depth of a very wide
channel.</p>
</html>"));
end normalDepth;
