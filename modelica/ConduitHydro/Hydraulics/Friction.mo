within ConduitHydro.Hydraulics;
type Friction = enumeration(
  Colebrook "Darcy-Weisbach with Colebrook's factor; laminar at low flow",
  HazenWilliams "Hazen-Williams; laminar at low flow",
  Fixed "Darcy-Weisbach with a constant factor",
  Laminar "Hagen-Poiseuille at any flow",
  HazenWilliamsEpanet "Hazen-Williams with the constants of EPANET; laminar at low flow",
  SwameeJain "Darcy-Weisbach with the explicit factor that EPANET uses; laminar at low flow")
  "Law of wall friction"
  annotation(
    Documentation(info = "<html>
<p>The page of <code>Laws.wallLoss</code> gives the equations.</p>
</html>"));
