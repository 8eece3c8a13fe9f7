# omc's fmi2GetNominalsOfContinuousStates gives 1 for every state, and its model description lacks each nominal
# value that depends on a parameter. A solver would then allow a flow in m3/s the same error as a pressure in Pa.
# Have it give the model's values.

file(STRINGS ${CMAKE_SOURCE_DIR}/simulation_data.h plain REGEX "modelica_real nominal;")
if(plain) # up to OpenModelica 1.26
  set(nominal "comp->fmuData->modelData->realVarsData[i].attribute.nominal")
else()
  set(nominal "getNominalFromScalarIdx(comp->fmuData->simulationInfo, comp->fmuData->modelData, VAR_KIND_STATE, i)")
endif()
file(GLOB interface ${CMAKE_SOURCE_DIR}/fmi-export/fmu2_model_interface.c*)
foreach(path ${interface})
  file(READ ${path} code)
  string(REPLACE "x_nominal[i] = 1;" "x_nominal[i] = fabs(${nominal});" code "${code}")
  file(WRITE ${path} "${code}")
endforeach()
