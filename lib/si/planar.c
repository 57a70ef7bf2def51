// A plane that faces an unbounded plasma, through the kinetic model.
#include "si/wall.h"

#include "kinetic/problem.h"

static sheath_status summarize(const shi_wall *wall, sheath_summary *summary, sheath_error *error)
{
    shi_kinetic sheath;
    SHI_TRY(shi_kinetic_find(&wall->problem, &SHI_KINETIC_CHOICES(&wall->si), wall->planar_track,
                             &sheath, error));
    shi_kinetic_summarize(&sheath, summary);
    summary->other_branch =
        shi_kinetic_has_other_branch(&wall->problem, &SHI_KINETIC_CHOICES(&wall->si), &sheath);
    return SHEATH_OK;
}

static sheath_status at_limit(const shi_wall *wall, sheath_summary *summary, sheath_error *error)
{
    shi_kinetic sheath;
    SHI_TRY(
        shi_kinetic_find_limit(&wall->problem, &SHI_KINETIC_CHOICES(&wall->si), &sheath, error));
    shi_kinetic_summarize(&sheath, summary);
    return SHEATH_OK;
}

static sheath_status solve(const shi_wall *wall, const sheath_options *options,
                           sheath_solution **solution, sheath_error *error)
{
    sheath_context *context;
    SHI_TRY(shi_kinetic_context_create(&wall->problem, &SHI_KINETIC_CHOICES(&wall->si), &context,
                                       error));
    const sheath_status status = sheath_solve(context, options, solution, error);
    sheath_context_free(context);
    return status;
}

static bool nearby(const shi_wall *wall, const sheath_summary *near, sheath_summary *summary)
{
    shi_kinetic sheath;
    if (!shi_kinetic_find_nearby(&wall->problem, &SHI_KINETIC_CHOICES(&wall->si), near, &sheath))
        return false;
    shi_kinetic_summarize(&sheath, summary);
    return true;
}

const shi_wall_solver shi_wall_planar = {summarize, at_limit, solve, nearby};
