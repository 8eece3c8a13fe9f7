/* LU factors with row pivoting that pass over zeros. FMPy's SUNDIALS has only dense ones, which took a third
 * of a run with forty states. */

typedef uint64_t Bits;
typedef struct {
  size_t n, words;
  double *a, *value, *y;    /* the matrix by rows; the factors' entries that are not zero */
  Bits *in_row, *in_column; /* where the matrix has entries: `words` for each row, and for each column */
  unsigned *order, *column, *first, *diagonal, *found;
} Factors;

static void free_factors(Factors *f) {
  free(f->a), free(f->value), free(f->y), free(f->in_row), free(f->in_column);
  free(f->order), free(f->column), free(f->first), free(f->diagonal), free(f->found);
}

static int new_factors(Factors *f, size_t n) {
  size_t real = sizeof(double), whole = sizeof(unsigned), words = (n + 63) / 64;
  *f = (Factors){n, words, calloc(n * n, real), calloc(n * n, real), calloc(n, real),
                 calloc(n * words, sizeof(Bits)), calloc(n * words, sizeof(Bits)), calloc(n, whole),
                 calloc(n * n, whole), calloc(n + 1, whole), calloc(n, whole), calloc(n, whole)};
  return f->a && f->value && f->y && f->in_row && f->in_column && f->order && f->column && f->first &&
         f->diagonal && f->found;
}

static void add_entry(Factors *f, size_t i, size_t j, double value) {
  if (value == 0) return;
  f->a[i * f->n + j] += value;
  f->in_row[i * f->words + j / 64] |= (Bits)1 << j % 64;
  f->in_column[j * f->words + i / 64] |= (Bits)1 << i % 64;
}

/* List the members of a set, in rising order, and empty it. Return their number. */
static size_t take_members(Bits *set, size_t words, unsigned *into) {
  size_t count = 0;
  for (size_t w = 0; w < words; w++)
    for (; set[w]; set[w] &= set[w] - 1) into[count++] = 64 * w + __builtin_ctzll(set[w]);
  return count;
}

/* Factorise the entries that were added, and leave none. Return whether the matrix is regular. */
static int factorise(Factors *f) {
  size_t n = f->n;
  for (size_t k = 0; k < n; k++) {
    size_t count = take_members(f->in_column + k * f->words, f->words, f->found), best = k;
    double largest = 10 * fabs(f->a[k * n + k]); /* an exchange of rows fills zeros, so it must pay */
    for (size_t i = 0; i < count; i++) {
      double size = fabs(f->a[f->found[i] * n + k]);
      if (size > largest) largest = size, best = f->found[i];
    }
    double *row = f->a + best * n, pivot = row[k];
    if (pivot == 0 || !isfinite(pivot)) {
      memset(f->a, 0, n * n * sizeof *f->a);
      memset(f->in_row, 0, n * f->words * sizeof(Bits)), memset(f->in_column, 0, n * f->words * sizeof(Bits));
      return 0;
    }
    f->order[k] = best; /* this row of both factors is now final, and is zero in the matrix from here on */
    f->first[k + 1] = f->first[k] + take_members(f->in_row + best * f->words, f->words, f->column + f->first[k]);
    for (unsigned at = f->first[k]; at < f->first[k + 1]; at++) {
      if (f->column[at] == k) f->diagonal[k] = at;
      f->value[at] = row[f->column[at]], row[f->column[at]] = 0;
    }
    f->value[f->diagonal[k]] = 1 / pivot;
    for (size_t i = 0; i < count; i++) {
      double ratio = f->a[f->found[i] * n + k] /= pivot;
      for (unsigned at = f->diagonal[k] + 1; ratio != 0 && at < f->first[k + 1]; at++)
        add_entry(f, f->found[i], f->column[at], -ratio * f->value[at]);
    }
  }
  return 1;
}

/* Solve for the right-hand side `b`, into f->y. */
static void substitute(Factors *f, const double *b) {
  double *y = f->y;
  for (size_t k = 0; k < f->n; k++) {
    double sum = b[f->order[k]];
    for (unsigned at = f->first[k]; at < f->diagonal[k]; at++) sum -= f->value[at] * y[f->column[at]];
    y[k] = sum;
  }
  for (size_t k = f->n; k--;) {
    double sum = y[k];
    for (unsigned at = f->diagonal[k] + 1; at < f->first[k + 1]; at++) sum -= f->value[at] * y[f->column[at]];
    y[k] = sum * f->value[f->diagonal[k]];
  }
}
