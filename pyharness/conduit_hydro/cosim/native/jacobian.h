/* The Jacobian's entries, and the sets of states that one evaluation can serve. */

typedef struct {
  size_t n;
  const unsigned *first, *rows; /* for each state, the rates that it bears on, as sparsity.py gives them */
  double *entries;
  double *found_at;          /* each state's value when its column was last found */
  unsigned *waiting, *group; /* states whose columns are still to be found; those being found */
  size_t n_waiting;
  char *taken; /* rates that the group bears on */
} Jacobian;

static void free_jacobian(Jacobian *j) {
  free(j->entries), free(j->found_at), free(j->waiting), free(j->group), free(j->taken);
}

static int new_jacobian(Jacobian *j, size_t n, const unsigned *first, const unsigned *rows) {
  size_t real = sizeof(double), whole = sizeof(unsigned);
  *j = (Jacobian){n, first, rows, calloc(first[n] + 1, real), calloc(n + 1, real), calloc(n + 1, whole),
                  calloc(n + 1, whole), 0, calloc(n + 1, 1)};
  return j->entries && j->found_at && j->waiting && j->group && j->taken;
}

static void forget_columns(Jacobian *j) {
  for (size_t i = 0; i < j->n; i++) j->found_at[i] = NAN;
}

/* A state at rest, as in a machine that stands still, keeps its column. Newton's method has no correction for it
 * to multiply, and if one comes and is slow to converge, CVode asks again when the state has moved. */
static void list_columns(Jacobian *j, const double *x, const double *rates) {
  j->n_waiting = 0;
  for (size_t i = 0; i < j->n; i++)
    if (j->first[i] < j->first[i + 1] && (rates[i] != 0 || x[i] != j->found_at[i])) j->waiting[j->n_waiting++] = i;
}

/* Move waiting states of which no two bear on the same rate into the group. Return their number. */
static size_t next_group(Jacobian *j) {
  size_t count = 0, left = 0;
  memset(j->taken, 0, j->n);
  for (size_t k = 0; k < j->n_waiting; k++) {
    unsigned state = j->waiting[k], at = j->first[state], end = j->first[state + 1];
    while (at < end && !j->taken[j->rows[at]]) at++;
    if (at < end) {
      j->waiting[left++] = state;
      continue;
    }
    for (at = j->first[state]; at < end; at++) j->taken[j->rows[at]] = 1;
    j->group[count++] = state;
  }
  j->n_waiting = left;
  return count;
}
