// A Maxwellian launched from one boundary: its density anywhere, and the flux that crosses.
#ifndef SHI_MAXWELLIAN_H
#define SHI_MAXWELLIAN_H

#include "numerics/hull.h"
#include "orbit/panels.h"

#include <sheath/context.h>

// Against w, the barrier for each angular momentum is a point on the upper convex hull of the
// potential energy, and the angular momentum is the hull's slope there.
typedef struct shi_maxwellian {
    const shi_hull *hull; // of the charge's sign times the potential, from the source
    sheath_geometry geometry;
    shi_simd simd;
    double inverse_temperature; // Te times the charge over the temperature
    double log_density;         // of the whole Maxwellian at the source
    double absorbed;            // the share of crossing orbits that the far boundary keeps
} shi_maxwellian;

// How well densities are wanted: to exp(slack - cutoff) of themselves, or of `floor` if less.
typedef struct shi_density_accuracy {
    double slack;
    double log_floor;
} shi_density_accuracy;

// The band of the orbits whose barrier is one node of the hull, if the hull goes on from there
// with the angular momentum `onward`.
typedef struct shi_node_band {
    shi_band band;
    double onward; // NaN if the node has no entry
    bool crossing; // it is part of the whole domain's hull
    bool empty;
    const shi_panel *panels; // null if they did not fit
    size_t count;
} shi_node_band;

// Rules that many points share while the potential stays the same.
typedef struct shi_band_table {
    shi_density_accuracy accuracy;
    shi_node_band *by_node;
    size_t *crossing; // the nodes that have a band of crossing orbits, from the far end
    size_t crossing_count;
    shi_panel *panels;
    size_t capacity;
    size_t used;
} shi_band_table;

// Lays a table out in the caller's memory, with room for about `panels`.
size_t shi_band_table_bytes(size_t cells, size_t panels);
shi_band_table shi_band_table_in(void *memory, size_t cells, size_t panels);

void shi_maxwellian_tabulate(const shi_maxwellian *maxwellian, shi_density_accuracy accuracy,
                             shi_band_table *table);

// Whether too few reach a point, which holds the potential there, to matter to a table's accuracy.
bool shi_maxwellian_is_absent(const shi_maxwellian *maxwellian, const shi_band_table *table,
                              shi_hull_point at);

// The density, to full accuracy, at the end of a hull from shi_hull_reach.
double shi_maxwellian_density(const shi_maxwellian *maxwellian, const shi_hull_node arrival[2]);

typedef struct shi_load {
    double charge;    // electrons less ions
    double screening; // roughly the inverse square of the screening length
    double response;  // its derivative by the potential at the place alone
    size_t work;      // in quads
} shi_load;

// The same from a table. It also adds `weight` times the density's derivative by the spline's
// coefficients to `gradient`, and the quads that it summed to `work`.
double shi_maxwellian_linearise(const shi_maxwellian *maxwellian, const shi_band_table *table,
                                const shi_hull_node arrival[2], double weight, double *gradient,
                                shi_load *load);

// The orbits that cross the domain.
typedef struct shi_crossing {
    double log_flux; // at the wall, over the source's thermal flux
    double energy;   // mean kinetic energy at the wall, in Te over the charge
} shi_crossing;

// A weight for crossing orbits: a function of the least kinetic energy at the wall, in Te over the
// charge, of those with one angular momentum. It also gives its derivative.
typedef struct shi_flux_weight {
    double (*at)(const void *data, double energy, double *slope);
    const void *data;
    const double *kinks; // the rising energies at which it is not smooth
    size_t kink_count;
} shi_flux_weight;

// Without a weight, all orbits count alike. Unless `gradient` is null, it comes as zeros, and gets
// the derivative of log_flux by the spline's coefficients.
shi_crossing shi_maxwellian_crossing(const shi_maxwellian *maxwellian,
                                     const shi_flux_weight *weight, double *gradient);

#endif
