// Walls for the SI tests.
#ifndef SI_WALLS_H
#define SI_WALLS_H

#include "support/support.h"

// CODATA 2018.
#define CHARGE 1.602176634e-19
#define BOLTZMANN 1.380649e-23
#define ELECTRON_MASS 9.1093837015e-31
#define PERMITTIVITY 8.8541878128e-12
#define PI 3.14159265358979323846

// Floating tungsten in argon.
static inline __attribute__((unused)) sheath_wall_params tungsten(double kelvin)
{
    return (sheath_wall_params){
        .size = sizeof(sheath_wall_params),
        .wall = SHEATH_WALL_FLOATING,
        .density_per_m3 = 1e18,
        .electron_temperature_ev = 3,
        .ion_mass_kg = 6.634e-26,
        .wall_temperature_kelvin = kelvin,
        .work_function_ev = 4.54,
        .richardson_a_per_m2_k2 = 6e5,
    };
}

static inline __attribute__((unused)) sheath_wall_result result_of(sheath_wall_params params)
{
    sheath_wall_result result = {.size = sizeof result};
    ASSERT_OK(sheath_wall_summary(&params, &result, LAST_ERROR));
    return result;
}

// Richardson's law with Schottky's lowering for a field along the outward normal.
static inline __attribute__((unused)) double richardson(sheath_wall_params params, double field)
{
    const double lowering = sqrt(CHARGE * fmax(-field, 0) / (4 * PI * PERMITTIVITY));
    const double kelvin = params.wall_temperature_kelvin;
    return params.richardson_a_per_m2_k2 * kelvin * kelvin *
           exp(-CHARGE * (params.work_function_ev - lowering) / (BOLTZMANN * kelvin));
}

#endif
