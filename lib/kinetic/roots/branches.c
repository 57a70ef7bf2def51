// Chooses among the branches and the conditions at the edge.
#include "kinetic/roots/branches.h"

#include "kinetic/problem.h"
#include "kinetic/roots/folds.h"
#include "kinetic/roots/one_branch.h"
#include "kinetic/roots/root.h"

// Half of the default tolerance; the rest is for the profile.
#define MOST_ERROR 5e-10

typedef sheath_status branch_search(const shi_kinetic_problem *problem, shi_kinetic *sheath,
                                    sheath_error *error);

// Where the wall's condition can fold, ions of the given speed may have a shallower sheath too.
static void prefer_shallower(const shi_kinetic_problem *problem, shi_kinetic *sheath)
{
    shi_kinetic other;
    if (shi_speeds_may_differ_in_root(problem) && !shi_shape_falls(sheath->shape) &&
        shi_find_ion_branch(problem, &other, NULL) == SHEATH_OK && other.depth < sheath->depth)
        *sheath = other;
}

// A Mach number that is a lower bound applies only where the sheath without it is slower.
static sheath_status search(branch_search *branch, const shi_kinetic_problem *asked,
                            shi_kinetic *sheath, sheath_error *error)
{
    if (!asked->mach_is_least)
        return branch(asked, sheath, error);
    shi_kinetic_problem marginal = *asked;
    marginal.edge = SHI_EDGE_MARGINAL;
    sheath->mach[0] = 0;
    const sheath_status status = branch(&marginal, sheath, NULL);
    const bool raised = sheath->mach[0] >= asked->mach;
    if (status == SHEATH_OK && raised) {
        prefer_shallower(asked, sheath);
        return SHEATH_OK;
    }
    sheath_error failure = {.size = sizeof failure};
    sheath->mach[0] = 0;
    if (branch(asked, sheath, &failure) == SHEATH_OK)
        return SHEATH_OK;
    // Where the bound does not apply, tell why the marginal sheath failed instead.
    if (status != SHEATH_OK &&
        (failure.reason == SHEATH_REASON_BELOW_BOHM || (raised && sheath->mach[0] == 0)))
        return branch(&marginal, sheath, error);
    return shi_forward(error, &failure);
}

bool shi_branch_exists(const shi_problem *given, const shi_kinetic_choices *choices,
                       sheath_branch branch)
{
    shi_kinetic sheath;
    shi_kinetic_problem asked;
    shi_kinetic_problem_set(&asked, given, choices, false);
    asked.rough = branch == SHEATH_BRANCH_INVERSE;
    return search(asked.rough ? shi_find_inverse_branch : shi_find_ion_branch, &asked, &sheath,
                  NULL) == SHEATH_OK;
}

static sheath_status check_error(const shi_problem *given, const shi_kinetic *sheath,
                                 sheath_error *error)
{
    if (sheath->error <= MOST_ERROR)
        return SHEATH_OK;
    const shi_potential_unit unit = given->unit;
    return SHI_FAIL(
        error, SHEATH_NOT_CONVERGED,
        "the wall's condition hardly changes with its potential near %.6g %s, and fixes "
        "it only to %.1g; %s",
        sheath->phi_wall * unit.per_te, unit.name,
        sheath->error * fmax(1, sheath->depth) * unit.per_te,
        given->wall == SHEATH_WALL_BIASED ? "move the bias a little"
                                          : "give the potential instead");
}

// Passes on a failure, with what to try where that is known.
static sheath_status advise(const shi_kinetic_problem *asked, const sheath_error *failure,
                            bool inverse_exists, sheath_error *error)
{
    const bool warmth_helps =
        asked->any_cold && failure->reason != SHEATH_REASON_BELOW_BOHM &&
        !(asked->given->net_current > 0 && failure->reason == SHEATH_REASON_CURRENT_UNREACHABLE);
    return SHI_NO_SHEATH(error, (sheath_reason)failure->reason, "%s%s%s", failure->message,
                         warmth_helps ? "; give an ion temperature" : "",
                         !inverse_exists ? ""
                         : warmth_helps  ? ", or ask for the inverse branch"
                                         : "; the inverse branch has a sheath");
}

// What to return where the ion branch has failed.
static sheath_status fall_back(const shi_kinetic_problem *asked, sheath_branch branch,
                               const sheath_error *failure, shi_kinetic *sheath,
                               sheath_error *error)
{
    shi_verdict inverse;
    shi_verdict_start(&inverse, error);
    const sheath_status status = search(shi_find_inverse_branch, asked, sheath, &inverse.failure);
    // The classic model keeps its reasons, unless the other branch is asked for.
    const bool may_switch =
        branch == SHEATH_BRANCH_AUTO && (!asked->classic || asked->mach_is_least);
    if (!may_switch || status == SHEATH_NO_SHEATH)
        return advise(asked, failure, status == SHEATH_OK, error);
    return status == SHEATH_OK ? check_error(asked->given, sheath, error)
                               : shi_forward(error, &inverse.failure);
}

sheath_status shi_search_branches(const shi_problem *given, const shi_kinetic_choices *choices,
                                  shi_kinetic *sheath, sheath_error *error)
{
    shi_kinetic_problem asked;
    shi_kinetic_problem_set(&asked, given, choices, false);
    const bool inverse = choices->branch == SHEATH_BRANCH_INVERSE;
    shi_verdict verdict;
    shi_verdict_start(&verdict, error);
    const sheath_status status = search(inverse ? shi_find_inverse_branch : shi_find_ion_branch,
                                        &asked, sheath, &verdict.failure);
    if (status == SHEATH_OK)
        return check_error(given, sheath, error);
    if (status != SHEATH_NO_SHEATH)
        return shi_forward(error, &verdict.failure);
    return inverse
               ? advise(&asked, &verdict.failure, false, error)
               : fall_back(&asked, (sheath_branch)choices->branch, &verdict.failure, sheath, error);
}

sheath_status shi_search_limit(const shi_problem *given, const shi_kinetic_choices *choices,
                               shi_kinetic *sheath, sheath_error *error)
{
    shi_kinetic_problem asked;
    shi_kinetic_problem_set(&asked, given, choices, true);
    SHI_TRY(search(shi_find_ion_branch, &asked, sheath, error));
    return check_error(given, sheath, error);
}

bool shi_kinetic_find_further(const shi_problem *given, const shi_kinetic_choices *choices,
                              const shi_kinetic *sheath, shi_kinetic *further)
{
    if (given->wall == SHEATH_WALL_BIASED || choices->box_length > 0)
        return false;
    shi_kinetic_problem asked;
    shi_kinetic_problem_set(&asked, given, choices, false);
    asked.after = sheath;
    return shi_may_have_further_root(&asked, sheath) &&
           search(shi_shape_falls(sheath->shape) ? shi_find_inverse_branch : shi_find_ion_branch,
                  &asked, further, NULL) == SHEATH_OK;
}

bool shi_kinetic_find_nearby(const shi_problem *given, const shi_kinetic_choices *choices,
                             const sheath_summary *near, shi_kinetic *sheath)
{
    shi_kinetic_problem asked;
    shi_kinetic_problem_set(&asked, given, choices, false);
    const bool electron_sheath = near->shape == SHEATH_SHAPE_ELECTRON_SHEATH && !asked.boltzmann;
    const bool raised = asked.mach_is_least && near->mach > choices->mach * (1 + MOST_ERROR);
    if (asked.edge == SHI_EDGE_GIVEN && (raised || near->phi_source < 0))
        asked.edge = SHI_EDGE_MARGINAL;
    const bool falls = shi_shape_falls((sheath_shape)near->shape);
    if (falls ? given->phi_wall < 0
              : near->shape == SHEATH_SHAPE_ION_SHEATH && given->phi_wall >= 0)
        return false;
    shi_trial trial;
    shi_trial_start(&trial, &asked, sheath);
    sheath->shape =
        falls && !electron_sheath ? SHEATH_SHAPE_INVERSE_SHEATH : (sheath_shape)near->shape;
    trial.x[SHI_UNKNOWN_DEPTH] = electron_sheath ? fabs(near->phi_source) : -near->phi_min;
    trial.x[SHI_UNKNOWN_RISE] = near->phi_wall - near->phi_min;
    trial.x[SHI_UNKNOWN_SOURCE] = near->phi_source;
    trial.x[SHI_UNKNOWN_GAIN] = given->schottky * sqrt(shi_max(near->slope_wall, 0));
    if (electron_sheath)
        shi_trial_settle_edge(&trial);
    if (!shi_trial_newton(&trial, shi_trial_equations(&trial)))
        return false;
    shi_trial_finish(&trial);
    return shi_verdict_take(NULL, &trial);
}
