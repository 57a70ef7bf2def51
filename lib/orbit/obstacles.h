// Proofs that a problem has no steady state.
#ifndef SHI_OBSTACLES_H
#define SHI_OBSTACLES_H

#include "orbit/density/populations.h"

// SHEATH_NO_SHEATH with a reason, or SHEATH_OK if nothing simple rules a state out.
sheath_status shi_orbit_check_obstacles(const shi_populations *populations, sheath_error *error);

#endif
