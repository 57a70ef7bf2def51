// A hot wall's inputs over the plasma's scales, and the models that solve it.
#ifndef SHI_WALL_H
#define SHI_WALL_H

#include "kinetic/problem.h"

#include <sheath/wall.h>
#include <stdbool.h>

typedef struct shi_wall {
    sheath_wall_params si; // checked
    // The models' units.
    double length_m;
    double potential_v;
    double density_per_m3;
    double current_a_per_m2; // e n0 sqrt(Te / (2 pi me))
    // The inputs in those units, for either model. The emission is Richardson's at zero field.
    shi_kinetic_problem scaled;
} shi_wall;

// inputs.c

sheath_status shi_wall_read(const sheath_wall_params *params, shi_wall *wall, sheath_error *error);
bool shi_wall_needs_orbits(const sheath_wall_params *si);
bool shi_wall_is_vacuum(const sheath_wall_params *si);

// results.c

// The logarithm of the Schottky effect's gain in emission.
double shi_wall_schottky_gain(const shi_wall *wall, double slope_wall);

// Writes the caller's sized struct.
sheath_status shi_wall_report(const shi_wall *wall, const sheath_summary *summary,
                              sheath_wall_result *result, sheath_error *error);

// One model's way to a wall's summary, solution and space-charge limit, in the models' units.
typedef struct shi_wall_solver {
    sheath_status (*summary)(const shi_wall *wall, sheath_summary *summary, sheath_error *error);
    sheath_status (*solve)(const shi_wall *wall, const sheath_options *options,
                           sheath_solution **solution, sheath_error *error);
    sheath_status (*emission_limit)(const shi_wall *wall, double *emission, sheath_error *error);
} shi_wall_solver;

extern const shi_wall_solver shi_wall_planar;
extern const shi_wall_solver shi_wall_orbits;

#endif
