// The SI layer's entry points for one wall.
#include "si/wall.h"

#include "base/sized.h"
#include "base/subnormal.h"
#include "core/solution.h"

#include <math.h>

static const shi_wall_solver *solver_for(const shi_wall *wall)
{
    return shi_wall_needs_orbits(&wall->si) ? &shi_wall_orbits : &shi_wall_planar;
}

static sheath_status prepare(const sheath_wall_params *params, shi_wall *wall, sheath_error *error)
{
    SHI_TRY(shi_wall_read(params, &wall->si, error));
    if (wall->si.ion_flux_per_m2_s != 0)
        return shi_wall_find_density(wall, solver_for(wall)->summary, error);
    return shi_wall_scale(wall, error);
}

static sheath_status report(const shi_wall *wall, const sheath_summary *summary,
                            sheath_wall_result *result, sheath_error *error)
{
    sheath_wall_result whole;
    SHI_TRY(shi_wall_convert(wall, summary, &whole, error));
    if (wall->si.geometry != SHEATH_CARTESIAN && wall->si.gap_m == 0)
        whole.edge_density_per_m3 = shi_wall_edge_density(wall, &whole);
    whole.cautions = shi_wall_cautions(wall, summary, &whole);
    if (wall->si.derivatives)
        SHI_TRY(shi_wall_add_derivatives(wall, solver_for(wall), summary, &whole, error));
    return SHI_WRITE(result, &whole);
}

sheath_status shi_wall_summary(const sheath_wall_params *params, struct shi_orbit_track *track,
                               struct shi_kinetic_track *planar_track, sheath_wall_result *result,
                               sheath_error *error)
{
    shi_wall wall;
    wall.track = track;
    wall.planar_track = planar_track;
    sheath_summary summary;
    SHI_TRY(prepare(params, &wall, error));
    SHI_TRY(shi_sized_check("result", result, error));
    SHI_TRY(solver_for(&wall)->summary(&wall, &summary, error));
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
    wall.track = NULL;
    wall.planar_track = NULL;
    sheath_solution *solved;
    SHI_TRY(prepare(params, &wall, error));
    SHI_TRY(shi_sized_check("result", result, error));
    SHI_TRY(solver_for(&wall)->solve(&wall, options, &solved, error));
    return shi_solution_deliver(solved, report(&wall, &solved->summary, result, error), solution);
}

sheath_status sheath_wall_emission_limit(const sheath_wall_params *params, double *emitted_a_per_m2,
                                         sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(emitted_a_per_m2);
    *emitted_a_per_m2 = NAN;
    shi_wall wall;
    sheath_summary summary;
    SHI_TRY(shi_wall_read(params, &wall.si, error));
    // The limit depends on the wall's temperature even where the wall emits nothing.
    SHI_TRY(shi_wall_check_temperature(&wall.si, error));
    shi_wall_summarizer *at_limit = solver_for(&wall)->at_limit;
    SHI_TRY(wall.si.ion_flux_per_m2_s != 0 ? shi_wall_find_density(&wall, at_limit, error)
                                           : shi_wall_scale(&wall, error));
    SHI_TRY(shi_wall_check_coldness(&wall, error));
    SHI_TRY(at_limit(&wall, &summary, error));
    *emitted_a_per_m2 = shi_flushed(summary.flux_thermionic * wall.current_a_per_m2);
    return SHEATH_OK;
}
