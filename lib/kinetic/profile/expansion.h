// The stretches of a kinetic sheath, and the expansions of its net density around their ends.
#ifndef SHI_KINETIC_EXPANSION_H
#define SHI_KINETIC_EXPANSION_H

#include "kinetic/kinetic.h"
#include "shooting/expansion.h"

// A range of potential with no kink inside, over which the profile is monotonic.
typedef struct shi_stretch {
    shi_region region;
    shi_level ends[2];   // the lower, then the higher
    double integrals[2]; // the first integral there, once the sheath is confirmed
    double width;
    double top_noise; // the rounding of the higher integral, while the sheath is being confirmed
} shi_stretch;

enum {
    SHI_MAX_WALL_STRETCHES = 2
};

// From an ion sheath's minimum up to the edge.
shi_stretch shi_outer_stretch(const shi_kinetic *sheath);

// From the lowest potential up to the wall, parted at the ions' source. Returns how many there are.
int shi_wall_stretches(const shi_kinetic *sheath, shi_stretch stretches[SHI_MAX_WALL_STRETCHES]);

// Between the edge and the ions' source.
shi_stretch shi_source_stretch(const shi_kinetic *sheath);

// Around one end of a stretch: 0 for the lower and 1 for the higher.
void shi_expand(const shi_kinetic *sheath, const shi_stretch *stretch, int end,
                shi_expansion *expansion);

// How much of a stretch to reach from one end; the rest is the other's. It is half, unless the
// first integral falls so fast from the higher end that it would lose its digits.
double shi_stretch_reach(const shi_kinetic *sheath, const shi_stretch *stretch, int end);

// Around the edge, with the formulas of the source's side.
void shi_expand_at_edge(const shi_kinetic *sheath, shi_expansion *expansion);

#endif
