within ConduitHydro.Turbines.Pat;
record Curves "Best point and curves of a pump as turbine"
  extends Icons.Record;
  Units.VolumeFlowRate Q "Flow at the best point";
  Units.Height H "Head at the best point";
  Units.AngularVelocity w "Speed at the best point";
  Units.Efficiency eta "Efficiency at the best point";
  Real h[3] "Head against flow at that speed, per unit, lowest power first";
  Real p[4] "Shaft power against flow at that speed, per unit, lowest power first";
  Real x_min "Lowest per-unit flow at which the power curve holds";
  Real x_max "Highest per-unit flow at which the power curve holds";
  annotation(
    Documentation(info = "<html>
<p>With <code>x = Q/Q_best</code> at the best point's speed, the head is <code>h[1] + h[2]*x + h[3]*x^2</code>
and the shaft power is <code>p[1] + p[2]*x + p[3]*x^2 + p[4]*x^3</code>, each as a share of its value at the
best point.</p>
</html>"));
end Curves;
