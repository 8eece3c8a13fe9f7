within ConduitHydro.Channels.BaseClasses;
partial model ChannelData "Section, lining and slope of a channel, and where its flow comes from"
  extends Icons.Partial;
  parameter Units.Length width(min = 0.01) = 1 "Width of the bed (assumed)"
    annotation(Dialog(group = "Channel"));
  parameter Units.Length depth(min = 0) = 0.4 "Depth of the water (assumed)"
    annotation(Dialog(group = "Channel"));
  parameter Units.PerUnit side_slope(min = 0, max = 10) = 0 "Run of each bank over its rise; 0 is a rectangle (assumed)"
    annotation(Dialog(group = "Channel"));
  parameter Tables.ManningCoefficient n_manning = 0.014 "Manning coefficient; unfinished concrete (published)"
    annotation(Dialog(group = "Channel"));
  parameter Units.PerUnit slope(min = 0) = 0.005 "Fall over length: 0.5 m in 100 m is 0.005 (published)"
    annotation(Dialog(group = "Channel"));
  parameter Lining lining = Lining.FromRoughness "Lining, for the warning on velocity"
    annotation(Dialog(group = "Channel"));
  parameter Boolean use_depth_in = false "Take the depth from the input depth_in"
    annotation(Dialog(group = "Inputs"));
  parameter Boolean use_Q_in = false "Take the discharge from the input Q_in"
    annotation(Dialog(group = "Inputs"));
  annotation(
    Documentation(info = "<html>
<p>The page of <code>Channel</code> gives the equations.</p>
</html>"));
end ChannelData;
