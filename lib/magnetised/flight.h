// Orbits in a uniform magnetic field and a potential that depends on the distance x from the wall.
//
// With s and c the sine and cosine of the field's angle, a particle's velocity is `along` the
// field, `across` it towards the plasma, and `aside`, parallel to the wall. For an acceleration
// a(x),
//
//     x' = s along + c across,   along' = s a,   across' = c a - W aside,   aside' = W across,
//
// where W is the gyrofrequency. The sign of the charge only mirrors `aside`. Speeds are over
// sqrt(Te / the particle's mass).
#ifndef SHI_FLIGHT_H
#define SHI_FLIGHT_H

#include "galerkin/poisson.h"
#include "numerics/simd.h"

#include <stdbool.h>

typedef enum shi_fate {
    SHI_HIT,     // the wall kept it
    SHI_LEFT,    // through the ceiling
    SHI_LINGERED // it was still there after the most steps allowed
} shi_fate;

// A flight leaves each at the end of its orbit.
typedef struct shi_particle {
    double x, along, across, aside;
    double weight;  // a flux; the wall's reflection lowers it
    double stagger; // the share by which its first step is short
    double normal;  // its speed towards the wall at a hit
    shi_fate fate;
} shi_particle;

static inline double shi_squared_speed(const shi_particle *p)
{
    return p->along * p->along + p->across * p->across + p->aside * p->aside;
}

// Knot k lies at scale (y - 1), where y rises evenly from each power of two to the next in
// 2^cell_bits cells. So the bits of y give the cell.
typedef struct shi_octaves {
    double scale;
    int cell_bits;
} shi_octaves;

enum {
    SHI_MOMENT_PARTS = 4
};

// The sums of weight times time times z^0 to z^3. Neighbouring orbits add to different parts, since
// each would else wait for the one before.
typedef float shi_moments[SHI_MOMENT_PARTS][4];

typedef struct shi_flight {
    const shi_spline *phi;
    shi_octaves mesh;
    double sine, cosine;
    double charge, gyrofrequency;
    double phi_slowest; // energies count from here, so that the slowest keep their digits
    double turn;        // the most that a step turns, in radians
    double stride;      // the most that it moves, over x + scale
    double ceiling;
    double reflection;
    double most_steps;
    // A particle that moves away from `plane`, and is `clearance` gyroradii from it, goes on as a
    // guiding centre, up to `centre_ceiling`. Infinite clearance means never.
    // Its gyroradius counts as at least that of `least_speed`.
    double plane, clearance, centre_ceiling, least_speed;
    // One for each cell. If it is null, only the fates are wanted, and an orbit ends as soon as its
    // fate is plain.
    shi_moments *moments;
} shi_flight;

SHI_KERNEL_DECLARE(void, shi_fly,
                   (const shi_flight *flight, size_t count, shi_particle *particles));

#endif
