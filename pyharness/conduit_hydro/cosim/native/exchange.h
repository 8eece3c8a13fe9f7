/* Model exchange under CVode. exchange.py does the same where there is no C compiler. */

enum { MOST_EVENTS_AT_ONCE = 1000 };
enum { STEPS, RATES, JACOBIANS, EVENTS, N_COUNT };

/* As `_Problem` in loop.py. The pattern of the Jacobian is as sparsity.py gives it. */
typedef struct {
  size_t states, indicators, has_derivatives;
  double tolerance, longest_step;
  const double *nominals; /* by the model description */
  const unsigned *column_first, *rows, *state_references, *rate_references;
} Problem;

typedef struct {
  Fmu *fmu;
  Sundials sun;
  Problem p;
  void *context, *memory, *linear;
  Vector x, absolute;
  Matrix matrix; /* only for show: CVode wants one beside a direct solver */
  Factors factors;
  Jacobian jacobian;
  double *inputs, *nominals;
  unsigned *seeded; /* the value references of a group of states */
  const double *values, *slopes;
  /* The solver counts time from its last restart, so that a short step keeps its digits late in a run. */
  double origin, reached, line_origin, next_event;
  int restart, burst, flag, fmu_failed;
  double counts[N_COUNT];
} Exchange;

static double rounding(double time) { return 4 * DBL_EPSILON * fabs(time); }

/* Return an FMI status. */
static int move_to(Exchange *e, double time, double elapsed, const double *x) {
  Fmu *fmu = e->fmu;
  int status = fmu->call.set_time(fmu->component, time);
  for (size_t i = 0; i < fmu->n_in; i++) e->inputs[i] = e->values[i] + e->slopes[i] * (elapsed - e->line_origin);
  if (status <= FMI_WARNING) status = set_role(fmu, CONTINUOUS_INPUTS, e->inputs);
  if (status <= FMI_WARNING && e->p.states) status = fmu->call.set_states(fmu->component, x, e->p.states);
  return status;
}

/* What CVode is told of an FMI status: on a discard it tries a shorter step. */
static int verdict(Exchange *e, int status) {
  if (status <= FMI_DISCARD) return status == FMI_DISCARD;
  e->fmu_failed = 1;
  return -1;
}

static int rates_at(Exchange *e, double t, const double *x, double *rates) {
  e->counts[RATES]++;
  int status = move_to(e, e->origin + t, t, x);
  if (status <= FMI_WARNING) status = e->fmu->call.get_rates(e->fmu->component, rates, e->p.states);
  for (size_t i = 0; i < e->p.states && status <= FMI_WARNING; i++)
    if (!isfinite(rates[i])) status = FMI_DISCARD;
  return verdict(e, status);
}

static int rate_function(double t, Vector x, Vector rates, void *data) {
  Exchange *e = data;
  double *into = e->sun.N_VGetArrayPointer(rates);
  if (!e->p.states) return into[0] = 0, 0; /* one idle state, so that CVode can look for roots */
  return rates_at(e, t, e->sun.N_VGetArrayPointer(x), into);
}

static int root_function(double t, Vector x, double *z, void *data) {
  Exchange *e = data;
  int status = move_to(e, e->origin + t, t, e->sun.N_VGetArrayPointer(x));
  if (status <= FMI_WARNING) status = e->fmu->call.get_indicators(e->fmu->component, z, e->p.indicators);
  /* For FMI zero is on the negative side. CVode would pass over an indicator that starts there. */
  for (size_t i = 0; i < e->p.indicators; i++)
    if (z[i] == 0) z[i] = -1e-150;
  return verdict(e, status);
}

/* One directional derivative, or one difference, for each group of states. */
static int find_jacobian(Exchange *e, double t, Vector point, Vector rates, Vector spare_1, Vector spare_2,
                         Vector spare_3) {
  const Problem *p = &e->p;
  Jacobian *jacobian = &e->jacobian;
  double *(*array)(Vector) = e->sun.N_VGetArrayPointer;
  const double *x = array(point), *f = array(rates);
  const unsigned *group = jacobian->group;
  double *moved = array(spare_1), *found = array(spare_2), *ones = array(spare_3);
  int failed = p->has_derivatives ? verdict(e, move_to(e, e->origin + t, t, x)) : 0;
  e->counts[JACOBIANS]++;
  for (size_t i = 0; i < p->states; i++) ones[i] = 1;
  list_columns(jacobian, x, f);
  for (size_t count; !failed && (count = next_group(jacobian));) {
    int exact = p->has_derivatives;
    if (exact) {
      for (size_t k = 0; k < count; k++) e->seeded[k] = p->state_references[group[k]];
      failed = verdict(e, derive(e->fmu, p->rate_references, p->states, e->seeded, count, ones, found));
      for (size_t i = 0; i < p->states; i++) exact &= isfinite(found[i]) != 0; /* a root at zero has no slope */
    }
    if (!exact && !failed) {
      memcpy(moved, x, p->states * sizeof *x);
      for (size_t k = 0; k < count; k++)
        moved[group[k]] += sqrt(DBL_EPSILON) * fmax(fabs(x[group[k]]), 1e-3 * e->nominals[group[k]]);
      failed = rates_at(e, t, moved, found);
      if (!failed && p->has_derivatives) failed = verdict(e, move_to(e, e->origin + t, t, x));
    }
    for (size_t k = 0; k < count && !failed; k++) {
      unsigned j = group[k];
      jacobian->found_at[j] = x[j];
      for (unsigned at = p->column_first[j]; at < p->column_first[j + 1]; at++) {
        unsigned i = p->rows[at];
        double slope = exact ? found[i] : (found[i] - f[i]) / (moved[j] - x[j]);
        jacobian->entries[at] = slope * e->nominals[j] / e->nominals[i];
      }
    }
  }
  return failed;
}

/* Factorise I - gamma J, for the states in units of their nominal values, so that pivots compare. */
static int system_function(double t, Vector point, Vector rates, Matrix unused, int may_reuse, int *is_fresh,
                           double gamma, void *data, Vector spare_1, Vector spare_2, Vector spare_3) {
  Exchange *e = data;
  size_t n = e->factors.n;
  (void)unused;
  *is_fresh = !may_reuse;
  int failed = may_reuse ? 0 : find_jacobian(e, t, point, rates, spare_1, spare_2, spare_3);
  if (failed) return failed;
  for (size_t j = 0; j < e->p.states; j++)
    for (unsigned at = e->p.column_first[j]; at < e->p.column_first[j + 1]; at++)
      add_entry(&e->factors, e->p.rows[at], j, -gamma * e->jacobian.entries[at]);
  for (size_t i = 0; i < n; i++) add_entry(&e->factors, i, i, 1);
  return !factorise(&e->factors);
}

static int solve_function(void **solver, Matrix unused, Vector into, Vector right, double tolerance) {
  Exchange *e = *solver;
  double *x = e->sun.N_VGetArrayPointer(into), *b = e->sun.N_VGetArrayPointer(right);
  (void)unused, (void)tolerance;
  for (size_t i = 0; i < e->factors.n; i++) x[i] = b[i] / e->nominals[i];
  substitute(&e->factors, x);
  for (size_t i = 0; i < e->factors.n; i++) x[i] = e->factors.y[i] * e->nominals[i];
  return 0;
}

static void *new_linear_solver(Exchange *e) {
  Places places = find_places(&e->sun);
  void **solver = places.solve ? e->sun.SUNLinSolNewEmpty(e->context) : NULL;
  if (!solver) return NULL;
  Function *table = solver[places.table];
  solver[0] = e;
  table[0] = (Function)e->sun.SUNLinSolGetType_Dense; /* "direct" */
  table[places.solve] = (Function)solve_function;
  return solver;
}

static void free_exchange(Exchange *e) {
  if (e->memory) e->sun.CVodeFree(&e->memory);
  if (e->linear) e->sun.SUNLinSolFreeEmpty(e->linear);
  if (e->matrix) e->sun.SUNMatDestroy(e->matrix);
  if (e->x) e->sun.N_VDestroy(e->x);
  if (e->absolute) e->sun.N_VDestroy(e->absolute);
  if (e->context) e->sun.SUNContext_Free(&e->context);
  free_factors(&e->factors), free_jacobian(&e->jacobian);
  free(e->inputs), free(e->nominals), free(e->seeded), free(e);
}

static Outcome new_exchange(Exchange **made, Fmu *fmu, const Sundials *sun, const Problem *p) {
  Exchange *e = *made = calloc(1, sizeof *e);
  if (!e) return NO_MEMORY;
  e->fmu = fmu, e->sun = *sun, e->p = *p;
  int64_t n = p->states ? p->states : 1;
  if (!(e->inputs = calloc(fmu->n_in + 1, sizeof(double))) || !(e->nominals = calloc(n, sizeof(double))))
    return NO_MEMORY;
  if (!p->states && !p->indicators) return DONE;
  if (!new_factors(&e->factors, n) || !new_jacobian(&e->jacobian, p->states, p->column_first, p->rows) ||
      !(e->seeded = calloc(n, sizeof(unsigned))))
    return NO_MEMORY;
  if (sun->SUNContext_Create(0, &e->context) || sun->SUNContext_ClearErrHandlers(e->context) ||
      !(e->x = sun->N_VNew_Serial(n, e->context)) || !(e->absolute = sun->N_VNew_Serial(n, e->context)) ||
      !(e->matrix = sun->SUNDenseMatrix(1, 1, e->context)) || !(e->linear = new_linear_solver(e)) ||
      !(e->memory = sun->CVodeCreate(CV_BDF, e->context)))
    return NO_MEMORY;
  memset(sun->N_VGetArrayPointer(e->x), 0, n * sizeof(double));
  void *m = e->memory;
  int failed = sun->CVodeInit(m, rate_function, 0, e->x) || sun->CVodeSetUserData(m, e) ||
               sun->CVodeRootInit(m, (int)p->indicators, root_function) ||
               sun->CVodeSetLinearSolver(m, e->linear, e->matrix) || sun->CVodeSetLinSysFn(m, system_function) ||
               sun->CVodeSetMaxStep(m, p->longest_step) || sun->CVodeSetMaxHnilWarns(m, -1) ||
               sun->CVodeSetMaxErrTestFails(m, 20) || sun->CVodeSetMaxConvFails(m, 20);
  return failed ? NO_MEMORY : DONE;
}

/* From event mode to continuous-time mode. */
static Outcome settle_events(Exchange *e) {
  EventInfo info;
  e->counts[EVENTS]++;
  for (int i = 0; i < MOST_EVENTS_AT_ONCE; i++) {
    TRY(update_discrete_states(e->fmu, &info));
    if (info.ends) return ENDED;
    if (info.again) continue;
    e->next_event = info.timed ? info.time : INFINITY;
    e->restart = 1;
    return checked(e->fmu->call.enter_continuous_mode(e->fmu->component));
  }
  return UNSETTLED;
}

static Outcome restart(Exchange *e) {
  Fmu *fmu = e->fmu;
  size_t n = e->p.states;
  e->origin = fmu->time, e->reached = 0, e->restart = 0;
  if (!e->memory) return DONE;
  double *absolute = e->sun.N_VGetArrayPointer(e->absolute);
  if (n) TRY(checked(fmu->call.get_states(fmu->component, e->sun.N_VGetArrayPointer(e->x), n)));
  if (n) TRY(checked(fmu->call.get_nominals(fmu->component, e->nominals, n)));
  for (size_t i = 0; i < (n ? n : 1); i++) {
    double own = fabs(e->nominals[i]);
    e->nominals[i] = isfinite(own) && own != 0 && own != 1 ? own : n ? e->p.nominals[i] : 1;
    absolute[i] = e->p.tolerance * e->nominals[i];
  }
  forget_columns(&e->jacobian);
  e->flag = e->sun.CVodeReInit(e->memory, 0, e->x);
  if (!e->flag) e->flag = e->sun.CVodeSVtolerances(e->memory, e->p.tolerance, e->absolute);
  return e->flag ? SOLVER_FAILED : DONE;
}

/* At a stop of the timeline. Only a jump of the inputs is an event. */
static Outcome arrive(Exchange *e, const double *values, int bends, int jumps) {
  Fmu *fmu = e->fmu;
  if (!jumps) {
    return bends ? checked(set_role(fmu, CONTINUOUS_INPUTS, values)) : DONE;
  }
  TRY(checked(fmu->call.enter_event_mode(fmu->component)));
  TRY(set_inputs(fmu, values));
  return settle_events(e);
}

/* Take one step of the solver towards `stop`, and say whether it ended at an event. */
static Outcome step(Exchange *e, double begin, double stop, int *event) {
  Fmu *fmu = e->fmu;
  if (e->restart) TRY(restart(e));
  double goal = stop - e->origin, reached = goal;
  e->line_origin = begin - e->origin;
  e->flag = 0;
  if (e->memory && goal - e->reached > rounding(stop) + rounding(goal)) {
    e->sun.CVodeSetStopTime(e->memory, goal);
    e->flag = e->sun.CVode(e->memory, goal, e->x, &reached, CV_ONE_STEP);
    e->counts[STEPS]++;
    if (e->fmu_failed) return FMU_FAILED;
    if (e->flag < 0 || (e->flag == 0 && reached == e->reached)) {
      if (e->reached == 0) return SOLVER_FAILED;
      /* Try afresh from the last good point, where there are more digits for a short step. */
      e->restart = 1, *event = 0;
      return checked(move_to(e, fmu->time, e->reached, e->sun.N_VGetArrayPointer(e->x)));
    }
  }
  e->reached = reached;
  fmu->time = reached >= goal ? stop : e->origin + reached;
  TRY(checked(move_to(e, fmu->time, reached, e->x ? e->sun.N_VGetArrayPointer(e->x) : NULL)));
  TRY(complete_step(fmu, event));
  *event |= e->flag == CV_ROOT_RETURN || fmu->time >= e->next_event;
  return DONE;
}

/* From one stop to the next, with the inputs on their lines. After a pause it is called again. */
static Outcome advance(Exchange *e, double begin, double length, const double *values, const double *slopes,
                       int *work) {
  Fmu *fmu = e->fmu;
  double end = begin + length;
  e->values = values, e->slopes = slopes;
  while (end - fmu->time > rounding(end) || e->next_event <= end + rounding(end)) {
    double before = fmu->time;
    int event;
    if (--*work < 0) return PAUSED;
    TRY(step(e, begin, e->next_event <= end + rounding(end) ? fmax(e->next_event, before) : end, &event));
    if (!event) continue;
    TRY(checked(fmu->call.enter_event_mode(fmu->component)));
    TRY(settle_events(e));
    e->burst = fmu->time - before < 1e-9 * fmin(fmax(length, 1e-3), 1e3) ? e->burst + 1 : 0;
    if (e->burst > MOST_EVENTS_AT_ONCE) return CHATTERS;
  }
  return DONE;
}
