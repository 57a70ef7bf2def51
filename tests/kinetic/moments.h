// Moments of the library's velocity distributions, by Gauss-Legendre quadrature of their values.
#ifndef KINETIC_MOMENTS_H
#define KINETIC_MOMENTS_H

#include "support/support.h"

sheath_distribution distribution_at(const sheath_solution *solution, int species, double x);

// The integral of v^power f over velocities from `low` to `high`. A beam has its one velocity.
double moment_between(const sheath_distribution *d, int power, double low, double high);
double moment(const sheath_distribution *d, int power);

#endif
