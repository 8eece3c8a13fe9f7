/* C's fmin and fmax, where a compiler can inline them. As there, a value that is not a number loses. */

#include <math.h>

static inline double conduit_hydro_min(double a, double b) { return b < a || a != a ? b : a; }
static inline double conduit_hydro_max(double a, double b) { return b > a || a != a ? b : a; }
#define fmin conduit_hydro_min
#define fmax conduit_hydro_max
