// A Maxwellian launched from one boundary: its density anywhere, and the flux that crosses the gap.
#ifndef SHI_STREAM_H
#define SHI_STREAM_H

#include "numerics/hull.h"
#include "numerics/simd.h"

#include <sheath/context.h>

// Against w, the barrier for each angular momentum is a point on the upper convex hull of the
// potential energy, and the angular momentum is the hull's slope there.
typedef struct shi_stream {
    shi_hull hull; // of the charge's sign times the potential
    sheath_geometry geometry;
    shi_simd simd;
    double coldness;           // Te over the species' temperature
    double density;            // of the Maxwellian at the source
    shi_hull_node crossing[2]; // the hull of the whole gap
    bool smooth;               // in a plane, ignore barriers other than the source and the highest
    size_t work;               // panels integrated by calls that asked for a gradient
} shi_stream;

// The orbits that cross the gap.
typedef struct shi_crossing {
    double log_flux; // at the wall, over the source's thermal flux
    double energy;   // mean kinetic energy at the wall, in Te
} shi_crossing;

// Call it whenever the potential changes. The points hold the potential itself.
void shi_stream_trace(shi_stream *stream, shi_hull_point source, shi_hull_point sink);

// The density at a point that holds the potential there.
double shi_stream_density(const shi_stream *stream, shi_hull_point at);

// The same. It also adds `weight` times the density's derivative by the spline's coefficients.
double shi_stream_linearise(shi_stream *stream, shi_hull_point at, double weight, double *gradient);

// How much higher the barrier before a point is than a smooth stream takes it to be.
double shi_stream_ignored_barrier(const shi_stream *stream, shi_hull_point at);

// The temperature plus the fall from the highest barrier so far: a typical energy there, in Te.
double shi_stream_energy(const shi_stream *stream, shi_hull_point at);

// Adds `weight` times the derivative of log_flux to `gradient`, unless that is null.
shi_crossing shi_stream_crossing(const shi_stream *stream, double weight, double *gradient);

#endif
