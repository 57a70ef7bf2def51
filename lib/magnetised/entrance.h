// The ions at the entrance, as a few beams along the field. Speeds are over sqrt(Te / their mass).
#ifndef SHI_ENTRANCE_H
#define SHI_ENTRANCE_H

#include "magnetised/magnetised.h"
#include "numerics/gauss.h"

enum {
    SHI_MAX_BEAMS = 12,
    SHI_MAX_MEASURE = 2 * SHEATH_MAX_SPEEDS
};

typedef struct shi_beams {
    size_t count;
    shi_node beam[SHI_MAX_BEAMS]; // a speed and its share of the density, from the slowest
    double mach;                  // the mean speed
    double slope;                 // of the density by the potential, over the density
    double energy;                // the flux's mean along the field
} shi_beams;

// The potential of the ions' source: the given Mach number's, or the one that just meets Chodura's
// condition with electrons whose density has this slope, whichever is higher. Zero with a table.
double shi_entrance_source(const shi_magnetised *model, double electron_slope);

// A fine rule for a species' density over its speed. Returns the number of nodes.
size_t shi_entrance_measure(const shi_magnetised *model, size_t species, double phi_source,
                            shi_node measure[SHI_MAX_MEASURE]);

// At most `count` beams, whose density, flux and slope are exact.
shi_beams shi_entrance_beams(const shi_magnetised *model, size_t species, double phi_source,
                             size_t count);

#endif
