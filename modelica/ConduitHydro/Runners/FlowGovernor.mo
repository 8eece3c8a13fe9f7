within ConduitHydro.Runners;
model FlowGovernor "Opens the nozzle as far as the stream can feed it"
  extends BaseClasses.PenstockData;
  outer Water water "Properties of the water";
  parameter Rating rating "The machine";
  parameter Boolean use_Q_in = false "Take no more than the input Q_in; if false, water is plentiful";
  Interfaces.RealInput H(unit = "m") "Gross head"
    annotation(Placement(transformation(origin = {-110,0}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealInput Q_in(unit = "m3/s") "Discharge at the intake"
    annotation(Placement(transformation(origin = {-110,60}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealInput on(unit = "1") "1 to run, 0 to shut"
    annotation(Placement(transformation(origin = {0,110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
  Interfaces.RealOutput command(unit = "1") "Opening wanted"
    annotation(Placement(transformation(origin = {110,0}, extent = {{-10,-10}, {10,10}})));
protected
  Units.Height h_left "Net head if all the discharge were taken";
equation
  assert(noEvent(not use_Q_in or Q_in > -1e-12), "The discharge Q_in must not be negative.");
  h_left = H - L*Hydraulics.Laws.wallLoss(
    Q_in/(Constants.pi*D^2/4), D, friction, roughness, C_hw, f_fixed, water.nu, water.g);
  command = Functions.clamp(on, 0, 1)*(if use_Q_in
    then Functions.clamp(Q_in/rating.Q*sqrt(rating.H/max(h_left, 1e-12)), 0, 1) else 1);
  annotation(
    Icon(graphics = {
      Rectangle(extent = {{-100,-100}, {100,100}}, lineColor = {0,0,127}, fillColor = {255,255,255}, fillPattern = FillPattern.Solid),
      Text(extent = {{-150,-145}, {150,-105}}, textString = "%name", textColor = {0,0,255}),
      Text(extent = {{-85,-35}, {85,35}}, textString = "Q", textColor = {0,0,127})}),
    Documentation(info = "<html>
<p>A real governor holds the level in the forebay. This one goes straight to the opening at which that level is
steady: the one that passes <code>Q_in</code> at the net head that <code>Q_in</code> leaves. What the open nozzle
cannot pass spills at the intake. The forebay covers the difference while the nozzle moves.</p>
</html>"));
end FlowGovernor;
