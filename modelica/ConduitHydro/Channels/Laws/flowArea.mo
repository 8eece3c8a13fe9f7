within ConduitHydro.Channels.Laws;
function flowArea "Wetted area of the section"
  extends Icons.Function;
  input Units.Length depth "Depth of the water";
  input Units.Length width "Width of the bed";
  input Real side_slope "Run of a bank over its rise";
  output Units.Area A "Area";
algorithm
  A := (width + side_slope*depth)*depth;
  annotation(
    Documentation(info = "<html>
<p>The area of a trapezium.</p>
</html>"));
end flowArea;
