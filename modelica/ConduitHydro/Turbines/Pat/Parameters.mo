within ConduitHydro.Turbines.Pat;
partial model Parameters "The three ways to describe a pump as turbine"
  extends Icons.Partial;
  parameter Source machine = Source.BestPoint "What is known of the machine"
    annotation(Dialog(group = "Turbine"));
  parameter Units.AngularVelocity w_best(min = 1, max = 3000) = 160.0
    "Running speed, at which the turbine has its best point (assumed)"
    annotation(Dialog(group = "Turbine"));
  parameter Units.VolumeFlowRate Q_best(min = 1e-6, max = 100) = 0.0245 "Flow at the best point (assumed)"
    annotation(Dialog(group = "Turbine", enable = machine == Source.BestPoint));
  parameter Units.Height H_best(min = 0.1, max = 2000) = 24.5 "Head at the best point (assumed)"
    annotation(Dialog(group = "Turbine", enable = machine == Source.BestPoint));
  parameter Units.Efficiency eta_best(min = 0.1, max = 0.95) = 0.75 "Efficiency at the best point (assumed)"
    annotation(Dialog(group = "Turbine", enable = machine == Source.BestPoint));
  parameter Method method = Method.Sharma "Rule from pump to turbine"
    annotation(Dialog(tab = "Pump catalogue", enable = machine == Source.PumpPoint));
  parameter Units.VolumeFlowRate Q_pump(min = 0, max = 100) = 0.0 "Best flow as a pump, for machine = PumpPoint"
    annotation(Dialog(tab = "Pump catalogue", enable = machine == Source.PumpPoint));
  parameter Units.Height H_pump(min = 0, max = 2000) = 0.0 "Best head as a pump, for machine = PumpPoint"
    annotation(Dialog(tab = "Pump catalogue", enable = machine == Source.PumpPoint));
  parameter Units.Efficiency eta_pump(min = 0.1, max = 0.95) = 0.75 "Best efficiency as a pump (assumed)"
    annotation(Dialog(tab = "Pump catalogue", enable = machine == Source.PumpPoint));
  parameter Units.AngularVelocity w_pump(min = 1, max = 3000) = 151.8 "Speed in the catalogue (assumed)"
    annotation(Dialog(tab = "Pump catalogue", enable = machine == Source.PumpPoint));
  parameter Units.VolumeFlowRate Q_curve[8](each min = 0) = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0}
    "Measured flows, at least three; 0 marks a point that is not used"
    annotation(Dialog(tab = "Measured curves", enable = machine == Source.Curves));
  parameter Units.Height H_curve[8](each min = 0) = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0}
    "Measured heads"
    annotation(Dialog(tab = "Measured curves", enable = machine == Source.Curves));
  parameter Units.Power P_curve[8] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0} "Measured shaft powers"
    annotation(Dialog(tab = "Measured curves", enable = machine == Source.Curves));
  parameter Units.AngularVelocity w_curve(min = 1, max = 3000) = 160.0 "Speed of the measurements (assumed)"
    annotation(Dialog(tab = "Measured curves", enable = machine == Source.Curves));
protected
  parameter Units.SpecificWeight gamma "Weight of the water";
  parameter Real fields[13] = if machine == Source.BestPoint then numbers(fromBestPoint(Q_best, H_best, w_best, eta_best))
    elseif machine == Source.PumpPoint
      then numbers(fromPumpPoint(max(Q_pump, 1e-6), max(H_pump, 0.1), w_pump, eta_pump, method, w_best))
    else numbers(fromMeasurements(Q_curve, H_curve, P_curve, w_curve, gamma, w_best)) "The machine in use, as an array";
  parameter Curves described(
    Q = entry(fields[1]), H = entry(fields[2]), w = entry(fields[3]), eta = entry(fields[4]),
    h0 = entry(fields[5]), h1 = entry(fields[6]), h2 = entry(fields[7]),
    p0 = entry(fields[8]), p1 = entry(fields[9]), p2 = entry(fields[10]), p3 = entry(fields[11]),
    x_min = entry(fields[12]), x_max = entry(fields[13])) "The machine in use";
  parameter Real points = sum(sign(Q_curve)) "Number of measured points";
equation
  assert(machine <> Source.PumpPoint or (Q_pump > 0 and H_pump > 0), "machine = PumpPoint needs Q_pump and H_pump");
  assert(machine == Source.PumpPoint or Q_pump + H_pump <= 0,
    "Q_pump or H_pump is given, but they are used only with machine = PumpPoint", AssertionLevel.warning);
  assert(machine <> Source.Curves or points > 2.5,
    "Measured curves need at least three points in Q_curve, H_curve and P_curve");
  assert(machine == Source.Curves or points < 0.5,
    "Q_curve holds measured points, but they are used only with machine = Curves", AssertionLevel.warning);
  assert(points < 2.5 or described.eta < 1,
    "A point in P_curve is more power than its flow and head carry: check the units (W, m3/s, m)");
  assert(points < 2.5 or described.eta > 0.1,
    "No point in P_curve is even a tenth of the power that its flow and head carry: check the units (W, m3/s, m)");
  assert(described.h0 > 0 and described.h2 > 0 and described.h1 > -2*sqrt(abs(described.h0*described.h2)),
    "H_curve is not a turbine's head curve, which rises ever more steeply with the flow and stays above zero");
  annotation(
    Documentation(info = "<html>
<p><code>machine</code> chooses which parameters count: see <a
href=\"modelica://ConduitHydro.Turbines.Pat.fromBestPoint\">fromBestPoint</a>, <a
href=\"modelica://ConduitHydro.Turbines.Pat.fromPumpPoint\">fromPumpPoint</a> and <a
href=\"modelica://ConduitHydro.Turbines.Pat.fromMeasurements\">fromMeasurements</a>. The running speed
<code>w_best</code> counts in every case.</p>
</html>"));
end Parameters;
