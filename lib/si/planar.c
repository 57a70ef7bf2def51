// A plane that faces an unbounded plasma, through the kinetic model.
#include "si/wall.h"

static sheath_status summarize(const shi_wall *wall, sheath_summary *summary, sheath_error *error)
{
    shi_kinetic sheath;
    SHI_TRY(shi_kinetic_search(&wall->scaled, &sheath, error));
    *summary = shi_kinetic_summary(&sheath);
    return SHEATH_OK;
}

static sheath_status solve(const shi_wall *wall, const sheath_options *options,
                           sheath_solution **solution, sheath_error *error)
{
    shi_kinetic sheath;
    sheath_context *context;
    SHI_TRY(shi_kinetic_search(&wall->scaled, &sheath, error));
    SHI_TRY(shi_kinetic_context_create(&sheath, &context, error));
    const sheath_status status = sheath_solve(context, options, solution, error);
    sheath_context_free(context);
    return status;
}

static sheath_status emission_limit(const shi_wall *wall, double *emission, sheath_error *error)
{
    return sheath_kinetic_emission_limit(&wall->scaled.params, emission, error);
}

const shi_wall_solver shi_wall_planar = {summarize, solve, emission_limit};
