#include "paper/threshold.h"

#include "core/solution.h"
#include "paper/exact.h"

#include <math.h>

typedef struct search_defaults {
    int mach_count;
    double mach_max;
    double threshold_vc;
    double threshold_no_vc;
} search_defaults;

// The thresholds are those of the paper's Table 1, and the ranges those that its results span. The
// paper gives no grid. These have steps in the Mach number of 0.01 and 0.05.
static const search_defaults planar_defaults = {4901, 50, 1e-4, 1e-10};
static const search_defaults curved_defaults = {21, 2, 0.3, 0.15};
// A curved wall tries this many slopes up to 1, each over this many Debye lengths.
static const int default_slope_count = 40;
static const double default_length = 20;

static sheath_status fill(const char *name, double *value, double fallback, double low, double high,
                          sheath_error *error)
{
    if (*value == 0)
        *value = fallback;
    return shi_check_range(name, *value, low, high, error);
}

sheath_status shi_threshold_complete(sheath_sweep_params *params, sheath_error *error)
{
    const search_defaults *defaults =
        params->geometry == SHEATH_CARTESIAN ? &planar_defaults : &curved_defaults;
    if (params->trial_mach_count == 0)
        params->trial_mach_count = defaults->mach_count;
    if (params->trial_slope_count == 0)
        params->trial_slope_count = default_slope_count;
    SHI_TRY(shi_check_range("trial_mach_count", params->trial_mach_count, 2, 1e5, error));
    SHI_TRY(shi_check_range("trial_slope_count", params->trial_slope_count, 1, 1e5, error));
    SHI_TRY(fill("trial_mach_max", &params->trial_mach_max, defaults->mach_max, 1, 1e9, error));
    SHI_TRY(fill("trial_slope_max", &params->trial_slope_max, 1, 1e-9, 1e9, error));
    SHI_TRY(fill("trial_length", &params->trial_length, default_length, 1e-9, 1e6, error));
    SHI_TRY(
        fill("threshold_vc", &params->threshold_vc, defaults->threshold_vc, 1e-300, 1e9, error));
    return fill("threshold_no_vc", &params->threshold_no_vc, defaults->threshold_no_vc, 1e-300, 1e9,
                error);
}

// Conditions 1 and 2 must hold, and with a virtual cathode the first only just.
static void try_plane(const shi_paper *paper, double *slope_wall, double *residual)
{
    const bool has_vc = shi_paper_has_vc(paper);
    const double at_vc = shi_paper_integral_at_vc(paper);
    if (paper->edge_linear < 0 || (has_vc && at_vc < 0))
        return;
    const double slope = sqrt(2 * shi_max(shi_paper_integral(paper, &paper->emitter.at_wall), 0));
    *slope_wall = has_vc ? -slope : slope;
    *residual = has_vc ? at_vc : shi_max(-at_vc, 0);
}

// A curve that leaves the model's range has no residual.
static sheath_status try_slope(const shi_paper *paper, double slope, double length,
                               const sheath_options *options, double *residual, int *end_reason,
                               sheath_error *error)
{
    sheath_solution *curve;
    SHI_TRY(sheath_paper_integrate(&paper->base, options, slope, length, &curve, error));
    sheath_trial trial = {.size = sizeof trial};
    const bool complete = sheath_paper_trial(curve, length, &trial, NULL) == SHEATH_OK;
    *residual = complete ? shi_paper_residual(paper, &trial).total : INFINITY;
    *end_reason = curve->summary.end_reason;
    sheath_solution_free(curve);
    return SHEATH_OK;
}

// Trials that cannot pass are skipped. The curvature integral is positive, which bounds the
// residual from below, and once a curve runs out of range a steeper one does too.
static sheath_status try_curved(const shi_paper *paper, const sheath_sweep_params *params,
                                const sheath_options *options, double *slope_wall, double *residual,
                                sheath_error *error)
{
    const bool has_vc = shi_paper_has_vc(paper);
    const double step = (has_vc ? -1 : 1) * params->trial_slope_max / params->trial_slope_count;
    const double at_wall = shi_paper_integral(paper, &paper->emitter.at_wall);
    const double at_vc = has_vc ? shi_max(shi_paper_integral_at_vc(paper), 0) : 0;
    for (int i = 1; i <= params->trial_slope_count; i++) {
        const double slope = i * step;
        if (at_vc + shi_max(at_wall - slope * slope / 2, 0) >= *residual)
            continue;
        double trial_residual;
        int end = SHEATH_REASON_NONE;
        SHI_TRY(
            try_slope(paper, slope, params->trial_length, options, &trial_residual, &end, error));
        if (trial_residual < *residual) {
            *residual = trial_residual;
            *slope_wall = slope;
        }
        if (has_vc ? end != SHEATH_REASON_NONE : end == SHEATH_REASON_IONS_REFLECTED)
            break;
    }
    return SHEATH_OK;
}

sheath_status shi_threshold_search(shi_paper *paper, const sheath_sweep_params *params,
                                   const sheath_options *options, double *slope_wall,
                                   double *residual, sheath_error *error)
{
    const double threshold =
        shi_paper_has_vc(paper) ? params->threshold_vc : params->threshold_no_vc;
    for (int i = 0; i < params->trial_mach_count; i++) {
        shi_paper_set_mach(paper,
                           1 + (params->trial_mach_max - 1) * i / (params->trial_mach_count - 1));
        *residual = threshold;
        if (params->geometry == SHEATH_CARTESIAN)
            try_plane(paper, slope_wall, residual);
        else
            SHI_TRY(try_curved(paper, params, options, slope_wall, residual, error));
        if (*residual < threshold)
            return SHEATH_OK;
    }
    return SHI_NO_SHEATH(error, SHEATH_REASON_OVER_THRESHOLD, "no trial has a residual under %g",
                         threshold);
}
