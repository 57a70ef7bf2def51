// The orbit model's context, and the coordinate in which it holds the potential.
#ifndef SHI_ORBIT_H
#define SHI_ORBIT_H

#include "base/constants.h"
#include "core/context.h"

#include <math.h>
#include <sheath/orbit.h>
#include <stdbool.h>

typedef struct shi_orbit {
    sheath_context base;
    sheath_orbit_params params; // with the defaults filled in
} shi_orbit;

static inline bool shi_orbit_is_planar(const sheath_orbit_params *params)
{
    return params->geometry == SHEATH_CARTESIAN;
}

static inline bool shi_orbit_is_unbounded(const sheath_orbit_params *params)
{
    return params->outer == SHEATH_OUTER_UNBOUNDED;
}

// The potential that would turn cold ions back.
static inline double shi_orbit_stopping_potential(const sheath_orbit_params *params)
{
    return params->ions == SHEATH_IONS_COLD ? params->mach * params->mach / 2 : INFINITY;
}

// The least change in potential that matters much to any species, or Te.
static inline double shi_orbit_coldest(const sheath_orbit_params *params)
{
    const double ions = params->ion_temperature > 0 ? params->ion_temperature
                                                    : shi_orbit_stopping_potential(params) / 10;
    return fmin(fmin(ions, 1), params->emission > 0 ? 1 / params->temperature_ratio : 1);
}

// The inverse square of the shortest screening length of the plasma as it enters.
static inline double shi_orbit_screening(const sheath_orbit_params *params)
{
    const double ion_energy = params->ion_temperature + params->mach * params->mach;
    return params->plasma_density + (params->ions == SHEATH_IONS_NONE ? 0 : 1 / ion_energy);
}

// The unit of ion flux over that of electron flux.
static inline double shi_orbit_ion_unit(const sheath_orbit_params *params)
{
    return sqrt(2 * SHI_PI / params->mass_ratio);
}

// The coordinate is y = -w, where w = (radius / r)^2, because the centrifugal energy is linear in
// it. In a plane it is the distance itself.
static inline double shi_orbit_coordinate(const sheath_orbit_params *params, double distance)
{
    const double nearness = params->radius / (params->radius + distance);
    return shi_orbit_is_planar(params) ? distance : -nearness * nearness;
}

// radius / r, and 1 in a plane.
static inline double shi_orbit_nearness(const sheath_orbit_params *params, double y)
{
    return shi_orbit_is_planar(params) ? 1 : sqrt(-y);
}

static inline double shi_orbit_distance(const sheath_orbit_params *params, double y)
{
    if (shi_orbit_is_planar(params))
        return y;
    const double nearness = shi_orbit_nearness(params, y);
    return params->radius * (1 + y) / (nearness * (1 + nearness));
}

// dy/dr.
static inline double shi_orbit_stretch(const sheath_orbit_params *params, double nearness)
{
    return shi_orbit_is_planar(params) ? 1 : 2 * nearness * nearness * nearness / params->radius;
}

// The area through which a radial flux spreads, over the wall's.
static inline double shi_orbit_area(const sheath_orbit_params *params, double nearness)
{
    return 1 / (params->geometry == SHEATH_SPHERICAL ? nearness * nearness : nearness);
}

shi_solver shi_orbit_solve;

#endif
