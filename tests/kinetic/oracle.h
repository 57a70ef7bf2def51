// A second, plain implementation of the kinetic model in long double: textbook formulas, bisection
// and dense sampling. It shares no code with the library.
#ifndef KINETIC_ORACLE_H
#define KINETIC_ORACLE_H

#include "support/support.h"

typedef long double real;

typedef struct oracle {
    bool boltzmann;
    real coldness, depth, flux, plasma_density, mu;
    real rise; // phi_wall - phi_min
} oracle;

// The state that a solution's summary claims.
oracle oracle_from_summary(const sheath_kinetic_params *params, const sheath_summary *summary);

// These take `height` = phi - phi_min.
real oracle_electrons(const oracle *o, int side, real height);
real oracle_ions(const oracle *o, real height);
real oracle_integral(const oracle *o, int side, real height);

real oracle_bohm_mu(const oracle *o);
real oracle_net_current(const oracle *o, double mass_ratio);

// A state that meets the wall's condition.
typedef struct oracle_root {
    real depth;
    bool clearly_a_sheath;
    unsigned possible_faults; // bit r is set if sheath_reason r holds, or nearly does
} oracle_root;

enum {
    ORACLE_MAX_ROOTS = 8
};

// From the shallowest to about `deepest`, in steps of `ratio`; returns how many.
int oracle_roots(const sheath_kinetic_params *params, double deepest, double ratio,
                 oracle_root roots[ORACLE_MAX_ROOTS]);

#endif
