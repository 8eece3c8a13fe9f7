within ConduitHydro.Turbines.Pat;
function fromBestPoint "Typical curves through a turbine's best point"
  extends Icons.Function;
  input Units.VolumeFlowRate Q "Flow";
  input Units.Height H "Head";
  input Units.AngularVelocity w "Speed";
  input Units.Efficiency eta "Efficiency";
  output Curves curves "The machine";
protected
  constant Real h[3] = {0.5314, -0.5468, 1.0283} "Head curve (published)";
  constant Real p[4] = {0.0452, -0.8865, 2.1472, -0.3092} "Power curve (published)";
algorithm
  curves.Q := Q;
  curves.H := H;
  curves.w := w;
  curves.eta := eta;
  curves.h0 := h[1]/sum(h);
  curves.h1 := h[2]/sum(h);
  curves.h2 := h[3]/sum(h);
  curves.p0 := p[1]/sum(p);
  curves.p1 := p[2]/sum(p);
  curves.p2 := p[3]/sum(p);
  curves.p3 := p[4]/sum(p);
  curves.x_min := 0.4;
  curves.x_max := 1.6;
  annotation(
    Documentation(info = "<html>
<p>The coefficients are those of Derakhshan and Nourbakhsh (2008), taken second-hand. As published they give
1.013 times the head and 0.997 times the power at the best point, so each set is divided by its sum.</p>
<p>The power curve is used from 0.4 to 1.6 times the best flow (assumed). Below that it would turn back up and
give power at no flow; above it the torque at a given flow would fall as the runner slows.</p>
</html>"));
end fromBestPoint;
