// The sheath's equations, and the state at any trial values of their unknowns.
//
// Neutrality at the edge is linear, and every trial meets it. Up to three equations are left: the
// wall's current, the field at the minimum, and the condition at the edge.
#ifndef SHI_KINETIC_TRIAL_H
#define SHI_KINETIC_TRIAL_H

#include "kinetic/kinetic.h"

// A wall closer than this to the plasma's potential has no sheath to speak of.
#define SHI_LEAST_DROP 1e-24

// An exponential of this is still far from overflow.
#define SHI_MOST_EXPONENT 300.0

typedef enum shi_edge_rule {
    SHI_EDGE_MARGINAL,
    SHI_EDGE_GIVEN,
    SHI_EDGE_SOURCE
} shi_edge_rule;

// What one search solves.
typedef struct shi_kinetic_problem {
    const shi_problem *given;
    bool boltzmann;
    shi_edge_rule edge;
    double mach;   // with SHI_EDGE_GIVEN
    bool at_limit; // the thermionic flux is an unknown, and the wall has no field
    bool all_cold;
    bool any_cold;
    bool emits;
    bool classic;   // cold ions in a classic problem
    double coldest; // the least temperature of the emitted electrons, and the greatest
    double hottest;
    double free_source; // the source of the given Mach number, if the wall turns no ion back
} shi_kinetic_problem;

typedef enum shi_unknown {
    SHI_UNKNOWN_DEPTH,
    SHI_UNKNOWN_RISE,   // from a virtual cathode to the wall
    SHI_UNKNOWN_WALL,   // the potential of a wall from which it falls all the way
    SHI_UNKNOWN_SOURCE, // phi_source of an ion sheath
    SHI_UNKNOWN_GAIN,   // the logarithm of the Schottky effect's factor
    SHI_UNKNOWN_LIMIT,  // the thermionic flux at the space-charge limit
    SHI_UNKNOWNS
} shi_unknown;

typedef enum shi_equation {
    SHI_EQUATION_CURRENT,
    SHI_EQUATION_FIELD,
    SHI_EQUATION_EDGE,
    SHI_EQUATIONS
} shi_equation;

typedef struct shi_trial {
    const shi_kinetic_problem *problem;
    shi_kinetic *sheath; // its shape says which equations apply
    double x[SHI_UNKNOWNS];
    // Each is zero where its equation is met, and changes by about 1 over the range that matters.
    double mismatch[SHI_EQUATIONS];
    double integral_noise; // the rounding error of the first integral at the minimum
    bool rising;           // at a root, whether the first mismatch rises with the first unknown
    double emission_cost;  // how much the emitted electrons lower that integral
} shi_trial;

// The equations that apply, outermost first, each with the unknown that it mainly fixes.
typedef struct shi_equations {
    int count;
    shi_unknown unknown[SHI_EQUATIONS];
    shi_equation equation[SHI_EQUATIONS];
} shi_equations;

SHI_INLINE bool shi_is_biased(const shi_kinetic_problem *problem)
{
    return problem->given->wall == SHEATH_WALL_BIASED;
}

// Whether phi_source has to be solved for in an ion sheath.
SHI_INLINE bool shi_source_is_unknown(const shi_kinetic_problem *problem)
{
    if (problem->edge != SHI_EDGE_MARGINAL)
        return problem->edge == SHI_EDGE_SOURCE;
    return !problem->all_cold || problem->given->emission[SHI_ION_INDUCED].strength > 0;
}

// The first integral at the wall that gives this Schottky gain.
SHI_INLINE double shi_integral_of_gain(const shi_problem *given, double gain)
{
    if (gain == 0)
        return 0;
    const double root_slope = gain / given->schottky;
    return root_slope * root_slope * root_slope * root_slope / 2;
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

void shi_kinetic_problem_set(shi_kinetic_problem *problem, const shi_problem *given, bool boltzmann,
                             shi_edge_rule edge, double mach);

// A trial with all its unknowns zero.
shi_trial shi_trial_start(const shi_kinetic_problem *problem, shi_kinetic *sheath);

shi_equations shi_trial_equations(const shi_trial *trial);

// The rounding error of a mismatch.
double shi_trial_noise(const shi_trial *trial, shi_equation equation);

// Makes the state at a root exact where it can be: flat where it should be flat, and at the
// space-charge limit if rounding cannot tell it from that.
void shi_trial_finish(shi_trial *trial);

// newton.c

// Solves the equations from the trial's unknowns, and sets the sheath's error.
bool shi_trial_newton(shi_trial *trial);

// Sets the sheath's error at a root that was found in another way.
void shi_trial_estimate_error(shi_trial *trial);

// guess.c

// Sets the unknowns roughly for a shape. False if that shape is unlikely; they are set all the
// same.
bool shi_trial_guess(shi_trial *trial, sheath_shape shape);

// The Schottky gain that the field of a trial without it would give. More emission weakens the
// field, so this bounds the gain. It is zero without that effect or without a field.
double shi_trial_most_gain(const shi_trial *trial);

// nested.c

// Each solves the inner equations one inside another, which is slow but sure, and returns the
// outermost one's mismatch. That rises with x. `data` is a trial.
double shi_mismatch_at_depth(void *data, double x); // over a wall that is biased below the plasma
double shi_mismatch_at_wall(void *data, double x);

// Solves the edge's equation alone, if there is one.
void shi_trial_settle_edge(shi_trial *trial);

// Solves the equations of the field and the edge. An ion sheath may become a virtual cathode.
void shi_trial_settle_field(shi_trial *trial);

#endif
