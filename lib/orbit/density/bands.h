// A Maxwellian's orbits, sorted into bands by the node of the hull that is their barrier.
#ifndef SHI_BANDS_H
#define SHI_BANDS_H

#include "numerics/elementary.h"
#include "numerics/hull.h"
#include "orbit/density/panels.h"

#include <math.h>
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

// What turns the nodes of a hull into bands.
typedef struct shi_band_frame {
    const shi_maxwellian *maxwellian;
    double zero;      // the hull's value from which energies count
    double reference; // for the bands
} shi_band_frame;

static inline double shi_band_energy(const shi_band_frame *f, double value)
{
    return f->maxwellian->inverse_temperature * (value - f->zero);
}

static inline double shi_maxwellian_w(const shi_maxwellian *maxwellian, shi_location place)
{
    const bool planar = maxwellian->geometry == SHEATH_CARTESIAN;
    return planar ? 0 : shi_spline_remainder(maxwellian->hull->spline, place);
}

// The angular momentum for which the hull has this slope, or zero if there is none.
static inline double shi_maxwellian_momentum(const shi_maxwellian *maxwellian, double slope)
{
    return shi_max(maxwellian->inverse_temperature * maxwellian->hull->direction * slope, 0);
}

// The angular momentum with which the hull goes on to `child`, or ends if that is null.
static inline double shi_maxwellian_onward(const shi_maxwellian *maxwellian,
                                           const shi_hull_node *child)
{
    return shi_maxwellian_momentum(maxwellian, child ? child->slope : -INFINITY);
}

// Raising the potential at the source is the same as lowering it everywhere else.
static inline void shi_maxwellian_scatter_source(const shi_maxwellian *maxwellian, double weight,
                                                 double *gradient)
{
    const shi_hull *hull = maxwellian->hull;
    shi_spline_scatter(hull->spline, hull->node->start.place,
                       weight * maxwellian->inverse_temperature * hull->sign, gradient);
}

// The band of orbits whose barrier is on `node`. False if there are none to speak of.
bool shi_band_make(const shi_band_frame *f, const shi_hull_node *node, const shi_hull_node *child,
                   shi_band *band);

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

// Lays a table out in the caller's memory, to take about `panels`.
size_t shi_band_table_bytes(size_t cells, size_t panels);
shi_band_table shi_band_table_in(void *memory, size_t cells, size_t panels);

void shi_maxwellian_tabulate(const shi_maxwellian *maxwellian, shi_density_accuracy accuracy,
                             shi_band_table *table);

// In a table, energies count from the source. `value` is the highest barrier that any user has met.
static inline shi_band_frame shi_band_table_frame(const shi_maxwellian *maxwellian,
                                                  shi_density_accuracy accuracy, double value)
{
    shi_band_frame f = {maxwellian, maxwellian->hull->node->start.value, 0};
    f.reference =
        shi_min(shi_band_energy(&f, value), maxwellian->log_density - accuracy.log_floor) -
        accuracy.slack;
    return f;
}

#endif
