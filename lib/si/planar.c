// A plane that faces an unbounded plasma, through the kinetic model.
#include "si/wall.h"

#include "kinetic/problem.h"

static sheath_status choices_of(const shi_wall *wall, shi_kinetic_choices *choices,
                                sheath_error *error)
{
    *choices = SHI_KINETIC_CHOICES(&wall->si);
    if (wall->si.gap_m == 0)
        return SHEATH_OK;
    choices->box_length = wall->si.gap_m / wall->length_m;
    return shi_check_range("gap_m", wall->si.gap_m, SHI_SHORTEST_BOX * wall->length_m,
                           SHI_LONGEST_BOX * wall->length_m, error);
}

static sheath_status summarize(const shi_wall *wall, sheath_summary *summary, sheath_error *error)
{
    shi_kinetic_choices choices;
    shi_kinetic sheath;
    SHI_TRY(choices_of(wall, &choices, error));
    choices.track = wall->planar_track;
    SHI_TRY(shi_kinetic_find(&wall->problem, &choices, &sheath, error));
    shi_kinetic_summarize(&sheath, summary);
    return shi_kinetic_find_other(&wall->problem, &choices, &sheath, &summary->other_branch, error);
}

static sheath_status at_limit(const shi_wall *wall, sheath_summary *summary, sheath_error *error)
{
    shi_kinetic_choices choices;
    shi_kinetic sheath;
    SHI_TRY(choices_of(wall, &choices, error));
    SHI_TRY(shi_kinetic_find_limit(&wall->problem, &choices, &sheath, error));
    shi_kinetic_summarize(&sheath, summary);
    return SHEATH_OK;
}

static sheath_status solve(const shi_wall *wall, const sheath_options *options,
                           sheath_solution **solution, sheath_error *error)
{
    sheath_context *context;
    shi_kinetic_choices choices;
    SHI_TRY(choices_of(wall, &choices, error));
    SHI_TRY(shi_kinetic_context_create(&wall->problem, &choices, &context, error));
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
