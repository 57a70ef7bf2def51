// Finds the shallowest ion sheath or virtual cathode: by Newton's method where that can only find
// the right one, and else by a scan over the minimum's depth.
#include "kinetic/roots/one_branch.h"

#include "kinetic/physics/existence.h"
#include "kinetic/roots/folds.h"
#include "kinetic/roots/scan.h"

// A half Maxwellian at Te that fills the edge has this flux.
#define MOST_PLASMA_FLUX 2.0

// See scan_start.
#define SMOOTH_TEMPERATURE 1e-3
#define EXTRAPOLATION_MARGIN 10.0

// Cold ions need a sheath to reach the Bohm speed; warm ones go on into an inverse sheath.
static double least_depth(const shi_kinetic_problem *problem)
{
    return problem->classic ? SHI_SHALLOW_DEPTH : SHI_LEAST_DROP;
}

static bool may_be_minimum(const shi_kinetic_problem *problem)
{
    return !shi_is_biased(problem) || shi_bias_depth(problem) >= least_depth(problem);
}

static bool may_have_virtual_cathode(const shi_kinetic_problem *problem)
{
    return problem->emits && !problem->at_limit;
}

static bool is_shallowest(const shi_trial *trial)
{
    const shi_kinetic_problem *problem = trial->problem;
    const shi_kinetic *sheath = trial->sheath;
    if (shi_is_biased(problem) && sheath->rise == 0)
        return true;
    return shi_has_one_rising_root(problem) && trial->jacobian.inverse[0].at[0] > 0 &&
           !shi_may_rise_again(problem, sheath->depth) && sheath->depth >= least_depth(problem) &&
           sheath->depth <= SHI_MOST_DROP;
}

// Starts the Schottky gain from the field of a trial without it. False if there is no field.
static bool start_gain(shi_trial *trial)
{
    const shi_kinetic *sheath = trial->sheath;
    if (!shi_trial_gains(trial))
        return false;
    const double cost = trial->emission_cost * sheath->emitted[SHI_THERMIONIC] /
                        shi_max(sheath->flux_escaping, DBL_MIN);
    const double gain = shi_guess_gain(trial->problem->given, sheath->integral_min, cost);
    if (!(gain > 0))
        return false;
    trial->x[SHI_UNKNOWN_GAIN] = gain;
    if (!shi_is_biased(trial->problem))
        shi_trial_guess(trial, SHEATH_SHAPE_ION_SHEATH);
    return true;
}

static bool newton(shi_trial *trial)
{
    return shi_trial_newton(trial, shi_trial_equations(trial));
}

static bool newton_with_gain(shi_trial *trial)
{
    shi_trial_evaluate(trial);
    if (start_gain(trial))
        return newton(trial);
    return newton(trial) && (!start_gain(trial) || newton(trial));
}

// Whether the root has the shape that it was solved for.
static bool keeps_shape(shi_trial *trial)
{
    shi_trial_finish(trial);
    return trial->sheath->integral_min >= 0 && trial->sheath->rise >= 0;
}

static bool newton_in_shape(shi_trial *trial)
{
    const bool gains =
        trial->sheath->shape == SHEATH_SHAPE_ION_SHEATH && trial->problem->given->schottky > 0;
    const bool resumed =
        trial->jacobian.known && shi_trial_resume(trial, shi_trial_equations(trial));
    return (resumed || (gains ? newton_with_gain(trial) : newton(trial))) && keeps_shape(trial);
}

static bool newton_from_neighbour(shi_trial *trial)
{
    const shi_kinetic_problem *problem = trial->problem;
    const shi_kinetic_track *track = problem->track;
    if (!track || !track->set)
        return false;
    const bool fits = track->shape == SHEATH_SHAPE_ION_SHEATH ? may_be_minimum(problem)
                                                              : may_have_virtual_cathode(problem);
    if (fits && shi_neighbour_follow(track, trial) && keeps_shape(trial))
        return true;
    shi_trial_start(trial, problem, trial->sheath);
    return false;
}

static bool newton_in_either_shape(shi_trial *trial)
{
    const shi_kinetic_problem *problem = trial->problem;
    const bool cathode = may_have_virtual_cathode(problem) && shi_has_one_rising_root(problem);
    const bool minimum =
        may_be_minimum(problem) && (shi_is_biased(problem) || shi_has_one_rising_root(problem));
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
    shi_trial_polish(trial);
    shi_trial_finish(trial);
    if (trial->sheath->integral_min < 0 && may_have_virtual_cathode(trial->problem))
        return false;
    return shi_verdict_take(verdict, trial);
}

// Where the scan starts. The shallowest sheaths cost the most, and are left out if extrapolation
// shows no root among them. Far below every temperature, the mismatch is linear in sqrt(depth).
static double scan_start(shi_trial *trial)
{
    const shi_kinetic_problem *problem = trial->problem;
    const double least = shi_max(least_depth(problem) - shi_bias_depth(problem), 0);
    bool smooth = least > 0 && least < SHI_SHALLOW_DEPTH && problem->coldest > SMOOTH_TEMPERATURE &&
                  !shi_is_biased(problem);
    for (size_t i = 0; i < problem->given->ion_count; i++)
        smooth &= problem->given->ions[i].temperature >
                  SMOOTH_TEMPERATURE * problem->given->ions[i].charge;
    if (!smooth)
        return least;
    const double deeper = shi_mismatch_at_depth(trial, 4 * SHI_SHALLOW_DEPTH);
    const double shallow = shi_mismatch_at_depth(trial, SHI_SHALLOW_DEPTH);
    return fabs(shallow) > EXTRAPOLATION_MARGIN * fabs(deeper - shallow) ? SHI_SHALLOW_DEPTH
                                                                         : least;
}

// At one depth there can be an ion sheath and a virtual cathode too, and a scan follows only one.
// This leaves the ion sheath if there is one that is shallower than `depth`.
static bool find_hidden_ion_sheath(const shi_kinetic_problem *problem, double depth,
                                   shi_kinetic *sheath)
{
    const shi_problem *given = problem->given;
    const double given_flux =
        given->emission[SHI_THERMIONIC].strength + given->emission[SHI_PHOTO].strength;
    if (given_flux - given->net_current > MOST_PLASMA_FLUX / sqrt(given->plasma[SHI_HOT].coldness))
        return false;
    shi_trial trial;
    shi_kinetic hidden;
    shi_trial_start(&trial, problem, &hidden);
    if (!shi_try_root_outward(&trial, shi_mismatch_of_ion_sheath, 1, least_depth(problem), depth,
                              NULL))
        return false;
    *sheath = hidden;
    return true;
}

static bool find(const shi_kinetic_problem *problem, shi_kinetic *sheath, shi_verdict *verdict)
{
    shi_trial trial;
    shi_trial_start(&trial, problem, sheath);
    if (problem->after)
        return shi_scan_further(&trial, verdict);
    if ((newton_from_neighbour(&trial) || newton_in_either_shape(&trial)) &&
        is_shallowest(&trial)) {
        if (problem->track)
            shi_neighbour_record(problem->track, &trial);
        if (shi_verdict_take(verdict, &trial))
            return true;
        if (shi_has_one_rising_root(problem) && problem->classic &&
            problem->given->net_current <= 0)
            return false;
    }
    shi_trial_start(&trial, problem, sheath);
    if (judge_wall_as_minimum(&trial, verdict))
        return true;
    if (shi_is_biased(problem) && !may_have_virtual_cathode(problem))
        return false;
    const bool found = shi_scan(&trial, shi_mismatch_at_depth, scan_start(&trial),
                                SHI_MOST_DROP - shi_bias_depth(problem), verdict);
    if (shi_is_biased(problem) || problem->classic || !may_have_virtual_cathode(problem) ||
        (found && sheath->shape == SHEATH_SHAPE_ION_SHEATH))
        return found;
    return find_hidden_ion_sheath(problem, found ? sheath->depth : SHI_MOST_DROP, sheath) || found;
}

static sheath_status explain_no_root(const shi_kinetic_problem *problem, double mismatch,
                                     sheath_error *error)
{
    const shi_problem *given = problem->given;
    const shi_potential_unit unit = given->unit;
    if (problem->edge == SHI_EDGE_GIVEN && problem->free_source == 0 && !problem->mach_is_least)
        return SHI_NO_SHEATH(error, SHEATH_REASON_BELOW_BOHM,
                             "mach = %.10g is below the mean speed that these ions have from their "
                             "temperature alone; leave it out to get the marginal value",
                             problem->mach);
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
    if (mismatch > 0)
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
    sheath->mach[0] = verdict.mach;
    return verdict.has_root ? shi_forward(error, &verdict.failure)
                            : explain_no_root(problem, verdict.mismatch, error);
}
