// Step control along a path, one piece of a planar profile at a time.
#ifndef SHI_WALK_H
#define SHI_WALK_H

#include "shooting/piece.h"

typedef struct shi_walk {
    shi_path path;
    // A piece may miss by the lesser of the first, and the second times its change in potential.
    double absolute;
    double relative;
    int max_steps;
    shi_path_point here;
    double step; // the next to try
    int tries;
    int noisy_tries;
} shi_walk;

// Starts at the expansion's base. `layer` is any shift, besides the densities' own, over which the
// first integral changes its form.
void shi_walk_start(shi_walk *walk, double layer);

// Moves on by one piece, which goes at most to t = `end`.
sheath_status shi_walk_advance(shi_walk *walk, double end, shi_fitted_piece *piece,
                               sheath_error *error);

#endif
