// Aims the three legs of a sheath at one another.
//
// Shooting from the wall is unstable. The rise and the tail meet instead where the net density
// changes sign: the field grows along both, so neither can turn back or amplify an error.
#ifndef SHI_SHOOTER_H
#define SHI_SHOOTER_H

#include "core/solution.h"
#include "shooting/segment.h"

// Start from all zeros but the course. The last two fields carry over as guesses.
typedef struct shi_shooter {
    shi_course course;
    double t_joint;
    bool has_rise;
    shi_segment wall;
    shi_segment rise;
    shi_segment tail; // corrected to first order for how far it missed the rise's end
    shi_tail beyond;
    double miss; // the larger of the wall's and the tail's, over the radius
    double restart_error;
    double distance_min;
    double tail_excess; // the tail's length less its planar estimate
} shi_shooter;

// Finds the joint; call it whenever the course changes.
void shi_shooter_aim(shi_shooter *shooter);

// Places the minimum so that the wall leg ends on the wall. `anchor` is the curvature integral
// beyond the minimum, which matters only for a wall that lies well past the joint's potential.
sheath_status shi_shoot_wall(shi_shooter *shooter, double anchor, double anchor_error,
                             sheath_error *error);

// Runs the rise from the minimum, and the tail that ends at the same distance and potential. Their
// slopes agree only for a true sheath.
sheath_status shi_shoot_outward(shi_shooter *shooter, double slope_min, sheath_error *error);

// Makes the recorded legs the solution's potential, and sets the summary's length and
// distance_min. `estimate` is the potential's error over max(1, |phi_min|).
sheath_status shi_shooter_assemble(const shi_shooter *shooter, sheath_solution *solution,
                                   double *estimate, sheath_error *error);

void shi_shooter_free(shi_shooter *shooter);

// The step accuracy to try first.
double shi_first_accuracy(double tolerance);

// Tightens the course after a result missed the tolerance, or fails if rounding forbids it.
sheath_status shi_tighten(shi_course *course, double estimate, double tolerance,
                          sheath_error *error);

#endif
