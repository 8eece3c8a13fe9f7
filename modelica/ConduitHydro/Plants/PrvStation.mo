within ConduitHydro.Plants;
model PrvStation "Pressure reducing valve with a pump as turbine in its bypass"
  extends Icons.Plant;
  extends Stations.ControlledSite;
  extends Stations.GridSide;
equation
  connect(waterways.flange, powertrain.flange)
    annotation(Line(points = {{-10,20}, {-10,60}, {30,60}}, color = {0,0,0}));
  connect(powertrain.w, controller.w)
    annotation(Line(points = {{29,54}, {0,54}, {0,36}, {-60,36}, {-60,39}}, color = {0,0,127}));
  connect(controller.w_ref, powertrain.w_ref)
    annotation(Line(points = {{-49,50}, {20,50}, {20,45}, {34,45}, {34,49}}, color = {0,0,127}));
  connect(controller.tau_ref, powertrain.tau_ref)
    annotation(Line(points = {{-49,44}, {14,44}, {14,41}, {40,41}, {40,49}}, color = {0,0,127}));
  connect(grid_on, controller.grid_on)
    annotation(Line(points = {{-110,40}, {-83,40}, {-83,46}, {-71,46}}, color = {0,0,127}));
  connect(grid_on, waterways.power)
    annotation(Line(points = {{-110,40}, {-83,40}, {-83,32}, {-22,32}, {-22,22}}, color = {0,0,127}));
  annotation(
    experiment(StopTime = 120, Interval = 0.1, Tolerance = 1e-5),
    Documentation(info = "<html>
<p>The main runs through V1, the pressure reducing valve V2 and V3. The bypass runs through the fail-safe
valve V4, a pump as turbine and the non-return valve V5. The controller gives the turbine as much of the
demand as the spare pressure can drive through it. The PRV passes the rest and holds the outlet at
<code>p_set</code>, so consumers are served whatever the turbine does.</p>
<p>The defaults suit 25 L/s from 550 kPa to 300 kPa. For another site, set <code>p_set</code>,
<code>Q_design</code> and the turbine's best point; the other sizes follow. The plant starts steady at the
first values of its inputs.</p>
<h4>Balances</h4>
<pre>E_hydraulic = E_el + E_loss_water + E_loss_drive + change of (E_stored_water + E_stored_drive)
V_supplied  = V_drawn + change of V_stored</pre>
<p>The inlet pressure is imposed and the <a href=\"modelica://ConduitHydro.Stations.District\">District</a> is
one lump, so a trip shows the overspeed and the change in outlet pressure, but no waves. For the surge in the
mains use <a href=\"modelica://ConduitHydro.Plants.StationTrip\">StationTrip</a>.</p>
<p>Layout: Mbele, Kusakana and Koko (2019). The machine: <a
href=\"modelica://ConduitHydro.Turbines.PumpAsTurbine\">PumpAsTurbine</a>. The control: <a
href=\"modelica://ConduitHydro.Control.TurbineController\">TurbineController</a>.</p>
</html>"));
end PrvStation;
