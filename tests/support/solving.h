// Solves a problem of the magnetised or the slab model, or fails the test.
#ifndef SUPPORT_SOLVING_H
#define SUPPORT_SOLVING_H

#include "support/support.h"

#define FIELD(...)                                                                                 \
    ((sheath_magnetised_params){.size = sizeof(sheath_magnetised_params), __VA_ARGS__})
#define SLAB(...) ((sheath_slab_params){.size = sizeof(sheath_slab_params), __VA_ARGS__})
#define OPTIONS(...) ((sheath_options){.size = sizeof(sheath_options), __VA_ARGS__})
#define FLOATS .wall = SHEATH_WALL_FLOATING
#define BOLTZMANN_ELECTRONS .electrons = SHEATH_ELECTRONS_BOLTZMANN

// These free the context, and the solution too if `solution` is null.
sheath_status try_context(sheath_context *context, sheath_options options,
                          sheath_solution **solution);
sheath_status try_field(sheath_magnetised_params params, sheath_options options,
                        sheath_solution **solution);
sheath_status try_slab(sheath_slab_params params, sheath_options options,
                       sheath_solution **solution);

sheath_solution *solve_field(sheath_magnetised_params params, double tolerance);
sheath_solution *solve_slab(sheath_slab_params params, double tolerance);
sheath_solution *solve_kinetic(sheath_kinetic_params params);

// The largest difference of two potentials, at distances spread in the logarithm up to `length`.
double largest_difference(const sheath_solution *a, const sheath_solution *b, double length);

// The means of the energy and of the angle over sheath_solution_impacts, and the share that it
// holds.
void mean_impact(const sheath_solution *solution, int species, double means[3]);

#endif
