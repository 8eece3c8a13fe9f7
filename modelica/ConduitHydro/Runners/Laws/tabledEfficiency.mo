within ConduitHydro.Runners.Laws;
function tabledEfficiency "Part-load curve of a runner at its rated head and speed"
  extends Icons.Function;
  input Rating rating "The machine";
  input Units.PerUnit q "Flow over rated flow, from 0 to 1";
  output Units.Efficiency eta "Efficiency from net head to shaft, never negative";
protected
  Real u "Distance from the Pelton wheel's best flow, as a share of it";
  Real pelton "Pelton efficiency over its peak";
algorithm
  u := max(abs(1 - q/(0.662 + 0.001*rating.jets)), 1e-9);
  pelton := 1 - (1.31 + 0.025*rating.jets)*u^(5.6 + 0.4*rating.jets);
  if rating.runner == RunnerType.Pelton then
    eta := rating.eta_peak*pelton;
  elseif rating.runner == RunnerType.Turgo then
    eta := (rating.eta_peak + 0.03)*pelton - 0.03;
  elseif rating.runner == RunnerType.CrossFlow then
    eta := rating.eta_peak - 0.15*(1 - q) - 1.37*(1 - q)^14;
  elseif rating.H >= 10 then
    eta := Turbines.PartLoad.francis(q, 1, rating.eta_peak, max(rating.H, 10));
  else
    eta := Turbines.PartLoad.propeller(q, 1, rating.eta_peak);
  end if;
  eta := max(eta, 0);
  annotation(
    Documentation(info = "<html>
<p>With <code>j</code> jets, <code>q_p</code> the flow of best efficiency and <code>u = |q_p - q|/q_p</code>:</p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"3\">
<tr><th>Runner</th><th>q_p</th><th>Efficiency</th></tr>
<tr><td>Pelton</td><td>0.662 + 0.001 j</td><td>eta_peak (1 - (1.31 + 0.025 j) u^(5.6 + 0.4 j))</td></tr>
<tr><td>Turgo</td><td>the same</td><td>0.03 less than a Pelton wheel whose peak is 0.03 higher</td></tr>
<tr><td>Cross-flow</td><td>1</td><td>eta_peak - 0.15 u - 1.37 u^14</td></tr>
</table>
<p>The reaction runner follows the Francis curve of <code>Turbines.PartLoad</code>. That does not hold under 10 m of
head, where the propeller curve takes its place.</p>
<p>Source, second-hand: the RETScreen textbook (CANMET, 2004).</p>
</html>"));
end tabledEfficiency;
