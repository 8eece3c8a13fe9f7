/* What the generated functions need beyond <math.h>. */
#pragma once
#include <math.h>

#ifdef __GNUC__
#define NOT_INLINED __attribute__((noinline))
#else
#define NOT_INLINED
#endif

#define casadi_inf INFINITY
#define casadi_nan NAN
#define casadi_fabs fabs
static inline double casadi_sq(double x) { return x * x; }
static inline double casadi_sign(double x) { return x < 0 ? -1 : x > 0 ? 1 : x; }
static inline double casadi_fmax(double x, double y) { return x > y ? x : y; }
static inline double casadi_fmin(double x, double y) { return x < y ? x : y; }
