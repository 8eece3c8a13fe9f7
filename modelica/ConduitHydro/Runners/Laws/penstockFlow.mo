within ConduitHydro.Runners.Laws;
function penstockFlow "Steady flow that a head drives through a pipe and its outlet"
  extends Icons.Function;
  input Units.Height H "Head, not negative";
  input Real k "Head taken by the outlet, in velocity heads of the pipe";
  input Units.Length L "Length";
  input Units.Diameter D "Bore";
  input Hydraulics.Friction friction "Law of friction";
  input Units.Length roughness "Equivalent sand roughness";
  input Real C_hw "Hazen-Williams coefficient";
  input Real f_fixed "Constant friction factor";
  input Units.KinematicViscosity nu "Kinematic viscosity";
  input Units.Acceleration g "Acceleration of gravity";
  output Units.VolumeFlowRate Q "Flow";
protected
  constant Real nudge = 1.0001 "Factor on the velocity that gives the slope";
  Real head "Head, held above zero";
  Real v "Estimate of the velocity";
  Real h "Head that v needs";
  Real h_nudged "Head that a slightly higher velocity needs";
algorithm
  head := max(H, 1e-12);
  v := sqrt(2*g*head/(k + 0.03*L/D));
  for i in 1:6 loop
    h := k*v^2/(2*g) + L*Hydraulics.Laws.wallLoss(v, D, friction, roughness, C_hw, f_fixed, nu, g) + 1e-30;
    h_nudged := k*(nudge*v)^2/(2*g)
      + L*Hydraulics.Laws.wallLoss(nudge*v, D, friction, roughness, C_hw, f_fixed, nu, g) + 1e-30;
    v := v*(head/h)^(log(nudge)/max(log(h_nudged/h), (if i < 3 then 2 else 1)*log(nudge)));
  end for;
  Q := v*Constants.pi*D^2/4*H/head;
  annotation(
    Documentation(info = "<html>
<p>Solves <code>H = h_f(v) + k v^2/(2 g)</code> by six Newton steps on the logarithms, in which the equation is
nearly a straight line. The first two steps are shortened, so that they do not jump across the laminar transition.
The plants use it to size the nozzle and to start steady; in a run the pipe's momentum balance gives the flow.</p>
</html>"));
end penstockFlow;
