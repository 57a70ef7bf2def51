// Finds a sheath whose potential falls all the way from a positive wall. The net current falls as
// that wall rises, so there is one root, unless it folds.
#include "kinetic/roots/one_branch.h"

#include "kinetic/roots/folds.h"
#include "kinetic/roots/scan.h"

// Where the search for the wall's potential starts if Newton's method has not found it.
#define FIRST_WALL 0.5

static bool judge(shi_trial *trial, shi_verdict *verdict)
{
    shi_trial_finish(trial);
    return shi_verdict_take(verdict, trial);
}

// Whether a wall at the plasma's potential draws no more electrons than it should.
static bool must_be_positive(const shi_kinetic_problem *problem, shi_kinetic *sheath)
{
    if (shi_is_biased(problem))
        return problem->given->phi_wall > -SHI_LEAST_DROP;
    shi_trial trial;
    shi_trial_start(&trial, problem, sheath);
    sheath->shape = SHEATH_SHAPE_INVERSE_SHEATH;
    return shi_inverse_branch_may_fold(problem) || shi_mismatch_at_wall(&trial, 0) <= 0;
}

// In hot ions an electron sheath's edge can be met at several barriers.
static bool find_at_bias(shi_trial *trial, shi_verdict *verdict)
{
    shi_trial_settle_edge(trial);
    if (shi_verdict_take_nested(verdict, trial))
        return true;
    return trial->sheath->shape == SHEATH_SHAPE_ELECTRON_SHEATH &&
           shi_scan(trial, shi_mismatch_at_edge, SHI_SHALLOW_DEPTH, SHI_MOST_EXPONENT, verdict);
}

static bool find_wall(shi_trial *trial, shi_verdict *verdict)
{
    return shi_inverse_branch_may_fold(trial->problem)
               ? shi_scan(trial, shi_mismatch_at_wall, 0, SHI_MOST_DROP, verdict)
               : shi_try_root_outward(trial, shi_mismatch_at_wall, FIRST_WALL, SHI_LEAST_DROP,
                                      SHI_MOST_DROP, verdict);
}

static bool find_shape(const shi_kinetic_problem *problem, sheath_shape shape, shi_kinetic *sheath,
                       shi_verdict *verdict)
{
    shi_trial trial;
    shi_trial_start(&trial, problem, sheath);
    sheath->shape = shape;
    if (shi_is_biased(problem) ? find_at_bias(&trial, verdict) : find_wall(&trial, verdict))
        return true;
    if (sheath->depth >= SHI_MOST_EXPONENT && trial.mismatch[SHI_EQUATION_EDGE] < 0 &&
        problem->edge != SHI_EDGE_GIVEN) {
        verdict->has_root = true;
        (void)SHI_FAIL(&verdict->failure, SHEATH_UNREPRESENTABLE,
                       "ions this hot need an electron sheath whose plasma_density is near or "
                       "beyond the largest double");
    }
    return false;
}

static bool find_by_newton(const shi_kinetic_problem *problem, shi_kinetic *sheath,
                           shi_verdict *verdict)
{
    shi_trial trial;
    shi_trial_start(&trial, problem, sheath);
    return !shi_is_biased(problem) && problem->emits &&
           (problem->rough || !shi_inverse_branch_may_fold(problem)) &&
           shi_trial_guess(&trial, SHEATH_SHAPE_INVERSE_SHEATH) &&
           shi_trial_newton(&trial, shi_trial_equations(&trial)) &&
           sheath->phi_wall <= SHI_MOST_DROP && judge(&trial, verdict);
}

static double collected_at_barrier(void *data, double depth)
{
    shi_trial *trial = data;
    trial->x[SHI_UNKNOWN_DEPTH] = depth;
    shi_trial_evaluate(trial);
    return -trial->mismatch[SHI_EQUATION_CURRENT];
}

// With fast ions the current jumps at zero bias, where the electrons take on Bohm's drift. A wall
// whose current is inside that jump has no sheath, and its electrons have only part of that drift.
static bool find_in_jump(const shi_kinetic_problem *problem, shi_kinetic *sheath,
                         shi_verdict *verdict)
{
    if (shi_is_biased(problem) || problem->edge != SHI_EDGE_GIVEN)
        return false;
    shi_trial trial;
    shi_trial_start(&trial, problem, sheath);
    sheath->shape = SHEATH_SHAPE_ELECTRON_SHEATH;
    shi_trial_settle_edge(&trial);
    const shi_sample bohm = {sheath->depth, -trial.mismatch[SHI_EQUATION_CURRENT]};
    if (!(fabs(trial.mismatch[SHI_EQUATION_EDGE]) < SHI_NO_ROOT && bohm.f > 0))
        return false;
    const shi_sample still = shi_sample_at(collected_at_barrier, &trial, 0);
    if (!(still.f < 0))
        return false;
    shi_root_between(collected_at_barrier, &trial, still, bohm, 0);
    return fabs(trial.mismatch[SHI_EQUATION_CURRENT]) < SHI_NO_ROOT && judge(&trial, verdict);
}

static bool find(const shi_kinetic_problem *problem, shi_kinetic *sheath, shi_verdict *verdict)
{
    if (problem->after) {
        shi_trial trial;
        shi_trial_start(&trial, problem, sheath);
        return shi_scan_further(&trial, verdict);
    }
    if (find_by_newton(problem, sheath, verdict))
        return true;
    if (!verdict->has_root && !must_be_positive(problem, sheath))
        return false;
    const bool only_root = verdict->has_root && !shi_inverse_branch_may_fold(problem);
    if (!only_root && find_shape(problem, SHEATH_SHAPE_INVERSE_SHEATH, sheath, verdict))
        return true;
    if (problem->boltzmann)
        return false;
    // A wall at the plasma's potential has no sheath at all, which counts as an inverse one.
    const bool flat = shi_is_biased(problem) && problem->given->phi_wall < SHI_LEAST_DROP;
    if (flat && verdict->has_root && verdict->failure.reason == SHEATH_REASON_EXCESS_EMISSION)
        return false;
    // An electron sheath repels the ions, whatever speed was given. Only where that leaves no state
    // do they keep it, as a fast wind does.
    if (problem->edge == SHI_EDGE_GIVEN && !problem->any_cold) {
        shi_kinetic_problem marginal = *problem;
        marginal.edge = SHI_EDGE_MARGINAL;
        if (must_be_positive(&marginal, sheath) &&
            find_shape(&marginal, flat ? SHEATH_SHAPE_INVERSE_SHEATH : SHEATH_SHAPE_ELECTRON_SHEATH,
                       sheath, verdict))
            return true;
    }
    const bool screened = problem->edge != SHI_EDGE_GIVEN || problem->emits;
    return screened && !flat &&
           (find_shape(problem, SHEATH_SHAPE_ELECTRON_SHEATH, sheath, verdict) ||
            find_in_jump(problem, sheath, verdict));
}

sheath_status shi_find_inverse_branch(const shi_kinetic_problem *problem, shi_kinetic *sheath,
                                      sheath_error *error)
{
    if (problem->any_cold && problem->edge != SHI_EDGE_GIVEN)
        return SHI_NO_SHEATH(error, SHEATH_REASON_IONS_REFLECTED,
                             "cold ions cannot climb to a positive wall without a given mach");
    if (shi_is_biased(problem) && !must_be_positive(problem, sheath))
        return SHI_NO_SHEATH(
            error, SHEATH_REASON_NO_STEADY_STATE,
            "the wall, at %.6g %s, is below the plasma, and the inverse branch needs "
            "one above it",
            problem->given->phi_wall * problem->given->unit.per_te, problem->given->unit.name);
    shi_verdict verdict;
    shi_verdict_start(&verdict, error);
    if (find(problem, sheath, &verdict))
        return SHEATH_OK;
    sheath->mach[0] = verdict.mach;
    if (verdict.has_root)
        return shi_forward(error, &verdict.failure);
    return SHI_NO_SHEATH(error, SHEATH_REASON_CURRENT_UNREACHABLE,
                         "no wall above the plasma's potential %s",
                         problem->given->net_current == 0 ? "floats with this emission"
                                                          : "carries this net current");
}
