// Checks a wall's SI inputs and puts them in the models' units.
#include "si/wall.h"

#include "base/constants.h"
#include "base/sized.h"

#include <float.h>
#include <math.h>

bool shi_wall_needs_orbits(const sheath_wall_params *si)
{
    return si->geometry != SHEATH_CARTESIAN || si->gap_m != 0;
}

bool shi_wall_is_vacuum(const sheath_wall_params *si)
{
    return si->density_per_m3 == 0 && si->gap_m != 0;
}

static sheath_status check_wall(const sheath_wall_params *si, sheath_error *error)
{
    SHI_TRY(shi_kinetic_check_choices(si->wall, si->electrons, si->mach, error));
    SHI_TRY(shi_check_range("schottky", si->schottky, 0, 1, error));
    SHI_TRY(shi_check_range("geometry", si->geometry, SHEATH_CARTESIAN, SHEATH_SPHERICAL, error));
    SHI_TRY(shi_check_range("wall_temperature_kelvin", si->wall_temperature_kelvin, 1, 1e5, error));
    SHI_TRY(shi_check_range("work_function_ev", si->work_function_ev, 0.01, 100, error));
    SHI_TRY(shi_check_optional("richardson_a_per_m2_k2", si->richardson_a_per_m2_k2, 1e-3, 1e12,
                               error));
    SHI_TRY(shi_kinetic_check_wall_input("bias_v", si->bias_v, DBL_MAX,
                                         si->wall == SHEATH_WALL_BIASED, error));
    SHI_TRY(shi_kinetic_check_wall_input("net_current_a_per_m2", si->net_current_a_per_m2, DBL_MAX,
                                         si->wall == SHEATH_WALL_CURRENT, error));
    if (si->geometry != SHEATH_CARTESIAN)
        SHI_TRY(shi_check_range("radius_m", si->radius_m, 1e-12, 1e12, error));
    return shi_check_optional("gap_m", si->gap_m, 1e-12, 1e12, error);
}

static sheath_status check_plasma(const sheath_wall_params *si, sheath_error *error)
{
    SHI_TRY(shi_check_range("density_per_m3", si->density_per_m3, 1, 1e30, error));
    SHI_TRY(
        shi_check_range("electron_temperature_ev", si->electron_temperature_ev, 1e-3, 1e6, error));
    SHI_TRY(shi_check_range("ion_mass_kg", si->ion_mass_kg, SHI_ELECTRON_MASS_KG, 1e-20, error));
    SHI_TRY(shi_check_range("ionization_energy_ev", si->ionization_energy_ev, 0, 1000, error));
    SHI_TRY(shi_check_range("ion_temperature_ev", si->ion_temperature_ev, 0, 1e8, error));
    if (!shi_wall_needs_orbits(si) && si->ion_temperature_ev != 0)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "ion_temperature_ev = %g needs a curved wall or a gap; the planar sheath "
                        "has cold ions",
                        si->ion_temperature_ev);
    if (shi_wall_needs_orbits(si) && si->electrons != SHEATH_ELECTRONS_KINETIC)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "electrons must be kinetic for a curved wall or a gap");
    return SHEATH_OK;
}

// The voltage that drives a current across a planar gap, by Child's law.
static double childs_voltage(double a_per_m2, double gap_m)
{
    const double perveance =
        4 * SHI_PERMITTIVITY_F_PER_M / 9 * sqrt(2 * SHI_CHARGE_C / SHI_ELECTRON_MASS_KG);
    return pow(fabs(a_per_m2) * gap_m * gap_m / perveance, 2.0 / 3);
}

// A vacuum has no scales of its own. These put the diode well inside the orbit model's range.
static void choose_vacuum_units(shi_wall *wall)
{
    const sheath_wall_params *si = &wall->si;
    const double size =
        si->geometry == SHEATH_CARTESIAN ? si->gap_m : fmin(si->gap_m, si->radius_m);
    const double volts = fmax(fabs(si->bias_v), childs_voltage(si->net_current_a_per_m2, size));
    wall->length_m = fmax(size / 30, si->gap_m / 9000);
    if (si->geometry != SHEATH_CARTESIAN)
        wall->length_m = fmax(wall->length_m, si->radius_m / 9000);
    wall->potential_v = fmax(si->wall_temperature_kelvin / SHI_KELVIN_PER_EV, volts / 30);
    wall->density_per_m3 = SHI_PERMITTIVITY_F_PER_M * wall->potential_v /
                           (SHI_CHARGE_C * wall->length_m * wall->length_m);
}

static void choose_units(shi_wall *wall)
{
    if (shi_wall_is_vacuum(&wall->si)) {
        choose_vacuum_units(wall);
    } else {
        wall->potential_v = wall->si.electron_temperature_ev;
        wall->density_per_m3 = wall->si.density_per_m3;
        wall->length_m = sqrt(SHI_PERMITTIVITY_F_PER_M * wall->potential_v /
                              (SHI_CHARGE_C * wall->density_per_m3));
    }
    wall->current_a_per_m2 =
        SHI_CHARGE_C * wall->density_per_m3 *
        sqrt(SHI_CHARGE_C * wall->potential_v / (2 * SHI_PI * SHI_ELECTRON_MASS_KG));
}

static void scale(shi_wall *wall)
{
    const sheath_wall_params *si = &wall->si;
    const double kelvin = si->wall_temperature_kelvin;
    const double wall_ev = kelvin / SHI_KELVIN_PER_EV;
    const double constant =
        si->richardson_a_per_m2_k2 != 0 ? si->richardson_a_per_m2_k2 : SHI_RICHARDSON_A_PER_M2_K2;
    wall->scaled.log_emission =
        log(constant * kelvin * kelvin / wall->current_a_per_m2) - si->work_function_ev / wall_ev;
    wall->scaled.params = (sheath_kinetic_params){
        .size = sizeof wall->scaled.params,
        .wall = si->wall,
        .electrons = si->electrons,
        .temperature_ratio = wall->potential_v / wall_ev,
        .emission = exp(wall->scaled.log_emission),
        .mass_ratio = shi_wall_is_vacuum(si) ? 1 : si->ion_mass_kg / SHI_ELECTRON_MASS_KG,
        .phi_wall = si->bias_v / wall->potential_v,
        .net_current = si->net_current_a_per_m2 / wall->current_a_per_m2,
        .mach = si->mach,
    };
    // A field E lowers the work function by sqrt(e E / (4 pi eps0)) volts.
    const double unit_field = wall->potential_v / wall->length_m;
    wall->scaled.schottky =
        si->schottky
            ? sqrt(SHI_CHARGE_C * unit_field / (4 * SHI_PI * SHI_PERMITTIVITY_F_PER_M)) / wall_ev
            : 0;
}

static sheath_status check_scaled(const sheath_kinetic_params *scaled, sheath_error *error)
{
    SHI_TRY(shi_check_range("electron_temperature_ev over the wall's temperature",
                            scaled->temperature_ratio, SHI_KINETIC_MIN_TEMPERATURE_RATIO,
                            SHI_KINETIC_MAX_TEMPERATURE_RATIO, error));
    SHI_TRY(shi_check_range("bias_v over the electrons' temperature", scaled->phi_wall,
                            -SHI_KINETIC_MAX_PHI, SHI_KINETIC_MAX_PHI, error));
    SHI_TRY(shi_check_range("net_current_a_per_m2 over the thermal electron current",
                            scaled->net_current, -SHI_KINETIC_MAX_FLUX, SHI_KINETIC_MAX_FLUX,
                            error));
    return shi_check_range("Richardson's current over the thermal electron current",
                           scaled->emission, 0, SHI_KINETIC_MAX_FLUX, error);
}

sheath_status shi_wall_read(const sheath_wall_params *params, shi_wall *wall, sheath_error *error)
{
    SHI_TRY(SHI_READ(&wall->si, params));
    SHI_TRY(check_wall(&wall->si, error));
    if (!shi_wall_is_vacuum(&wall->si))
        SHI_TRY(check_plasma(&wall->si, error));
    choose_units(wall);
    scale(wall);
    return check_scaled(&wall->scaled.params, error);
}
