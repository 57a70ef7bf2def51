// The solution, as solvers fill it in.
#ifndef SHI_SOLUTION_H
#define SHI_SOLUTION_H

#include "core/context.h"
#include "core/impacts.h"
#include "numerics/curve.h"

#include <sheath/solution.h>

struct sheath_solution {
    sheath_context *context; // its own copy
    sheath_summary summary;
    shi_curve potential; // against distance from the wall
    // For a model whose densities are not functions of the local potential; else null.
    void (*densities)(const sheath_solution *solution, size_t count, const double *distance,
                      const double *phi, shi_densities out);
    double (*ion_flux)(const sheath_solution *solution, double distance); // null if it is conserved
    // Null if the model does not keep them. False if memory runs out.
    bool (*impacts)(const sheath_solution *solution, const shi_impacts *impacts);
    void *storage; // one block for those functions' use, freed with the solution
};

// An empty solution with a copy of the context.
sheath_status shi_solution_create(const sheath_context *context, sheath_solution **solution,
                                  sheath_error *error);

// Hands over a solution that was filled in with `status`, or frees it.
sheath_status shi_solution_deliver(sheath_solution *filled, sheath_status status,
                                   sheath_solution **solution);

// Refuses a distance that the solution does not cover.
sheath_status shi_solution_check_distances(const sheath_solution *solution, size_t count,
                                           const double *distance, sheath_error *error);

#endif
