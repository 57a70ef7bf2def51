// Runs a segment step by step, and keeps its state, its accumulated errors and its dense output.
#include "shooting/segment.h"

#include "shooting/step.h"

#include <stdlib.h>

// The longest steps in t that are stable. A disturbance decays at up to 3 per unit of t in the
// tail, and at up to 1 elsewhere.
static const double longest_tail_step = 1.6;
static const double longest_step = 3.5;
// The first step to try. Dense output needs a shorter one than the equations alone do.
static const double first_dense_step = 0.5;
static const double first_share_of_longest = 0.7;
// If rk8pd's steps in t have shrunk below the first of these, at a step tolerance below the second,
// they are following the rounding errors of the net density. A stepper of low order may need such
// steps.
static const double stalled_step = 1e-3;
static const double tolerance_near_rounding = 1e-12;

enum {
    FIRST_DENSE_CAPACITY = 64
};

// The segment's energy_sensitivity is this factor times the stepper's SHI_Y_SLOPE_SENSITIVITY.
static double sensitivity_factor(const shi_segment *segment)
{
    return segment->kind == SHI_SEGMENT_RISE ? 1 : segment->slope * segment->slope;
}

// An earlier error in the field energy keeps its size in a plane, and elsewhere scales with a power
// of the radius. The step's own errors are added to it.
static void accumulate_errors(shi_segment *segment, double new_slope, const shi_step *taken)
{
    const int n = (int)segment->setup->geometry;
    const double new_radius = shi_segment_radius(segment) + taken->y[SHI_Y_DISTANCE];
    const double radius_ratio = n == 0 ? 1 : shi_segment_radius(segment) / new_radius;
    const double slope_ratio = segment->slope / new_slope;
    const double before = segment->slope_error;
    segment->slope_error = before * slope_ratio * slope_ratio * radius_ratio * radius_ratio *
                               (n == 2 ? radius_ratio : 1) +
                           fabs(taken->y_error[SHI_Y_LOG_SLOPE]) +
                           (n == 0 ? 0 : n * fabs(taken->y_error[SHI_Y_DISTANCE]) / new_radius);
    if (segment->slope_from_energy)
        segment->slope_error =
            (segment->outer_curvature_error + segment->curvature_error) / (new_slope * new_slope);
    segment->curvature_error += fabs(taken->y_error[SHI_Y_CURVATURE]) +
                                taken->y[SHI_Y_CURVATURE] * (before + segment->slope_error) / 2;
}

// Moves the segment to the step's end, and readies `taken` to start the next step.
static sheath_status accept(shi_segment_step *step, shi_step *taken, sheath_error *error)
{
    shi_segment *segment = step->segment;
    const double width = taken->y[SHI_Y_DISTANCE], slope_error = segment->slope_error;
    accumulate_errors(segment, step->slope, taken);
    step->dense.width_error = fabs(taken->y_error[SHI_Y_DISTANCE]) +
                              fabs(width) * (slope_error + segment->slope_error) / 2;
    segment->t = taken->t;
    segment->potential = step->potential;
    segment->slope = step->slope;
    segment->distance += width;
    segment->curvature += taken->y[SHI_Y_CURVATURE];
    segment->distance_sensitivity = taken->y[SHI_Y_DISTANCE_SENSITIVITY];
    segment->energy_sensitivity = taken->y[SHI_Y_SLOPE_SENSITIVITY] * sensitivity_factor(segment);
    taken->y[SHI_Y_DISTANCE] = taken->y[SHI_Y_LOG_SLOPE] = taken->y[SHI_Y_CURVATURE] = 0;
    return shi_segment_record(segment, &step->dense, error);
}

// More steps would not help a march that rounding has stalled, so that gets its own message.
static sheath_status explain_failure(const shi_march *march, double step_tolerance,
                                     sheath_status status, sheath_error *error)
{
    if (status == SHEATH_NOT_CONVERGED && march->stepper->gsl && march->last_ideal > 0 &&
        march->last_ideal < stalled_step && step_tolerance < tolerance_near_rounding)
        return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                        "rounding in the densities stalls the steps; use a larger tolerance");
    return status;
}

sheath_status shi_segment_run(shi_segment *segment, double t_stop, double least_radius,
                              sheath_error *error)
{
    const shi_shooting_setup *setup = segment->setup;
    shi_segment_step step = {.segment = segment};
    const double longest = segment->kind == SHI_SEGMENT_TAIL ? longest_tail_step : longest_step;
    shi_march march = {.stepper = setup->stepper,
                       .rhs = shi_segment_equations,
                       .error_ratio = shi_segment_error_ratio,
                       .system = &step,
                       .now = {.t = segment->t},
                       .size = setup->dense_output ? first_dense_step
                                                   : longest * first_share_of_longest,
                       .largest = longest};
    march.now.y[SHI_Y_DISTANCE_SENSITIVITY] = segment->distance_sensitivity;
    march.now.y[SHI_Y_SLOPE_SENSITIVITY] =
        segment->energy_sensitivity / sensitivity_factor(segment);
    while (segment->t != t_stop &&
           !(setup->geometry && shi_segment_radius(segment) < least_radius)) {
        const sheath_status status = shi_march_step(&march, t_stop, error);
        if (status != SHEATH_OK)
            return explain_failure(&march, setup->step_tolerance, status, error);
        SHI_TRY(accept(&step, &march.now, error));
    }
    return SHEATH_OK;
}

void shi_segment_reset(shi_segment *segment, const shi_shooting_setup *setup, shi_segment_kind kind,
                       double t, double t_end)
{
    *segment = (shi_segment){.setup = setup,
                             .kind = kind,
                             .t = t,
                             .potential = shi_potential_at(&setup->charge, t),
                             .end = shi_potential_at(&setup->charge, t_end),
                             .dense = {segment->dense.steps, 0, segment->dense.capacity}};
}

void shi_segment_rewind(shi_segment *segment, const shi_segment *earlier)
{
    // The dense output may have been reallocated since the copy was made.
    const shi_dense_output dense = {segment->dense.steps, earlier->dense.count,
                                    segment->dense.capacity};
    *segment = *earlier;
    segment->dense = dense;
}

sheath_status shi_segment_record(shi_segment *segment, const shi_dense_step *step,
                                 sheath_error *error)
{
    if (!segment->setup->dense_output)
        return SHEATH_OK;
    shi_dense_output *dense = &segment->dense;
    if (dense->count == dense->capacity) {
        const size_t capacity = dense->capacity ? 2 * dense->capacity : FIRST_DENSE_CAPACITY;
        shi_dense_step *steps = realloc(dense->steps, capacity * sizeof *steps);
        if (!steps)
            return SHI_NO_MEMORY(error);
        dense->steps = steps;
        dense->capacity = capacity;
    }
    dense->steps[dense->count++] = *step;
    return SHEATH_OK;
}

void shi_segment_free(shi_segment *segment)
{
    free(segment->dense.steps);
    segment->dense = (shi_dense_output){0};
}
