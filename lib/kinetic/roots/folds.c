#include "kinetic/roots/folds.h"

// Beyond this depth the plasma's electrons are nearly gone, and a positive current can fall and
// then rise again as the Schottky effect raises the emission.
#define PLASMA_GONE_DEPTH 3.0
// In the emission's temperature, the rise from the shallowest virtual cathode to the most emitting
// wall.
#define HIGHEST_RISE 80.0
// A logarithmic mismatch that has risen this far does not come back to zero.
#define PAST_RETURN 5.0
// Cold ions that have fallen through this meet the Bohm criterion of a deep sheath without
// emission.
#define BOHM_SOURCE 0.5
// The marginal ions' flux falls with the sheath's depth by less than this share.
#define MOST_ION_FALL 0.25

// A wall that turns a mixture back raises its source, to keep the first species' speed. The others
// then carry more.
static bool wall_speeds_up_mixture(const shi_kinetic_problem *problem)
{
    return problem->edge == SHI_EDGE_GIVEN && problem->given->ion_count > 1 && !problem->any_cold;
}

// Whether they can carry enough to meet the wall's current at a shallower minimum.
static bool mixture_may_fold(const shi_kinetic_problem *problem)
{
    const shi_problem *given = problem->given;
    if (!wall_speeds_up_mixture(problem) || !problem->emits || shi_is_biased(problem))
        return false;
    const double highest = HIGHEST_RISE * problem->hottest;
    double flux = 0;
    for (const shi_ion *ion = given->ions; ion < given->ions + given->ion_count; ion++)
        flux += ion->share * sqrt(2 * ion->charge * highest + ion->temperature) *
                shi_ion_flux_unit(ion->mass_ratio);
    return highest > problem->free_source &&
           flux > (1 - problem->hottest) * (1 - given->reflection) / 2 + given->net_current;
}

// The mismatch can fold where hot electrons are present. While the plasma's electrons still matter,
// it can also where the wall's are hotter, or where a biased wall's follow the ions' speed.
bool shi_has_one_rising_root(const shi_kinetic_problem *problem)
{
    const shi_problem *given = problem->given;
    const bool floating = !shi_is_biased(problem) && given->net_current == 0;
    const bool induced = shi_is_biased(problem) && given->emission[SHI_ION_INDUCED].strength > 0;
    return given->plasma[SHI_HOT].share == 0 && !mixture_may_fold(problem) &&
           ((problem->hottest <= 1 && !induced) || shi_bias_depth(problem) > PLASMA_GONE_DEPTH ||
            (floating && problem->classic));
}

bool shi_may_rise_again(const shi_kinetic_problem *problem, double depth)
{
    return problem->given->net_current > 0 && problem->given->schottky > 0 &&
           depth > PLASMA_GONE_DEPTH;
}

// A table's yield follows the wall, which ions of another speed put elsewhere.
bool shi_speeds_may_differ_in_root(const shi_kinetic_problem *problem)
{
    const shi_problem *given = problem->given;
    return given->plasma[SHI_HOT].share > 0 || given->yields.count > 0 || problem->hottest > 1 ||
           mixture_may_fold(problem);
}

// A table's yield can rise with the wall, and so can a positive current of secondaries, with the
// plasma's density. So can the flux of a mixture.
bool shi_inverse_branch_may_fold(const shi_kinetic_problem *problem)
{
    const shi_problem *given = problem->given;
    return given->yields.count > 0 ||
           (given->emission[SHI_SECONDARY].strength > 0 && given->net_current > 0) ||
           wall_speeds_up_mixture(problem);
}

// A positive current is met again if the ions' can fall by as much as the plasma's electrons bring.
bool shi_may_have_further_root(const shi_kinetic_problem *problem, const shi_kinetic *sheath)
{
    const shi_problem *given = problem->given;
    if (shi_shape_falls(sheath->shape))
        return sheath->phi_wall > 0 && shi_inverse_branch_may_fold(problem);
    return (problem->emits && !shi_has_one_rising_root(problem)) || shi_current_may_fold(given) ||
           (given->net_current > 0 && sheath->flux_plasma < MOST_ION_FALL * sheath->flux_ion);
}

// A positive net current's mismatch is no logarithm, and falls again. So may that of a positive
// wall, that of a shallow sheath whose ions release more electrons as it deepens, and the field's
// where hot electrons or slow ions alone can flatten a minimum.
bool shi_is_past_return(const shi_trial *trial, shi_sample here)
{
    const shi_problem *given = trial->problem->given;
    const bool inducing = given->emission[SHI_ION_INDUCED].strength > 0 &&
                          here.x * given->plasma[SHI_HOT].coldness < 1;
    const bool slow =
        trial->problem->edge == SHI_EDGE_GIVEN && trial->problem->free_source < BOHM_SOURCE;
    const bool flattens =
        shi_is_biased(trial->problem) && (given->plasma[SHI_HOT].share > 0 || slow);
    return here.f > PAST_RETURN && !(given->net_current > 0) &&
           !shi_shape_falls(trial->sheath->shape) && !inducing && !flattens;
}
