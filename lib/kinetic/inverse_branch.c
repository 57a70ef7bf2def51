// Finds a sheath whose potential falls all the way from a positive wall. The net current falls as
// that wall rises, so there is one root, unless a table's yield rises with it.
#include "kinetic/branch.h"

#include "kinetic/scan.h"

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
    shi_trial trial = shi_trial_start(problem, sheath);
    sheath->shape = SHEATH_SHAPE_INVERSE_SHEATH;
    return problem->given->yields.count > 0 || shi_mismatch_at_wall(&trial, 0) <= 0;
}

static bool find_shape(const shi_kinetic_problem *problem, sheath_shape shape, shi_kinetic *sheath,
                       shi_verdict *verdict)
{
    shi_trial trial = shi_trial_start(problem, sheath);
    sheath->shape = shape;
    if (shi_is_biased(problem)) {
        shi_trial_settle_edge(&trial);
    } else if (problem->given->yields.count > 0) {
        return shi_scan(&trial, shi_mismatch_at_wall, 0, SHI_MOST_DROP, verdict);
    } else if (shape == SHEATH_SHAPE_INVERSE_SHEATH && shi_trial_guess(&trial, shape) &&
               shi_trial_newton(&trial)) {
        return judge(&trial, verdict);
    } else if (shi_root_outward(shi_mismatch_at_wall, &trial, FIRST_WALL, SHI_LEAST_DROP,
                                SHI_MOST_DROP) == SHI_MOST_DROP) {
        return false;
    }
    shi_trial_estimate_error(&trial);
    return judge(&trial, verdict);
}

static bool find(const shi_kinetic_problem *problem, shi_kinetic *sheath, shi_verdict *verdict)
{
    const bool positive = must_be_positive(problem, sheath);
    if (positive && find_shape(problem, SHEATH_SHAPE_INVERSE_SHEATH, sheath, verdict))
        return true;
    if (problem->any_cold || problem->boltzmann)
        return false;
    if (problem->edge != SHI_EDGE_GIVEN)
        return positive && find_shape(problem, SHEATH_SHAPE_ELECTRON_SHEATH, sheath, verdict);
    // An electron sheath repels the ions, so their speed cannot be given.
    shi_kinetic_problem marginal = *problem;
    marginal.edge = SHI_EDGE_MARGINAL;
    return must_be_positive(&marginal, sheath) &&
           find_shape(&marginal, SHEATH_SHAPE_ELECTRON_SHEATH, sheath, verdict);
}

sheath_status shi_find_inverse_branch(const shi_kinetic_problem *problem, shi_kinetic *sheath,
                                      sheath_error *error)
{
    if (problem->any_cold && problem->edge != SHI_EDGE_GIVEN)
        return SHI_NO_SHEATH(error, SHEATH_REASON_IONS_REFLECTED,
                             "cold ions cannot climb to a positive wall without a given mach");
    shi_verdict verdict;
    shi_verdict_start(&verdict, error);
    if (find(problem, sheath, &verdict))
        return SHEATH_OK;
    if (verdict.has_root)
        return shi_forward(error, &verdict.failure);
    if (shi_is_biased(problem))
        return SHI_NO_SHEATH(
            error, SHEATH_REASON_NO_STEADY_STATE,
            "the wall, at %.6g %s, is below the plasma, and the inverse branch needs "
            "one above it",
            problem->given->phi_wall * problem->given->unit.per_te, problem->given->unit.name);
    return SHI_NO_SHEATH(error, SHEATH_REASON_CURRENT_UNREACHABLE,
                         "no wall above the plasma's potential %s",
                         problem->given->net_current == 0 ? "floats with this emission"
                                                          : "carries this net current");
}
