/* The co-simulation solver: RODAS, an L-stable Rosenbrock method of order 4 with an error estimate of
 * order 3 (coefficients by Hairer and Wanner). It uses the exact Jacobian and a sparse LU factorisation
 * whose pattern is fixed when the model is compiled, and it keeps its step size between calls. */

static const double GAMMA = 0.25;
static const double STAGE_TIME[N_STAGE] = {0, 0.386, 0.21, 0.63, 1, 1};
static const double STAGE_DRIFT[N_STAGE] = {0.25, -0.1043, 0.1035, -0.0362, 0, 0};
static const double STAGE_A[N_STAGE][N_STAGE] = {
    {0},
    {1.544},
    {0.9466785280815826, 0.2557011698983284},
    {3.314825187068521, 2.896124015972201, 0.9986419139977817},
    {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950},
    {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950, 1}};
static const double STAGE_C[N_STAGE][N_STAGE] = {
    {0},
    {-5.6688},
    {-2.430093356833875, -0.2063599157091915},
    {-0.1073529058151375, -9.594562251023355, -20.47028614809616},
    {7.496443313967647, -10.24680431464352, -33.99990352819905, 11.70890893206160},
    {8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136, -6.058818238834054}};

enum { STEPS_BETWEEN_LOOKS = 200000 };
static const double MOST_STEPS = 2e9;

/* A stretch of a communication step with no break inside. Time is counted from the communication
 * point, so that a short step keeps its digits late in a long run. */
typedef struct {
  double origin, from, to;
  double earliest, latest; /* just inside the stretch, so that a relation on time holds throughout */
} Stretch;

static void move_to(Instance *m, const Stretch *stretch, double elapsed) {
  m->s.v[TIME] = smaller(larger(stretch->origin + elapsed, stretch->earliest), stretch->latest);
  for (int i = 0; i < N_INPUT; i++) m->s.v[INPUT + i] = m->solver.input[i] + m->s.v[SLOPE + i] * elapsed;
}

/* Factorise I/(GAMMA h) - J without pivoting; a poor pivot shows in the error estimate, and shorter
 * steps cure it. A negative determinant means that the step is long against a growing mode, which the
 * method would damp instead: a latch would hang between its two positions. */
static int factorise(Instance *m, double h) {
  double *a = m->solver.factor, *row = m->solver.row;
  const double *jacobian = m->solver.linear + 2 * N_STATE;
  int positive = 1;
  memset(a, 0, sizeof m->solver.factor);
  for (int k = 0; k < N_JACOBIAN_ENTRY; k++) a[factor_entry_of[k]] = -jacobian[k];
  for (int i = 0; i < N_STATE; i++) {
    for (int k = factor_first[i]; k < factor_first[i + 1]; k++) row[factor_column[k]] = a[k];
    row[i] += 1 / (GAMMA * h);
    for (int k = factor_first[i]; k < factor_diagonal[i]; k++) {
      int j = factor_column[k];
      double ratio = row[j] *= a[factor_diagonal[j]];
      for (int l = factor_diagonal[j] + 1; l < factor_first[j + 1]; l++) row[factor_column[l]] -= ratio * a[l];
    }
    positive ^= row[i] < 0;
    row[i] = 1 / row[i];
    for (int k = factor_first[i]; k < factor_first[i + 1]; k++) a[k] = row[factor_column[k]];
  }
  return positive;
}

static void back_substitute(Instance *m, double *b) {
  const double *a = m->solver.factor;
  double *y = m->solver.row;
  for (int i = 0; i < N_STATE; i++) {
    double sum = b[factor_state[i]];
    for (int k = factor_first[i]; k < factor_diagonal[i]; k++) sum -= a[k] * y[factor_column[k]];
    y[i] = sum;
  }
  for (int i = N_STATE - 1; i >= 0; i--) {
    double sum = y[i];
    for (int k = factor_diagonal[i] + 1; k < factor_first[i + 1]; k++) sum -= a[k] * y[factor_column[k]];
    b[factor_state[i]] = y[i] = sum * a[factor_diagonal[i]];
  }
}

/* Step from solver.origin, and return the error in units of the tolerance: infinite on any failure. */
static double try_step(Instance *m, const Stretch *stretch, double elapsed, double h) {
  double *x = m->s.v + STATE, (*stage)[N_STATE + 1] = m->solver.stage, error = 0;
  const double *origin = m->solver.origin, *drift = m->solver.linear + N_STATE;
  if (!factorise(m, h)) return INFINITY;
  memcpy(stage[0], m->solver.linear, N_STATE * sizeof(double));
  for (int s = 0; s < N_STAGE; s++) {
    if (s > 0) {
      memcpy(x, origin, N_STATE * sizeof *x);
      for (int j = 0; j < s; j++)
        for (int i = 0; i < N_STATE; i++) x[i] += STAGE_A[s][j] * stage[j][i];
      move_to(m, stretch, elapsed + STAGE_TIME[s] * h);
      if (!solve(m, &loops)) return INFINITY;
      model_rates(m->s.v, stage[s]);
    }
    for (int i = 0; i < N_STATE; i++) stage[s][i] += STAGE_DRIFT[s] * h * drift[i];
    for (int j = 0; j < s; j++) {
      double weight = STAGE_C[s][j] / h;
      for (int i = 0; i < N_STATE; i++) stage[s][i] += weight * stage[j][i];
    }
    back_substitute(m, stage[s]);
  }
  for (int i = 0; i < N_STATE; i++) {
    x[i] += stage[N_STAGE - 1][i];
    double own = fabs(stage[N_STAGE - 1][i]) / (m->s.nominal[i] + larger(fabs(x[i]), fabs(origin[i])));
    if (!(own <= error)) m->solver.worst = i;
    if (!isfinite(own)) return INFINITY;
    error = larger(error, own);
  }
  return solve(m, &loops) ? error / m->s.tolerance : INFINITY;
}

static fmi2Status linearise(Instance *m) {
  double *linear = m->solver.linear;
  model_linearise(m->s.v, linear);
  for (int i = 0; i < N_STATE; i++)
    if (!isfinite(linear[i]))
      return fail(m, "At t = %.10g s: the rate of change of %s is not finite", m->s.v[TIME], unknown_names[i]);
  /* An infinite slope, as of a square root at zero, is left to the error control. */
  for (int k = N_STATE; k < 2 * N_STATE + N_JACOBIAN_ENTRY; k++)
    if (!isfinite(linear[k])) linear[k] = 0;
  memcpy(m->solver.origin, m->s.v + STATE, (N_STATE + N_LOOP) * sizeof(double));
  return fmi2OK;
}

static fmi2Status integrate(Instance *m, const Stretch *stretch) {
  fmi2Status status = fmi2OK, own;
  double elapsed = stretch->from, last_look = elapsed;
  /* A kink in the inputs tends to need the step that the last kink needed, not the one reached since. */
  double h = m->s.first_step > 0 ? smaller(m->s.first_step, m->s.next_step) : 1e-6 * (stretch->to - elapsed);
  move_to(m, stretch, elapsed);
  changed(m);
  if (update(m, 0) != fmi2OK) return fmi2Error;
  for (long long taken = 0; elapsed < stretch->to; taken++) {
    double left = stretch->to - elapsed, growth = 6, size, error;
    if (linearise(m) != fmi2OK) return fmi2Error;
    while (size = left <= 1.05 * h ? left : smaller(h, left / 2), (error = try_step(m, stretch, elapsed, size)) > 1) {
      memcpy(m->s.v + STATE, m->solver.origin, (N_STATE + N_LOOP) * sizeof(double));
      move_to(m, stretch, elapsed);
      m->s.rejected++;
      growth = 1;
      h = size * larger(0.2, 0.85 / sqrt(sqrt(error)));
      if (h < larger(1e-30, 4 * DBL_EPSILON * elapsed))
        return fail(m, "At t = %.10g s: no step is short enough to follow %s (now %g); it grows without bound "
                    "or the equations have no solution", m->s.v[TIME], unknown_names[m->solver.worst],
                    m->s.v[STATE + m->solver.worst]);
    }
    double ideal = size * 0.85 / sqrt(sqrt(error + 1e-20));
    h = smaller(ideal, growth * h);
    if (taken == 0) m->s.first_step = h;
    m->s.next_step = h;
    m->s.steps++;
    elapsed = size == left ? stretch->to : elapsed + size;
    if ((own = check(m, ALWAYS, ALWAYS, 0)) > status) status = own;
    if (status == fmi2Error) return status;
    if (taken % STEPS_BETWEEN_LOOKS == STEPS_BETWEEN_LOOKS - 1) {
      if ((elapsed - last_look) * (MOST_STEPS / STEPS_BETWEEN_LOOKS) < stretch->to - elapsed)
        return fail(m, "At t = %.10g s: %s chatters or swings too fast to reach the end of the step",
                    m->s.v[TIME], unknown_names[m->solver.worst]);
      last_look = elapsed;
    }
  }
  return status;
}

/* Advance by one communication step, with each input following its slope. */
static fmi2Status advance(Instance *m, double time, double step) {
  fmi2Status status = fmi2OK, own;
  Stretch stretch = {time, 0, 0, -INFINITY, INFINITY};
  memcpy(m->solver.input, m->s.v + INPUT, N_INPUT * sizeof(double));
  for (double now = time; N_STATE > 0 && stretch.to < step;) {
    double next = next_break(m, now), margin = 8 * DBL_EPSILON * (fabs(time) + step);
    stretch.from = stretch.to;
    stretch.to = smaller(next - time, step);
    if (N_BREAK > 0) stretch.earliest = now + margin, stretch.latest = time + stretch.to - margin;
    if (stretch.to > stretch.from && (own = integrate(m, &stretch)) > status) status = own;
    if (status == fmi2Error) return status;
    now = next;
  }
  move_to(m, &stretch, step);
  m->s.v[TIME] = time + step;
  memset(m->s.v + SLOPE, 0, N_SLOPE * sizeof(double));
  changed(m);
  return N_STATE == 0 ? update_and_check(m, ALWAYS) : status;
}
