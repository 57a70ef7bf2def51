// The ions' distribution f on its way around one orbit, with its derivatives.
#ifndef SHI_SLAB_SWEEP_H
#define SHI_SLAB_SWEEP_H

#include "slab/orbits.h"

typedef struct shi_sweeper {
    const shi_slab_orbit *orbit;
    const shi_slab *model;
    shi_orbit_sums *sums;
    bool deposits, differentiates;
    size_t order, flux_column, scattering;
    size_t low, span;    // the columns of each spline that `change` has; the span is whole quartets
    double top_basis[4]; // the derivatives of the energy
    double top_weight[4]; // and of the weight's logarithm
    double coldness;      // the gas's, or zero if it is cold
    double peak;          // of its Maxwellian, times the weight
    double f, survival;
    double by_strength;            // the derivative of f by the logarithm of the source's
    double change[SHI_SLAB_ORDER]; // and by the coefficients
} shi_sweeper;

// changes_kernel.c

SHI_KERNEL_DECLARE(void, shi_scale_changes, (shi_sweeper * w, double factor));

// `carried` and `passes` are the shares of what came in that reach each node, and the far end.
SHI_KERNEL_DECLARE(void, shi_cross_changes,
                   (shi_sweeper * w, const shi_segment *g, bool down, const double *f,
                    const double *carried, double passes));

#endif
