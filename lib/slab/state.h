// A trial state of the slab on one mesh.
//
// The unknowns are those of galerkin/poisson.h and then, in a gas, the coefficients of a spline C.
// Charge exchange gives birth to ions at the rate C(x) nu(v) M(v), where M is the gas's Maxwellian.
// In a cold gas they are born at rest, at the rate C(x) times the frequency or the inverse free
// path.
#ifndef SHI_SLAB_STATE_H
#define SHI_SLAB_STATE_H

#include "galerkin/poisson.h"
#include "slab/slab.h"

enum {
    SHI_SLAB_CELLS = 400,
    SHI_SLAB_ROWS = SHI_SLAB_CELLS + 3,
    SHI_SLAB_ORDER = 2 * SHI_SLAB_ROWS + SHI_SCALARS
};

// What continuation changes.
typedef struct shi_conditions {
    shi_problem problem;
    double log_emission, feedback, log_permittivity; // these as in shi_poisson
    bool at_limit;
    double limit_slope;
} shi_conditions;

typedef struct shi_plasma {
    const shi_slab *model;
    int level; // raises the quadratures' orders
    shi_conditions conditions;
    shi_poisson poisson;
    size_t order;
    double x[SHI_SLAB_ORDER];
    // From the unknowns: each cell's source as a cubic in z, and its derivative by the potential.
    double source[SHI_SLAB_CELLS][4], source_slope[SHI_SLAB_CELLS][4];
    double flux;
    shi_spline scattering; // C, which is zero without a gas
    // From the orbits.
    double density[SHI_SLAB_ROWS]; // the ions', against the basis; once reported, its coefficients
    double energy;                 // their mean along the normal at the wall
    bool traps;                    // ions are born in a well that they cannot leave
    double memory[];
} shi_plasma;

static inline size_t shi_first_scattering(const shi_plasma *plasma)
{
    return plasma->poisson.rows + SHI_SCALARS;
}

// The ions' unit of flux, in the electrons'.
static inline double shi_slab_flux_unit(const shi_slab *model)
{
    return sqrt(model->problem.ions->charge) * shi_ion_flux_unit(model->problem.ions->mass_ratio);
}

// mesh.c

// Each is null if memory runs out, and has no cells if it would need too many. Free it with free().
shi_plasma *shi_plasma_first(const shi_slab *model);

// The same state on a mesh whose interpolation error is about `error`. Above level 0, every cell
// is narrower than the old one there.
shi_plasma *shi_plasma_remesh(const shi_plasma *old, int level, double error);

// Adds a multiple of the unknowns of a state on another mesh.
void shi_plasma_add(shi_plasma *plasma, double factor, const shi_plasma *old);

// equations.c

// Takes in the unknowns.
void shi_plasma_set(shi_plasma *plasma, const double *x, bool rates);

// Newton's method from `plasma->x`. With `fixed`, it changes only C and the ions' flux. It writes
// no message.
sheath_status shi_plasma_solve(shi_plasma *plasma, double tolerance, int max_steps, bool fixed);

// guess.c

// The last step of Newton's method on a coarse mesh, and weak emission over the ions' current.
#define SHI_ROUGH_TOLERANCE 0.01
#define SHI_WEAK_SHARE 0.2

// Sets conditions that are easy, and solves for them.
sheath_status shi_plasma_guess(shi_plasma *plasma);

// start.c

// Solves the wall roughly. On failure `*plasma` is the last state that was reached, or null.
sheath_status shi_plasma_start(const shi_slab *model, shi_plasma **plasma, sheath_error *error);

sheath_status shi_refuse_well(const shi_slab *model, sheath_error *error);

// report.c

void shi_plasma_summarize(const shi_plasma *plasma, sheath_summary *summary);

// Takes over the plasma.
sheath_status shi_plasma_report(shi_plasma *plasma, sheath_solution *solution, sheath_error *error);

#endif
