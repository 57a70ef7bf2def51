// The state of the paper's initial-value problem during one step.
#ifndef SHI_PAPER_TRAJECTORY_H
#define SHI_PAPER_TRAJECTORY_H

#include "numerics/hermite.h"
#include "paper/paper.h"

// The values of the knots and of the polynomial are heights above phi_vc.
typedef struct shi_trajectory {
    const shi_paper *paper;
    double step_tolerance;
    double grazing_depth; // how far the curve may dip below phi_vc and go on
    double start;         // the step's distance from the wall
    shi_knot from;
    shi_knot to;
    double coefficients[SHI_PIECE_TERMS];
    double fit_error;
    double lowest; // the least height so far
} shi_trajectory;

// Looks within the step for a new lowest point, and for the end of the model's range. Sets the
// summary's distance_min and end_reason, and returns how much of the step's width to keep.
double shi_trajectory_find_events(shi_trajectory *path, double width, sheath_summary *summary);

#endif
