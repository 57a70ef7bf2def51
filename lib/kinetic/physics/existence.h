// Whether a state that meets its equations is a sheath.
#ifndef SHI_KINETIC_EXISTENCE_H
#define SHI_KINETIC_EXISTENCE_H

#include "kinetic/physics/trial.h"

// Fails if cold ions cannot reach the wall.
sheath_status shi_check_cold_ions(const shi_kinetic_problem *problem, double phi_wall,
                                  double phi_source, sheath_error *error);

// Says why the finished state at a root is no sheath, or sets its first integrals.
sheath_status shi_trial_confirm(shi_trial *trial, sheath_error *error);

#endif
