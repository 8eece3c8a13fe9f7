within ConduitHydro.Signals;
block Constant "Constant signal"
  extends Source;
  parameter Real k "Value";
equation
  y = k;
  annotation(
    Icon(graphics = {
      Line(points = {{-80,10}, {80,10}}, color = {0,0,127}, thickness = 0.5)}),
    Documentation(info = "<html>
<code>y = k</code>, in the unit of the input that it is connected to.
</html>"));
end Constant;
