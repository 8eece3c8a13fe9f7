within ConduitHydro.Hydraulics;
model Valve "Valve whose opening is given"
  extends BaseClasses.Throttle;
  Interfaces.RealInput opening(unit = "1") "Opening, from 0 (shut) to 1"
    annotation(Placement(transformation(origin = {0,110}, extent = {{-10,-10}, {10,10}}, rotation = 270)));
equation
  position = Functions.clamp(opening, 0, 1);
  annotation(
    Icon(graphics = {
      Line(points = {{0,0}, {0,100}}, color = {0,110,190})}),
    Documentation(info = "<html>
<p>The valve follows its input at once. <code>dp = K rho/2 (Q/(A opening^exponent))^2</code>; the page of
<code>BaseClasses.Throttle</code> says how tightly it shuts.</p>
</html>"));
end Valve;
