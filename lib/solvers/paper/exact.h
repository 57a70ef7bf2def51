// The exact sheath of the paper's model. Each solver sets the model's Mach number.
#ifndef SHI_PAPER_EXACT_H
#define SHI_PAPER_EXACT_H

#include "models/paper/paper.h"
#include "solvers/shooter.h"

// The search ends here, at the largest Mach number that a context takes.
#define SHI_LEAST_MU 1e-18

// Closed forms. `trial` gets the wall slope.
sheath_status shi_planar_solve(shi_paper *paper, double tolerance, sheath_trial *trial,
                               sheath_error *error);

// The state of the search in curved geometry. Reused, it starts from its last answer.
typedef struct shi_curved {
    shi_paper *paper;
    shi_shooter shooter;
    double tolerance;
    double slope_min;
    // slope^2/2 on the rise less that on the tail, where they meet. It is zero for a sheath, and
    // rises with mu.
    double gap;
    double gap_error;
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

// The searches behind it, at the course's present accuracy.
sheath_status shi_curved_find_mach(shi_curved *curved, sheath_error *error);
sheath_status shi_curved_find_slope(shi_curved *curved, sheath_error *error);
sheath_status shi_curved_shoot(shi_curved *curved, double anchor, sheath_error *error);

shi_charge shi_paper_charge(const shi_paper *paper);
bool shi_paper_has_vc(const shi_paper *paper);

// How the first integral at phi_vc falls with mu.
double shi_paper_integral_per_mu(const shi_paper *paper);

// A given Mach number that is within this much of the least, in the first integral, counts as it.
double shi_paper_slack(const shi_paper *paper, double tolerance);

// The summary's fields that follow from the model alone.
void shi_paper_summarize(const shi_paper *paper, double slope_wall, sheath_summary *summary);

// The reasons why there is no sheath.
sheath_status shi_paper_check_bohm(const shi_paper *paper, sheath_error *error);
sheath_status shi_paper_check_flat(const shi_paper *paper, double mach_given, double tolerance,
                                   sheath_error *error);
sheath_status shi_paper_excess_emission(const shi_paper *paper, sheath_error *error);
sheath_status shi_paper_too_little_emission(const shi_paper *paper, sheath_error *error);
sheath_status shi_paper_mach_too_low(const shi_paper *paper, sheath_error *error);

#endif
