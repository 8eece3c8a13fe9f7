within ConduitHydro.Runners;
package Studies "Models that the assessment and the validation run"
  extends ConduitHydro.Icons.Package;
  annotation(
    Documentation(info = "<html>
<p>They have the parameters of <code>Plants.PenstockPlant</code>, so one set of values describes the same machine in
each.</p>
</html>"));
end Studies;
