// A second, plain implementation of the kinetic model in long double: textbook formulas, nested
// searches in one variable and dense sampling. It shares no code with the library.
#ifndef KINETIC_ORACLE_H
#define KINETIC_ORACLE_H

#include "support/support.h"

#include <float.h>

typedef long double real;

// The precision of x87's long double. The series go no further where it is wider.
#define EPSILON 0x1p-63L

#define SQRT_PI 1.772453850905516027298167483341145183L

// fmaxl and fminl are calls, which take much of the oracle's time.
static inline __attribute__((unused)) real greater(real a, real b)
{
    return a > b ? a : b;
}

static inline __attribute__((unused)) real lesser(real a, real b)
{
    return a < b ? a : b;
}

// On the inverse branch, a bias this near zero gives a flat potential.
#define ORACLE_FLAT 1e-24

// A root that is shallower than this may be lost in the oracle's rounding.
#define ORACLE_SHALLOWEST 1e-12L

// The library looks for an electron sheath's barrier only a little beyond this.
#define ORACLE_HIGHEST_BARRIER 590

// Release 1.0's least depth. With Boltzmann electrons the first integral goes as the cube of the
// depth, and below this it is lost in rounding.
#define SHALLOW 1e-6L

// The populations of electrons. Those from THERMIONIC on leave the wall.
enum {
    BULK,
    HOT,
    THERMIONIC,
    PHOTO,
    SECONDARY,
    ION_INDUCED,
    POPULATIONS
};

// Where the barrier that the electrons must cross lies.
typedef enum oracle_family {
    ION_FAMILY,      // at the wall or at a virtual cathode
    INVERSE_FAMILY,  // at the edge; Boltzmann electrons' electron sheath is of this kind too
    ELECTRON_FAMILY, // at the source, beyond the edge
    FAST_ION_FAMILY, // beyond the edge too, but the ions keep their given Mach number
    FAMILIES
} oracle_family;

typedef struct oracle_electrons {
    real temperature; // zero if there are none
    real flux;        // of the whole Maxwellian: at the wall, or in the plasma at phi = 0
    real crossing;    // the share of that flux which is over the barrier
    real unit_density, unit_slope; // at the edge, for unit flux
} oracle_electrons;

typedef struct oracle_ions {
    real share, charge, temperature;
    real mass;     // over the first species'
    real scale;    // makes the density at the edge equal the share
    real crossing; // the share of the source's flux that reaches the wall
    real speed;    // the mean at the edge, over sqrt(Te / the first species' mass)
} oracle_ions;

// A neutral state, which need not be a sheath.
typedef struct oracle {
    const sheath_kinetic_params *params;
    oracle_family family;
    real mass_ratio; // the first species'
    real depth;      // of the barrier, below the edge
    real rise;       // of the wall, above the barrier
    real wall;       // rise - depth, kept apart because either may be far smaller
    real source;     // the potential that the ions have fallen from
    real over; // wall - source, kept apart because nearly cold ions turn back within their rounding
    real plasma_density;
    real yield; // secondaries for each plasma electron over the barrier, at density 1
    oracle_electrons electrons[POPULATIONS];
    oracle_ions ions[SHEATH_MAX_IONS];
    int ion_count;
    bool is_starved; // no emission escapes, and still the field does not reach the barrier
} oracle;

// A potential, given twice so that it is exact near both the edge and the barrier.
typedef struct oracle_place {
    int side;
    real phi;
    real height; // phi + depth
} oracle_place;

// What to find of a density.
typedef struct oracle_probe {
    oracle_place at;
    enum {
        DENSITY,
        SLOPE,   // its derivative with respect to the potential
        INTEGRAL // over the potential, from `at` over the signed `length`
    } what;
    real length;
} oracle_probe;

// populations.c

oracle oracle_start(const sheath_kinetic_params *params, oracle_family family);
// Cold ions of one species with only thermionic emission, as release 1.0 took them.
bool oracle_is_classic(const sheath_kinetic_params *params);
bool oracle_has_cold_ions(const oracle *o);
real oracle_coldest(const oracle *o); // of the electrons' temperatures
void oracle_set_barrier(oracle *o, real depth, real rise, real wall);
// After oracle_set_barrier. It makes the edge neutral, with a negative plasma density if need be.
void oracle_set_source(oracle *o, real source);

// The same, with the source this far below the wall.
void oracle_set_over(oracle *o, real over);

oracle_place oracle_edge(const oracle *o);
real oracle_population(const oracle *o, int population, oracle_probe probe);
real oracle_all_electrons(const oracle *o, oracle_probe probe);
real oracle_all_ions(const oracle *o, oracle_probe probe);
real oracle_edge_slope(const oracle *o); // of the electrons' density

// The mean charge density between the edge and an ion sheath's barrier. In a shallow sheath of
// Boltzmann electrons it is next to nothing, and is given over the depth.
real oracle_mean_charge(const oracle *o);

// currents.c

real oracle_mean_yield(const sheath_kinetic_params *params, real least_energy, real temperature);
real oracle_mach(const oracle *o);
real oracle_ion_particles(const oracle *o); // their flux, in the electrons' unit
// Escaping less kept electrons, plus ions. `gross` gets the sum of their sizes.
real oracle_net_current(const oracle *o, real *gross);
// All but the slope, the distances and what concerns other sheaths.
sheath_summary oracle_summary(const oracle *o);

// field.c

// Half the square of the slope.
real oracle_integral(const oracle *o, oracle_place at);
oracle_place oracle_wall(const oracle *o);
// The distance between two potentials on one side, or NaN if the quadrature does not settle.
real oracle_distance(const oracle *o, oracle_place low, oracle_place high, real tolerance);

// Sets of sheath_reason, with bit r for reason r.
typedef struct oracle_faults {
    unsigned certain;
    unsigned possible; // those that hold or nearly do
} oracle_faults;

// A greater `fineness` takes that many times more samples.
oracle_faults oracle_judge(const oracle *o, int fineness);

// zero.c

typedef real (*oracle_function)(real x, void *data);

// Each leaves its last call at the result, which is NaN if there is only a jump or no zero at all.
real oracle_zero_between(oracle_function f, void *data, real a, real f_a, real b, real f_b);
// For a rising function of x > 0, with steps from `guess` that grow up to the factor `stride`.
real oracle_zero_near(oracle_function f, void *data, real guess, real stride);

// For a zero within 1e-5 of `scale` from x, whichever way the function crosses it.
real oracle_zero_beside(oracle_function f, void *data, real x, real scale);

// states.c

// The least Mach number that meets the Bohm criterion with these electrons.
real oracle_bohm_mach(const oracle *o);

// roots.c

enum {
    ORACLE_MAX_ROOTS = 8
};

// States that meet the wall's condition, in order of depth, or of rise on the inverse branch.
typedef struct oracle_roots {
    int count;
    bool has_gaps;   // the search met potentials that have no state
    bool hides_root; // a shallow one of those, across which the sign changes
    bool outweighed; // some where the wall's electrons alone outweigh the ions
    bool turns_back; // some where the wall is above cold ions' source
    bool overflows;  // some whose density is too large for a profile in doubles
    bool starves;    // and some whose state is_starved
    struct {
        real depth, wall;
        bool follows_gap;
        oracle_faults faults;
    } root[ORACLE_MAX_ROOTS];
} oracle_roots;

oracle_family oracle_family_of(const sheath_kinetic_params *params, const sheath_summary *summary);
// As far as about `deepest`. A greater `fineness` takes that many times more steps.
oracle_roots oracle_search(const sheath_kinetic_params *params, oracle_family family,
                           double deepest, int fineness);

typedef enum oracle_verdict {
    CONFIRMED,
    NO_SUCH_ROOT,
    BEYOND_PRECISION
} oracle_verdict;

// Finds the root next to the one that a summary claims.
oracle_verdict oracle_confirm(const sheath_kinetic_params *params, const sheath_summary *summary,
                              oracle *o);

#endif
