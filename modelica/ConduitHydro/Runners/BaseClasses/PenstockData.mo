within ConduitHydro.Runners.BaseClasses;
partial model PenstockData "Dimensions and wall of a penstock"
  extends Icons.Partial;
  parameter Units.Length L(min = 0.01) = 100 "Length of the penstock (assumed)"
    annotation(Dialog(group = "Penstock"));
  parameter Units.Diameter D(min = 0.001) = 0.1 "Bore of the penstock (assumed)"
    annotation(Dialog(group = "Penstock"));
  parameter Hydraulics.Friction friction = Hydraulics.Friction.Colebrook "Law of wall friction"
    annotation(Dialog(group = "Penstock"));
  parameter Tables.WallRoughness roughness = 4.6e-5 "Wall roughness, for Colebrook; commercial steel (published)"
    annotation(Dialog(group = "Penstock"));
  parameter Tables.HazenWilliamsCoefficient C_hw = 130 "Hazen-Williams coefficient; new cast iron (published)"
    annotation(Dialog(group = "Penstock"));
  parameter Units.PerUnit f_fixed(min = 0.001, max = 1) = 0.02 "Friction factor, if it is fixed (assumed)"
    annotation(Dialog(group = "Penstock"));
  annotation(
    Documentation(info = "<html>
<p>Only wall friction counts. Allow for bends and fittings by a longer <code>L</code>.</p>
</html>"));
end PenstockData;
