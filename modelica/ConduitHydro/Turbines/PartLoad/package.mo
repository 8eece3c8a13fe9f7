within ConduitHydro.Turbines;
package PartLoad "Efficiency of turbines with guide vanes against their flow"
  extends Icons.Package;
  annotation(
    Documentation(info = "<html>
<p>The curves of the RETScreen textbook (CANMET 2004), taken second-hand. The peak efficiency is an argument,
since the textbook's corrections for size fail for small machines. Where a curve falls below zero, the result
is zero.</p>
</html>"));
end PartLoad;
