// Checks a wall's SI inputs, as far as that needs no scales.
#include "si/wall.h"

#include "base/sized.h"
#include "core/options.h"
#include "kinetic/problem.h"

#include <float.h>

// Below this temperature even the best cathodes emit under a few mA/m^2.
#define COLD_WALL_KELVIN 500

static sheath_status check_choices(const sheath_wall_params *si, sheath_error *error)
{
    SHI_TRY(shi_check_range("wall", si->wall, SHEATH_WALL_BIASED, SHEATH_WALL_CURRENT, error));
    SHI_TRY(shi_check_range("schottky", si->schottky, 0, 1, error));
    SHI_TRY(shi_check_range("cold_ions", si->cold_ions, 0, 1, error));
    SHI_TRY(shi_check_range("reserved", si->reserved, 0, 0, error));
    SHI_TRY(shi_check_range("derivatives", si->derivatives, 0, 1, error));
    SHI_TRY(shi_check_range("geometry", si->geometry, SHEATH_CARTESIAN, SHEATH_SPHERICAL, error));
    return shi_check_range("thermionic", si->thermionic, SHEATH_THERMIONIC_RICHARDSON,
                           SHEATH_THERMIONIC_GIVEN, error);
}

static sheath_status refuse_both(const char *name, const char *other, sheath_error *error)
{
    return SHI_FAIL(error, SHEATH_BAD_ARGUMENT, "%s and %s are both given; give one of them", name,
                    other);
}

sheath_status shi_wall_check_temperature(const sheath_wall_params *si, sheath_error *error)
{
    return shi_check_range("wall_temperature_kelvin", si->wall_temperature_kelvin, 1, 1e5, error);
}

static sheath_status check_emission(const sheath_wall_params *si, sheath_error *error)
{
    const bool given = shi_wall_has_given_current(si);
    const double kelvin = si->wall_temperature_kelvin;
    const bool may_emit = given ? si->emitted_current_a_per_m2 != 0 : si->work_function_ev != 0;
    if (may_emit || kelvin != 0)
        SHI_TRY(shi_wall_check_temperature(si, error));
    if (si->work_function_ev != 0 || (!given && kelvin >= COLD_WALL_KELVIN))
        SHI_TRY(shi_check_range("work_function_ev", si->work_function_ev, 0.01, 100, error));
    if (given && si->richardson_a_per_m2_k2 != 0)
        return refuse_both("richardson_a_per_m2_k2", "emitted_current_a_per_m2", error);
    return shi_check_optional("richardson_a_per_m2_k2", si->richardson_a_per_m2_k2, 1e-3, 1e12,
                              error);
}

static sheath_status check_wall(const sheath_wall_params *si, sheath_error *error)
{
    SHI_TRY(
        shi_check_wall_input("bias_v", si->bias_v, DBL_MAX, si->wall == SHEATH_WALL_BIASED, error));
    SHI_TRY(shi_check_wall_input("net_current_a_per_m2", si->net_current_a_per_m2, DBL_MAX,
                                 si->wall == SHEATH_WALL_CURRENT, error));
    if (si->geometry != SHEATH_CARTESIAN)
        SHI_TRY(shi_check_range("radius_m", si->radius_m, 1e-12, 1e12, error));
    return shi_check_optional("gap_m", si->gap_m, 1e-12, 1e12, error);
}

static sheath_status check_ions(const sheath_wall_params *si, sheath_error *error)
{
    if (si->cold_ions && si->ion_temperature_ev != 0)
        return refuse_both("cold_ions", "ion_temperature_ev", error);
    if (!si->ion_species && si->ion_count == 0) {
        SHI_TRY(
            shi_check_range("ion_mass_kg", si->ion_mass_kg, SHI_ELECTRON_MASS_KG, 1e-20, error));
        return shi_check_range("ionization_energy_ev", si->ionization_energy_ev, 0, 1000, error);
    }
    const char *single = si->ion_mass_kg != 0            ? "ion_mass_kg"
                         : si->ion_temperature_ev != 0   ? "ion_temperature_ev"
                         : si->ionization_energy_ev != 0 ? "ionization_energy_ev"
                         : si->cold_ions                 ? "cold_ions"
                                                         : NULL;
    return single ? refuse_both(single, "ion_species", error) : SHEATH_OK;
}

static sheath_status check_plasma(const sheath_wall_params *si, sheath_error *error)
{
    if (si->ion_flux_per_m2_s == 0)
        SHI_TRY(shi_check_range("density_per_m3", si->density_per_m3, SHI_MIN_DENSITY_PER_M3,
                                SHI_MAX_DENSITY_PER_M3, error));
    else if (si->density_per_m3 != 0)
        return refuse_both("density_per_m3", "ion_flux_per_m2_s", error);
    SHI_TRY(shi_check_optional("ion_flux_per_m2_s", si->ion_flux_per_m2_s, 1, 1e36, error));
    SHI_TRY(
        shi_check_range("electron_temperature_ev", si->electron_temperature_ev, 1e-3, 1e6, error));
    return check_ions(si, error);
}

sheath_status shi_wall_read(const sheath_wall_params *params, shi_wall *wall, sheath_error *error)
{
    sheath_wall_params *si = &wall->si;
    SHI_TRY(SHI_READ(si, params));
    SHI_TRY(check_choices(si, error));
    SHI_TRY(shi_kinetic_check_choices(&SHI_KINETIC_CHOICES(si), error));
    SHI_TRY(shi_wall_choose(si, &wall->solver, error));
    SHI_TRY(shi_check_tolerance(si->tolerance, wall->solver == &shi_wall_magnetised, error));
    wall->options = (sheath_options){.size = sizeof wall->options, .tolerance = si->tolerance};
    wall->tracks = NULL;
    SHI_TRY(check_emission(si, error));
    SHI_TRY(check_wall(si, error));
    return shi_wall_is_vacuum(si) ? SHEATH_OK : check_plasma(si, error);
}
