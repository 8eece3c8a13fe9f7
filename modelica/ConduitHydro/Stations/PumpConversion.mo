within ConduitHydro.Stations;
model PumpConversion "A turbine's best point over the pump's, by each rule"
  extends Icons.Plant;
  Interfaces.RealInput eta_pump(unit = "1", start = 0.75) "Best efficiency of the pump"
    annotation(Placement(transformation(extent = {{-120,-10}, {-100,10}})));
  output Units.PerUnit head_factor[4] "Head factor by Stepanoff, Childs, Sharma and Yang";
  output Units.PerUnit flow_factor[4] "Flow factor by the same rules";
protected
  Real y[4, 2] "Both factors by each rule";
equation
  y[1, :] = Turbines.Pat.factors(Turbines.Pat.Method.Stepanoff, eta_pump);
  y[2, :] = Turbines.Pat.factors(Turbines.Pat.Method.Childs, eta_pump);
  y[3, :] = Turbines.Pat.factors(Turbines.Pat.Method.Sharma, eta_pump);
  y[4, :] = Turbines.Pat.factors(Turbines.Pat.Method.Yang, eta_pump);
  head_factor = y[:, 1];
  flow_factor = y[:, 2];
  annotation(
    experiment(StopTime = 1, Interval = 1),
    Documentation(info = "<html>
<p>Multiply a pump's best head and flow by these to get the turbine's at the same speed. Divide to get the
duty point to ask a pump supplier for. See <a
href=\"modelica://ConduitHydro.Turbines.Pat.factors\">factors</a>.</p>
</html>"));
end PumpConversion;
