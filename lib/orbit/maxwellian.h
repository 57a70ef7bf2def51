// A Maxwellian launched from one boundary: its density anywhere, and the flux that crosses the
// domain.
#ifndef SHI_MAXWELLIAN_H
#define SHI_MAXWELLIAN_H

#include "numerics/hull.h"
#include "numerics/simd.h"

#include <sheath/context.h>

// Against w, the barrier for each angular momentum is a point on the upper convex hull of the
// potential energy, and the angular momentum is the hull's slope there.
typedef struct shi_maxwellian {
    shi_hull hull; // of the charge's sign times the potential
    sheath_geometry geometry;
    shi_simd simd;
    double inverse_temperature; // Te over the species' temperature
    double density;             // of the Maxwellian at the source
    shi_hull_node crossing[2];  // the hull of the whole domain
    bool smooth;                // in a plane, ignore barriers other than the source and the highest
    size_t work;                // panels integrated by calls that asked for a gradient
} shi_maxwellian;

// The orbits that cross the domain.
typedef struct shi_crossing {
    double log_flux; // at the wall, over the source's thermal flux
    double energy;   // mean kinetic energy at the wall, in Te
} shi_crossing;

// Call it whenever the potential changes. The points hold the potential itself.
void shi_maxwellian_trace(shi_maxwellian *maxwellian, shi_hull_point source, shi_hull_point sink);

// The density at a point that holds the potential there.
double shi_maxwellian_density(const shi_maxwellian *maxwellian, shi_hull_point at);

// The same. It also adds `weight` times the density's derivative by the spline's coefficients.
double shi_maxwellian_linearise(shi_maxwellian *maxwellian, shi_hull_point at, double weight,
                                double *gradient);

// How much higher the barrier before a point is than a smooth maxwellian takes it to be.
double shi_maxwellian_ignored_barrier(const shi_maxwellian *maxwellian, shi_hull_point at);

// The temperature plus the fall from the highest barrier so far: a typical energy there, in Te.
double shi_maxwellian_energy(const shi_maxwellian *maxwellian, shi_hull_point at);

// Adds `weight` times the derivative of log_flux to `gradient`, unless that is null.
shi_crossing shi_maxwellian_crossing(const shi_maxwellian *maxwellian, double weight,
                                     double *gradient);

#endif
