// Reading a solution at given distances.
#include "base/fp_guard.h"
#include "base/sized.h"
#include "base/subnormal.h"
#include "core/deviation.h"
#include "core/solution.h"
#include "numerics/elementary.h"
#include "numerics/within.h"

#include <float.h>
#include <math.h>

// Scratch arrays of this length stay in the first-level cache and suit a small stack.
enum {
    BLOCK = 256
};

static size_t block_length(size_t count, size_t first)
{
    return count - first < BLOCK ? count - first : BLOCK;
}

static double *from(double *array, size_t first)
{
    return array ? array + first : NULL;
}

static double reach(const sheath_solution *solution)
{
    return shi_min(solution->summary.length, DBL_MAX);
}

sheath_status shi_solution_check_distances(const sheath_solution *solution, size_t count,
                                           const double *distance, sheath_error *error)
{
    sheath_error caught = {.size = sizeof caught};
    if (shi_check_array("distance", count, distance, 0, reach(solution), &caught) == SHEATH_OK)
        return SHEATH_OK;
    const int reason = solution->summary.end_reason;
    shi_report(error, SHEATH_BAD_ARGUMENT, (sheath_reason)reason, 0, "%s%s%s", caught.message,
               reason ? "; the curve ends early: " : "", reason ? sheath_reason_name(reason) : "");
    return SHEATH_BAD_ARGUMENT;
}

static void scatter(size_t count, const size_t *index, const double *values, double *out)
{
    for (size_t i = 0; out && i < count; i++)
        out[index[i]] = shi_flushed(values[i]);
}

static void densities_on_side(const sheath_solution *solution, sheath_side side, size_t count,
                              const double *distance, const double *phi, const double *height,
                              shi_densities out)
{
    size_t index[BLOCK];
    double side_phi[BLOCK], side_height[BLOCK], emitted[BLOCK], plasma[BLOCK], ion[BLOCK];
    size_t taken = 0;
    for (size_t i = 0; i < count; i++) {
        index[taken] = i;
        side_phi[taken] = phi[i];
        side_height[taken] = shi_max(height[i], 0);
        taken += (distance[i] < solution->summary.distance_min) == (side == SHEATH_SIDE_WALL);
    }
    const sheath_context *context = solution->context;
    context->model->densities(context, side, taken, side_phi, side_height,
                              (shi_densities){out.emitted ? emitted : NULL,
                                              out.plasma ? plasma : NULL, out.ion ? ion : NULL});
    scatter(taken, index, emitted, out.emitted);
    scatter(taken, index, plasma, out.plasma);
    scatter(taken, index, ion, out.ion);
}

static void local_densities(const sheath_solution *solution, size_t count, const double *distance,
                            const double *phi, shi_densities out)
{
    const shi_curve *curve = &solution->potential;
    double height[BLOCK], slope[BLOCK];
    SHI_KERNEL_PICK(shi_curve_sample, curve->simd)
    (curve, count, distance, solution->context->phi_min, height, slope);
    densities_on_side(solution, SHEATH_SIDE_PLASMA, count, distance, phi, height, out);
    densities_on_side(solution, SHEATH_SIDE_WALL, count, distance, phi, height, out);
}

static void sample_block(const sheath_solution *solution, size_t count, const double *distance,
                         double *phi, double *slope, shi_densities out)
{
    const shi_curve *curve = &solution->potential;
    double unwanted_phi[BLOCK], unwanted_slope[BLOCK];
    if (!phi)
        phi = unwanted_phi;
    SHI_KERNEL_PICK(shi_curve_sample, curve->simd)
    (curve, count, distance, 0, phi, slope ? slope : unwanted_slope);
    shi_flush_computed(count, phi);
    shi_flush_computed(count, slope);
    if (!out.emitted && !out.plasma && !out.ion)
        return;
    if (!solution->densities) {
        local_densities(solution, count, distance, phi, out);
        return;
    }
    solution->densities(solution, count, distance, phi, out);
    shi_flush(count, out.emitted);
    shi_flush(count, out.plasma);
    shi_flush(count, out.ion);
}

static void spoil(size_t count, double *const outputs[5])
{
    for (int k = 0; k < 5; k++) {
        for (size_t i = 0; outputs[k] && i < count; i++)
            outputs[k][i] = NAN;
    }
}

sheath_status sheath_solution_profile(const sheath_solution *solution, size_t count,
                                      const double *distance, double *phi, double *slope,
                                      double *n_emitted, double *n_plasma, double *n_ion,
                                      sheath_error *error)
{
    SHI_FLUSHING_FP();
    SHI_REQUIRE(solution);
    if (!distance || count > SHEATH_MAX_COUNT)
        return shi_solution_check_distances(solution, count, distance, error);
    for (size_t first = 0; first < count; first += BLOCK) {
        const size_t length = block_length(count, first);
        // Checking block by block saves a pass over memory.
        if (!SHI_KERNEL_PICK(shi_within, solution->potential.simd)(length, distance + first, 0,
                                                                   reach(solution))) {
            const sheath_status status =
                shi_solution_check_distances(solution, count, distance, error);
            spoil(count, (double *const[]){phi, slope, n_emitted, n_plasma, n_ion});
            return status;
        }
        sample_block(
            solution, length, distance + first, from(phi, first), from(slope, first),
            (shi_densities){from(n_emitted, first), from(n_plasma, first), from(n_ion, first)});
    }
    return SHEATH_OK;
}

sheath_status sheath_solution_point(const sheath_solution *solution, double distance,
                                    sheath_point *point, sheath_error *error)
{
    sheath_point at = {0};
    SHI_TRY(sheath_solution_profile(solution, 1, &distance, &at.phi, &at.slope, &at.n_emitted,
                                    &at.n_plasma, &at.n_ion, error));
    return SHI_WRITE(point, &at);
}

sheath_status sheath_solution_compare(const sheath_solution *solution, size_t count,
                                      const double *distance, const double *phi,
                                      sheath_comparison *comparison, sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(solution);
    SHI_TRY(shi_check_range("count", (double)count, 1, SHEATH_MAX_COUNT, error));
    SHI_TRY(shi_solution_check_distances(solution, count, distance, error));
    SHI_TRY(shi_check_array("phi", count, phi, -SHI_MAX_SAMPLE, SHI_MAX_SAMPLE, error));
    shi_deviation deviation = {0};
    for (size_t i = 0; i < count; i++) {
        double exact, slope;
        shi_curve_at(&solution->potential, distance[i], 0, &exact, &slope);
        shi_deviation_add(&deviation, phi[i] - exact);
    }
    const sheath_comparison result = {.max_error = deviation.largest,
                                      .rms_error = shi_deviation_rms(&deviation),
                                      .distance_max_error = distance[deviation.worst]};
    return SHI_WRITE(comparison, &result);
}
