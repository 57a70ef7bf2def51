// Making and reading kinetic sheaths in tests.
#ifndef KINETIC_SHEATHS_H
#define KINETIC_SHEATHS_H

#include "support/support.h"

#define KINETIC(...) ((sheath_kinetic_params){.size = sizeof(sheath_kinetic_params), __VA_ARGS__})

// These fail the test if the library fails.
sheath_solution *solve_kinetic(sheath_kinetic_params params);
sheath_summary summarize_kinetic(sheath_kinetic_params params);
double limit_of(sheath_kinetic_params params);

// The status of sheath_kinetic_create, with LAST_ERROR.
sheath_status try_kinetic(sheath_kinetic_params params);

#endif
