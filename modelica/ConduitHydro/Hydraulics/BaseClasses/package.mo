within ConduitHydro.Hydraulics;
package BaseClasses "What several components share"
  extends Icons.Package;
  annotation(
    Documentation(info = "<html>
<p>Partial models and parts, of use when writing a new pipe or valve.</p>
</html>"));
end BaseClasses;
