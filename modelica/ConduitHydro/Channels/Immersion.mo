within ConduitHydro.Channels;
model Immersion "How much of the blades stands in the water"
  extends Icons.Block;
  parameter Units.Length width "Width of the blades";
  parameter Units.Length height "Height of the blades";
  parameter Units.Velocity v_rated "Velocity at which fully immersed blades give the rated power";
  parameter Units.PerUnit reach(min = 0, max = 1) = 1 "Largest share of the depth that the blades dip into";
  parameter Boolean lifts = true "The runner is raised in a faster stream";
  Interfaces.RealInput h(unit = "m") "Depth of the stream"
    annotation(Placement(transformation(origin = {-110,60}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealInput v(unit = "m/s") "Velocity of the stream"
    annotation(Placement(transformation(origin = {-110,0}, extent = {{-10,-10}, {10,10}})));
  Interfaces.RealOutput A(unit = "m2") "Immersed area"
    annotation(Placement(transformation(origin = {110,0}, extent = {{-10,-10}, {10,10}})));
equation
  A = width*min(reach*h, if lifts then height*(v_rated/max(v, v_rated))^3 else height);
  annotation(
    Icon(graphics = {
      Text(extent = {{-85,-35}, {85,35}}, textString = "A", textColor = {0,0,127})}),
    Documentation(info = "<html>
<p>The runner floats. Its blades are fully immersed if that takes no more than the share <code>reach</code> of the
depth. In a flood it is raised as far as keeps the power at the rating.</p>
</html>"));
end Immersion;
