// Chooses the error allowed in a step, so that the whole result meets the caller's tolerance.
#ifndef SHI_STEP_TOLERANCE_H
#define SHI_STEP_TOLERANCE_H

#include "base/error.h"

double shi_first_step_tolerance(double tolerance);

// Lowers it after a result's error `estimate` missed the tolerance, or fails if rounding forbids.
sheath_status shi_tighten_step_tolerance(double *step_tolerance, double estimate, double tolerance,
                                         sheath_error *error);

#endif
