// Follows a branch of a planar gap's states, through every change of shape, to one of the gap's
// length.
#ifndef SHI_GAP_BRANCH_H
#define SHI_GAP_BRANCH_H

#include "orbit/plane/trace.h"

typedef struct shi_gap_trial {
    shi_gap_state state;
    shi_gap_fault fault;
    shi_gap_lengths lengths; // if it is sound
    double rounding;         // the error in its levels
} shi_gap_trial;

typedef struct shi_gap_search {
    const shi_gap *gap;
    double accuracy; // relative, of the lengths that count
    double ripple;   // a plateau may lie this far from the level at which it would be neutral
    long trials_left;
    double longest; // of the states seen
    bool folded;    // the length has fallen on the way, or there were waves
    shi_gap_trial found;
    // Unless its length is zero, a state near that one, whose length differs by more than its
    // error.
    shi_gap_trial neighbour;
} shi_gap_search;

typedef enum shi_gap_outcome {
    SHI_GAP_FOUND,
    SHI_GAP_BRANCH_ENDS, // where it stops cold ions, or joins the branch from a short gap
    SHI_GAP_BRANCH_LOST
} shi_gap_outcome;

// Lays a state out, and measures it if it is sound.
shi_gap_trial shi_gap_try(shi_gap_search *search, const shi_gap_state *state);

// From a sound state, at first towards longer states or shorter ones.
shi_gap_outcome shi_gap_follow(shi_gap_search *search, shi_gap_trial start, bool longer);

// gap_plateau.c

// Makes a state that the levels' rounding leaves too short or too long as long as the gap, by
// changing it only where its field all but vanishes. False if that cannot be done.
bool shi_gap_fit_plateau(const shi_gap_search *search, shi_gap_trial *trial);

#endif
