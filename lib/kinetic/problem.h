// The kinetic model's algebraic solve, which needs no allocation and no profile.
//
// The sheath beyond the minimum depends only on the minimum's depth and the escaping flux
// (outer.c). The wall's condition is then one equation for the depth (balance.c). search.c finds
// its roots, and existence.c tells which of them are sheaths.
#ifndef SHI_KINETIC_PROBLEM_H
#define SHI_KINETIC_PROBLEM_H

#include "kinetic/kinetic.h"

#define SHI_KINETIC_MIN_DEPTH 1e-6
#define SHI_KINETIC_MAX_DEPTH 2e6
#define SHI_KINETIC_MAX_PHI 1e6
#define SHI_KINETIC_MAX_FLUX 1e18
#define SHI_KINETIC_MIN_TEMPERATURE_RATIO 0.1
#define SHI_KINETIC_MAX_TEMPERATURE_RATIO 1e12

// An emission within this fraction of the space-charge limit is at the limit. The wall's slope goes
// as the square root of the difference, which would turn rounding into 1e-8.
#define SHI_KINETIC_AT_LIMIT 1e-14

typedef struct shi_kinetic_problem {
    // Checked, and with the mass ratio filled in. Infinite emission asks for the space-charge
    // limit.
    sheath_kinetic_params params;
    // A positive wall slope multiplies the emission by exp(schottky sqrt(slope)).
    double schottky;
    // Used only with that effect, which can raise an emission that has underflowed.
    double log_emission;
} shi_kinetic_problem;

// create.c

sheath_status shi_kinetic_check_choices(int wall, int electrons, double mach, sheath_error *error);

// A potential or current that is within `most` of zero if the wall's condition uses it, else zero.
sheath_status shi_kinetic_check_wall_input(const char *name, double value, double most, bool used,
                                           sheath_error *error);

sheath_status shi_kinetic_context_create(const shi_kinetic *sheath, sheath_context **context,
                                         sheath_error *error);

// outer.c

// The sheath beyond a minimum of this depth. All of `emission` escapes, unless that is more than
// a flat minimum passes. The wall is put at the minimum. True if the minimum is flat.
bool shi_kinetic_outer(const shi_kinetic_problem *problem, double depth, double emission,
                       shi_kinetic *sheath);

// balance.c

// The unknown x is the depth, less that of a wall that is biased below the plasma.
double shi_kinetic_least_depth(const shi_kinetic_problem *problem);

// The wall's condition at x, and the outer sheath there. It is negative where x is too small.
double shi_kinetic_imbalance(const shi_kinetic_problem *problem, double x, shi_kinetic *sheath);

// The sheath at a root x of the imbalance, with the wall's potential and the error estimate.
void shi_kinetic_at_root(const shi_kinetic_problem *problem, double x, shi_kinetic *sheath);

// existence.c

// Fails if the ions cannot reach the wall.
sheath_status shi_kinetic_check_ions(double phi_wall, double mu, sheath_error *error);

// Says why a state that meets the wall's condition is no sheath, or sets its wall slope.
sheath_status shi_kinetic_confirm(shi_kinetic *sheath, sheath_error *error);

// search.c

sheath_status shi_kinetic_search(const shi_kinetic_problem *problem, shi_kinetic *sheath,
                                 sheath_error *error);

#endif
