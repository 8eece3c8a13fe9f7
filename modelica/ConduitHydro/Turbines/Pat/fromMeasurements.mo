within ConduitHydro.Turbines.Pat;
function fromMeasurements "Curves fitted to a maker's measured turbine points"
  extends Icons.Function;
  input Units.VolumeFlowRate Q[:] "Flows, zero for a point that is not used";
  input Units.Height H[size(Q, 1)] "Heads";
  input Units.Power P[size(Q, 1)] "Shaft powers";
  input Units.AngularVelocity w_test "Speed during the test";
  input Units.SpecificWeight gamma "Weight of the water";
  input Units.AngularVelocity w "Speed in service";
  output Curves curves "The machine";
protected
  Curves typical "Shape to fall back on";
  Real best[4] "Flow, head, power and efficiency at the most efficient point";
  Real eta "Efficiency at one point";
  Real used[size(Q, 1)] "1 for a point that is used, else 0";
  Real x[size(Q, 1)] "Flows per unit of the best";
  Real h[3] "Head curve, lowest power first";
  Real p[4] "Power curve, lowest power first";
algorithm
  typical := fromBestPoint(1, 1, 1, 1);
  best := {1, 1, 1, 1e-6};
  for i in 1:size(Q, 1) loop
    used[i] := if Q[i] > 0 then 1 else 0;
    eta := used[i]*P[i]/max(gamma*Q[i]*H[i], 1e-12);
    best := if eta > best[4] then {Q[i], H[i], P[i], eta} else best;
  end for;
  for i in 1:size(Q, 1) loop
    x[i] := if Q[i] > 0 then Q[i]/best[1] else 1;
  end for;
  curves.Q := best[1]*w/w_test;
  curves.H := best[2]*(w/w_test)^2;
  curves.w := w;
  curves.eta := best[4];
  h := fitPolynomial(x, H/best[2], used, {typical.h0, typical.h1, typical.h2});
  p := fitPolynomial(x, P/best[3], used, {typical.p0, typical.p1, typical.p2, typical.p3});
  curves.h0 := h[1];
  curves.h1 := h[2];
  curves.h2 := h[3];
  curves.p0 := p[1];
  curves.p1 := p[2];
  curves.p2 := p[3];
  curves.p3 := p[4];
  curves.x_min := min(x);
  curves.x_max := max(x);
  annotation(
    Documentation(info = "<html>
<p>The most efficient point becomes the best point. A parabola is fitted to the heads and a cubic to the
powers, both by least squares, and the affinity laws move them to the speed in service. The points may come in
any order.</p>
</html>"));
end fromMeasurements;
