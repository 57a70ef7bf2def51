// The paper's sheath at a cylinder or a sphere: the Mach number, or the wall slope, that closes the
// gap between the rise and the tail.
#ifndef SHI_PAPER_CURVED_H
#define SHI_PAPER_CURVED_H

#include "paper/exact.h"
#include "shooting/shooter.h"

// The state of the search. Reused, it starts from its last answers.
typedef struct shi_curved {
    shi_paper *paper;
    shi_shooter shooter;
    double tolerance;
    double slope_min;
    // slope^2/2 on the rise less that on the tail, where they meet. It is zero for a sheath, and
    // rises with mu.
    double gap;
    double gap_error;    // from the steps
    double gap_rounding; // no more than rounding the inputs would cause
    double gap_per_slope;
    double gap_per_mu;
    double last_curvature;
    double earlier_curvature[2]; // of the last two solves, newest first
    double earlier_gamma[2];
    double last_fold;
    double mu_error;
    double slope_error;
    sheath_trial trial;
    double estimate;
} shi_curved;

shi_curved shi_curved_start(shi_paper *paper, const shi_stepper *stepper, double tolerance);

// With `solution` null it finds only the Mach number and the trial, which is much cheaper.
sheath_status shi_curved_solve(shi_curved *curved, sheath_solution *solution, sheath_error *error);

// The searches, at the course's present accuracy.
sheath_status shi_curved_find_mach(shi_curved *curved, sheath_error *error);
sheath_status shi_curved_find_slope(shi_curved *curved, sheath_error *error);
sheath_status shi_curved_find_fold(shi_curved *curved, sheath_error *error);

// Takes in a change of the model.
void shi_curved_aim(shi_curved *curved);

// Shoots from the present minimum with slope_min.
sheath_status shi_curved_measure_gap(shi_curved *curved, sheath_error *error);

// Aims, places any virtual cathode, and measures the gap. See shi_shoot_wall for the anchor.
sheath_status shi_curved_shoot(shi_curved *curved, double anchor, double anchor_error,
                               sheath_error *error);

// The largest gap that does not matter, given what an error of 1 in the unknown is worth in it.
double shi_curved_negligible_gap(const shi_curved *curved, double worth);

// How far the true gap may be from zero, once `gap` of it is left.
double shi_curved_gap_doubt(const shi_curved *curved, double gap);

// At marginal Mach number a tail exists only if ions stay in excess at second order.
bool shi_curved_has_tail(const shi_paper *paper);

#endif
