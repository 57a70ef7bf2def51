// Finds the shallowest ion sheath or virtual cathode: by Newton's method where that can only find
// the right one, and else by a scan over the minimum's depth.
#include "kinetic/branch.h"

#include "kinetic/existence.h"
#include "kinetic/scan.h"

// Beyond this depth the plasma's electrons are nearly gone, and a positive current can fall and
// then rise again as the Schottky effect raises the emission.
#define SCHOTTKY_FOLD_DEPTH 3.0

// Cold ions need a sheath to reach the Bohm speed; warm ones go on into an inverse sheath.
static double least_depth(const shi_kinetic_problem *problem)
{
    return problem->classic ? SHI_SHALLOW_DEPTH : SHI_LEAST_DROP;
}

// The depth of a wall that is biased below the plasma, from which the scan's x counts.
static double bias_depth(const shi_kinetic_problem *problem)
{
    return shi_is_biased(problem) ? shi_max(-problem->given->phi_wall, 0) : 0;
}

static bool may_be_minimum(const shi_kinetic_problem *problem)
{
    return !shi_is_biased(problem) || bias_depth(problem) >= least_depth(problem);
}

static bool may_have_virtual_cathode(const shi_kinetic_problem *problem)
{
    return problem->emits && !problem->at_limit;
}

// The mismatch can fold where hot electrons are present, or the wall's are hotter than the
// plasma's.
static bool has_one_rising_root(const shi_kinetic_problem *problem)
{
    const shi_problem *given = problem->given;
    const bool floating = !shi_is_biased(problem) && given->net_current == 0;
    return given->plasma[SHI_HOT].share == 0 &&
           (problem->hottest <= 1 || (floating && problem->classic));
}

static bool is_shallowest(const shi_trial *trial)
{
    const shi_kinetic_problem *problem = trial->problem;
    const shi_kinetic *sheath = trial->sheath;
    if (shi_is_biased(problem) && sheath->rise == 0)
        return true;
    const bool refolds = problem->given->net_current > 0 && problem->given->schottky > 0 &&
                         sheath->depth > SCHOTTKY_FOLD_DEPTH;
    return has_one_rising_root(problem) && trial->rising && !refolds &&
           sheath->depth >= least_depth(problem) && sheath->depth <= SHI_MOST_DROP;
}

// Starts the Schottky gain from the field of a trial without it. False if there is no field.
static bool start_gain(shi_trial *trial)
{
    const double gain =
        shi_min(shi_trial_most_gain(trial), trial->mismatch[SHI_EQUATION_FIELD] / 2);
    if (!(gain > 0))
        return false;
    trial->x[SHI_UNKNOWN_GAIN] = gain;
    shi_trial_guess(trial, SHEATH_SHAPE_ION_SHEATH);
    return true;
}

static bool newton_with_gain(shi_trial *trial)
{
    shi_trial_evaluate(trial);
    if (start_gain(trial))
        return shi_trial_newton(trial);
    return shi_trial_newton(trial) && (!start_gain(trial) || shi_trial_newton(trial));
}

// From a guess. True if it reaches a root that has the shape that was guessed.
static bool newton_in_shape(shi_trial *trial)
{
    const shi_kinetic *sheath = trial->sheath;
    const bool gains =
        sheath->shape == SHEATH_SHAPE_ION_SHEATH && trial->problem->given->schottky > 0;
    if (!(gains ? newton_with_gain(trial) : shi_trial_newton(trial)))
        return false;
    shi_trial_finish(trial);
    return sheath->integral_min >= 0 && sheath->rise >= 0;
}

static bool newton_in_either_shape(shi_trial *trial)
{
    const shi_kinetic_problem *problem = trial->problem;
    const bool cathode = may_have_virtual_cathode(problem) && has_one_rising_root(problem);
    const bool minimum =
        may_be_minimum(problem) && (shi_is_biased(problem) || has_one_rising_root(problem));
    const bool minimum_first =
        minimum && (shi_trial_guess(trial, SHEATH_SHAPE_ION_SHEATH) || !cathode);
    if (minimum_first && newton_in_shape(trial))
        return true;
    if (cathode && (shi_trial_guess(trial, SHEATH_SHAPE_VIRTUAL_CATHODE) || minimum) &&
        newton_in_shape(trial))
        return true;
    if (!minimum || minimum_first)
        return false;
    shi_trial_guess(trial, SHEATH_SHAPE_ION_SHEATH);
    return newton_in_shape(trial);
}

// A biased wall that is itself the minimum needs no scan.
static bool judge_wall_as_minimum(shi_trial *trial, shi_verdict *verdict)
{
    if (!shi_is_biased(trial->problem) || !may_be_minimum(trial->problem))
        return false;
    shi_trial_settle_field(trial);
    shi_trial_estimate_error(trial);
    shi_trial_finish(trial);
    if (trial->sheath->integral_min < 0 && may_have_virtual_cathode(trial->problem))
        return false;
    return shi_verdict_take(verdict, trial);
}

static bool find(const shi_kinetic_problem *problem, shi_kinetic *sheath, shi_verdict *verdict)
{
    shi_trial trial = shi_trial_start(problem, sheath);
    if (newton_in_either_shape(&trial) && is_shallowest(&trial)) {
        if (shi_verdict_take(verdict, &trial))
            return true;
        if (has_one_rising_root(problem) && problem->classic && problem->given->net_current <= 0)
            return false;
    }
    trial = shi_trial_start(problem, sheath);
    if (judge_wall_as_minimum(&trial, verdict))
        return true;
    if (shi_is_biased(problem) && !may_have_virtual_cathode(problem))
        return false;
    return shi_scan(&trial, shi_mismatch_at_depth,
                    shi_max(least_depth(problem) - bias_depth(problem), 0),
                    SHI_MOST_DROP - bias_depth(problem), verdict);
}

static sheath_status explain_no_root(const shi_kinetic_problem *problem, shi_kinetic *sheath,
                                     sheath_error *error)
{
    const shi_problem *given = problem->given;
    const shi_potential_unit unit = given->unit;
    if (shi_is_biased(problem) && may_be_minimum(problem))
        return SHI_NO_SHEATH(
            error, SHEATH_REASON_NO_STEADY_STATE,
            "electrons outweigh ions in front of the wall, at %.6g %s, however deep a "
            "virtual cathode is",
            given->phi_wall * unit.per_te, unit.name);
    if (shi_is_biased(problem))
        return SHI_NO_SHEATH(
            error, SHEATH_REASON_NO_STEADY_STATE,
            "the wall, at %.6g %s, is not below the plasma, and no virtual cathode "
            "forms in front of it: this is no ion sheath",
            given->phi_wall * unit.per_te, unit.name);
    if (!error)
        return SHEATH_NO_SHEATH;
    shi_trial trial = shi_trial_start(problem, sheath);
    if (shi_mismatch_at_depth(&trial, least_depth(problem)) > 0)
        return SHI_NO_SHEATH(
            error, SHEATH_REASON_CURRENT_UNREACHABLE,
            "the plasma cannot supply enough electrons for %s through an ion sheath, "
            "however shallow",
            given->net_current == 0 ? "the wall to float" : "this net current");
    return SHI_NO_SHEATH(error, SHEATH_REASON_CURRENT_UNREACHABLE,
                         "escaping emission and ions cannot carry this net current with the "
                         "minimum anywhere down to %g %s",
                         -SHI_MOST_DROP * unit.per_te, unit.name);
}

static sheath_status check_carriers(const shi_kinetic_problem *problem, sheath_error *error)
{
    const shi_problem *given = problem->given;
    if (!shi_is_biased(problem) && isinf(given->ions[0].mass_ratio) &&
        shi_problem_is_classic(given) && !problem->at_limit &&
        given->emission[SHI_THERMIONIC].strength <= given->net_current && given->schottky == 0)
        return SHI_NO_SHEATH(error, SHEATH_REASON_CURRENT_UNREACHABLE,
                             "ions of infinite mass carry no current, and the emission does not "
                             "exceed the net current, so nothing balances the plasma's electrons");
    if (problem->edge == SHI_EDGE_GIVEN && given->ions[0].temperature == 0)
        return shi_check_cold_ions(problem, given->phi_wall, problem->free_source, error);
    return SHEATH_OK;
}

sheath_status shi_find_ion_branch(const shi_kinetic_problem *problem, shi_kinetic *sheath,
                                  sheath_error *error)
{
    SHI_TRY(check_carriers(problem, error));
    shi_verdict verdict;
    shi_verdict_start(&verdict, error);
    if (find(problem, sheath, &verdict))
        return SHEATH_OK;
    return verdict.has_root ? shi_forward(error, &verdict.failure)
                            : explain_no_root(problem, sheath, error);
}
