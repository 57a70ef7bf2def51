// Shoots the three segments of a sheath so that they end in the right places.
//
// Shooting from the wall is unstable. The rise and the tail are matched instead where the net
// density changes sign: the field grows along both, so neither can turn back or amplify an error.
#ifndef SHI_SHOOTER_H
#define SHI_SHOOTER_H

#include "core/solution.h"
#include "shooting/segment.h"

// Start from all zeros but the setup. The last two fields carry over to the next shot as guesses.
typedef struct shi_shooter {
    shi_shooting_setup setup;
    double t_match; // at the matching point
    bool has_rise;  // false if ions are in excess from the minimum on, which is then that point
    // The wall segment and the tail are corrected to first order for how far they missed.
    shi_segment wall;
    shi_segment rise;
    shi_segment tail;
    shi_tail asymptote;   // the decay beyond the tail's start
    double miss;          // the larger of the wall segment's and the tail's, over the radius
    double restart_error; // in the potential, from shifting the tail where it was restarted
    double distance_min;
    double tail_extra_length; // the tail's length less its planar estimate
} shi_shooter;

// Sets the charge and finds the matching point. Call it again after changing the step tolerance.
void shi_shooter_prepare(shi_shooter *shooter, const shi_charge *charge);

// Finds the minimum's distance from which the wall segment ends on the wall. `outer_curvature` is
// the curvature integral beyond the minimum. It matters only if the wall's potential is well above
// the matching point's.
sheath_status shi_shoot_wall(shi_shooter *shooter, double outer_curvature,
                             double outer_curvature_error, sheath_error *error);

// Runs the rise from the minimum, and finds the tail that ends at the same distance and potential.
// Their slopes agree only for a true sheath.
sheath_status shi_shoot_outward(shi_shooter *shooter, double slope_min, sheath_error *error);

// Makes the dense output the solution's potential, and sets the summary's length and distance_min.
// `estimate` is the potential's error over max(1, |phi_min|).
sheath_status shi_shooter_assemble(const shi_shooter *shooter, sheath_solution *solution,
                                   double *estimate, sheath_error *error);

void shi_shooter_free(shi_shooter *shooter);

#endif
