// The kinds of case that are C calls, and the parts that they share.
#ifndef RELEASE_CALLS_H
#define RELEASE_CALLS_H

#include "line.h"

enum {
    SAMPLES = 3
};

void call_paper(void);
void call_paper_formulas(void);
void call_paper_integrate(void);
void call_paper_sweep(void);
void call_kinetic(void);
void call_kinetic_limit(void);
void call_orbit(void);
void call_wall(void);
void call_wall_solve(void);
void call_wall_limit(void);

const sheath_wall_params *read_wall(void);
void print_result(const sheath_wall_result *result);

// Only for release 1.1.
void call_wall_array(void);
void read_wall_lists(sheath_wall_params *params);
void print_run(const sheath_solution *solution, const sheath_wall_result *result);

const sheath_options *read_options(void);
// Distances from the wall that lie within `reach`.
void sample_distances(double reach, double *distance);
// Solves and frees the context, and prints the status. Returns null on failure.
sheath_solution *solve(sheath_status created, sheath_context *context);
const sheath_summary *print_solution(const sheath_solution *solution);
// The pure functions of a context, on each side of the minimum.
void print_densities(const sheath_context *context, double phi_min, double phi_wall);

#endif
