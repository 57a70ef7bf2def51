// A planar gap's potential, told by its values at the wall, at each turn and at the reservoir.
// These fix every density as a function of the potential, and so the field too.
#ifndef SHI_GAP_STATE_H
#define SHI_GAP_STATE_H

#include "orbit/density/populations.h"

typedef struct shi_gap {
    const shi_problem *problem;
    double length;
    double plasma_density;
    double mach;     // of the first cold ion species
    double stop;     // the potential that stops cold ions; infinite if there are none
    bool find_limit; // the thermionic flux is whatever leaves no field at the wall
    shi_simd simd;
} shi_gap;

// A potential as a sum, which keeps the digits of a shallow dip before a wall at a high voltage.
typedef struct shi_gap_level {
    double base;
    double offset;
} shi_gap_level;

static inline double shi_gap_phi(shi_gap_level level)
{
    return level.base + level.offset;
}

static inline double shi_gap_rise(shi_gap_level from, shi_gap_level to)
{
    return (to.base - from.base) + (to.offset - from.offset);
}

enum {
    SHI_GAP_MAX_LEVELS = 12
};

// Where the field all but vanishes, the length depends on its logarithm, which rounding hides in
// the levels. So the first integral there is given apart, and what is still missing is flat.
typedef struct shi_gap_plateau {
    int node;
    double integral; // zero if it is not given
    double flat;     // a length
    double error;    // in the potential, that the flat part makes
} shi_gap_plateau;

// Stretch i runs from level i to level i + 1, and the stretches rise and fall in turn.
typedef struct shi_gap_state {
    int last; // the reservoir's index; the wall's is zero
    shi_gap_level level[SHI_GAP_MAX_LEVELS];
    bool rises; // from the wall
    // Unless it is zero, the index of a maximum between two equal minima. That wave repeats.
    int crest;
    double waves;
    // The square root of a slope's magnitude: the wall's if the Schottky effect acts, and else, in
    // a state with no turn, the lesser of the two ends'.
    double root_slope;
    double log_limit; // of the thermionic flux, where the limit is sought
    shi_gap_plateau plateau;
} shi_gap_state;

static inline double shi_gap_wall(const shi_gap_state *state)
{
    return state->level[0].base;
}

// A state of no length, from which the branch of a wall at the reservoir's potential starts.
static inline bool shi_gap_is_level(const shi_gap_state *state)
{
    return state->last == 1 && shi_gap_wall(state) == 0;
}

// 1 if a stretch rises towards the reservoir, and -1 if it falls.
static inline double shi_gap_direction(const shi_gap_state *state, int stretch)
{
    return state->rises == (stretch % 2 == 0) ? 1 : -1;
}

static inline bool shi_gap_has_schottky(const shi_gap *gap, const shi_gap_state *state)
{
    return state->rises && gap->problem->schottky > 0 && !gap->find_limit;
}

// Whether the emission goes with a given field at the wall.
static inline bool shi_gap_sets_wall_field(const shi_gap *gap, const shi_gap_state *state)
{
    return gap->find_limit || shi_gap_has_schottky(gap, state);
}

// Half the squared slope, with the root's sign.
static inline double shi_gap_given_integral(const shi_gap_state *state)
{
    const double slope = state->root_slope * state->root_slope;
    return copysign(slope * slope / 2, state->root_slope);
}

static inline shi_gap_state shi_gap_monotonic(double phi_wall)
{
    return (shi_gap_state){.last = 1, .level = {{phi_wall, 0}}, .rises = phi_wall < 0};
}

// Adds a turn that takes this index.
static inline void shi_gap_insert(shi_gap_state *state, int index, shi_gap_level level)
{
    for (int i = ++state->last; i > index; i--)
        state->level[i] = state->level[i - 1];
    state->level[index] = level;
    state->crest += state->crest >= index;
}

static inline void shi_gap_remove(shi_gap_state *state, int index)
{
    for (int i = index; i < state->last; i++)
        state->level[i] = state->level[i + 1];
    state->last--;
    state->crest -= state->crest > index;
}

#endif
