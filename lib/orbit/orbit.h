// The orbit model's context.
#ifndef SHI_ORBIT_H
#define SHI_ORBIT_H

#include "core/context.h"
#include "core/problem.h"
#include "orbit/domain.h"

#include <sheath/orbit.h>

// How a message gives a flux in the caller's unit.
typedef struct shi_flux_unit {
    double factor;
    const char *suffix; // static
} shi_flux_unit;

// `base.mach` is the speed of the first cold ion species at a reservoir, and else zero.
typedef struct shi_orbit {
    sheath_context base;
    shi_domain domain;
    double plasma_density;
    bool find_limit; // the thermionic flux is whatever leaves no field at the wall
    shi_flux_unit flux_unit;
    shi_problem problem;
} shi_orbit;

// Starts a context. Fill in its problem next, and call shi_orbit_complete.
void shi_orbit_start(shi_orbit *orbit, shi_domain domain, double plasma_density, double mach);

#endif
