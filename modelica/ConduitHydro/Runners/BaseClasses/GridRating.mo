within ConduitHydro.Runners.BaseClasses;
partial model GridRating "Losses of a generator that feeds the grid through a converter"
  extends Icons.Partial;
  parameter Units.Efficiency eta_generator(min = 0.5, max = 1) = 0.92
    "Efficiency of the generator at its rating (assumed)"
    annotation(Dialog(group = "Losses"));
  parameter Units.Efficiency eta_converter(min = 0.5, max = 1) = 0.96 "Efficiency of the converter (assumed)"
    annotation(Dialog(group = "Losses"));
  annotation(
    Documentation(info = "<html>
<p>A plant and its steady model share these parameters.</p>
</html>"));
end GridRating;
