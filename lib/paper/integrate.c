// The paper's initial-value problem, from the wall outward.
#include "base/fp_guard.h"
#include "core/options.h"
#include "core/solution.h"
#include "numerics/march.h"
#include "paper/exact.h"
#include "paper/trajectory.h"

#include <float.h>
#include <math.h>

enum {
    HEIGHT, // above phi_vc
    SLOPE,
    DIMENSION
};

// The tolerance is this many times the error allowed in a step, and the depth to which a curve may
// graze below phi_vc is this many times the tolerance.
static const double tolerance_margin = 10;
// Above this height, the error allowed in it is relative instead of absolute.
static const double large_height = 16;
// The fit's estimate is that of a polynomial two degrees lower, so it may be this many times more.
static const double fit_overestimate = 200;
// Rounding leaves this relative error in the fit's estimate.
static const double fit_noise = 20 * DBL_EPSILON;
// The first step to try where the densities are smooth, in Debye lengths.
static const double first_step = 0.2;
// An error grows by at most 3 e-folds in a step, or turns by at most 2 radians. These are the
// squares, with the sign of d(net density)/dphi. Within them the series for cosh and sinh hold.
static const double most_growth = 9;
static const double most_oscillation = -4;

// The covariance of the errors in the height and the slope.
typedef struct covariance {
    double height;
    double mixed;
    double slope;
} covariance;

static double second_derivative(void *system, double x, double height, double slope)
{
    const shi_trajectory *path = system;
    const shi_paper *paper = path->paper;
    const int n = (int)paper->emitter.geometry;
    // Continuing the density below phi_vc lets a step cross it, so that the crossing can be found.
    const double above = shi_max(0, height);
    const double net = SHI_KERNEL_PICK(shi_paper_net, paper->base.simd)(
        paper, paper->emitter.phi_vc + above, above);
    return n ? net - n * slope / (paper->radius + path->start + x) : net;
}

static int derivatives(double distance, const double *y, double *dydt, void *system)
{
    const shi_trajectory *path = system;
    dydt[HEIGHT] = y[SLOPE];
    // The first stage of a step repeats the last evaluation of the step before.
    const bool known =
        distance == path->start && y[HEIGHT] == path->from.value && y[SLOPE] == path->from.slope;
    dydt[SLOPE] = known ? path->from.second
                        : second_derivative(system, distance - path->start, y[HEIGHT], y[SLOPE]);
    return 0;
}

static double error_ratio(void *system, const shi_step *from, const shi_step *trial)
{
    shi_trajectory *path = system;
    const double width = trial->t - from->t;
    const double height = trial->y[HEIGHT], slope = trial->y[SLOPE];
    const double height_allowed = path->step_tolerance * shi_max(1, height / large_height);
    const double slope_allowed = path->step_tolerance * shi_max(1, fabs(slope));
    const double ratio = shi_max(fabs(trial->y_error[HEIGHT]) / height_allowed,
                                 fabs(trial->y_error[SLOPE]) / slope_allowed);
    if (ratio > 1)
        return ratio;
    path->to = (shi_knot){height, slope, second_derivative(path, width, height, slope)};
    path->fit_error =
        shi_hermite_fit(path->from, path->to, width, second_derivative, path, path->coefficients);
    const double fit_allowed =
        fit_overestimate * shi_min(height_allowed, slope_allowed * width / SHI_HERMITE_SLOPE_GAIN) +
        fit_noise * (fabs(height) + fabs(slope) * trial->t);
    return shi_max(ratio, path->fit_error / fit_allowed);
}

// Carries the errors through the step by the linearised equation, and adds the step's own.
static void propagate_errors(covariance *errors, const shi_trajectory *path, const shi_step *taken,
                             double width)
{
    const double rise = path->to.value - path->from.value;
    const double stiffness = rise != 0 ? (path->to.second - path->from.second) / rise : 0;
    const double q = shi_max(shi_min(stiffness * width * width, most_growth), most_oscillation);
    const double cosine = 1 + q / 2 * (1 + q / 12 * (1 + q / 30 * (1 + q / 56)));
    const double sine = 1 + q / 6 * (1 + q / 20 * (1 + q / 42));
    // The step multiplies the errors by the matrix ((a, b), (c, a)).
    const double a = cosine, b = sine * width, c = sine * q / width;
    const double hh = errors->height, hs = errors->mixed, ss = errors->slope;
    const double height_error = fabs(taken->y_error[HEIGHT]) + DBL_EPSILON * fabs(path->to.value);
    const double slope_error = fabs(taken->y_error[SLOPE]) + DBL_EPSILON * fabs(path->to.slope);
    errors->height = a * a * hh + 2 * a * b * hs + b * b * ss + height_error * height_error;
    errors->mixed = a * c * hh + (a * a + b * c) * hs + a * b * ss;
    errors->slope = c * c * hh + 2 * a * c * hs + a * a * ss + slope_error * slope_error;
}

static sheath_status run_steps(shi_trajectory *path, shi_march *march, double length,
                               sheath_solution *solution, sheath_error *error)
{
    sheath_summary *summary = &solution->summary;
    const double phi_vc = path->paper->emitter.phi_vc;
    covariance errors = {0};
    double variance = 0, fit_error = 0;
    while (path->start < length && !summary->end_reason) {
        SHI_TRY(shi_march_step(march, length, error));
        const double width = march->now.t - path->start;
        const double kept = shi_trajectory_find_events(path, width, summary);
        if (!shi_curve_append(&solution->potential,
                              kept < width ? path->start + kept : march->now.t, path->start, phi_vc,
                              SHI_PIECE_TERMS, path->coefficients))
            return SHI_NO_MEMORY(error);
        propagate_errors(&errors, path, &march->now, width);
        variance = shi_max(variance, errors.height);
        fit_error = shi_max(fit_error, path->fit_error);
        path->from = path->to;
        path->start = march->now.t;
    }
    summary->length = shi_curve_end(&solution->potential);
    summary->phi_min = phi_vc + path->lowest;
    // The factor of the number of steps covers the case that all their errors have one sign.
    summary->error_estimate =
        (sqrt(variance * (double)solution->potential.count) + fit_error) / shi_max(1, -phi_vc);
    return SHEATH_OK;
}

static sheath_status integrate(double slope_wall, double length, const sheath_options *options,
                               sheath_solution *solution, sheath_error *error)
{
    const shi_paper *paper = (const shi_paper *)solution->context;
    const double depth = paper->emitter.phi_wall - paper->emitter.phi_vc;
    const double scale = shi_min(-paper->emitter.phi_vc, 1);
    shi_trajectory path = {.paper = paper,
                           .step_tolerance = options->tolerance * scale / tolerance_margin,
                           .grazing_depth = tolerance_margin * options->tolerance * scale,
                           .lowest = depth};
    path.from = (shi_knot){depth, slope_wall, second_derivative(&path, 0, depth, slope_wall)};
    shi_paper_summarize(paper, slope_wall, &solution->summary);
    shi_stepper stepper;
    SHI_TRY(shi_stepper_open(&stepper, options, DIMENSION, error));
    // The emitted density has a square-root branch at phi_vc, so the first step's error goes as
    // its length to the power 3/2.
    const bool at_branch = depth == 0 && paper->emitted > 0;
    shi_march march = {.stepper = &stepper,
                       .rhs = derivatives,
                       .error_ratio = error_ratio,
                       .system = &path,
                       .now.y = {depth, slope_wall},
                       .size = at_branch ? 2 * cbrt(path.step_tolerance * path.step_tolerance)
                                         : first_step,
                       .largest = length};
    const sheath_status status = run_steps(&path, &march, length, solution, error);
    shi_stepper_close(&stepper);
    return status;
}

sheath_status sheath_paper_integrate(const sheath_context *context, const sheath_options *options,
                                     double slope_wall, double length, sheath_solution **solution,
                                     sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(solution);
    *solution = NULL;
    SHI_TRY(shi_context_check(context, &shi_paper_model, error));
    SHI_TRY(shi_context_check_mach(context, error));
    SHI_TRY(shi_check_range("slope_wall", slope_wall, -1e9, 1e9, error));
    SHI_TRY(shi_check_range("length", length, 1e-9, 1e6, error));
    sheath_options complete;
    SHI_TRY(shi_options_read(options, &shi_paper_model, &complete, error));
    sheath_solution *filled;
    SHI_TRY(shi_solution_create(context, &filled, error));
    return shi_solution_deliver(filled, integrate(slope_wall, length, &complete, filled, error),
                                solution);
}
