// The profile of a planar sheath whose minimum, wall potential and wall slope are already known.
#ifndef SHI_PLANAR_PROFILE_H
#define SHI_PLANAR_PROFILE_H

#include "core/solution.h"
#include "shooting/charge.h"

// Appends the potential's pieces and tail, and sets the summary's length and distance_min. It adds
// its own error to the summary's error_estimate, and fails if the sum exceeds the tolerance.
// `slope_wall` is used only without a virtual cathode.
sheath_status shi_planar_profile(const shi_charge *charge, double slope_wall,
                                 const sheath_options *options, sheath_solution *solution,
                                 sheath_error *error);

#endif
