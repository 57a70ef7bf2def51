// The length of a planar gap's state, and its profile, by quadrature along each leg.
#ifndef SHI_GAP_TRACE_H
#define SHI_GAP_TRACE_H

#include "numerics/curve.h"
#include "orbit/plane/layout.h"

typedef struct shi_gap_lengths {
    double total;
    double period; // of a wave; zero if there is none
} shi_gap_lengths;

// To a relative `accuracy`, for a sound state. The total is NaN if the quadrature fails.
shi_gap_lengths shi_gap_measure(const shi_gap *gap, const shi_gap_state *state,
                                const shi_gap_layout *layout, double accuracy);

typedef struct shi_gap_profile {
    double position[SHI_GAP_MAX_LEVELS]; // of each level, where it first comes
    double stretching;                   // relative, that made the state fit the gap
    double error;                        // in the potential, from that and from the quadrature
} shi_gap_profile;

// Appends the profile to an empty curve, stretched evenly to the gap's length.
sheath_status shi_gap_trace(const shi_gap *gap, const shi_gap_state *state, double accuracy,
                            shi_curve *curve, shi_gap_profile *profile, sheath_error *error);

#endif
