// Written by lib/bindings/regenerate from the headers.
// The runs of doubles in each struct that the library fills in. An empty run ends a list.
#ifndef SHI_DOUBLES_H
#define SHI_DOUBLES_H

#include <sheath/sheath.h>

typedef struct shi_doubles {
    unsigned short offset;
    unsigned short count;
} shi_doubles;

// clang-format off
static const shi_doubles shi_doubles_of_summary[] = {
    {offsetof(sheath_summary, radius), 16},
    {offsetof(sheath_summary, phi_source), 38},
    {offsetof(sheath_summary, species_angle), 16},
    {0, 0}
};

static const shi_doubles shi_doubles_of_point[] = {
    {offsetof(sheath_point, phi), 5},
    {0, 0}
};

static const shi_doubles shi_doubles_of_comparison[] = {
    {offsetof(sheath_comparison, max_error), 3},
    {0, 0}
};

static const shi_doubles shi_doubles_of_currents[] = {
    {offsetof(sheath_currents, escaping_a_m), 4},
    {0, 0}
};

static const shi_doubles shi_doubles_of_conditions[] = {
    {offsetof(sheath_conditions, mach_flat), 4},
    {0, 0}
};

static const shi_doubles shi_doubles_of_trial[] = {
    {offsetof(sheath_trial, slope_wall), 5},
    {0, 0}
};

static const shi_doubles shi_doubles_of_residual[] = {
    {offsetof(sheath_residual, left_wall), 7},
    {0, 0}
};

static const shi_doubles shi_doubles_of_distribution[] = {
    {offsetof(sheath_distribution, density), 11},
    {0, 0}
};

static const shi_doubles shi_doubles_of_run_setup[] = {
    {offsetof(sheath_run_setup, length), 48},
    {0, 0}
};

static const shi_doubles shi_doubles_of_wall_result[] = {
    {offsetof(sheath_wall_result, debye_length_m), 18},
    {offsetof(sheath_wall_result, potential_source_v), 63},
    {0, 0}
};

static const shi_doubles shi_doubles_of_wall_run[] = {
    {offsetof(sheath_wall_run, length_m), 65},
    {0, 0}
};

static const shi_doubles shi_doubles_of_wall_comparison[] = {
    {offsetof(sheath_wall_comparison, max_error), 15},
    {0, 0}
};

#define SHI_DOUBLES_OF(value) _Generic(value, \
    sheath_summary: shi_doubles_of_summary, \
    sheath_point: shi_doubles_of_point, \
    sheath_comparison: shi_doubles_of_comparison, \
    sheath_currents: shi_doubles_of_currents, \
    sheath_conditions: shi_doubles_of_conditions, \
    sheath_trial: shi_doubles_of_trial, \
    sheath_residual: shi_doubles_of_residual, \
    sheath_distribution: shi_doubles_of_distribution, \
    sheath_run_setup: shi_doubles_of_run_setup, \
    sheath_wall_result: shi_doubles_of_wall_result, \
    sheath_wall_run: shi_doubles_of_wall_run, \
    sheath_wall_comparison: shi_doubles_of_wall_comparison)

#endif
