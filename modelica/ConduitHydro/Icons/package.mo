within ConduitHydro;
package Icons "Icons that classes inherit"
  extends ConduitHydro.Icons.Package;
  annotation(
    Documentation(info = "<html>
<p>Extend one of these to give a class its picture.</p>
</html>"));
end Icons;
