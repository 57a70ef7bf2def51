// The paper's sheath at a cylinder or a sphere: the Mach number, or the wall slope, at which the
// rise and the tail have the same field at the matching point. See doc/shooting.md.
#ifndef SHI_PAPER_CURVED_H
#define SHI_PAPER_CURVED_H

#include "paper/exact.h"
#include "shooting/shooter.h"

// The field energy slope^2/2 of the rise less that of the tail, at the matching point. It is zero
// for a sheath, and rises with mu.
typedef struct shi_mismatch {
    double value;
    double step_error;
    double rounding;  // no more than rounding the inputs would cause
    double per_slope; // its derivative by slope_min
    double per_mu;
} shi_mismatch;

// The state of the search. Reused, it starts from its last answers.
typedef struct shi_curved {
    shi_paper *paper;
    shi_shooter shooter;
    double tolerance;
    double slope_min; // the rise's first slope: the wall's, or zero at a virtual cathode
    shi_mismatch mismatch;
    double curvature_guess;      // of the curvature integral from the minimum outward
    double earlier_curvature[2]; // that integral in the last two solves, newest first
    double earlier_gamma[2];
    double fold_guess; // the wall slope at the last fold that was found
    double mu_error;
    double slope_error;
    sheath_trial trial; // the result: the wall slope and the curvature integrals
    double estimate;    // the summary's error_estimate
} shi_curved;

shi_curved shi_curved_start(shi_paper *paper, const shi_stepper *stepper, double tolerance);

// With `solution` null it finds only the Mach number and the trial, which is much cheaper.
sheath_status shi_curved_solve(shi_curved *curved, sheath_solution *solution, sheath_error *error);

// The three searches, each at the present step tolerance.
sheath_status shi_curved_find_mach(shi_curved *curved, sheath_error *error);
sheath_status shi_curved_find_slope(shi_curved *curved, sheath_error *error);
sheath_status shi_curved_find_fold(shi_curved *curved, sheath_error *error);

// Hands the model to the shooter. Call it after changing mu or the step tolerance.
void shi_curved_prepare(shi_curved *curved);

// Shoots outward from the present minimum with slope_min, and measures the mismatch.
sheath_status shi_curved_measure_mismatch(shi_curved *curved, sheath_error *error);

// Prepares, finds the distance of any virtual cathode, and measures the mismatch. The two numbers
// are passed to shi_shoot_wall.
sheath_status shi_curved_shoot(shi_curved *curved, double outer_curvature,
                               double outer_curvature_error, sheath_error *error);

// The largest mismatch that does not matter. `per_unit_error` is the mismatch that a relative error
// of 1 in the unknown would cause.
double shi_curved_negligible_mismatch(const shi_curved *curved, double per_unit_error);

// How far the true mismatch may be from zero when the computed one is `remaining`.
double shi_mismatch_bound(const shi_mismatch *mismatch, double remaining);

// A mismatch smaller than this has no known sign.
SHI_INLINE double shi_mismatch_noise(const shi_mismatch *mismatch)
{
    return mismatch->step_error + mismatch->rounding;
}

// At marginal Mach number a tail exists only if ions stay in excess at second order.
bool shi_curved_has_tail(const shi_paper *paper);

#endif
