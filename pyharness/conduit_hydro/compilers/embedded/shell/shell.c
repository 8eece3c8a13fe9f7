/* An FMI 2.0 shell, for model exchange and co-simulation, around the generated model_*.c files.
 * It has no global state, so instances may run side by side in threads. */
#include <float.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fmi2Functions.h"
#include "model.h"

#include "instance.h"
#include "newton.h"
#include "evaluate.h"
#include "rosenbrock.h"

#include "fmi_lifecycle.h"
#include "fmi_variables.h"
#include "fmi_model_exchange.h"
#include "fmi_cosimulation.h"
