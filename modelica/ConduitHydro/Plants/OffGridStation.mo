within ConduitHydro.Plants;
model OffGridStation "Small pressure-reducing station that serves a household from its battery"
  extends Icons.Plant;
  extends Stations.ControlledSite(
    Q_design = 0.003, Q_best = 0.00294, w_best = 300.0, eta_best = 0.6, final variable_speed = true, Q_demand(start = 0.003));
  parameter Units.Power P_household(min = 0) = 300.0 "Mean demand of the household (assumed)"
    annotation(Dialog(group = "Household"));
  parameter Units.Time t_day_start(min = 0, max = 86400) = 0.0 "Time of day when time is zero"
    annotation(Dialog(group = "Household"));
  parameter Units.Voltage v_battery(min = 6, max = 1500) = 48.0 "Nominal voltage of the battery (assumed)"
    annotation(Dialog(group = "Battery"));
  parameter Units.ElectricCharge capacity(min = 3600) = 720000.0 "Capacity; 3600 C are 1 Ah (assumed)"
    annotation(Dialog(group = "Battery"));
  parameter Units.PerUnit soc_start(min = 0, max = 1) = 0.6 "State of charge at the start"
    annotation(Dialog(group = "Battery"));
  parameter Units.PerUnit soc_min(min = 0, max = 0.95) = 0.3 "State of charge at which the household is cut off (assumed)"
    annotation(Dialog(group = "Battery"));
  Interfaces.RealOutput soc(unit = "1") "State of charge"
    annotation(Placement(transformation(extent = {{105,63}, {115,73}})));
  output Units.AngularVelocity w = powertrain.w "Speed of the turbine";
  output Units.Power P_el = powertrain.P_el "Power delivered to the DC bus";
  output Units.Power P_load = home.P_load "Power served to the household";
  output Units.Power P_dump = home.P_dump "Power in the dump load";
  output Units.Power P_unserved = home.P_unserved "Power asked for and not served";
  output Units.Energy E_el(start = 0, fixed = true, nominal = 1e3*P_bep) "Energy delivered to the DC bus";
  output Units.Energy E_load(start = 0, fixed = true, nominal = 1e3*P_bep) "Energy served to the household";
  output Units.Energy E_dump(start = 0, fixed = true, nominal = 1e3*P_bep) "Energy spent in the dump load";
  output Units.Energy E_unserved = home.E_unserved "Energy asked for and not served";
  output Units.Energy E_loss_drive(start = 0, fixed = true, nominal = 1e3*P_bep) "Energy lost in generator and converter";
  output Units.Energy E_loss_battery(start = 0, fixed = true, nominal = 1e3*P_bep) "Energy lost in the battery";
  output Units.Energy E_stored_drive = powertrain.E_stored "Kinetic energy of the shaft";
  output Units.Energy E_stored_battery = home.E_stored "Energy in the battery";
  Stations.ChargingPowertrain powertrain(P_rated = P_generator, w_rated = w_best, J = J_shaft) "Shaft and generator"
    annotation(Placement(transformation(extent = {{30,50}, {50,70}})));
  Electrical.BatterySystem home(
    v_nominal = v_battery, capacity = capacity, soc_start = soc_start, soc_min = soc_min, P_mean = P_household,
    P_dump_rated = 2*P_generator, t_day_start = t_day_start) "Battery, dump load and household"
    annotation(Placement(transformation(extent = {{70,50}, {90,70}})));
equation
  waterways.power = 1 "The battery powers V4";
  controller.grid_on = 1 "The bus always takes the power";
  der(E_el) = P_el;
  der(E_load) = P_load;
  der(E_dump) = P_dump;
  der(E_loss_drive) = powertrain.P_loss;
  der(E_loss_battery) = home.P_loss;
  connect(waterways.flange, powertrain.flange)
    annotation(Line(points = {{-10,20}, {-10,60}, {30,60}}, color = {0,0,0}));
  connect(powertrain.p, home.p)
    annotation(Line(points = {{50,66}, {70,66}}, color = {0,0,255}));
  connect(powertrain.n, home.n)
    annotation(Line(points = {{50,54}, {70,54}}, color = {0,0,255}));
  connect(home.soc, soc)
    annotation(Line(points = {{91,68}, {110,68}}, color = {0,0,127}));
  connect(powertrain.w, controller.w)
    annotation(Line(points = {{29,54}, {0,54}, {0,36}, {-60,36}, {-60,39}}, color = {0,0,127}));
  connect(controller.w_ref, powertrain.w_ref)
    annotation(Line(points = {{-49,50}, {20,50}, {20,45}, {34,45}, {34,49}}, color = {0,0,127}));
  connect(controller.tau_ref, powertrain.tau_ref)
    annotation(Line(points = {{-49,44}, {14,44}, {14,41}, {40,41}, {40,49}}, color = {0,0,127}));
  annotation(
    experiment(StopTime = 259200, Interval = 300, Tolerance = 1e-5),
    Documentation(info = "<html>
<p>The water side of <a href=\"modelica://ConduitHydro.Plants.PrvStation\">PrvStation</a>, sized for 3 L/s
from 550 kPa to 300 kPa, charges a battery through a converter. A household draws on the battery with a daily
profile. A dump load takes the surplus when the battery is full, and the household is cut off at
<code>soc_min</code>; <code>E_unserved</code> counts what it then goes without.</p>
<pre>E_el = E_load + E_dump + E_loss_battery + change of E_stored_battery</pre>
<p>The power that the controller and V4 need is neglected.</p>
</html>"));
end OffGridStation;
