// The state at one depth or wall potential. The edge's condition fixes the source, and a flat
// virtual cathode fixes the wall's rise.
#ifndef KINETIC_ORACLE_STATES_H
#define KINETIC_ORACLE_STATES_H

#include "kinetic/oracle/oracle.h"

// The source of ions that are slower than any source can make them.
#define NO_FALL 1e-50L
// A source sheath of no depth meets its condition trivially.
#define NO_DEPTH 1e-32L

// What a double's rounding may leave of an equation.
#define ORACLE_RESIDUAL 1e-12L

typedef struct search {
    oracle o;
    real source, surplus, depth; // the last zeros found, from which the next searches start
    real least_rise;
    real claimed_rise; // if positive, a flat barrier is looked for beside it first
    real coldest;      // of the electrons' temperatures
    bool trusts_start;
    bool holds_depth;    // of an electron sheath, which then only has to meet its edge
    bool overflows;      // an electron sheath has needed a barrier over ORACLE_HIGHEST_BARRIER
    real source_of_mach; // without ions that are turned back; zero until it is known
} search;

search start_search(const sheath_kinetic_params *params, oracle_family family);
bool is_mach_given(const oracle *o);
bool has_emitters(const oracle *o);

// On the inverse branch. False if there is no state.
bool settle_positive_wall(search *s, real wall);

// How far a search's state is from meeting the wall's condition, or NaN if there is no state.
// The variable is the lesser of depth and rise at a biased wall, and otherwise the depth or, on the
// inverse branch, the wall's potential.
real imbalance(real variable, void *data);

#endif
