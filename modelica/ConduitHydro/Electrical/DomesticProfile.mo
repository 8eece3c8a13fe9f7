within ConduitHydro.Electrical;
block DomesticProfile "A household's daily demand, with a morning and an evening peak"
  extends Signals.Source(y(unit = "W"));
  parameter Units.Power P_mean(min = 0) = 400 "Mean demand (assumed)";
  parameter Units.Time t_day_start = 0 "Time of day when time is zero";
  parameter Units.PerUnit morning_share(min = 0, max = 1) = 0.15 "Share of the energy in the morning peak (assumed)"
    annotation(Dialog(group = "Peaks"));
  parameter Units.PerUnit evening_share(min = 0, max = 1) = 0.3 "Share of the energy in the evening peak (assumed)"
    annotation(Dialog(group = "Peaks"));
  parameter Units.Time t_morning(min = 0, max = 86400) = 25200 "Time of day of the morning peak (assumed)"
    annotation(Dialog(group = "Peaks"));
  parameter Units.Time t_evening(min = 0, max = 86400) = 68400 "Time of day of the evening peak (assumed)"
    annotation(Dialog(group = "Peaks"));
protected
  constant Units.Time day = 86400 "Length of a day";
  constant Real peak_mean = 0.196380615234375 "Mean of cos^16, which is 12870/2^16";
equation
  assert(morning_share + evening_share <= 1, "The two peaks cannot hold more than the whole day's energy.");
  y = P_mean*(1 - morning_share - evening_share
    + morning_share/peak_mean*cos(Constants.pi*(time + t_day_start - t_morning)/day)^16
    + evening_share/peak_mean*cos(Constants.pi*(time + t_day_start - t_evening)/day)^16);
  annotation(
    Icon(graphics = {
      Line(points = {{-80,-40}, {-55,-40}, {-35,30}, {-15,-40}, {15,-40}, {40,95}, {62,-40}, {80,-40}}, color = {0,0,127}, smooth = Smooth.Bezier, thickness = 0.5)}),
    Documentation(info = "<html>
<p>A constant base and two bell-shaped peaks, each 4.5 hours wide at half its height. The mean over a day is
exactly <code>P_mean</code>, and with the defaults the evening peak is 2.1 times that.</p>
<p>The shape is assumed, not measured, and every day is alike. To use a measured profile, feed it to <a
href=\"modelica://ConduitHydro.Electrical.Household\">Household</a> in this block's place.</p>
</html>"));
end DomesticProfile;
