/* FMI for co-simulation. */

#define ENTER_COSIMULATION(modes) \
  ENTER(modes);                   \
  REQUIRE(m->s.type == fmi2CoSimulation, "the instance is for model exchange")

/* A slope holds for the next step only, at whose end the input has the value that the slope led to. */
fmi2Status fmi2SetRealInputDerivatives(fmi2Component c, const fmi2ValueReference vr[], size_t n,
                                       const fmi2Integer orders[], const fmi2Real values[]) {
  ENTER_COSIMULATION(INSTANTIATED | INITIALIZING | STEP_COMPLETE);
  REQUIRE(n == 0 || (vr && orders && values), "null pointer");
  for (size_t i = 0; i < n; i++) {
    const Variable *input = find(m, vr[i], REAL);
    if (!input) return fmi2Error;
    if (input->kind != IS_INPUT) return fail(m, "%s is not an input", input->name);
    REQUIRE(orders[i] >= 1 && isfinite(values[i]), "the order must be at least 1, and the value finite");
    if (orders[i] == 1) m->s.v[SLOPE + input->index - INPUT] = values[i]; /* higher orders are not used */
  }
  return fmi2OK;
}

fmi2Status fmi2GetRealOutputDerivatives(fmi2Component c, const fmi2ValueReference vr[], size_t n,
                                        const fmi2Integer orders[], fmi2Real values[]) {
  ENTER_COSIMULATION(STEP_COMPLETE | TERMINATED | FAILED);
  (void)vr, (void)orders, (void)values;
  REQUIRE(n == 0, "maxOutputDerivativeOrder is 0");
  return fmi2OK;
}

fmi2Status fmi2DoStep(fmi2Component c, fmi2Real time, fmi2Real step, fmi2Boolean no_rollback) {
  ENTER_COSIMULATION(STEP_COMPLETE);
  (void)no_rollback;
  REQUIRE(isfinite(time) && isfinite(step) && step > 0, "the step must be positive and finite");
  double slack = 1e-9 * (fabs(time) + step) + 1e-6 * step; /* importers round their times in many ways */
  if (fabs(time - m->s.v[TIME]) > slack)
    return fail(m, "fmi2DoStep: the step starts at %.15g s, but the model is at %.15g s", time, m->s.v[TIME]);
  REQUIRE(!m->s.has_stop || time + step <= m->s.stop + slack, "the step ends after the stop time");
  return advance(m, time, step);
}

fmi2Status fmi2CancelStep(fmi2Component c) {
  ENTER_COSIMULATION(ANY_MODE);
  return fail(m, "fmi2CancelStep: no step is in progress");
}

/* A status that is not available is answered with fmi2Discard. */
#define STATUS(Name, Value, kind_available, answer)                                \
  fmi2Status fmi2Get##Name(fmi2Component c, const fmi2StatusKind kind, Value *value) { \
    ENTER_COSIMULATION(STEP_COMPLETE | TERMINATED | FAILED);                       \
    REQUIRE(value, "null pointer");                                                \
    if ((int)kind != kind_available) return fmi2Discard;                           \
    *value = answer;                                                               \
    return fmi2OK;                                                                 \
  }
STATUS(RealStatus, fmi2Real, fmi2LastSuccessfulTime, m->s.v[TIME])
STATUS(BooleanStatus, fmi2Boolean, fmi2Terminated, fmi2False)
STATUS(Status, fmi2Status, -1, fmi2OK)
STATUS(IntegerStatus, fmi2Integer, -1, 0)
STATUS(StringStatus, fmi2String, -1, "")
