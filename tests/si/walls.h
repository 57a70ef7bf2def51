// Walls for the SI tests.
#ifndef SI_WALLS_H
#define SI_WALLS_H

#include "support/support.h"

// CODATA 2018.
#define CHARGE 1.602176634e-19
#define BOLTZMANN 1.380649e-23
#define ELECTRON_MASS 9.1093837015e-31
#define PERMITTIVITY 8.8541878128e-12
#define DALTON 1.66053906660e-27
#define PI 3.14159265358979323846

#define WALL(...) ((sheath_wall_params){.size = sizeof(sheath_wall_params), __VA_ARGS__})

enum {
    SHAPES = SHEATH_SHAPE_ELECTRON_SHEATH + 1 // those of a plane in a plasma
};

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

// Biased tungsten in deuterium and helium, with every kind of emission and this sheath_shape.
static inline __attribute__((unused)) sheath_wall_params wall_of_shape(int shape)
{
    static const sheath_wall_ion ions[] = {{sizeof ions[0], 0.7, 1, 2.014 * DALTON, 10, 13.6},
                                           {sizeof ions[0], 0.3, 2, 4.003 * DALTON, 12, 79}};
    static const double energies[] = {0, 20, 100, 400}, yields[] = {0, 0.3, 0.8, 1.2};
    static const double kelvin[] = {2500, 3300, 3300, 2500}, volts[] = {-20, -4, 1.3, 12};
    return WALL(.density_per_m3 = 1e18, .electron_temperature_ev = 8, .ion_species = ions,
                .ion_count = 2, .hot_share = 0.02, .hot_temperature_ev = 50,
                .wall_temperature_kelvin = kelvin[shape], .bias_v = volts[shape],
                .branch = shape == SHEATH_SHAPE_INVERSE_SHEATH ? SHEATH_BRANCH_INVERSE
                                                               : SHEATH_BRANCH_AUTO,
                .work_function_ev = 4.54, .richardson_a_per_m2_k2 = 1.2e6, .schottky = 1,
                .reflection = 0.1, .yield_energies_ev = energies, .yield_values = yields,
                .yield_count = 4, .secondary_temperature_ev = 2, .ion_induced_yield = 0.15,
                .ion_induced_temperature_ev = 3, .photo_current_a_per_m2 = 2000,
                .photo_temperature_ev = 1.5);
}

static inline __attribute__((unused)) sheath_status try_wall(sheath_wall_params params)
{
    sheath_wall_result result = {.size = sizeof result};
    return sheath_wall_summary(&params, &result, LAST_ERROR);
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
