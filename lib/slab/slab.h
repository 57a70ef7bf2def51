// The slab model's context.
#ifndef SHI_SLAB_H
#define SHI_SLAB_H

#include "core/context.h"
#include "core/problem.h"

#include <sheath/slab.h>

// What a caller gives beside the problem, in the caller's units.
typedef struct shi_slab_choices {
    int electrons, source, births;
    double half_width, source_share;
    const double *distances, *rates;
    size_t count;
    double free_path, frequency;
    double length_unit, frequency_unit;
    const char *length_suffix; // of the fields' names, and empty in the model's own units
} shi_slab_choices;

// The ions' energies are for each unit of their charge, and their speeds over sqrt(Z Te / mi).
typedef struct shi_slab {
    sheath_context base;
    bool boltzmann;
    bool at_limit; // the thermionic flux is whatever leaves no field at the wall
    bool follows_electrons, emmert;
    double length;
    double temperature;
    double frequency, per_length; // of collisions; at most one is not zero
    size_t count;                 // of the source's table, which every source has
    double distance[SHEATH_MAX_SOURCE_POINTS], rate[SHEATH_MAX_SOURCE_POINTS];
    shi_problem problem;
} shi_slab;

#define SHI_SLAB_TOLERANCE 1e-4 // the default

extern const shi_model shi_slab_model;

static inline bool shi_slab_collides(const shi_slab *model)
{
    return model->frequency > 0 || model->per_length > 0;
}

// Only the gas's heat lifts an ion out of a potential well.
static inline bool shi_slab_wells_empty(const shi_slab *model)
{
    return model->temperature > 0 && shi_slab_collides(model);
}

// The source's table at a distance from the wall.
static inline double shi_slab_table(const shi_slab *model, double x)
{
    for (size_t i = 1; i < model->count; i++) {
        const double share =
            (x - model->distance[i - 1]) / (model->distance[i] - model->distance[i - 1]);
        if (share >= 0 && share < 1)
            return model->rate[i - 1] + share * (model->rate[i] - model->rate[i - 1]);
    }
    return 0;
}

// Checks the choices and the problem, which has been filled in, and completes the context.
sheath_status shi_slab_complete(shi_slab *model, const shi_slab_choices *choices,
                                sheath_error *error);

// solve.c

shi_solver shi_slab_solve;

// The summary alone.
sheath_status shi_slab_summarise(const shi_slab *model, double tolerance, sheath_summary *summary,
                                 sheath_error *error);

// report.c

// The source's greatest rate, in n0 sqrt(Te / mi) per Debye length, and how long an ion stays.
double shi_slab_peak_source(const sheath_solution *solution);
double shi_slab_residence(const sheath_solution *solution);

#endif
