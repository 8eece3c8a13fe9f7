<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="3.0" modelName="Tank" instantiationToken="tank">
  <INTERFACE modelIdentifier="tank"/>
  <ModelVariables>
    <Float64 name="time" valueReference="0" causality="independent"/>
    <Float64 name="inflow" valueReference="1" causality="input" start="0"/>
    <Float64 name="area" valueReference="2" causality="parameter" variability="fixed" start="1"/>
    <Float64 name="level" valueReference="3" causality="output" initial="exact" start="0"/>
    <Float64 name="der(level)" valueReference="4" derivative="3"/>
  </ModelVariables>
  <ModelStructure>
    <Output valueReference="3"/>
    <ContinuousStateDerivative valueReference="4"/>
    <InitialUnknown valueReference="4"/>
  </ModelStructure>
</fmiModelDescription>
