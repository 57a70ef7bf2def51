// Sends a search to a box or to an endless plasma.
#include "kinetic/problem.h"

#include "kinetic/roots/box.h"

static sheath_status run(shi_kinetic_search *search, const shi_problem *given,
                         const shi_kinetic_choices *choices, shi_kinetic *sheath,
                         sheath_error *error)
{
    return choices->box_length > 0 ? shi_find_in_box(search, given, choices, sheath, error)
                                   : search(given, choices, sheath, error);
}

sheath_status shi_kinetic_find(const shi_problem *given, const shi_kinetic_choices *choices,
                               shi_kinetic *sheath, sheath_error *error)
{
    return run(shi_search_branches, given, choices, sheath, error);
}

sheath_status shi_kinetic_find_limit(const shi_problem *given, const shi_kinetic_choices *choices,
                                     shi_kinetic *sheath, sheath_error *error)
{
    return run(shi_search_limit, given, choices, sheath, error);
}

static sheath_status find_other_branch(const shi_problem *given, const shi_kinetic_choices *choices,
                                       const shi_kinetic *sheath, int *exists, sheath_error *error)
{
    const bool falls = shi_shape_falls(sheath->shape);
    shi_kinetic_choices other = *choices;
    other.branch = falls ? SHEATH_BRANCH_ION : SHEATH_BRANCH_INVERSE;
    other.track = NULL;
    *exists = false;
    // Either the ion branch has been tried already, or the wall is below the plasma.
    if (falls ? choices->branch != SHEATH_BRANCH_INVERSE
              : given->phi_wall <= -SHI_LEAST_DROP && choices->box_length == 0)
        return SHEATH_OK;
    if (choices->box_length == 0) {
        *exists = shi_branch_exists(given, &other, (sheath_branch)other.branch);
        return SHEATH_OK;
    }
    shi_kinetic found;
    const sheath_status status = shi_kinetic_find(given, &other, &found, NULL);
    *exists = status == SHEATH_OK;
    return status == SHEATH_OUT_OF_MEMORY ? SHI_NO_MEMORY(error) : SHEATH_OK;
}

sheath_status shi_kinetic_find_others(const shi_problem *given, const shi_kinetic_choices *choices,
                                      const shi_kinetic *sheath, sheath_summary *summary,
                                      sheath_error *error)
{
    SHI_TRY(find_other_branch(given, choices, sheath, &summary->other_branch, error));
    shi_kinetic further;
    summary->several_states =
        summary->other_branch || shi_kinetic_find_further(given, choices, sheath, &further);
    return SHEATH_OK;
}
