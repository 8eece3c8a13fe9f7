within ConduitHydro.Turbines.Pat;
record Curves "Best point and curves of a pump as turbine"
  extends Icons.Record;
  Units.VolumeFlowRate Q "Flow at the best point";
  Units.Height H "Head at the best point";
  Units.AngularVelocity w "Speed at the best point";
  Units.Efficiency eta "Efficiency at the best point";
  Real h0 "Head curve: constant term";
  Real h1 "Head curve: coefficient of x";
  Real h2 "Head curve: coefficient of x^2";
  Real p0 "Power curve: constant term";
  Real p1 "Power curve: coefficient of x";
  Real p2 "Power curve: coefficient of x^2";
  Real p3 "Power curve: coefficient of x^3";
  Real x_min "Lowest per-unit flow at which the power curve holds";
  Real x_max "Highest per-unit flow at which the power curve holds";
  annotation(
    Documentation(info = "<html>
<p>With <code>x = Q/Q_best</code> at the best point's speed, the head is <code>h0 + h1*x + h2*x^2</code>
and the shaft power is <code>p0 + p1*x + p2*x^2 + p3*x^3</code>, each as a share of its value at the
best point.</p>
<p>The coefficients are not arrays, since OpenModelica's co-simulation FMUs do not free an array that is passed to
a function, and a long run would use up the memory.</p>
</html>"));
end Curves;
