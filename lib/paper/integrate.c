// The paper's initial-value problem, from the wall outward.
#include "base/fp_guard.h"
#include "core/options.h"
#include "core/solution.h"
#include "numerics/hermite.h"
#include "numerics/march.h"
#include "numerics/root.h"
#include "paper/exact.h"

#include <float.h>
#include <math.h>

enum {
    HEIGHT, // above phi_vc
    SLOPE,
    DIMENSION
};

typedef struct trajectory {
    const shi_paper *paper;
    double allowed; // in one step
    double margin;  // how far the curve may graze below phi_vc
    shi_knot from;  // the present step
    shi_knot to;
    double start;
    double fit_error;
    double coefficients[SHI_PIECE_TERMS];
    double spread[3]; // the errors' covariance: height^2, height slope, slope^2
    double lowest;
} trajectory;

static double second_derivative(void *system, double x, double height, double slope)
{
    const trajectory *path = system;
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
    const trajectory *path = system;
    dydt[HEIGHT] = y[SLOPE];
    const bool known =
        distance == path->start && y[HEIGHT] == path->from.value && y[SLOPE] == path->from.slope;
    dydt[SLOPE] = known ? path->from.second
                        : second_derivative(system, distance - path->start, y[HEIGHT], y[SLOPE]);
    return 0;
}

static double judge(void *system, const shi_step *from, const shi_step *trial)
{
    trajectory *path = system;
    const double width = trial->t - from->t;
    const double height = trial->y[HEIGHT], slope = trial->y[SLOPE];
    const double height_allowed = path->allowed * shi_max(1, height / 16);
    const double slope_allowed = path->allowed * shi_max(1, fabs(slope));
    const double excess = shi_max(fabs(trial->y_error[HEIGHT]) / height_allowed,
                                  fabs(trial->y_error[SLOPE]) / slope_allowed);
    if (excess > 1)
        return excess;
    path->to = (shi_knot){height, slope, second_derivative(path, width, height, slope)};
    path->fit_error =
        shi_hermite_fit(path->from, path->to, width, second_derivative, path, path->coefficients);
    // The fit's estimate is for a polynomial two degrees lower, and has a floor of rounding.
    const double fit_allowed =
        200 * shi_min(height_allowed, slope_allowed * width / SHI_HERMITE_SLOPE_GAIN) +
        20 * DBL_EPSILON * (fabs(height) + fabs(slope) * trial->t);
    return shi_max(excess, path->fit_error / fit_allowed);
}

// Where the value (derivative 0) or the slope (1) changes sign within the step.
static double crossing(const trajectory *path, int derivative, double low, double high)
{
    const shi_knot ends[] = {shi_hermite_at(path->coefficients, low),
                             shi_hermite_at(path->coefficients, high)};
    const double first = derivative ? ends[0].slope : ends[0].value;
    const double last = derivative ? ends[1].slope : ends[1].value;
    if ((first > 0) == (last > 0))
        return fabs(first) < fabs(last) ? low : high;
    shi_root root = shi_root_start(low, first, high, last);
    for (double x; shi_root_next(&root, DBL_EPSILON * high, &x);) {
        const shi_knot at = shi_hermite_at(path->coefficients, x);
        shi_root_update(&root, x, derivative ? at.slope : at.value);
    }
    return shi_root_best(&root);
}

// Carries the errors through the step by the linearised equation, and adds the step's own.
static void spread_errors(trajectory *path, const shi_step *taken, double width)
{
    const double rise = path->to.value - path->from.value;
    const double stiffness = rise != 0 ? (path->to.second - path->from.second) / rise : 0;
    const double q = shi_max(shi_min(stiffness * width * width, 9), -4);
    const double cosine = 1 + q / 2 * (1 + q / 12 * (1 + q / 30 * (1 + q / 56)));
    const double sine = 1 + q / 6 * (1 + q / 20 * (1 + q / 42));
    const double a = cosine, b = sine * width, c = sine * q / width;
    const double hh = path->spread[0], hs = path->spread[1], ss = path->spread[2];
    const double height_error = fabs(taken->y_error[HEIGHT]) + DBL_EPSILON * fabs(path->to.value);
    const double slope_error = fabs(taken->y_error[SLOPE]) + DBL_EPSILON * fabs(path->to.slope);
    path->spread[0] = a * a * hh + 2 * a * b * hs + b * b * ss + height_error * height_error;
    path->spread[1] = a * c * hh + (a * a + b * c) * hs + a * b * ss;
    path->spread[2] = c * c * hh + 2 * a * c * hs + a * a * ss + slope_error * slope_error;
}

// The ion density, or exp(phi), diverges on the way, so the steps only close in on this end.
static bool ions_stop(const trajectory *path, double distance)
{
    const shi_paper *paper = path->paper;
    const double mach = paper->base.mach, slope = path->to.slope;
    const double phi = paper->emitter.phi_vc + path->to.value;
    const double gap = mach * mach / 2 - phi;
    const double reach = phi > 10 ? shi_min(gap, 2) : gap;
    const double close = 1e-10 * shi_max(distance, 1) * slope + 1e4 * DBL_EPSILON * path->to.value;
    return slope > 0 && reach < close && slope * slope > 4 * mach * sqrt(2 * reach);
}

// Looks in the step for a new lowest point and for an end, and returns the width to keep.
static double find_events(trajectory *path, double width, sheath_summary *summary)
{
    const bool turns = path->from.slope < 0 && path->to.slope > 0;
    double low_at = turns ? crossing(path, 1, 0, width) : width;
    double low = turns ? shi_hermite_at(path->coefficients, low_at).value : path->to.value;
    if (low < -path->margin) {
        summary->end_reason = SHEATH_REASON_BELOW_MINIMUM;
        const bool peaks = path->from.slope > 0 && path->to.slope < 0;
        width = low_at = crossing(path, 0, peaks ? crossing(path, 1, 0, width) : 0, low_at);
        low = 0;
    } else if (ions_stop(path, path->start + width)) {
        summary->end_reason = SHEATH_REASON_IONS_REFLECTED;
    }
    // A later dip must be clearly lower, or rounding would choose among an oscillation's minima.
    if (low < path->lowest - (turns && summary->distance_min < path->start ? path->margin : 0)) {
        path->lowest = low;
        summary->distance_min = path->start + low_at;
    }
    return width;
}

static sheath_status follow(trajectory *path, shi_march *march, double length,
                            sheath_solution *solution, sheath_error *error)
{
    sheath_summary *summary = &solution->summary;
    const double phi_vc = path->paper->emitter.phi_vc;
    double variance = 0, fit_error = 0;
    while (path->start < length && !summary->end_reason) {
        SHI_TRY(shi_march_step(march, length, error));
        const double width = march->now.t - path->start;
        const double kept = find_events(path, width, summary);
        if (!shi_curve_append(&solution->potential,
                              kept < width ? path->start + kept : march->now.t, path->start, phi_vc,
                              SHI_PIECE_TERMS, path->coefficients))
            return SHI_NO_MEMORY(error);
        spread_errors(path, &march->now, width);
        variance = shi_max(variance, path->spread[0]);
        fit_error = shi_max(fit_error, path->fit_error);
        path->from = path->to;
        path->start = march->now.t;
    }
    summary->length = shi_curve_end(&solution->potential);
    summary->phi_min = phi_vc + path->lowest;
    // The number of steps allows for errors that all have one sign.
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
    trajectory path = {.paper = paper,
                       .allowed = options->tolerance * scale / 10,
                       .margin = 10 * options->tolerance * scale,
                       .lowest = depth};
    path.from = (shi_knot){depth, slope_wall, second_derivative(&path, 0, depth, slope_wall)};
    shi_paper_summarize(paper, slope_wall, &solution->summary);
    shi_stepper stepper;
    SHI_TRY(shi_stepper_open(&stepper, options, DIMENSION, error));
    // The emitted density has a square-root branch at phi_vc, which needs a short first step.
    const bool at_branch = depth == 0 && paper->emitted > 0;
    shi_march march = {.stepper = &stepper,
                       .rhs = derivatives,
                       .judge = judge,
                       .system = &path,
                       .now.y = {depth, slope_wall},
                       .size = at_branch ? 2 * cbrt(path.allowed * path.allowed) : 0.2,
                       .largest = length};
    const sheath_status status = follow(&path, &march, length, solution, error);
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
