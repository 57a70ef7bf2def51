// Steady states that lead to the answer, to the accuracy of the solver's mesh.
#ifndef SHI_ROUGH_H
#define SHI_ROUGH_H

#include "numerics/continuation.h"
#include "orbit/mesh/mesh.h"

typedef enum shi_iteration {
    SHI_BY_NEWTON,
    SHI_BY_BRIEF_RELAXATION,
    SHI_BY_RELAXATION
} shi_iteration;

// Solves, and adapts the mesh until it resolves the solution.
sheath_status shi_rough_solve(shi_orbit_solver *solver, shi_iteration iteration);

// The same at another stage. After a failure the solver keeps the state that it had.
sheath_status shi_rough_advance(shi_orbit_solver *solver, const shi_stage *stage,
                                shi_iteration iteration);

// A family of problems with one parameter, which runs from zero to `length`.
typedef struct shi_path {
    // Takes the solver's state to a point of it. After a failure the solver keeps its state.
    sheath_status (*move)(shi_orbit_solver *solver, void *data, double progress,
                          shi_iteration iteration);
    void *data;
    double length;
    const shi_pace *pace;
    bool (*has_arrived)(const shi_state *state, const void *data); // ends it early; may be null
} shi_path;

// Follows a path by Newton's method, and crosses its folds by relaxation.
sheath_status shi_rough_follow(shi_orbit_solver *solver, const shi_path *path);

#endif
