// The SI layer's entry points for one wall.
#include "si/wall.h"

#include "base/sized.h"
#include "base/subnormal.h"
#include "core/solution.h"

#include <math.h>
#include <stdlib.h>

static sheath_status prepare(const sheath_wall_params *params, const sheath_options *options,
                             shi_wall_tracks *tracks, shi_wall *wall, sheath_error *error)
{
    SHI_TRY(shi_wall_read(params, wall, error));
    if (options)
        SHI_TRY(SHI_READ(&wall->options, options));
    if (wall->options.tolerance == 0)
        wall->options.tolerance = wall->si.tolerance;
    wall->tracks = tracks;
    if (wall->si.ion_flux_per_m2_s != 0)
        return shi_wall_find_density(wall, wall->solver->summary, error);
    return shi_wall_scale(wall, error);
}

static bool needs_sweep(const shi_wall *wall)
{
    return !wall->solver->list_states && shi_current_may_fold(&wall->problem);
}

static sheath_status look_for_others(const shi_wall *wall, sheath_summary *summary,
                                     sheath_error *error)
{
    size_t count = 1;
    if (needs_sweep(wall) && !summary->several_states)
        SHI_TRY(shi_wall_count_states(wall, &count, error));
    summary->several_states |= count > 1;
    return SHEATH_OK;
}

static sheath_status report(const shi_wall *wall, const sheath_summary *summary,
                            sheath_wall_result *result, sheath_error *error)
{
    sheath_wall_result whole;
    SHI_TRY(shi_wall_convert(wall, summary, &whole, error));
    if ((wall->si.geometry != SHEATH_CARTESIAN && wall->si.gap_m == 0) ||
        wall->solver == &shi_wall_slab)
        whole.edge_density_per_m3 = shi_wall_edge_density(wall, &whole);
    whole.cautions = shi_wall_cautions(wall, summary, &whole);
    if (wall->si.derivatives)
        SHI_TRY(shi_wall_add_derivatives(wall, summary, &whole, error));
    return SHI_WRITE(result, &whole);
}

sheath_status shi_wall_summary(const sheath_wall_params *params, const sheath_options *options,
                               shi_wall_tracks *tracks, sheath_wall_result *result,
                               sheath_error *error)
{
    shi_wall wall;
    sheath_summary summary;
    SHI_TRY(prepare(params, options, tracks, &wall, error));
    SHI_TRY(shi_sized_check("result", result, error));
    SHI_TRY(wall.solver->summary(&wall, &summary, error));
    SHI_TRY(look_for_others(&wall, &summary, error));
    return report(&wall, &summary, result, error);
}

sheath_status sheath_wall_summary(const sheath_wall_params *params, sheath_wall_result *result,
                                  sheath_error *error)
{
    SHI_QUIET_FP();
    return shi_wall_summary(params, NULL, NULL, result, error);
}

sheath_status sheath_wall_solve(const sheath_wall_params *params, const sheath_options *options,
                                sheath_solution **solution, sheath_wall_result *result,
                                sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(solution);
    *solution = NULL;
    shi_wall wall;
    sheath_solution *solved;
    SHI_TRY(prepare(params, options, NULL, &wall, error));
    SHI_TRY(shi_sized_check("result", result, error));
    SHI_TRY(wall.solver->solve(&wall, &solved, error));
    sheath_status status = look_for_others(&wall, &solved->summary, error);
    if (status == SHEATH_OK)
        status = report(&wall, &solved->summary, result, error);
    return shi_solution_deliver(solved, status, solution);
}

static int highest_first(const void *a, const void *b)
{
    const double first = ((const sheath_summary *)a)->phi_wall;
    const double second = ((const sheath_summary *)b)->phi_wall;
    return (first < second) - (first > second);
}

static sheath_status list_states(const shi_wall *wall, shi_wall_states *list, sheath_error *error)
{
    const shi_wall_solver *solver = wall->solver;
    list->count = 1;
    SHI_TRY(solver->summary(wall, list->summary, error));
    const int several_profiles = list->summary->several_states;
    if (solver->list_states)
        SHI_TRY(solver->list_states(wall, list, error));
    else if (needs_sweep(wall))
        SHI_TRY(shi_wall_sweep_states(wall, list, error));
    for (size_t i = 0; i < list->count; i++)
        list->summary[i].several_states = several_profiles || list->count > 1;
    qsort(list->summary, list->count, sizeof *list->summary, highest_first);
    return SHEATH_OK;
}

sheath_status sheath_wall_states(const sheath_wall_params *params, size_t capacity,
                                 sheath_wall_result *results, int *stable, size_t *count,
                                 sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(count);
    *count = 0;
    shi_wall wall;
    shi_wall_states list;
    SHI_TRY(prepare(params, NULL, NULL, &wall, error));
    if (wall.si.wall == SHEATH_WALL_BIASED)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "bias_v fixes the wall's potential, so there is no list of them; let the "
                        "wall float, or give its current");
    if (results && capacity > 0)
        SHI_TRY(shi_sized_check("results", results, error));
    SHI_TRY(list_states(&wall, &list, error));
    for (size_t i = 0; i < list.count && i < capacity; i++) {
        if (stable)
            stable[i] = shi_wall_is_stable(&wall, list.summary + i);
        if (!results)
            continue;
        sheath_wall_result *result = (void *)((char *)results + i * results->size);
        result->size = results->size;
        SHI_TRY(report(&wall, list.summary + i, result, error));
    }
    *count = list.count;
    return SHEATH_OK;
}

sheath_status sheath_wall_emission_limit(const sheath_wall_params *params, double *emitted_a_per_m2,
                                         sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(emitted_a_per_m2);
    *emitted_a_per_m2 = NAN;
    shi_wall wall;
    sheath_summary summary;
    SHI_TRY(shi_wall_read(params, &wall, error));
    // The limit depends on the wall's temperature even where the wall emits nothing.
    SHI_TRY(shi_wall_check_temperature(&wall.si, error));
    shi_wall_summarizer *at_limit = wall.solver->at_limit;
    SHI_TRY(wall.si.ion_flux_per_m2_s != 0 ? shi_wall_find_density(&wall, at_limit, error)
                                           : shi_wall_scale(&wall, error));
    SHI_TRY(shi_wall_check_coldness(&wall, error));
    SHI_TRY(at_limit(&wall, &summary, error));
    *emitted_a_per_m2 = shi_flushed(summary.flux_thermionic * wall.current_a_per_m2);
    return SHEATH_OK;
}
