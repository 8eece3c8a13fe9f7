within ConduitHydro.Hydraulics;
model Pipe "Rigid pipe with inertia and friction"
  extends Interfaces.TwoPort(Q(start = Q_start, nominal = A));
  extends BaseClasses.PipeData;
  parameter Boolean inertia = true "Include the inertia of the water"
    annotation(Evaluate = true, Dialog(group = "Numerics"));
  parameter Start init = Start.Fixed "How the flow starts"
    annotation(Evaluate = true, Dialog(group = "Start"));
  parameter Units.VolumeFlowRate Q_start = 0 "Flow at the start"
    annotation(Dialog(group = "Start"));
  Units.ReynoldsNumber Re "Reynolds number";
  Units.PerUnit f "Darcy friction factor";
  Units.Height h_f "Head lost to the wall";
  Units.PressureDifference dp_loss "Pressure lost to the wall and the fittings";
initial equation
  if inertia and init == Start.Fixed then
    Q = Q_start;
  elseif inertia and init == Start.Steady then
    der(Q) = 0;
  end if;
equation
  v = Q/A;
  Re = noEvent(abs(v))*D/water.nu;
  h_f = L*Laws.wallLoss(v, D, friction, roughness, C_hw, f_fixed, water.nu, water.g) "Wall friction";
  f = 2*water.g*D*noEvent(abs(h_f))/(L*max(v*v, 1e-12)) "Darcy-Weisbach, for the factor; zero at rest";
  dp_loss = water.rho*(water.g*h_f + K*Functions.signedSquare(v, 1e-3)/2) "Wall and fittings";
  if inertia then
    water.rho*L/A*der(Q) = dp - dp_loss - water.rho*water.g*rise "Momentum balance";
    E_stored = water.rho*L*A*v^2/2 "Kinetic energy";
  else
    dp = dp_loss + water.rho*water.g*rise "Steady momentum balance";
    E_stored = 0;
  end if;
  P_loss = dp_loss*Q;
  P_lift = water.rho*water.g*rise*Q;
  annotation(
    Icon(graphics = {
      Line(points = {{-40,0}, {40,0}}, color = {0,110,190}),
      Polygon(points = {{40,0}, {20,10}, {20,-10}}, lineColor = {0,110,190}, fillColor = {0,110,190}, fillPattern = FillPattern.Solid)}),
    Documentation(info = "<html>
<p>The water moves as one column:</p>
<p><code>rho L/A dQ/dt = dp - rho g (h_f + rise) - K rho v |v|/2</code></p>
<p>The wall loss <code>h_f</code> is that of steady flow; see <code>Laws.wallLoss</code>. The model warns when
Hazen-Williams is used in a bore of 0.05 m or less, or at 3 m/s or more.</p>
<p>A rigid column holds for changes that take several times <code>2 L/a</code>, with <code>a</code> the wave speed.
For faster ones use <code>ElasticPipe</code>. A flow that is forced on the pipe, by a <code>FlowSource</code> for
one, needs a <code>Volume</code> between them, or <code>inertia = false</code>.</p>
</html>"));
end Pipe;
