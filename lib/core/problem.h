// A wall and the particles around it, checked and in the plasma's units. It belongs to no model.
// Electron fluxes are over n0 sqrt(Te / (2 pi me)), and temperatures and energies over Te.
#ifndef SHI_PROBLEM_H
#define SHI_PROBLEM_H

#include "base/constants.h"
#include "base/error.h"

#include <math.h>
#include <sheath/context.h>
#include <sheath/species.h>
#include <stdbool.h>

#define SHI_MAX_PHI 1e6
#define SHI_MAX_FLUX 1e18
#define SHI_MIN_TEMPERATURE_RATIO 0.1
#define SHI_MAX_TEMPERATURE_RATIO 1e12

typedef struct shi_ion {
    double share; // of the ions' charge density
    double charge;
    double mass_ratio;
    double temperature; // zero for a cold beam
} shi_ion;

typedef enum shi_emission_kind {
    SHI_THERMIONIC,
    SHI_PHOTO,
    SHI_SECONDARY,
    SHI_ION_INDUCED,
    SHI_EMISSION_KINDS
} shi_emission_kind;

typedef struct shi_emission {
    // For the first two kinds, the flux that leaves the wall at zero field. For the others, the
    // yield for each plasma electron or ion that arrives; 1 if a table gives it. Zero if absent.
    double strength;
    double coldness; // Te over its temperature; 1 if it has none
} shi_emission;

enum {
    SHI_BULK,
    SHI_HOT,
    SHI_PLASMA_KINDS
};

typedef struct shi_plasma_electrons {
    double share; // of the whole Maxwellians at phi = 0
    double coldness;
} shi_plasma_electrons;

// The secondary yield against impact energy. Only `count` entries are set.
typedef struct shi_yield_table {
    size_t count;
    double energy[SHEATH_MAX_YIELDS];
    double yield[SHEATH_MAX_YIELDS];
} shi_yield_table;

// How a message gives a potential in the caller's unit.
typedef struct shi_potential_unit {
    double per_te;
    const char *name; // static
} shi_potential_unit;

typedef struct shi_problem {
    sheath_wall_condition wall;
    double phi_wall;
    double net_current;
    shi_emission emission[SHI_EMISSION_KINDS];
    // A positive wall slope multiplies the thermionic flux by exp(schottky sqrt(slope)).
    double schottky;
    // That flux's logarithm, for use with this effect, which can raise one that has underflowed.
    double log_thermionic;
    shi_plasma_electrons plasma[SHI_PLASMA_KINDS];
    double reflection; // of plasma electrons
    shi_potential_unit unit;
    size_t ion_count; // only so many are set
    shi_ion ions[SHEATH_MAX_IONS];
    shi_yield_table yields;
} shi_problem;

// A flux of n0 sqrt(Te / mi) in the electron fluxes' unit.
static inline __attribute__((unused)) double shi_ion_flux_unit(double mass_ratio)
{
    return sqrt(2 * SHI_PI / mass_ratio);
}

// problem.c

// Starts a problem in the models' own units, with no emission, no ions and only bulk electrons.
// The wall's condition must have been checked.
void shi_problem_start(shi_problem *problem, sheath_wall_condition wall, double phi_wall,
                       double net_current);

void shi_problem_set_thermionic(shi_problem *problem, double flux, double coldness);

// Makes the ions one species of charge 1. A mass ratio of zero means the proton's.
void shi_problem_set_ion(shi_problem *problem, double mass_ratio, double temperature);

// Whether it has only what the classic sheath has: thermionic emission, one Maxwellian of plasma
// electrons and one species of charge 1.
bool shi_problem_is_classic(const shi_problem *problem);

// A potential or current that is within `most` of zero if the wall's condition uses it, else zero.
sheath_status shi_check_wall_input(const char *name, double value, double most, bool used,
                                   sheath_error *error);

// yield.c

// The secondary yield at one impact energy.
double shi_yield_at(const shi_problem *problem, double energy);

// Whether secondaries may outnumber the electrons that release them at some potentials and not at
// others, so that several carry the wall's current. False for a biased wall.
bool shi_current_may_fold(const shi_problem *problem);

// The yield's mean over a Maxwellian's flux at a plane, in which every electron has gained `gain`.
double shi_mean_yield(const shi_problem *problem, double coldness, double gain);

#endif
