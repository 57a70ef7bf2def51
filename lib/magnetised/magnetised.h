// The magnetised model's context.
#ifndef SHI_MAGNETISED_H
#define SHI_MAGNETISED_H

#include "core/context.h"
#include "core/problem.h"

#include <sheath/magnetised.h>

#define SHI_MAGNETISED_TOLERANCE 0.01
#define SHI_LEAST_GYRORADIUS 0.02
#define SHI_MOST_GYRORADIUS 30.0

enum {
    SHI_MAGNETISED_LEVELS = 5
};

// What a caller gives beside the problem. The table is in the caller's unit of speed.
typedef struct shi_magnetised_choices {
    int electrons;
    int edge;
    double mach;
    double angle; // in degrees
    double gyroradius;
    const double *speeds, *values;
    size_t speed_count;
    double speed_unit;
    const char *speeds_name;
} shi_magnetised_choices;

typedef struct shi_magnetised {
    sheath_context base;
    bool boltzmann;
    bool at_limit; // the thermionic flux is whatever leaves no field at the wall
    double mach;   // zero for the marginal one
    bool mach_is_least;
    double sine, cosine; // of the field's angle
    double gyroradius;
    size_t speed_count;
    double speed[SHEATH_MAX_SPEEDS], value[SHEATH_MAX_SPEEDS];
    shi_problem problem;
} shi_magnetised;

extern const shi_model shi_magnetised_model;

// Checks the choices and the problem, which has been filled in, and completes the context.
sheath_status shi_magnetised_complete(shi_magnetised *model, const shi_magnetised_choices *choices,
                                      sheath_error *error);

// What one wall of an array leaves for the next to start from. All zeros is nothing.
typedef struct shi_magnetised_track {
    struct shi_layer *layer[SHI_MAGNETISED_LEVELS]; // owned; only their unknowns and meshes hold
} shi_magnetised_track;

void shi_magnetised_track_clear(shi_magnetised_track *track);

// solve.c

shi_solver shi_magnetised_solve;

// The summary alone. `options` is complete, and `track` may be null.
sheath_status shi_magnetised_summarise(const shi_magnetised *model, const sheath_options *options,
                                       shi_magnetised_track *track, sheath_summary *summary,
                                       sheath_error *error);

#endif
