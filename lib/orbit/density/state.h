// A trial potential, with the densities and fluxes of the particles that move in it.
#ifndef SHI_STATE_H
#define SHI_STATE_H

#include "orbit/density/crossing.h"
#include "orbit/density/maxwellian.h"
#include "orbit/density/populations.h"

// A problem on the way to the one that was asked.
typedef struct shi_stage {
    double charge_scale; // multiplies the charge in Poisson's equation; 1 in the end
    double log_emission; // of the factor on thermionic and photoemission; 0 in the end
    double phi_wall;
    double net_current;
    bool at_limit; // SHI_SUPPLY_LIMIT is solved for, and not held
    // In a plane the potential can be flat to rounding error over a long stretch. Any ripple there
    // is a well, whose empty orbits would feed it. A smooth state ignores such lesser barriers.
    bool smooth;
    // The unknown supplies: the logarithm of a factor on the density, or a Schottky position.
    double supply[SHI_MAX_SUPPLIES];
} shi_stage;

static inline shi_stage shi_final_stage(const shi_problem *problem)
{
    return (shi_stage){
        .charge_scale = 1, .phi_wall = problem->phi_wall, .net_current = problem->net_current};
}

// One block on the heap, freed with free().
typedef struct shi_state {
    shi_populations populations;
    shi_domain domain;
    shi_simd simd;
    shi_stage stage;
    shi_spline potential; // against y; past the last knot of an unbounded plasma, a power of r
    // 1 or -1 if the potential rises or falls steadily to the plasma's from the cell `trend_start`.
    int trend;
    size_t trend_start;
    shi_hull hull[SHI_FAMILIES];
    shi_maxwellian maxwellian[SHI_MAX_POPULATIONS]; // cold ions use only its log_density
} shi_state;

// Null if memory runs out. Fill in the knots, call shi_spline_prepare, and set the coefficients.
shi_state *shi_state_create(const shi_populations *populations, const shi_stage *stage,
                            size_t cells);

// The unknowns are the spline's coefficients, and then the supplies.
static inline size_t shi_state_order(const shi_state *state)
{
    return state->potential.cells + 3 + state->populations.unknowns;
}

void shi_state_get(const shi_state *state, double *unknowns);
void shi_state_set(shi_state *state, const double *unknowns);

// Call it whenever the unknowns or the stage change.
void shi_state_update(shi_state *state);

// The logarithm of a population's density at its source. `rate`, if not null, gets its derivative
// by the population's unknown supply.
double shi_stage_log_density(const shi_stage *stage, const shi_populations *populations,
                             size_t index, double *rate);

// In an unbounded plasma the potential falls as r to minus this power.
static inline int shi_state_tail_power(const shi_state *state)
{
    return (shi_populations_has_radial_ions(&state->populations) ? 2 : 1) *
           (int)state->domain.geometry;
}

// radius / r at a place, and 1 in a plane.
static inline double shi_state_nearness(const shi_state *state, shi_location place)
{
    return shi_domain_is_planar(&state->domain)
               ? 1
               : sqrt(shi_spline_remainder(&state->potential, place));
}

// The place and the potential at any y.
shi_hull_point shi_state_point(const shi_state *state, double y);

// The lowest and highest potentials within the knots or at a boundary.
shi_hull_point shi_state_lowest(const shi_state *state);
shi_hull_point shi_state_highest(const shi_state *state);

// The potential's range, kept between 1e-3 and 1: what errors in a weak field are measured against.
double shi_state_amplitude(const shi_state *state);

// Whether the potential has a hill, or dips below two boundaries of which the wall is the higher.
// Then it passes again the level of some species' barrier.
bool shi_state_returns_to_a_barrier(const shi_state *state);

// Whether a second well is over half as deep as the deepest.
bool shi_state_has_twin_wells(const shi_state *state);

// The most that a smooth state ignores.
double shi_state_ignored_barrier(const shi_state *state);

// dphi/dr at the wall. Unless it is null, `gradient` gets the derivatives by the first two
// coefficients.
double shi_state_wall_slope(const shi_state *state, double gradient[2]);

// The magnitude of a family's charge density.
double shi_state_density(const shi_state *state, shi_family family, shi_hull_point at);

// There is a table for each population. It also adds the charge's derivative by the unknowns to
// `gradient`.
shi_load shi_state_load(const shi_state *state, const shi_band_table *tables, shi_location place,
                        double *gradient);

// log(exp(a) + exp(b)), for fluxes that may underflow. The second must be finite.
static inline double shi_log_sum(double a, double b)
{
    return fmax(a, b) + log1p(exp(-fabs(a - b)));
}

// The number of one population that cross the domain, per area of the wall, and their mean energy
// there in Te. The flux is over sqrt(Te / (2 pi m)) for their own mass, and before any reflection.
// Unless it is null, `gradient` is set to the derivative of log_flux by the unknowns.
shi_crossing shi_state_crossing(const shi_state *state, size_t index, const shi_flux_weight *weight,
                                double *gradient);

#endif
