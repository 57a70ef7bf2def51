// The density of a Maxwellian that is launched from one boundary.
#ifndef SHI_MAXWELLIAN_H
#define SHI_MAXWELLIAN_H

#include "orbit/density/bands.h"

// Whether too few reach a point to matter to a table's accuracy.
bool shi_maxwellian_is_absent(const shi_maxwellian *maxwellian, const shi_band_table *table,
                              shi_hull_point at);

// The density, to full accuracy, at the end of a hull from shi_hull_reach.
double shi_maxwellian_density(const shi_maxwellian *maxwellian, const shi_hull_node arrival[2]);

typedef struct shi_load {
    double charge;    // electrons less ions
    double screening; // roughly the inverse square of the screening length
    double response;  // its derivative by the potential at the place alone
    size_t work;      // in rules
} shi_load;

// The density from a table. It also adds `weight` times its derivative through the barriers to
// `gradient`, and the same through the point's own potential to the load's response.
double shi_maxwellian_linearise(const shi_maxwellian *maxwellian, const shi_band_table *table,
                                const shi_hull_node arrival[2], double weight, double *gradient,
                                shi_load *load);

#endif
