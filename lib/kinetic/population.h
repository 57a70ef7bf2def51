// One electron population's density, over its value at the sheath edge.
//
// With root = +-sqrt(phi - phi_min), negative between the wall and the minimum, both kinetic
// populations are erfcx(scale * root) on both sides: scale is sqrt(C) for emitted electrons and -1
// for the plasma's. So every quantity here is smooth in root, through the minimum.
#ifndef SHI_KINETIC_POPULATION_H
#define SHI_KINETIC_POPULATION_H

#include <stdbool.h>

// A potential, measured from both ends, so that it keeps its digits near either.
typedef struct shi_kinetic_level {
    double root;
    double phi;
} shi_kinetic_level;

typedef enum shi_population_kind {
    SHI_POPULATION_EMITTED,
    SHI_POPULATION_PLASMA,
    SHI_POPULATION_BOLTZMANN
} shi_population_kind;

enum {
    SHI_POPULATION_TERMS = 20
};

typedef struct shi_population {
    shi_population_kind kind;
    double scale;
    double root_edge;  // sqrt(-phi_min)
    double norm;       // the edge's density over that of the Maxwellian it comes from
    double at_minimum; // the density at root = 0
    double rate;       // d(density)/d(phi) at the edge
    // The remainder as a power series in (root_edge - root) / unit. Unit is zero until expanded.
    double unit;
    double series[SHI_POPULATION_TERMS];
} shi_population;

void shi_population_init(shi_population *population, shi_population_kind kind,
                         double temperature_ratio, double depth);

// Makes the remainders accurate near the edge. Without it they are so only at root <= 0.
void shi_population_expand(shi_population *population);

double shi_population_density(const shi_population *population, shi_kinetic_level level);

// The density's integral over potential, from the edge to the level.
double shi_population_from_edge(const shi_population *population, shi_kinetic_level level);

// The density's integral over potential, from the minimum to the level.
double shi_population_from_minimum(const shi_population *population, shi_kinetic_level level);

// The density less its tangent at the edge, and that remainder's integral from the edge. They are
// for |phi| <= 1.
double shi_population_remainder(const shi_population *population, shi_kinetic_level level);
double shi_population_remainder_from_edge(const shi_population *population,
                                          shi_kinetic_level level);

#endif
