/* The loop of a run: inputs, steps, events and outputs, with no call into Python.
 *
 * It includes no header of FMI or SUNDIALS and links against neither. loop.py hands over the addresses of
 * their functions, which it looks up by the names in the tables here. */

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#define EXPORT __declspec(dllexport)
#else
#define EXPORT __attribute__((visibility("default")))
#endif

/* As `Outcome` in loop.py. */
typedef enum { DONE, PAUSED, ENDED, FMU_FAILED, SOLVER_FAILED, UNSETTLED, CHATTERS, NO_MEMORY } Outcome;
#define TRY(call)                        \
  do {                                   \
    Outcome outcome = (call);            \
    if (outcome != DONE) return outcome; \
  } while (0)

#include "fmu.h"

#include "cvode.h"
#include "jacobian.h"
#include "linear.h"

#include "exchange.h"

/* Solver steps and rows between returns to Python, which looks for Ctrl-C. */
enum { WORK_BETWEEN_PAUSES = 4096 };

/* As `Chunk` in timeline.py. */
typedef struct {
  size_t count;
  const double *times, *steps, *values, *slopes;
  const char *recorded, *bends, *jumps;
} Chunk;

typedef struct {
  Fmu fmu;
  Exchange *exchange; /* or none, for an embedded FMU's co-simulation */
  Chunk chunk;
  double *rows;
  size_t stop, rows_done;
  int between_stops;
} Runner;

EXPORT const char *runner_fmi_names(int version) { return version == 2 ? FMI(NAME_2) : FMI(NAME_3); }
EXPORT const char *runner_solver_names(void) { return SUNDIALS(NAME); }
EXPORT int runner_suits(const Sundials *sundials) { return find_places(sundials).solve > 0; }

EXPORT Runner *runner_new(void *component, int version, const Fmi *functions, size_t inputs, size_t outputs) {
  Runner *r = calloc(1, sizeof *r);
  if (!r) return NULL;
  r->fmu = (Fmu){.component = component, .version = version, .call = *functions, .n_in = inputs, .n_out = outputs};
  r->fmu.scratch = calloc(inputs + outputs + 1, sizeof(double));
  r->fmu.orders = calloc(inputs + 1, sizeof(int));
  if (!r->fmu.scratch || !r->fmu.orders) return free(r->fmu.scratch), free(r->fmu.orders), free(r), NULL;
  for (size_t i = 0; i < inputs; i++) r->fmu.orders[i] = 1;
  return r;
}

EXPORT void runner_free(Runner *r) {
  if (r->exchange) free_exchange(r->exchange);
  free(r->fmu.scratch), free(r->fmu.orders), free(r);
}

/* Here and below, the caller keeps the arrays alive. */
EXPORT void runner_add(Runner *r, int role, int type, Function function, size_t count, const unsigned *references,
                       const unsigned *places) {
  r->fmu.groups[role][r->fmu.n_group[role]++] = (Group){type, function, count, references, places};
}

/* Take over a model-exchange instance that has just left initialisation. */
EXPORT int runner_start_exchange(Runner *r, const Sundials *sundials, const Problem *problem, double time) {
  r->fmu.time = time;
  TRY(new_exchange(&r->exchange, &r->fmu, sundials, problem));
  return settle_events(r->exchange);
}

EXPORT void runner_load(Runner *r, const Chunk *chunk, double *rows) {
  r->chunk = *chunk, r->rows = rows;
  r->stop = r->rows_done = 0;
}

static Outcome cosimulate(Fmu *fmu, double step, const double *slopes) {
  const Group *real = fmu->groups[CONTINUOUS_INPUTS];
  if (fmu->n_group[CONTINUOUS_INPUTS]) {
    double *own = fmu->scratch;
    for (size_t i = 0; i < real->count; i++) own[i] = slopes[real->places[i]];
    TRY(checked(fmu->call.set_slopes(fmu->component, real->references, real->count, fmu->orders, own)));
  }
  return checked(fmu->call.do_step(fmu->component, fmu->time, step, 1));
}

/* Go on through the chunk that was loaded. */
EXPORT int runner_go(Runner *r) {
  const Chunk *c = &r->chunk;
  Fmu *fmu = &r->fmu;
  for (int work = WORK_BETWEEN_PAUSES; r->stop < c->count; r->stop++) {
    size_t i = r->stop;
    const double *values = c->values + i * fmu->n_in, *slopes = c->slopes + i * fmu->n_in;
    if (!r->between_stops) {
      if (--work < 0) return PAUSED;
      if (r->exchange) {
        TRY(arrive(r->exchange, values, c->bends[i], c->jumps[i]));
      } else {
        fmu->time = c->times[i];
        TRY(set_inputs(fmu, values));
      }
      if (c->recorded[i]) {
        TRY(get_outputs(fmu, r->rows + r->rows_done * fmu->n_out));
        r->rows_done++;
      }
      r->between_stops = c->steps[i] > 0;
    }
    if (r->between_stops && r->exchange) TRY(advance(r->exchange, c->times[i], c->steps[i], values, slopes, &work));
    if (r->between_stops && !r->exchange) TRY(cosimulate(fmu, c->steps[i], slopes));
    r->between_stops = 0;
  }
  return DONE;
}

EXPORT double runner_time(const Runner *r) { return r->fmu.time; }
EXPORT size_t runner_rows_done(const Runner *r) { return r->rows_done; }
EXPORT int runner_solver_flag(const Runner *r) { return r->exchange->flag; }
EXPORT double runner_count(const Runner *r, int what) { return r->exchange ? r->exchange->counts[what] : 0; }
