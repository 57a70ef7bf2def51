// Solves on ever finer meshes, until two agree within the tolerance.
#include "slab/state.h"

#include <stdlib.h>

static const double least_tolerance = 1e-6, most_tolerance = 0.01;
// A mesh's error is at most this times its difference from the one before. Cells narrow by as
// little as 1.35, so an error that falls as their width's square is itself 1.2 differences.
static const double difference_factor = 2;
// Newton's method ends with a step under this share of the tolerance.
static const double newton_share = 0.1;
// The first fine mesh aims at this interpolation error, and each next one at the second times less,
// down to the third share of the tolerance.
static const double first_error = 1.2e-5, error_fall = 10, error_share = 0.03;

enum {
    MOST_LEVELS = 9,
    NEWTON_STEPS = 14
};

static double difference(const shi_plasma *fine, const shi_plasma *coarse)
{
    const double fluxes = fabs(log(fine->flux / coarse->flux));
    return fmax(shi_spline_distance(&fine->poisson.phi, &coarse->poisson.phi), fluxes);
}

static sheath_status refine(shi_plasma **plasma, double tolerance, double *estimate)
{
    double aim = fmax(first_error, tolerance * first_error / SHI_SLAB_TOLERANCE);
    for (int level = 1; *estimate > tolerance && level < MOST_LEVELS; level++) {
        shi_plasma *fine = shi_plasma_remesh(*plasma, level, aim);
        if (!fine)
            return SHEATH_OUT_OF_MEMORY;
        const sheath_status status =
            fine->order ? shi_plasma_solve(fine, newton_share * tolerance, NEWTON_STEPS, false)
                        : SHEATH_NOT_CONVERGED;
        if (status != SHEATH_OK) {
            free(fine);
            return status;
        }
        if (level > 1)
            *estimate = newton_share * tolerance + difference_factor * difference(fine, *plasma);
        free(*plasma);
        *plasma = fine;
        aim = fmax(aim / error_fall, error_share * tolerance);
    }
    return *estimate <= tolerance ? SHEATH_OK : SHEATH_NOT_CONVERGED;
}

// The caller frees the plasma, on failure too.
static sheath_status find(const shi_slab *model, double tolerance, shi_plasma **plasma,
                          double *estimate, sheath_error *error)
{
    *estimate = INFINITY;
    SHI_TRY(shi_check_range("tolerance", tolerance, least_tolerance, most_tolerance, error));
    SHI_TRY(shi_plasma_start(model, plasma, error));
    const sheath_status status = refine(plasma, tolerance, estimate);
    if (status == SHEATH_OUT_OF_MEMORY)
        return SHI_NO_MEMORY(error);
    if ((*plasma)->traps && !model->at_limit)
        return shi_refuse_well(model, error);
    if (status == SHEATH_OK)
        return status;
    if (isfinite(*estimate))
        return SHI_FAIL(error, status,
                        "the potential's error is estimated at %.3g Te/e, over the tolerance of "
                        "%.2g; give a larger tolerance",
                        *estimate, tolerance);
    return SHI_FAIL(
        error, status, "a state was found on a coarse mesh, but not on a finer one%s",
        (*plasma)->poisson.supply.slope < 0
            ? "; past the space-charge limit it may be near its end, so lower the emission"
            : "");
}

sheath_status shi_slab_solve(const sheath_options *options, sheath_solution *solution,
                             sheath_error *error)
{
    shi_plasma *plasma = NULL;
    double estimate;
    const sheath_status status =
        find((const shi_slab *)solution->context, options->tolerance, &plasma, &estimate, error);
    solution->storage = plasma;
    SHI_TRY(status);
    SHI_TRY(shi_plasma_report(plasma, solution, error));
    solution->summary.error_estimate = estimate;
    return SHEATH_OK;
}

sheath_status shi_slab_summarise(const shi_slab *model, double tolerance, sheath_summary *summary,
                                 sheath_error *error)
{
    shi_plasma *plasma = NULL;
    double estimate;
    sheath_status status = find(model, tolerance, &plasma, &estimate, error);
    if (status == SHEATH_NOT_CONVERGED && model->at_limit && model->temperature == 0)
        status = SHI_FAIL(error, status,
                          "the limit was not found: with no field at the wall, cold ions that "
                          "start there have an infinite density; give the ions a temperature");
    if (status == SHEATH_OK) {
        shi_plasma_summarize(plasma, summary);
        summary->error_estimate = estimate;
    }
    free(plasma);
    return status;
}
