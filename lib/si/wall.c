// The SI layer's entry points.
#include "si/wall.h"

#include "base/fp_guard.h"
#include "base/sized.h"
#include "core/solution.h"

#include <math.h>

static const shi_wall_solver *solver_for(const shi_wall *wall)
{
    return shi_wall_needs_orbits(&wall->si) ? &shi_wall_orbits : &shi_wall_planar;
}

sheath_status sheath_wall_summary(const sheath_wall_params *params, sheath_wall_result *result,
                                  sheath_error *error)
{
    SHI_QUIET_FP();
    shi_wall wall;
    sheath_summary summary;
    SHI_TRY(shi_wall_read(params, &wall, error));
    SHI_TRY(shi_sized_check("result", result, error));
    SHI_TRY(solver_for(&wall)->summary(&wall, &summary, error));
    return shi_wall_report(&wall, &summary, result, error);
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
    SHI_TRY(shi_wall_read(params, &wall, error));
    SHI_TRY(shi_sized_check("result", result, error));
    SHI_TRY(solver_for(&wall)->solve(&wall, options, &solved, error));
    return shi_solution_deliver(solved, shi_wall_report(&wall, &solved->summary, result, error),
                                solution);
}

sheath_status sheath_wall_emission_limit(const sheath_wall_params *params, double *emitted_a_per_m2,
                                         sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(emitted_a_per_m2);
    *emitted_a_per_m2 = NAN;
    shi_wall wall;
    double emission;
    SHI_TRY(shi_wall_read(params, &wall, error));
    SHI_TRY(solver_for(&wall)->emission_limit(&wall, &emission, error));
    *emitted_a_per_m2 = emission * wall.current_a_per_m2;
    return SHEATH_OK;
}
