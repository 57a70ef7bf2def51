// The ions' orbits, one for each energy of a quadrature.
//
// An orbit is one arm from its top down to the potential's minimum, and at a virtual cathode a
// second on the wall's side. A top is a turning point, the midplane or the wall. Along an arm
//
//     df/dt = births - nu f
//
// is solved by the discontinuous Galerkin method, which conserves ions and gives diffusion rightly
// however many free paths a segment spans.
#ifndef SHI_ORBITS_H
#define SHI_ORBITS_H

#include "slab/state.h"

enum {
    SHI_MAX_NODES = 8,
    SHI_MAX_SEGMENTS = SHI_SLAB_CELLS + 80
};

typedef struct shi_segment_rule {
    size_t count;
    double at[SHI_MAX_NODES], weight[SHI_MAX_NODES];  // spare nodes weigh nothing
    double first[SHI_MAX_NODES], last[SHI_MAX_NODES]; // the nodes' polynomials at the two ends
    double transport[SHI_MAX_NODES][SHI_MAX_NODES];   // downhill; its transpose goes uphill
} shi_segment_rule;

// Part of an arm within one cell.
typedef struct shi_segment {
    size_t cell;
    bool thermal; // ions are born at these speeds
    double z[SHI_MAX_NODES], time[SHI_MAX_NODES], square[SHI_MAX_NODES]; // of the speed
    // The sweep fills these in. The three rates are times the node's time.
    double basis[SHI_MAX_NODES][4];
    double loss[SHI_MAX_NODES];
    double born[SHI_MAX_NODES], scattered[SHI_MAX_NODES]; // for a source and a C of 1
    double source[SHI_MAX_NODES], scattering[SHI_MAX_NODES];
    // By columns, uphill and downhill. Without collisions an arm's segments share the first one's.
    double own_inverse[2][SHI_MAX_NODES][SHI_MAX_NODES], (*inverse)[SHI_MAX_NODES][SHI_MAX_NODES];
} shi_segment;

typedef struct shi_arm {
    size_t count;
    bool ends_early; // no ion gets further without a collision
    shi_segment segment[SHI_MAX_SEGMENTS];
} shi_arm;

typedef struct shi_orbit_sums {
    double *residual;           // minus the density's rows, and the balance of collisions in C's
    double *jacobian;           // may be null
    double flux, heat;          // at the wall
    const shi_impacts *impacts; // may be null
} shi_orbit_sums;

typedef struct shi_slab_orbit {
    const shi_plasma *plasma;
    shi_segment_rule rule;
    double most_energy; // in temperatures, of a newborn ion
    shi_location top;   // of the outer arm
    bool turns;         // there
    bool trapped;
    double weight; // in energy
    shi_arm outer, inner;
} shi_slab_orbit;

// arm.c

shi_segment_rule shi_segment_rule_of(size_t count);

// `kinetic` is the energy at the top. False if the potential rises above the orbit on the way.
bool shi_arm_lay(const shi_slab_orbit *orbit, shi_location top, double kinetic, shi_arm *arm);

// Moves its nodes towards the minimum by this small share of their distance, at the same energy.
void shi_arm_shrink(const shi_slab_orbit *orbit, double share, shi_arm *arm);

// sweep_kernel.c

// Adds one orbit to the sums, and returns its flux to the wall.
SHI_KERNEL_DECLARE(double, shi_sweep, (shi_slab_orbit * orbit, shi_orbit_sums *sums));

// energies.c

// Adds all the orbits, in `orbit` as workspace. False if the potential has a shape that they do not
// serve. `traps` is as in shi_plasma.
bool shi_add_orbits(const shi_plasma *plasma, shi_slab_orbit *orbit, shi_orbit_sums *sums,
                    bool *traps);

#endif
