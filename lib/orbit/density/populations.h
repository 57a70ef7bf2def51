// A problem's particles as a list, each entry with one charge, mass and temperature.
#ifndef SHI_POPULATIONS_H
#define SHI_POPULATIONS_H

#include "core/schottky.h"
#include "orbit/orbit.h"

// Populations of one family enter at the same boundary with charges of the same sign, so they meet
// the same barriers.
typedef enum shi_family {
    SHI_EMITTED,
    SHI_PLASMA,
    SHI_IONS,
    SHI_FAMILIES
} shi_family;

// What a population's supply depends on. Each kind but the first is an unknown of the solver.
typedef enum shi_supply {
    SHI_SUPPLY_GIVEN,
    SHI_SUPPLY_SCHOTTKY,    // the wall's field; see shi_schottky_point
    SHI_SUPPLY_LIMIT,       // whatever leaves no field at the wall
    SHI_SUPPLY_SECONDARY,   // the plasma electrons that arrive
    SHI_SUPPLY_ION_INDUCED, // the ions that arrive
    SHI_SUPPLY_RADIAL       // cold ions from rest at infinity: whatever leaves no standing wave
} shi_supply;

// Child's law gives a flux of electrons of this times voltage^1.5 / length^2.
#define SHI_CHILD_FACTOR 1.6

// The logarithm of a flux that changes nothing, from which the search for the limit starts.
#define SHI_LOG_IDLE_FLUX (-70.0)

enum {
    SHI_MAX_POPULATIONS = SHI_EMISSION_KINDS + SHI_PLASMA_KINDS + SHEATH_MAX_IONS,
    SHI_MAX_SUPPLIES = 4
};

typedef struct shi_orbit_population {
    shi_family family;
    size_t kind; // its index in the problem's array for that family
    shi_supply supply;
    size_t unknown;     // its index among the unknown supplies, if it has one
    double charge;      // a magnitude
    double temperature; // zero for a cold beam
    double mass_ratio;
    double absorbed; // the share of those that cross which is not reflected
    // Of the whole Maxwellian at its source, before the factor that an unknown supply adds. For a
    // cold beam, of the density times the area times sqrt(stopping_potential - phi).
    double log_density;
} shi_orbit_population;

typedef struct shi_populations {
    const shi_orbit *orbit;
    size_t count;
    shi_orbit_population member[SHI_MAX_POPULATIONS]; // in the order of their families
    size_t unknowns;
    shi_supply supply[SHI_MAX_SUPPLIES];
    double stopping_potential; // of cold ions; infinite if there are none
    double ion_energy;         // the least temperature of an ion over its charge; infinite if none
    double screening; // the inverse square of the screening length of the plasma as it enters
} shi_populations;

void shi_populations_list(const shi_orbit *orbit, shi_populations *populations);

static inline bool shi_populations_has_radial_ions(const shi_populations *populations)
{
    return populations->stopping_potential == 0;
}

#endif
