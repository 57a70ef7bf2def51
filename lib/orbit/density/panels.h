// Quadrature over the squared angular momentum L.
//
// Energies are in the population's own temperature. An orbit with a given L passes a stretch of the
// domain if its energy exceeds E(L), the highest that the potential energy plus w L gets there. The
// one-way density of such orbits at a point is the integral of exp(-E) erfcx(sqrt(B)) / 2 over the
// transverse states, where B = E - U - w L is the radial energy at the point of an orbit that just
// passes. Only B depends on the point, so most points share one table of the rest.
#ifndef SHI_PANELS_H
#define SHI_PANELS_H

#include "numerics/simd.h"
#include "numerics/spline.h"

#include <stdbool.h>

enum {
    SHI_RULE_NODES = 4,  // nodes that fill one vector
    SHI_RULE_BATCH = 32, // rules that are summed together
    SHI_BAND_PANELS = 24 // more than a band needs if no point is near
};

// The four-point Gauss rule on [0, 1].
#define SHI_GAUSS_FOUR_ABSCISSAS                                                                   \
    {                                                                                              \
        0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970263           \
    }
#define SHI_GAUSS_FOUR_WEIGHTS                                                                     \
    {                                                                                              \
        0.17392742256872692, 0.3260725774312731, 0.3260725774312731, 0.17392742256872692           \
    }

// Orbits that need this much more than a band's reference energy are left out: exp(-22) is 3e-10.
#define SHI_ENERGY_CUTOFF 22.0

// A range of L whose barriers lie in one cell. L and E are polynomials in v, which runs from 0 to
// `length` as L grows.
typedef struct shi_band {
    const shi_spline *spline;
    double momentum[4];
    double energy[4];
    double length;
    double reference;   // the further E is above this, the coarser the rule may be
    shi_location place; // of the barrier at v = 0
    bool moving;        // the barrier's z falls as v rises; else it stays
    bool cylinder;      // the measure is dL / sqrt(L); else dL
} shi_band;

// Four nodes of a Gauss rule.
typedef struct shi_gauss_rule {
    double momentum[SHI_RULE_NODES];
    double energy[SHI_RULE_NODES];
    double weight[SHI_RULE_NODES];   // with the measure and exp(-E)
    double basis[SHI_RULE_NODES][4]; // the cell's four basis functions at each barrier
    size_t cell;
} shi_gauss_rule;

typedef struct shi_band_edge {
    double v;
    double momentum;
    double energy;
} shi_band_edge;

// A piece of a band, with a rule of four or eight nodes.
typedef struct shi_panel {
    shi_band_edge low;
    shi_band_edge high;
    double allowed_ratio; // of B at the two edges, beyond which a point needs a rule of its own
    size_t rules;
    shi_gauss_rule gauss[2];
} shi_panel;

// The integral as seen from one point. Set the fields up to `waiting`, add bands, then flush.
typedef struct shi_panel_sum {
    double energy; // U at the point
    double w;
    double *gradient;      // if not null, gets the barriers' share of the derivative
    double gradient_scale; // of the integral as the spline rises at a barrier, over the response
    double integral;
    double response; // the fall in the integral as every barrier rises
    size_t work;     // rules summed
    size_t waiting;
    const shi_gauss_rule *gauss[SHI_RULE_BATCH];
    double weight[SHI_RULE_BATCH];
    shi_gauss_rule own[SHI_RULE_BATCH];
} shi_panel_sum;

// How a band enters a sum. Where the point lies on the same concave stretch as the barriers, B is
// the square of a smooth function, and may vanish without harm.
typedef struct shi_band_use {
    double weight;
    bool smooth;
} shi_band_use;

// Covers a band, between two values of v, with at most SHI_BAND_PANELS panels that suit distant
// points, and counts them.
SHI_KERNEL_DECLARE(size_t, shi_band_tabulate,
                   (const shi_band *band, double from, double to, shi_panel *panels));

// Adds a band from such panels, and makes new rules for those that are too near the point.
SHI_KERNEL_DECLARE(void, shi_band_add_tabulated,
                   (shi_panel_sum * sum, const shi_band *band, shi_band_use use,
                    const shi_panel *panels, size_t count));

// Adds the part of a band between two values of v, over which B rises or falls steadily.
SHI_KERNEL_DECLARE(void, shi_band_add,
                   (shi_panel_sum * sum, const shi_band *band, shi_band_use use, double from,
                    double to));

SHI_KERNEL_DECLARE(void, shi_panel_flush, (shi_panel_sum * sum));

#endif
