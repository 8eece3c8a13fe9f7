within ConduitHydro.Runners;
package Laws "The algebra of nozzles and runners"
  extends ConduitHydro.Icons.Package;
  constant Units.PerUnit speed_ratio = 0.47 "Runner speed over the water's speed, eq. 11 (published)";
  constant Units.SpecificWeight gamma = 9790 "Specific weight of water at 20 degC (published)";
  constant Units.Height least_head = 0.01 "Head for which a site with less is sized";
  annotation(
    Icon(graphics = {
      Text(extent = {{-85,-35}, {85,35}}, textString = "f(x)", textColor = {0,0,127})}),
    Documentation(info = "<html>
<p>The components call these functions, and so do the steady models, which have no shaft.</p>
</html>"));
end Laws;
