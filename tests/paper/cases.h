// Helpers for the tests of the paper's model.
#ifndef PAPER_CASES_H
#define PAPER_CASES_H

#include "support/support.h"

// The paper's Table 1, with a wall at -2.57.
sheath_paper_params table_one(int geometry, double depth, double gamma, double mach);

// Sets the size. The caller frees.
sheath_context *create(sheath_paper_params params);
sheath_solution *solve(sheath_paper_params params, double tolerance);
sheath_status try_solve(sheath_paper_params params, const sheath_options *options);

sheath_conditions conditions_of(sheath_paper_params params);
// The paper's residual over the whole curve; infinity if the wall slope has the wrong sign.
double residual_of(const sheath_solution *solution);

typedef struct swept {
    int status;
    int reason;
    double mach;
    double slope_wall;
    double net_current;
} swept;

// One point of an exact sweep, with Table 1's temperature and ion mass.
swept sweep_point(sheath_paper_params params, double tolerance);

// What is wrong with the profile, judged by quadrature of its own densities; null if nothing.
const char *poisson_problem(const sheath_solution *solution, double tolerance);

// A second method, by plain shooting outward from the minimum with GSL: whether every curve with
// these parameters passes zero, so that the Mach number is too low for a sheath.
bool always_overshoots(sheath_paper_params params);

#endif
