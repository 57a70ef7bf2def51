// One step along a segment: the unknowns that the stepper advances, and the test of its error.
#ifndef SHI_SHOOTING_STEP_H
#define SHI_SHOOTING_STEP_H

#include "shooting/segment.h"

// The first three are changes since the step's start, so that a short step keeps its digits.
enum {
    SHI_Y_DISTANCE,
    SHI_Y_LOG_SLOPE,
    SHI_Y_CURVATURE,
    SHI_Y_DISTANCE_SENSITIVITY,
    // That of slope^2/2 on the rise and that of log(slope) elsewhere, whichever changes less.
    SHI_Y_SLOPE_SENSITIVITY
};

// The `system` of the two callbacks below. The error test fills in the last three fields.
typedef struct shi_segment_step {
    shi_segment *segment;    // at the step's start
    shi_potential potential; // at the step's end
    double slope;            // at the step's end
    shi_dense_step dense;
} shi_segment_step;

// The right sides of the five equations.
int shi_segment_equations(double t, const double *y, double *dydt, void *system);

shi_error_ratio shi_segment_error_ratio;

// The slope within a step, where the potential is `at` and the unknowns are `y`.
SHI_INLINE double shi_step_slope(const shi_segment *segment, shi_potential at, const double *y)
{
    if (!segment->slope_from_energy)
        return segment->slope * exp(y[SHI_Y_LOG_SLOPE]);
    const shi_charge *charge = &segment->setup->charge;
    return sqrt(2 * (charge->integral(charge->model, at.phi, at.height) + segment->outer_curvature +
                     segment->curvature + y[SHI_Y_CURVATURE]));
}

#endif
