// The sheath's equations, and the state at any trial values of their unknowns.
//
// Neutrality at the edge is linear, and every trial meets it. Up to three equations are left: the
// wall's current, the field at the minimum, and the condition at the edge.
#ifndef SHI_KINETIC_TRIAL_H
#define SHI_KINETIC_TRIAL_H

#include "kinetic/kinetic.h"
#include "kinetic/physics/gain.h"
#include "kinetic/physics/moments.h"
#include "kinetic/roots/unknowns.h"

// A search that leaves this much of a mismatch has met a jump or the end of its range.
#define SHI_NO_ROOT 1e-3

// A mismatch of the current under this is as good as none.
#define SHI_CURRENT_ROUNDING 1e-12

// The deepest minimum and the highest wall that are looked for.
#define SHI_MOST_DROP (2 * SHI_MAX_PHI)

// An exponential of this is still well short of overflow.
#define SHI_MOST_EXPONENT 600.0

typedef enum shi_edge_rule {
    SHI_EDGE_MARGINAL,
    SHI_EDGE_GIVEN,
    SHI_EDGE_SOURCE
} shi_edge_rule;

// What one search solves.
typedef struct shi_kinetic_problem {
    const shi_problem *given;
    shi_kinetic_track *track; // may be null
    const shi_kinetic *after; // if not null, only a sheath further along its branch is sought

    bool rough; // it only has to tell whether a sheath exists
    bool boltzmann;
    shi_edge_rule edge;
    double mach; // with SHI_EDGE_GIVEN
    bool mach_is_least;
    bool at_limit; // the thermionic flux is an unknown, and the wall has no field
    bool all_cold;
    bool any_cold;
    bool emits;
    bool classic;   // cold ions in a classic problem
    double coldest; // the least temperature of the emitted electrons, and the greatest
    double hottest;
    // The kinds of electrons that are present.
    int emission_count, emission_kinds[SHI_EMISSION_KINDS];
    int plasma_count, plasma_kinds[SHI_PLASMA_KINDS];
    double integral_edge; // in a box
    double free_source;   // the source of the given Mach number, if the wall turns no ion back
} shi_kinetic_problem;

// The electrons at one depth, before they are scaled. Trials of the same depth share them.
typedef struct shi_electron_forms {
    double depth;
    int order;
    // For a plasma_density of 1.
    shi_population plasma[SHI_PLASMA_KINDS];
    double arriving[SHI_PLASMA_KINDS];
    shi_moments plasma_moments;
    shi_moments escaping[SHI_EMISSION_KINDS]; // for each unit of escaping flux
} shi_electron_forms;

typedef struct shi_trial {
    const shi_kinetic_problem *problem;
    shi_kinetic *sheath; // its shape says which equations apply
    double x[SHI_UNKNOWNS];
    double slip; // adds to wall_over_source; see shi_trial_settle_slip
    // Each is zero where its equation is met, and changes by about 1 over the range that matters.
    double mismatch[SHI_EQUATIONS];
    double integral_noise; // the rounding error of the first integral at the minimum

    double emission_cost; // how much the emitted electrons lower that integral
    shi_electron_forms forms;
    shi_jacobian jacobian; // at the last root
} shi_trial;

SHI_INLINE bool shi_is_biased(const shi_kinetic_problem *problem)
{
    return problem->given->wall == SHEATH_WALL_BIASED;
}

// The depth of a wall that is biased below the plasma, from which a scan's x counts.
SHI_INLINE double shi_bias_depth(const shi_kinetic_problem *problem)
{
    return shi_is_biased(problem) ? shi_max(-problem->given->phi_wall, 0) : 0;
}

// Whether phi_source has to be solved for in an ion sheath.
SHI_INLINE bool shi_source_is_unknown(const shi_kinetic_problem *problem)
{
    if (problem->edge != SHI_EDGE_MARGINAL)
        return problem->edge == SHI_EDGE_SOURCE;
    return !problem->all_cold || problem->given->emission[SHI_ION_INDUCED].strength > 0;
}

// Whether a trial without the Schottky effect has a field that would give it a gain.
SHI_INLINE bool shi_trial_gains(const shi_trial *trial)
{
    return trial->problem->given->schottky > 0 && !trial->problem->at_limit &&
           trial->sheath->integral_min > 2 * trial->integral_noise;
}

// ln(a / b), also where the ratio overflows. It is minus infinity unless `a` is positive.
SHI_INLINE double shi_log_ratio(double a, double b)
{
    const double ratio = a / b;
    if (!(a > 0))
        return -INFINITY;
    return ratio > 0 && isnormal(ratio) ? log(ratio) : log(a) - log(shi_max(b, 0));
}

// The first integral is linear in the emission if the ions are held. So the mismatch is the
// logarithm of the emission that would meet the equation, over that which there is.
SHI_INLINE double shi_field_mismatch(const shi_problem *given, double integral, double cost,
                                     double gain)
{
    return shi_log_ratio(cost + integral, cost + shi_integral_of_gain(given, gain));
}

// For a plasma_density of 1, with the barrier at this depth.
SHI_INLINE shi_population shi_plasma_population(const shi_kinetic_problem *problem, int kind,
                                                double depth)
{
    const shi_plasma_electrons *own = &problem->given->plasma[kind];
    return (shi_population){problem->boltzmann ? SHI_BOLTZMANN_ELECTRONS : SHI_PLASMA_ELECTRONS,
                            own->coldness, own->share,
                            own->share * shi_exp(-own->coldness * depth) / 2,
                            1 - problem->given->reflection};
}

// The flux that the current's mismatch is relative to.
SHI_INLINE double shi_current_scale(const shi_problem *given, const shi_kinetic *sheath)
{
    return fabs(sheath->flux_plasma) + shi_max(given->net_current, 0);
}

// state.c

// Sets the sheath and the mismatches from the unknowns.
void shi_trial_evaluate(shi_trial *trial);

// equations.c

void shi_kinetic_problem_set(shi_kinetic_problem *problem, const shi_problem *given,
                             const shi_kinetic_choices *choices, bool at_limit);

// Starts a trial as an ion sheath, with all its unknowns zero.
void shi_trial_start(shi_trial *trial, const shi_kinetic_problem *problem, shi_kinetic *sheath);

shi_equations shi_trial_equations(const shi_trial *trial);

// The rounding error of a mismatch.
double shi_trial_noise(const shi_trial *trial, shi_equation equation);

// Makes the state at a root exact where it can be: flat where it should be flat, and at the
// space-charge limit if rounding cannot tell it from that.
void shi_trial_finish(shi_trial *trial);

// newton.c

// Solves these equations from the trial's unknowns, and sets the sheath's error and the Jacobian.
bool shi_trial_newton(shi_trial *trial, shi_equations equations);

// The same from a neighbouring root's unknowns and Jacobian. It gives up at once if that is not
// near.
bool shi_trial_resume(shi_trial *trial, shi_equations equations);

// Sets the sheath's error at a root that was found in another way. Nested searches leave the inner
// equations' rounding in the wall's current, and one step takes that out.
void shi_trial_polish(shi_trial *trial);

// neighbour.c

// Newton's method from where the last walls' roots point. False if that is not near a root.
bool shi_neighbour_follow(const shi_kinetic_track *track, shi_trial *trial);

void shi_neighbour_record(shi_kinetic_track *track, const shi_trial *trial);

// guess.c

// Sets the unknowns roughly for a shape, and their Jacobian if that comes with them. False if that
// shape is unlikely; they are set all the same.
bool shi_trial_guess(shi_trial *trial, sheath_shape shape);

// nested.c

// Each solves the inner equations one inside another, which is slow but sure, and returns the
// outermost one's mismatch. That rises with x. `data` is a trial.
double shi_mismatch_at_depth(void *data, double x); // over a wall that is biased below the plasma
double shi_mismatch_of_ion_sheath(void *data, double depth); // even where it has no field
double shi_mismatch_at_wall(void *data, double x);

// The edge's own mismatch, at this source or electron sheath's depth.
double shi_mismatch_at_edge(void *data, double x);

// Solves the edge's equation alone, if there is one.
void shi_trial_settle_edge(shi_trial *trial);

// Where the wall is within rounding of the source of ions that are nearly cold, the share that it
// turns back is left open. This meets the wall's current with that share.
void shi_trial_settle_slip(shi_trial *trial);

// Solves the equations of the field and the edge. An ion sheath may become a virtual cathode.
void shi_trial_settle_field(shi_trial *trial);

#endif
