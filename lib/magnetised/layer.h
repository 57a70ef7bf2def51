// A trial potential at one resolution, and what the orbits in it last gave.
//
// Near the wall the densities come from orbits. Far from it they are those of guiding centres,
// which depend on the local potential alone, and the ions' gyration acts as a permittivity.
#ifndef SHI_LAYER_H
#define SHI_LAYER_H

#include "galerkin/poisson.h"
#include "magnetised/entrance.h"
#include "magnetised/flight.h"

enum {
    SHI_MAX_ORDER = SHI_POISSON_CELLS + 3 + SHI_SCALARS,
    SHI_MAX_RINGS = 48,
    SHI_MAX_PHASES = 1024,
    SHI_MAX_PARTICLES = SHI_MAX_RINGS * SHI_MAX_PHASES // in one task
};

typedef struct shi_ion_sampling {
    size_t beams, rings;
    size_t phases; // of a ring with the mean flux
    double turn;   // see shi_flight
} shi_ion_sampling;

// Every kind of error falls from each level to the next.
typedef struct shi_detail {
    int cell_bits;
    double stride;
    double reach; // of the orbits, in the ions' screening lengths
    shi_ion_sampling ions;
    size_t lines, panels; // of the electrons' velocities along the wall, and normal to it
    double electron_turn, clearance;
    double penalty,
        smoothing;  // on ripples: over a cell, and in the neutral plasma over the distance
    double settled; // the step, over the tolerance, that ends the iteration
    int most_passes;
    int patience; // passes without a shorter step, which show that it has met the orbits' noise
    double error_share; // its error is at most this times its difference from the level before
    double least_error; // and counts as at least this, since two levels can agree by chance
    double most_gain;   // it is not tried if it would have to cut the estimate by more than this
} shi_detail;

// For each unit of density at the minimum, the electrons that have left the wall for good.
typedef struct shi_far_beam {
    double density; // at the entrance
    double fall;    // minus its derivative by the potential
} shi_far_beam;

// As one cold beam.
static inline shi_tangent shi_far_beam_at(shi_far_beam beam, double phi)
{
    const double square = shi_max(1 + 2 * phi * beam.fall / shi_max(beam.density, DBL_MIN), 0.1);
    return (shi_tangent){beam.density / sqrt(square), -beam.fall / (square * sqrt(square))};
}

typedef struct shi_layer {
    const shi_magnetised *model;
    const shi_detail *detail;
    shi_octaves mesh;
    size_t near_rows; // whose densities come from orbits
    size_t order;
    bool converged;
    double ion_stride;
    double penalty;          // on ripples
    double x[SHI_MAX_ORDER]; // the unknowns
    shi_poisson poisson;
    // From the electrons' orbits.
    shi_gyration gyration;
    double excess[SHI_ELECTRON_KINDS][SHI_MAX_ORDER];
    shi_far_beam beam[SHI_ELECTRON_KINDS];
    double energy[SHI_ELECTRON_KINDS];    // the mean at the wall of those that cross
    double amplitude[SHI_ELECTRON_KINDS]; // of each far beam
    double plasma_density;
    // From the ions'.
    double phi_source, log_ion_flux;
    shi_beams ions[SHEATH_MAX_IONS];
    double ion_rows[SHI_MAX_ORDER]; // the integrals of their density times each basis function
    double angle[SHEATH_MAX_IONS];
    double ions_lost;    // the share of their flux that did not reach the wall
    double permittivity; // of the far plasma
    // The derivatives of `ion_rows` by the coefficients.
    double *response;
    double memory[];
} shi_layer;

// The threads that a solve may use, and whom it tells how far it is.
typedef struct shi_crew {
    const sheath_options *options;
    size_t passes; // through the orbits
    sheath_error *error;
} shi_crew;

// The error that an iteration aims at. A looser one would not find the way.
static inline double shi_crew_aim(const shi_crew *crew)
{
    return fmin(crew->options->tolerance, SHI_MAGNETISED_TOLERANCE);
}

// One thread's own.
typedef struct shi_scratch {
    shi_particle particle[SHI_MAX_PARTICLES];
    shi_moments moments[SHI_POISSON_CELLS];
} shi_scratch;

// layer.c

// Null if memory runs out; free it with free(). Set its unknowns next.
shi_layer *shi_layer_create(const shi_magnetised *model, const shi_detail *detail, double phi_wall);

// The square of the length over which the far plasma screens.
double shi_layer_permittivity(const shi_magnetised *model, double ion_slope);

// Roughly, in Debye lengths.
static inline double shi_child_thickness(const shi_magnetised *model, double phi_wall)
{
    return pow(1 + fabs(phi_wall), 0.75) / sqrt(model->sine);
}

// Where the last of the near rows ends.
static inline double shi_layer_near_end(const shi_layer *layer)
{
    return layer->poisson.phi.knot[layer->near_rows];
}

// A flight of whole orbits, which deposits in the scratch unless that is null.
shi_flight shi_layer_flight(const shi_layer *layer, double charge, double mass, double turn,
                            shi_scratch *scratch);

void shi_layer_fly(const shi_layer *layer, const shi_flight *flight, size_t count,
                   shi_particle *particles);

// Adds what flights have deposited to the near rows.
void shi_layer_collect(const shi_layer *layer, const shi_scratch *scratch, double *rows);

sheath_status shi_crew_tell(const shi_crew *crew, size_t percent);

// Each task writes only its own results, so that these do not depend on the threads.
typedef void shi_task(void *data, size_t index, shi_scratch *scratch);
sheath_status shi_crew_run(shi_crew *crew, size_t count, shi_task *task, void *data);

// electrons.c

shi_flight shi_electron_flight(const shi_layer *layer, double turn, shi_scratch *scratch);

// Sets what comes from the orbits of one kind of electron.
sheath_status shi_fly_electrons(shi_layer *layer, int kind, shi_crew *crew);

// ions.c

// Starts an ion beyond the near rows. `phase` and `stagger` are shares of a turn and of a step.
shi_particle shi_ion_start(const shi_layer *layer, const shi_flight *flight, double along,
                           double around, double phase, double stagger);

sheath_status shi_fly_ions(shi_layer *layer, shi_crew *crew);

// Sets the response by differences, as if the ions did not gyrate. False if memory runs out.
bool shi_cold_response(shi_layer *layer);

// The charge density of their guiding centres, and its derivative by the potential.
shi_tangent shi_ion_centres(const shi_layer *layer, double phi);

// response.c

// False if memory runs out.
bool shi_model_response(shi_layer *layer);

// equations.c

// Their density and its derivative by the potential.
shi_tangent shi_far_electrons(const shi_layer *layer, double phi);

// For a shi_dense_system whose data is the layer.
bool shi_layer_assemble(void *data, const double *x, double *residual, double *jacobian);

// iterate.c

// Sets `left` to the size of the last step. With `afresh`, it starts from weak emission. It writes
// no message for SHEATH_NOT_CONVERGED.
sheath_status shi_layer_converge(shi_layer *layer, bool afresh, shi_crew *crew, double *left);

// refusals.c

// Refuses ions that enter too slowly, or a current that cannot flow. It needs one pass to have run.
sheath_status shi_layer_check(const shi_layer *layer, sheath_error *error);

// Says why a wall was not solved. `estimate` is the least that was reached, or infinite.
sheath_status shi_layer_explain(const shi_layer *layer, double estimate, double tolerance,
                                sheath_error *error);

// impacts.c

bool shi_layer_impacts(const sheath_solution *solution, const shi_impacts *impacts);

// report.c

void shi_layer_summarize(const shi_layer *layer, sheath_summary *summary);

// Takes over the layer.
sheath_status shi_layer_report(shi_layer *layer, sheath_solution *solution, sheath_error *error);

#endif
