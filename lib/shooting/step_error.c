// Tests a trial step along a segment: first the stepper's own error estimates, then the error of
// the polynomial that will give the potential across the step.
#include "numerics/hermite.h"
#include "shooting/step.h"

#include <float.h>

// A step whose error will fade may exceed the step tolerance by up to these factors. A profile
// allows less, since it shows every step and not only the segment's end.
static const double most_relief_in_profile = 1e3;
static const double most_relief_in_summary = 1e5;
// A stepper's error estimate is itself unreliable above this.
static const double largest_step_error = 1e-3;
// However short a step is, rounding leaves noise of up to this times 2 + |t| in its relative error.
static const double noise_per_t = 8 * DBL_EPSILON;
// The sensitivities' right sides can cancel, so this much of their relative error is rounding.
static const double sensitivity_noise = 1e-13;
// The fit's estimate is that of a polynomial two degrees lower, so it may be this many times more.
static const double fit_overestimate = 20;
// Rounding leaves this relative error in the fitted slope, over the step's length in t.
static const double fit_noise = 1e-13;

// Poisson's equation at `x` from the step's start, where phi is the polynomial's offset + `value`.
static double second_derivative(void *system, double x, double value, double slope)
{
    const shi_segment_step *step = system;
    const shi_segment *segment = step->segment;
    const shi_shooting_setup *setup = segment->setup;
    const double height = value + (step->dense.offset - setup->charge.phi_min);
    const double net =
        shi_net_density(&setup->charge, value + step->dense.offset, shi_max(height, 0));
    const int n = (int)setup->geometry;
    return n ? net - n * slope / (shi_segment_radius(segment) + x) : net;
}

static shi_knot knot_at(shi_segment_step *step, shi_potential at, double x, double slope)
{
    const double value = step->dense.offset == 0 ? at.phi : at.height;
    const double signed_slope = shi_segment_sign(step->segment) * slope;
    return (shi_knot){value, signed_slope, second_derivative(step, x, value, signed_slope)};
}

// Fits the step's polynomial, and returns the relative error of its slope.
static double fit_polynomial(shi_segment_step *step, double width)
{
    const shi_segment *segment = step->segment;
    const shi_potential start = segment->potential;
    shi_dense_step *dense = &step->dense;
    dense->width = width;
    // The polynomial holds the height or phi, whichever is smaller and so has more digits.
    dense->offset = start.height < fabs(start.phi) ? segment->setup->charge.phi_min : 0;
    dense->slope = shi_max(segment->slope, step->slope);
    dense->fit_error = shi_hermite_fit(knot_at(step, start, 0, segment->slope),
                                       knot_at(step, step->potential, width, step->slope), width,
                                       second_derivative, step, dense->coefficients);
    return SHI_HERMITE_SLOPE_GAIN * dense->fit_error / fabs(width * dense->slope);
}

// The shares of a relative error in this step that are left at the segment's end.
typedef struct error_weights {
    double slope;
    double distance;
} error_weights;

// In the tail an error counts in proportion to phi. Near the minimum, the slope and the distance
// both grow as the square root of the height, and so does the weight of their errors.
static error_weights weights_of(const shi_segment_step *step)
{
    const shi_segment *segment = step->segment;
    if (segment->kind == SHI_SEGMENT_TAIL) {
        const double share = step->potential.phi / segment->end.phi;
        return (error_weights){share, share};
    }
    const double height = step->potential.height;
    const double layer = shi_min(segment->setup->charge.layer, segment->end.height);
    const double from_start = segment->start_slope / step->slope;
    return (error_weights){sqrt(height / layer) + from_start * from_start,
                           sqrt(height / segment->end.height)};
}

static double allowed_error(const shi_shooting_setup *setup, double weight)
{
    const double relief = setup->dense_output ? most_relief_in_profile : most_relief_in_summary;
    const double most = shi_min(setup->step_tolerance * relief, largest_step_error);
    return shi_min(setup->step_tolerance / shi_min(weight, 1), most);
}

static double relative_error(const shi_step *from, const shi_step *trial, int component)
{
    const double size = shi_max(fabs(from->y[component]), fabs(trial->y[component]));
    return size > 0 ? fabs(trial->y_error[component]) / size : 0;
}

static double stepper_error_ratio(const shi_shooting_setup *setup, error_weights weight,
                                  const shi_step *from, const shi_step *trial)
{
    double in_slope = fabs(trial->y_error[SHI_Y_LOG_SLOPE]);
    if (setup->control_sensitivity) {
        const double in_sensitivity =
            shi_max(relative_error(from, trial, SHI_Y_DISTANCE_SENSITIVITY),
                    relative_error(from, trial, SHI_Y_SLOPE_SENSITIVITY));
        in_slope = shi_max(in_slope, in_sensitivity - sensitivity_noise);
    }
    const double noise = noise_per_t * (2 + fabs(trial->t));
    const double slope = in_slope / allowed_error(setup, weight.slope);
    const double distance = relative_error(from, trial, SHI_Y_DISTANCE) /
                            shi_max(allowed_error(setup, weight.distance), noise);
    const double curvature =
        relative_error(from, trial, SHI_Y_CURVATURE) /
        shi_max(allowed_error(setup, weight.distance * weight.distance), noise);
    return shi_max(shi_max(slope, distance), curvature);
}

double shi_segment_error_ratio(void *system, const shi_step *from, const shi_step *trial)
{
    shi_segment_step *step = system;
    const shi_segment *segment = step->segment;
    const shi_shooting_setup *setup = segment->setup;
    step->potential = shi_potential_at(&setup->charge, trial->t);
    step->slope = shi_step_slope(segment, step->potential, trial->y);
    const double width = trial->y[SHI_Y_DISTANCE];
    const bool advances = segment->kind == SHI_SEGMENT_RISE ? width > 0 : width < 0;
    if (!advances || !(step->slope > 0) ||
        (setup->geometry && shi_segment_radius(segment) + width <= 0))
        return INFINITY;
    const error_weights weight = weights_of(step);
    const double ratio = stepper_error_ratio(setup, weight, from, trial);
    if (ratio > 1 || !setup->dense_output)
        return ratio;
    const double fit_allowed = fit_overestimate * allowed_error(setup, weight.slope) +
                               fit_noise / fabs(trial->t - from->t);
    return shi_max(ratio, fit_polynomial(step, width) / fit_allowed);
}
