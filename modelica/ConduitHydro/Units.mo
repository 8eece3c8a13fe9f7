within ConduitHydro;
package Units "SI types"
  extends ConduitHydro.Icons.Package;
  type Angle = Real(final quantity = "Angle", final unit = "rad", displayUnit = "deg") "Angle";
  type AngularVelocity = Real(final quantity = "AngularVelocity", final unit = "rad/s") "Angular velocity";
  type AngularAcceleration = Real(final quantity = "AngularAcceleration", final unit = "rad/s2") "Angular acceleration";
  type AngularFrequency = Real(final quantity = "AngularFrequency", final unit = "rad/s") "Angular frequency";
  type Frequency = Real(final quantity = "Frequency", final unit = "Hz") "Frequency";
  type Time = Real(final quantity = "Time", final unit = "s") "Time";
  type Length = Real(final quantity = "Length", final unit = "m") "Length";
  type Height = Real(final quantity = "Length", final unit = "m") "Height or head";
  type Radius = Real(final quantity = "Length", final unit = "m") "Radius";
  type Diameter = Real(final quantity = "Length", final unit = "m") "Diameter";
  type Area = Real(final quantity = "Area", final unit = "m2") "Area";
  type Volume = Real(final quantity = "Volume", final unit = "m3") "Volume";
  type Velocity = Real(final quantity = "Velocity", final unit = "m/s") "Velocity";
  type Acceleration = Real(final quantity = "Acceleration", final unit = "m/s2") "Acceleration";
  type Mass = Real(final quantity = "Mass", final unit = "kg") "Mass";
  type Density = Real(final quantity = "Density", final unit = "kg/m3") "Density";
  type SpecificWeight = Real(final quantity = "SpecificWeight", final unit = "N/m3") "Specific weight";
  type KinematicViscosity = Real(final quantity = "KinematicViscosity", final unit = "m2/s") "Kinematic viscosity";
  type Force = Real(final quantity = "Force", final unit = "N") "Force";
  type Pressure = Real(final quantity = "Pressure", final unit = "Pa", displayUnit = "kPa") "Pressure, gauge unless said otherwise";
  type AbsolutePressure = Real(final quantity = "Pressure", final unit = "Pa", displayUnit = "kPa") "Absolute pressure";
  type PressureDifference = Real(final quantity = "Pressure", final unit = "Pa", displayUnit = "kPa") "Pressure difference";
  type BulkModulus = Real(final quantity = "BulkModulus", final unit = "Pa") "Bulk modulus";
  type VolumeFlowRate = Real(final quantity = "VolumeFlowRate", final unit = "m3/s") "Volume flow rate";
  type MassFlowRate = Real(final quantity = "MassFlowRate", final unit = "kg/s") "Mass flow rate";
  type Torque = Real(final quantity = "Torque", final unit = "N.m") "Torque";
  type Inertia = Real(final quantity = "MomentOfInertia", final unit = "kg.m2") "Moment of inertia";
  type MomentOfInertia = Real(final quantity = "MomentOfInertia", final unit = "kg.m2") "Moment of inertia";
  type RotationalSpringConstant = Real(final quantity = "RotationalSpringConstant", final unit = "N.m/rad") "Rotational spring constant";
  type RotationalDampingConstant = Real(final quantity = "RotationalDampingConstant", final unit = "N.m.s/rad") "Rotational damping constant";
  type Power = Real(final quantity = "Power", final unit = "W") "Power";
  type ApparentPower = Real(final quantity = "Power", final unit = "V.A") "Apparent power";
  type ReactivePower = Real(final quantity = "Power", final unit = "var") "Reactive power";
  type Energy = Real(final quantity = "Energy", final unit = "J") "Energy";
  type Efficiency = Real(final quantity = "Efficiency", final unit = "1") "Efficiency";
  type PerUnit = Real(final unit = "1") "Ratio of like quantities";
  type ReynoldsNumber = Real(final quantity = "ReynoldsNumber", final unit = "1") "Reynolds number";
  type ElectricPotential = Real(final quantity = "ElectricPotential", final unit = "V") "Electric potential";
  type Voltage = Real(final quantity = "ElectricPotential", final unit = "V") "Voltage";
  type Current = Real(final quantity = "ElectricCurrent", final unit = "A") "Current";
  type ElectricCharge = Real(final quantity = "ElectricCharge", final unit = "C") "Electric charge";
  type Resistance = Real(final quantity = "Resistance", final unit = "Ohm") "Resistance";
  type Conductance = Real(final quantity = "Conductance", final unit = "S") "Conductance";
  type Inductance = Real(final quantity = "Inductance", final unit = "H") "Inductance";
  type Capacitance = Real(final quantity = "Capacitance", final unit = "F") "Capacitance";
  type MagneticFlux = Real(final quantity = "MagneticFlux", final unit = "Wb") "Magnetic flux";
  type ElectricalTorqueConstant = Real(final quantity = "ElectricalTorqueConstant", final unit = "N.m/A") "Electrical torque constant";
  annotation(
    Icon(graphics = {
      Text(extent = {{-80,-50}, {80,50}}, textString = "SI", textColor = {64,64,64})}),
    Documentation(info = "<html>
<p>Names, quantities and units follow the Modelica Standard Library, so that connectors of the two libraries
fit.</p>
</html>"));
end Units;
