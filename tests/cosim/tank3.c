/* The least of an FMI 3 FMU: der(level) = inflow/area. Value references are places in the array. */
#include <stdlib.h>

#include "fmi3Functions.h"

enum { TIME, INFLOW, AREA, LEVEL, RATE, COUNT };
#define V ((double *)instance)
#define DONE return fmi3OK

static fmi3Instance create(void) {
  double *values = calloc(COUNT, sizeof(double));
  values[AREA] = 1;
  return values;
}
fmi3Instance fmi3InstantiateModelExchange(fmi3String name, fmi3String token, fmi3String path, fmi3Boolean visible,
    fmi3Boolean logging, fmi3InstanceEnvironment environment, fmi3LogMessageCallback log) { return create(); }
fmi3Instance fmi3InstantiateCoSimulation(fmi3String name, fmi3String token, fmi3String path, fmi3Boolean visible,
    fmi3Boolean logging, fmi3Boolean events, fmi3Boolean early, const fmi3ValueReference required[], size_t n,
    fmi3InstanceEnvironment environment, fmi3LogMessageCallback log,
    fmi3IntermediateUpdateCallback update) { return create(); }
void fmi3FreeInstance(fmi3Instance instance) { free(instance); }
fmi3Status fmi3EnterInitializationMode(fmi3Instance instance, fmi3Boolean has_tolerance, fmi3Float64 tolerance,
    fmi3Float64 start, fmi3Boolean has_stop, fmi3Float64 stop) { DONE; }
fmi3Status fmi3ExitInitializationMode(fmi3Instance instance) { DONE; }
fmi3Status fmi3EnterEventMode(fmi3Instance instance) { DONE; }
fmi3Status fmi3EnterContinuousTimeMode(fmi3Instance instance) { DONE; }
fmi3Status fmi3Terminate(fmi3Instance instance) { DONE; }
fmi3Status fmi3SetTime(fmi3Instance instance, fmi3Float64 time) { DONE; }
fmi3Status fmi3UpdateDiscreteStates(fmi3Instance instance, fmi3Boolean *again, fmi3Boolean *stop,
    fmi3Boolean *nominals, fmi3Boolean *values, fmi3Boolean *timed, fmi3Float64 *time) {
  *again = *stop = *nominals = *values = *timed = fmi3False;
  DONE;
}
fmi3Status fmi3CompletedIntegratorStep(fmi3Instance instance, fmi3Boolean no_return, fmi3Boolean *event,
    fmi3Boolean *stop) { *event = *stop = fmi3False; DONE; }
fmi3Status fmi3GetFloat64(fmi3Instance instance, const fmi3ValueReference vr[], size_t n, fmi3Float64 values[],
    size_t m) { while (n--) values[n] = V[vr[n]]; DONE; }
fmi3Status fmi3SetFloat64(fmi3Instance instance, const fmi3ValueReference vr[], size_t n,
    const fmi3Float64 values[], size_t m) { while (n--) V[vr[n]] = values[n]; DONE; }
fmi3Status fmi3GetContinuousStates(fmi3Instance instance, fmi3Float64 x[], size_t n) { *x = V[LEVEL]; DONE; }
fmi3Status fmi3SetContinuousStates(fmi3Instance instance, const fmi3Float64 x[], size_t n) { V[LEVEL] = *x; DONE; }
fmi3Status fmi3GetNominalsOfContinuousStates(fmi3Instance instance, fmi3Float64 x[], size_t n) { *x = 1; DONE; }
fmi3Status fmi3GetContinuousStateDerivatives(fmi3Instance instance, fmi3Float64 rate[], size_t n) {
  *rate = V[INFLOW] / V[AREA];
  DONE;
}
fmi3Status fmi3DoStep(fmi3Instance instance, fmi3Float64 time, fmi3Float64 step, fmi3Boolean no_return,
    fmi3Boolean *event, fmi3Boolean *stop, fmi3Boolean *early, fmi3Float64 *reached) {
  V[LEVEL] += step * V[INFLOW] / V[AREA];
  *event = *stop = *early = fmi3False;
  *reached = time + step;
  DONE;
}
