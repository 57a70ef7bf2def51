// Names the shape of the orbit model's potential.
#ifndef SHI_SHAPE_H
#define SHI_SHAPE_H

#include <sheath/solution.h>
#include <stdbool.h>

// A minimum must lie this far below the plasma to count as a dip.
#define SHI_LEAST_DIP 1e-12

// A positive wall with no dip before it has the shape of whichever electrons are denser there.
// `excess` is the emitted ones' density less the plasma's.
static inline sheath_shape shi_orbit_shape(bool dips, double phi_wall, bool vacuum, double excess)
{
    if (dips)
        return SHEATH_SHAPE_VIRTUAL_CATHODE;
    if (phi_wall <= 0)
        return SHEATH_SHAPE_ION_SHEATH;
    if (vacuum)
        return SHEATH_SHAPE_RETARDING;
    return excess > 0 ? SHEATH_SHAPE_INVERSE_SHEATH : SHEATH_SHAPE_ELECTRON_SHEATH;
}

#endif
