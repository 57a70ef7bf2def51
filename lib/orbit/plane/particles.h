// The particles in one state of a planar gap: their fluxes, and their densities on each stretch.
#ifndef SHI_GAP_PARTICLES_H
#define SHI_GAP_PARTICLES_H

#include "orbit/plane/state.h"
#include "shooting/expansion.h"

typedef struct shi_gap_stream {
    shi_family family;
    size_t kind;     // its index in the problem's array for that family
    double coldness; // -dU/dphi, in its own temperature; zero for a cold beam
    double whole;    // its charge density as it enters, counting a Maxwellian's both halves
    double absorbed; // the share of those that cross which is not reflected
    double barrier;  // the highest U in the gap
    double flux;     // of the charge that crosses, in the summary's unit for its family
} shi_gap_stream;

typedef struct shi_gap_particles {
    int count;
    shi_gap_stream stream[SHI_EMISSION_KINDS + SHI_PLASMA_KINDS + SHEATH_MAX_IONS];
    bool thermal[SHI_FAMILIES]; // whether a family has a Maxwellian
    shi_gap_level entry[SHI_FAMILIES];
    shi_gap_level top[SHI_FAMILIES];    // the highest barrier
    double stop;                        // the potential that stops cold ions; infinite if none
    double emitted[SHI_EMISSION_KINDS]; // the fluxes that leave the wall
} shi_gap_particles;

// What each family has met on its way to a part of a stretch.
typedef struct shi_gap_region {
    shi_gap_level barrier[SHI_FAMILIES]; // the highest before that stretch
    bool climbs[SHI_FAMILIES];           // this part lies higher still
} shi_gap_region;

void shi_gap_particles_of(const shi_gap *gap, const shi_gap_state *state,
                          shi_gap_particles *particles);

// The logarithm of the charge that the wall gains over that which it must lose.
double shi_gap_current_mismatch(const shi_gap *gap, const shi_gap_particles *particles);

// The region in which a level of a stretch lies.
shi_gap_region shi_gap_region_at(const shi_gap_particles *particles, const shi_gap_state *state,
                                 int stretch, shi_gap_level level);

// The net density around a level, with a first integral of zero there.
void shi_gap_expand(const shi_gap_particles *particles, const shi_gap_region *region,
                    shi_gap_level level, shi_expansion *expansion);

double shi_gap_density(const shi_gap_particles *particles, const shi_gap_region *region,
                       shi_family family, shi_gap_level level);

#endif
