// What every model's context has in common.
#ifndef SHI_CONTEXT_H
#define SHI_CONTEXT_H

#include "base/error.h"
#include "numerics/simd.h"

#include <sheath/solution.h>

// Fills in the summary and appends the potential's pieces. `options` has been checked and holds no
// zero but, perhaps, the stepper. The caller frees the solution on failure.
typedef sheath_status shi_solver(const sheath_options *options, sheath_solution *solution,
                                 sheath_error *error);

// A profile's own value at the wall may be a few roundings above phi_wall.
#define SHI_WALL_ROUNDING 1e-14

// Where densities go. A null array is skipped.
typedef struct shi_densities {
    double *emitted;
    double *plasma;
    double *ion;
} shi_densities;

typedef struct shi_model {
    sheath_model id;
    const char *name;
    size_t context_size;
    shi_solver *solve;
    double default_tolerance;
    // These three are null for a model whose densities are not functions of the local potential.
    // `height` is phi - phi_min where that is known better than by subtracting, else null.
    void (*densities)(const sheath_context *context, sheath_side side, size_t count,
                      const double *phi, const double *height, shi_densities out);
    void (*first_integral)(const sheath_context *context, sheath_side side, size_t count,
                           const double *phi, double *value);
    // The highest potential at which their formulas hold.
    double (*ceiling)(const sheath_context *context);
} shi_model;

// The first member of each model's own context, which holds no pointer into itself or the heap.
struct sheath_context {
    const shi_model *model;
    shi_simd simd;
    // These two bound the potentials that the pure functions take.
    double phi_min;
    double phi_wall;
    double mach; // zero if left open
};

// A copy on the heap of a context of any model.
sheath_status shi_context_copy(const sheath_context *source, sheath_context **copy,
                               sheath_error *error);

// Refuses a null context and one of another model.
sheath_status shi_context_check(const sheath_context *context, const shi_model *model,
                                sheath_error *error);

sheath_status shi_context_check_mach(const sheath_context *context, sheath_error *error);

#endif
