// The flux of a Maxwellian that crosses the domain.
#ifndef SHI_CROSSING_H
#define SHI_CROSSING_H

#include "orbit/density/bands.h"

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
