// Quadrature over the squared angular momentum L.
//
// Energies are in the species' own temperature. An orbit with a given L passes a stretch of the
// domain if its energy exceeds E(L), the highest that the potential energy plus w L gets there. The
// one-way density of such orbits at a point is the integral of exp(-E) erfcx(sqrt(B)) / 2 over the
// transverse states, where B is the radial energy at that point of an orbit that just passes.
#ifndef SHI_PANELS_H
#define SHI_PANELS_H

#include "numerics/simd.h"
#include "numerics/spline.h"

#include <stdbool.h>

enum {
    SHI_PANEL_LANES = 8,
    SHI_PANEL_BATCH = 32
};

// Orbits that need this much more than the least energy are left out: exp(-22) is 3e-10.
#define SHI_ENERGY_CUTOFF 22.0

// A range of L whose barriers lie in one cell. Each quantity is a polynomial in v, which runs from
// 0 to `length` as L grows.
typedef struct shi_band {
    double momentum[4]; // L
    double energy[4];   // E, less the least energy that passes
    double barrier[4];  // B
    double length;
    double weight;
    shi_location place; // of the barrier at v = 0
    double drift;       // dz/dv of the barrier
} shi_band;

// Pieces of bands over which an eight-point rule is enough, one in each lane.
typedef struct shi_panel_batch {
    double map[3][SHI_PANEL_BATCH]; // v as a polynomial in the rule's abscissa
    double momentum[3][SHI_PANEL_BATCH];
    double energy[4][SHI_PANEL_BATCH];
    double barrier[4][SHI_PANEL_BATCH];
    double z[2][SHI_PANEL_BATCH];
    double weight[SHI_PANEL_BATCH];
    // Results. A moment is the sum of z^j times the fall in the integral as the barrier rises.
    double integral[SHI_PANEL_BATCH];
    double energy_integral[SHI_PANEL_BATCH]; // only for a flux
    double moment[4][SHI_PANEL_BATCH];
} shi_panel_batch;

// With `cylinder` the measure is dL / sqrt(L), else dL. A flux has no erfcx factor.
SHI_KERNEL_DECLARE(void, shi_panel_integrate,
                   (shi_panel_batch * batch, size_t count, bool cylinder, bool flux));

// A sum over bands. Start it, add the bands, and flush it before reading the totals.
typedef struct shi_panel_sum {
    const shi_spline *spline;
    shi_simd simd;
    bool cylinder;
    bool flux;
    double *gradient;      // if not null, gets the barriers' share of the derivative
    double gradient_scale; // of the integral as the spline rises at a barrier, over the moments
    double integral;
    double energy_integral;
    double response; // the sum of the zeroth moments
    size_t panels;   // in all, as a measure of work
    size_t waiting;
    size_t cell[SHI_PANEL_BATCH];
    shi_panel_batch batch;
} shi_panel_sum;

void shi_panel_add(shi_panel_sum *sum, const shi_band *band);
void shi_panel_flush(shi_panel_sum *sum);

#endif
