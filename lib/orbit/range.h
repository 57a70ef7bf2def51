// The orbit model's range, checked in the caller's own quantities.
#ifndef SHI_ORBIT_RANGE_H
#define SHI_ORBIT_RANGE_H

#include "orbit/orbit.h"

typedef struct shi_orbit_names {
    const char *radius;
    const char *gap;
    const char *phi_wall;
    const char *net_current;
    const char *ion_temperature;
    const char *flux[SHI_PHOTO + 1];
    const char *temperature_ratio;
    const char *temperature[SHI_EMISSION_KINDS]; // of each kind but the thermionic
} shi_orbit_names;

// The model's units in the caller's.
typedef struct shi_orbit_units {
    const shi_orbit_names *names;
    double length;
    double energy;
    double flux;
} shi_orbit_units;

// Checks a context whose problem has been filled in, and gives a cold beam its default speed.
sheath_status shi_orbit_complete(shi_orbit *orbit, const shi_orbit_units *units,
                                 sheath_error *error);

#endif
