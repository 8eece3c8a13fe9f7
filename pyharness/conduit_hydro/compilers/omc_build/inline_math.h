/* Functions of math.h, where a compiler can inline them. */

#include <math.h>

/* As in fmin and fmax, a value that is not a number loses. */
static inline double conduit_hydro_min(double a, double b) { return b < a || a != a ? b : a; }
static inline double conduit_hydro_max(double a, double b) { return b > a || a != a ? b : a; }
#define fmin conduit_hydro_min
#define fmax conduit_hydro_max

/* Each division is checked with these. The headers of an older glibc, such as conda's, make them calls. */
#undef isnan
#undef isinf
#undef isfinite
#define isnan __builtin_isnan
#define isinf __builtin_isinf_sign
#define isfinite __builtin_isfinite
