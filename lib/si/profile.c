// A solved wall's profile in SI units.
#include "base/constants.h"
#include "base/sized.h"
#include "base/subnormal.h"
#include "core/solution.h"

#include <float.h>
#include <math.h>
#include <sheath/wall.h>

enum {
    BLOCK = 256
};

static sheath_status check_profile(const sheath_solution *solution, const sheath_wall_result *units,
                                   size_t count, const double *distance_m, sheath_error *error)
{
    SHI_REQUIRE(solution);
    if (!(units->debye_length_m > 0) ||
        units->potential_wall_v !=
            shi_flushed(units->potential_unit_v * solution->summary.phi_wall +
                        units->potential_edge_v))
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "result does not come from the sheath_wall_solve that made this solution");
    // The gap, typed again, must pass although it has been divided and multiplied.
    const double length_m =
        solution->summary.length * units->debye_length_m * (1 + 4 * DBL_EPSILON);
    return shi_check_array("distance_m", count, distance_m, 0, fmin(length_m, DBL_MAX), error);
}

static void rescale(size_t count, double *values, double factor, double offset)
{
    for (size_t i = 0; values && i < count; i++)
        values[i] = shi_flushed(values[i] * factor + offset);
}

static double unit_of(int quantity, const sheath_summary *summary, const sheath_wall_result *units)
{
    if (quantity <= SHEATH_QUANTITY_FIELD)
        return units->potential_unit_v / (quantity ? units->debye_length_m : 1);
    if (quantity <= SHEATH_QUANTITY_ION_DENSITY)
        return units->density_unit_per_m3;
    const double flux =
        summary->flux_ion > 0 ? units->ion_a_per_m2 / (SHI_CHARGE_C * summary->flux_ion) : 0;
    return quantity == SHEATH_QUANTITY_ION_FLUX ? flux : flux / units->density_unit_per_m3;
}

// Scales the distances from `first` on, and returns how many the block has.
static size_t scale_block(const sheath_solution *solution, const sheath_wall_result *units,
                          size_t count, const double *distance_m, size_t first,
                          double distance[BLOCK])
{
    const size_t length = count - first < BLOCK ? count - first : BLOCK;
    const double reach = fmin(solution->summary.length, DBL_MAX);
    for (size_t i = 0; i < length; i++)
        distance[i] = fmin(distance_m[first + i] / units->debye_length_m, reach);
    return length;
}

sheath_status sheath_wall_profile(const sheath_solution *solution, const sheath_wall_result *result,
                                  size_t count, const double *distance_m, double *potential_v,
                                  double *field_v_per_m, double *emitted_per_m3,
                                  double *plasma_per_m3, double *ion_per_m3, sheath_error *error)
{
    SHI_QUIET_FP();
    sheath_wall_result units;
    SHI_TRY(SHI_READ(&units, result));
    SHI_TRY(check_profile(solution, &units, count, distance_m, error));
    double *const outputs[] = {potential_v, field_v_per_m, emitted_per_m3, plasma_per_m3,
                               ion_per_m3};
    for (size_t first = 0; first < count; first += BLOCK) {
        double distance[BLOCK], *out[5];
        const size_t length = scale_block(solution, &units, count, distance_m, first, distance);
        for (int k = 0; k < 5; k++)
            out[k] = outputs[k] ? outputs[k] + first : NULL;
        SHI_TRY(sheath_solution_profile(solution, length, distance, out[0], out[1], out[2], out[3],
                                        out[4], error));
        for (int k = 0; k < 5; k++)
            rescale(length, out[k],
                    unit_of(k, &solution->summary, &units) * (k == SHEATH_QUANTITY_FIELD ? -1 : 1),
                    k == 0 ? units.potential_edge_v : 0);
    }
    return SHEATH_OK;
}

sheath_status sheath_wall_quantity(const sheath_solution *solution,
                                   const sheath_wall_result *result, int quantity, size_t count,
                                   const double *distance_m, double *values, sheath_error *error)
{
    SHI_QUIET_FP();
    sheath_wall_result units;
    SHI_TRY(SHI_READ(&units, result));
    SHI_TRY(check_profile(solution, &units, count, distance_m, error));
    SHI_TRY(sheath_solution_quantity(solution, quantity, 0, NULL, NULL, error));
    if (count)
        SHI_REQUIRE(values);
    for (size_t first = 0; first < count; first += BLOCK) {
        double distance[BLOCK];
        const size_t length = scale_block(solution, &units, count, distance_m, first, distance);
        SHI_TRY(
            sheath_solution_quantity(solution, quantity, length, distance, values + first, error));
        rescale(length, values + first, unit_of(quantity, &solution->summary, &units),
                quantity == 0 ? units.potential_edge_v : 0);
    }
    return SHEATH_OK;
}
