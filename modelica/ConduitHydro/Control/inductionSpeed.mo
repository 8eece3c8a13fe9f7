within ConduitHydro.Control;
function inductionSpeed "Per-unit speed at which the induction generator takes a torque"
  extends Icons.Function;
  input Stations.Design design "The station";
  input Real t "Torque per unit of the turbine's best";
  output Real n "Speed per unit of the turbine's best";
algorithm
  n := design.w_sync/design.curves.w*(1 - Electrical.Laws.inductionSlip(
    Functions.clamp(t*design.P_best/design.curves.w, 0, 2*design.P_rated/design.w_sync),
    design.P_rated, design.w_sync, Electrical.Laws.rotorResistance()));
  annotation(
    Documentation(info = "<html>
<p><a href=\"modelica://ConduitHydro.Electrical.Laws.inductionSlip\">inductionSlip</a> in the turbine's units,
between no load and twice the rated torque.</p>
</html>"));
end inductionSpeed;
