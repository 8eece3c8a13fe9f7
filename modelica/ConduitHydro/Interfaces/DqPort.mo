within ConduitHydro.Interfaces;
connector DqPort "Balanced three-phase terminal in the rotor's d-q frame"
  Units.Voltage v_d "Direct-axis voltage";
  Units.Voltage v_q "Quadrature-axis voltage";
  flow Units.Current i_d "Direct-axis current into the component";
  flow Units.Current i_q "Quadrature-axis current into the component";
  annotation(
    defaultComponentName = "terminal",
    Icon(graphics = {
      Rectangle(extent = {{-100,-100}, {100,100}}, lineColor = {0,0,255}, fillColor = {255,220,130}, fillPattern = FillPattern.Solid)}),
    Diagram(graphics = {
      Rectangle(extent = {{-40,-40}, {40,40}}, lineColor = {0,0,255}, fillColor = {255,220,130}, fillPattern = FillPattern.Solid),
      Text(extent = {{-150,50}, {150,100}}, textString = "%name", textColor = {0,0,255})}),
    Documentation(info = "<html>
<p>The transform keeps amplitudes, and q leads d by 90 degrees. The power that enters is <code>3/2*(v_d*i_d +
v_q*i_q)</code>. The frame turns with one machine's rotor, so a circuit holds one machine.</p>
</html>"));
end DqPort;
