// A histogram of the ions that hit the wall, for a model to fill.
#ifndef SHI_IMPACTS_H
#define SHI_IMPACTS_H

#include <stddef.h>

typedef struct shi_impacts {
    size_t species;
    double top_energy;
    size_t energy_count, angle_count;
    double *shares;
} shi_impacts;

// The angle from the normal, in degrees, from the energy along it and the whole.
double shi_impact_angle(double normal, double energy);

void shi_impacts_add(const shi_impacts *impacts, double normal, double energy, double share);

// Point `index` of a lattice that fills the unit square evenly, and is even against the index too.
void shi_lattice_point(size_t index, double point[2]);

#endif
