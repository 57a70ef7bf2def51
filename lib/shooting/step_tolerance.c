#include "shooting/step_tolerance.h"

#include "numerics/elementary.h"

// A result's error estimate is seldom more than this many step tolerances.
static const double error_per_step_tolerance = 50;
// A second attempt tries for an estimate this many times below the tolerance.
static const double retry_margin = 4;
// One wild estimate lowers the step tolerance by no more than this factor.
static const double strongest_tightening = 1e-3;
// Below this, rounding outweighs the error of the steps.
static const double finest_step_tolerance = 1e-15;

double shi_first_step_tolerance(double tolerance)
{
    return tolerance / error_per_step_tolerance;
}

sheath_status shi_tighten_step_tolerance(double *step_tolerance, double estimate, double tolerance,
                                         sheath_error *error)
{
    if (*step_tolerance <= finest_step_tolerance)
        return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                        "rounding keeps the error estimate at %.3g, above tolerance = %.3g",
                        estimate, tolerance);
    const double factor = shi_max(tolerance / estimate / retry_margin, strongest_tightening);
    *step_tolerance = shi_max(*step_tolerance * factor, finest_step_tolerance);
    return SHEATH_OK;
}
