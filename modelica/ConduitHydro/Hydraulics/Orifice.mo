within ConduitHydro.Hydraulics;
model Orifice "Sharp-edged restriction in a pipe"
  extends Interfaces.TwoPort;
  parameter Units.Radius r_pipe(min = 0) "Radius of the pipe"
    annotation(Dialog(group = "Geometry"));
  parameter Units.Radius r_throat(min = 0) "Radius of the opening"
    annotation(Dialog(group = "Geometry"));
  parameter Real c(unit = "1", min = 0, max = 1) = 0.62 "Discharge coefficient, 0.60 to 0.65 (published)"
    annotation(Dialog(group = "Geometry"));
  parameter Boolean from_dp = true "Give flow from pressure drop; false suits an orifice in series with a Pipe"
    annotation(Evaluate = true, Dialog(group = "Numerics"));
  Units.Power P_loss "Power dissipated";
protected
  parameter Units.Area A = Constants.pi*r_throat^2 "Area of the opening";
  parameter Real K = (1 - (r_throat/r_pipe)^4)/c^2 "Loss coefficient on the velocity in the opening";
equation
  assert(r_throat > 0 and r_throat < r_pipe, "The opening of an orifice must be above zero and narrower than its pipe.");
  assert(c > 0, "The discharge coefficient c of an orifice must be above zero.");
  if from_dp then
    Q = Laws.valveFlow(dp, A, K, water.rho) "Bernoulli with contraction, for the flow";
  else
    dp = K*water.rho/2*Functions.signedSquare(Q/A, 1e-3) "Bernoulli with contraction, for the pressure drop";
  end if;
  P_loss = dp*Q "No pressure is recovered";
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-60,40}, {60,-40}}, lineColor = {0,110,190}, fillColor = {205,230,250}, fillPattern = FillPattern.Solid),
      Rectangle(extent = {{-6,40}, {6,12}}, lineColor = {0,110,190}, fillColor = {0,110,190}, fillPattern = FillPattern.Solid),
      Rectangle(extent = {{-6,-12}, {6,-40}}, lineColor = {0,110,190}, fillColor = {0,110,190}, fillPattern = FillPattern.Solid),
      Text(extent = {{-150,-90}, {150,-50}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p><code>dp = rho Q^2/(2 pi^2 r_throat^4 c^2) (1 - (r_throat/r_pipe)^4)</code>, in either direction and rounded
through zero flow.</p>
<p>Source: Mbele, Kusakana and Koko (2019), eq. 4, where it stands for a pressure reducing valve at one fixed
opening. <code>PressureReducingValve</code> is the one that regulates.</p>
</html>"));
end Orifice;
