// A trial potential, with the densities and fluxes of the particles that move in it.
#ifndef SHI_STATE_H
#define SHI_STATE_H

#include "orbit/maxwellian.h"
#include "orbit/orbit.h"

typedef enum shi_species {
    SHI_EMITTED,
    SHI_PLASMA,
    SHI_IONS,
    SHI_SPECIES_COUNT
} shi_species;

// One block on the heap, freed with free().
typedef struct shi_state {
    sheath_orbit_params params;
    shi_simd simd;
    // In a plane the potential can be flat to rounding error over a long stretch. Any ripple there
    // is a well, whose empty orbits would feed it. A smooth state ignores such lesser barriers.
    bool smooth;
    shi_spline potential; // against y; past the last knot of an unbounded plasma it falls as r^-n
    shi_maxwellian maxwellian[SHI_SPECIES_COUNT]; // cold ions leave theirs with zero density
} shi_state;

// Null if memory runs out. Fill in the knots, call shi_spline_prepare, and set the coefficients.
shi_state *shi_state_create(const sheath_orbit_params *params, shi_simd simd, size_t cells);

// Call it whenever the coefficients or the parameters change.
void shi_state_update(shi_state *state);

// The place and the potential at any y.
shi_hull_point shi_state_point(const shi_state *state, double y);

// The lowest and highest potentials within the knots or at a boundary.
shi_hull_point shi_state_lowest(const shi_state *state);
shi_hull_point shi_state_highest(const shi_state *state);

// The potential's range, kept between 1e-3 and 1: what errors in a weak field are measured against.
double shi_state_amplitude(const shi_state *state);

// The most that a smooth state ignores.
double shi_state_ignored_barrier(const shi_state *state);

double shi_state_density(const shi_state *state, shi_species species, shi_hull_point at);

typedef struct shi_load {
    double charge;    // electrons less ions
    double screening; // roughly the inverse square of the screening length
} shi_load;

// It also adds the charge's derivative by the coefficients to `gradient`.
shi_load shi_state_load(shi_state *state, shi_location place, double *gradient);

// The logarithm of the flux at the wall, in the summary's units, and the mean energy there.
// `weight` times the derivative of the first is added to `gradient`, unless that is null.
shi_crossing shi_state_crossing(const shi_state *state, shi_species species, double weight,
                                double *gradient);

#endif
