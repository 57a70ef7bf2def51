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
    choices.track = wall->tracks ? &wall->tracks->planar : NULL;
    SHI_TRY(shi_kinetic_find(&wall->problem, &choices, &sheath, error));
    const double tolerance = wall->options.tolerance;
    if (tolerance != 0 && sheath.error > tolerance)
        return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                        "rounding fixes this sheath's potentials only to %.1g; tolerance = %.3g is "
                        "too small for that",
                        sheath.error, tolerance);
    shi_kinetic_summarize(&sheath, summary);
    return shi_kinetic_find_others(&wall->problem, &choices, &sheath, summary, error);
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

static sheath_status solve(const shi_wall *wall, sheath_solution **solution, sheath_error *error)
{
    sheath_context *context;
    shi_kinetic_choices choices;
    SHI_TRY(choices_of(wall, &choices, error));
    SHI_TRY(shi_kinetic_context_create(&wall->problem, &choices, &context, error));
    const sheath_status status = sheath_solve(context, &wall->options, solution, error);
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

static void list_branch(const shi_problem *problem, const shi_kinetic_choices *choices,
                        shi_wall_states *list)
{
    shi_kinetic sheaths[2];
    bool found = shi_kinetic_find(problem, choices, sheaths, NULL) == SHEATH_OK;
    for (int last = 0; found && list->count < SHI_MAX_STATES; last = !last) {
        sheath_summary *summary = list->summary + list->count++;
        shi_kinetic_summarize(sheaths + last, summary);
        found = shi_kinetic_find_further(problem, choices, sheaths + last, sheaths + !last);
    }
}

static sheath_status list_states(const shi_wall *wall, shi_wall_states *list, sheath_error *error)
{
    shi_kinetic_choices choices;
    SHI_TRY(choices_of(wall, &choices, error));
    const int other_branch = list->summary->other_branch;
    list->count = 0;
    list_branch(&wall->problem, &choices, list);
    if (other_branch && choices.branch == SHEATH_BRANCH_AUTO) {
        choices.branch = SHEATH_BRANCH_INVERSE;
        list_branch(&wall->problem, &choices, list);
    }
    for (size_t i = 0; i < list->count; i++)
        list->summary[i].other_branch = other_branch;
    return SHEATH_OK;
}

const shi_wall_solver shi_wall_planar = {summarize, at_limit, solve, nearby, list_states, 0};
