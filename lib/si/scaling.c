// Puts a wall's SI inputs in the models' units.
#include "si/wall.h"

#include "core/species.h"

#include <math.h>

static const shi_species_names si_names = {"mass_kg", "photo_current_a_per_m2", "_ev",
                                           sizeof(sheath_wall_ion)};

// In a vacuum's units, its voltage and the lesser of its gap and radius are the first of these
// where the others allow. Those lie just inside the orbit model's range.
static const double usual_size = 30, most_size = 9000, most_radius = 9e5, least_gap = 0.011;
static const double most_coldness = 9e5, most_flux = 9e11;

// The voltage that drives a current across a planar gap, by Child's law.
static double childs_voltage(double a_per_m2, double gap_m)
{
    const double perveance =
        4 * SHI_PERMITTIVITY_F_PER_M / 9 * sqrt(2 * SHI_CHARGE_C / SHI_ELECTRON_MASS_KG);
    return pow(fabs(a_per_m2) * gap_m * gap_m / perveance, 2.0 / 3);
}

// The logarithm of the thermionic current at zero field, in A/m^2.
static double log_thermionic(const sheath_wall_params *si)
{
    if (shi_wall_has_given_current(si))
        return log(si->emitted_current_a_per_m2);
    if (si->work_function_ev == 0)
        return -INFINITY;
    const double kelvin = si->wall_temperature_kelvin;
    const double constant =
        si->richardson_a_per_m2_k2 != 0 ? si->richardson_a_per_m2_k2 : SHI_RICHARDSON_A_PER_M2_K2;
    return log(constant * kelvin * kelvin) - si->work_function_ev / (kelvin / SHI_KELVIN_PER_EV);
}

// The unit of current density, over the unit of density.
static double thermal_current(double potential_v)
{
    return SHI_CHARGE_C * sqrt(SHI_CHARGE_C * potential_v / (2 * SHI_PI * SHI_ELECTRON_MASS_KG));
}

static double vacuum_potential_v(const sheath_wall_params *si, double size_m)
{
    const double volts = fmax(fabs(si->bias_v), childs_voltage(si->net_current_a_per_m2, size_m));
    const double wall_ev = si->wall_temperature_kelvin / SHI_KELVIN_PER_EV;
    const double photo_ev = si->photo_current_a_per_m2 > 0 ? si->photo_temperature_ev : 0;
    const double coldest =
        fmin(wall_ev > 0 ? wall_ev : INFINITY, photo_ev > 0 ? photo_ev : INFINITY);
    const double potential = fmax(fmax(wall_ev, photo_ev), volts / usual_size);
    return potential > 0 ? fmin(potential, most_coldness * coldest) : 1;
}

// A vacuum has no scales of its own. These put the diode well inside the orbit model's range.
static void choose_vacuum_units(shi_wall *wall)
{
    const sheath_wall_params *si = &wall->si;
    const double radius = si->geometry == SHEATH_CARTESIAN ? si->gap_m : si->radius_m;
    const double size = fmin(si->gap_m, radius);
    wall->potential_v = vacuum_potential_v(si, size);
    // The density times the squared length.
    const double column = SHI_PERMITTIVITY_F_PER_M * wall->potential_v / SHI_CHARGE_C;
    const double emitted = fmax(exp(log_thermionic(si)), si->photo_current_a_per_m2);
    const double for_flux = sqrt(most_flux * thermal_current(wall->potential_v) * column / emitted);
    const double wanted =
        fmin(fmax(size / usual_size, radius / most_size), fmin(for_flux, si->gap_m / least_gap));
    wall->length_m = fmax(wanted, fmax(si->gap_m / most_size, radius / most_radius));
    wall->density_per_m3 = column / (wall->length_m * wall->length_m);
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
    wall->current_a_per_m2 = wall->density_per_m3 * thermal_current(wall->potential_v);
}

sheath_status shi_wall_check_coldness(const shi_wall *wall, sheath_error *error)
{
    return shi_check_range("electron_temperature_ev over the wall's temperature",
                           wall->problem.emission[SHI_THERMIONIC].coldness,
                           SHI_MIN_TEMPERATURE_RATIO, SHI_MAX_TEMPERATURE_RATIO, error);
}

static sheath_status scale_thermionic(shi_wall *wall, sheath_error *error)
{
    const sheath_wall_params *si = &wall->si;
    shi_problem *problem = &wall->problem;
    SHI_TRY(shi_check_range("emitted_current_a_per_m2", si->emitted_current_a_per_m2, 0,
                            SHI_MAX_FLUX * wall->current_a_per_m2, error));
    if (si->wall_temperature_kelvin == 0)
        return SHEATH_OK;
    const double wall_ev = si->wall_temperature_kelvin / SHI_KELVIN_PER_EV;
    problem->log_thermionic = log_thermionic(si) - log(wall->current_a_per_m2);
    shi_problem_set_thermionic(problem, exp(problem->log_thermionic), wall->potential_v / wall_ev);
    if (isinf(problem->log_thermionic))
        return SHEATH_OK;
    if (si->schottky)
        problem->schottky = shi_schottky_lowering_ev(wall->potential_v / wall->length_m) / wall_ev;
    SHI_TRY(shi_wall_check_coldness(wall, error));
    return shi_check_range("Richardson's current over the thermal electron current",
                           problem->emission[SHI_THERMIONIC].strength, 0, SHI_MAX_FLUX, error);
}

static sheath_status scale_single_ion(shi_wall *wall, sheath_error *error)
{
    const sheath_wall_params *si = &wall->si;
    SHI_TRY(shi_check_optional("ion_temperature_ev", si->ion_temperature_ev,
                               SHI_MIN_ION_TEMPERATURE * wall->potential_v,
                               SHI_MAX_ION_TEMPERATURE * wall->potential_v, error));
    shi_problem_set_ion(&wall->problem, si->ion_mass_kg / SHI_ELECTRON_MASS_KG,
                        si->ion_temperature_ev / wall->potential_v);
    wall->ionization_ev[0] = si->ionization_energy_ev;
    return SHEATH_OK;
}

static sheath_status read_ionization(shi_wall *wall, sheath_error *error)
{
    for (size_t i = 0; i < wall->si.ion_count; i++) {
        sheath_wall_ion ion;
        SHI_TRY(shi_species_element(wall->si.ion_species, i, &ion, sizeof ion, error));
        SHI_TRY(shi_check_range("ion_species' ionization_energy_ev", ion.ionization_energy_ev, 0,
                                1e6, error));
        wall->ionization_ev[i] = ion.ionization_energy_ev;
    }
    return SHEATH_OK;
}

static sheath_status scale_species(shi_wall *wall, sheath_error *error)
{
    const sheath_wall_params *si = &wall->si;
    const shi_species_units units = {&si_names, wall->potential_v, wall->current_a_per_m2,
                                     SHI_ELECTRON_MASS_KG};
    shi_species_fields fields = {.photo_flux = si->photo_current_a_per_m2,
                                 .photo_temperature = si->photo_temperature_ev};
    if (shi_wall_is_vacuum(si))
        return shi_species_read(&fields, &units, &wall->problem, error);
    fields.ion_species = si->ion_species;
    fields.ion_count = si->ion_count;
    fields.hot_share = si->hot_share;
    fields.hot_temperature = si->hot_temperature_ev;
    fields.reflection = si->reflection;
    fields.secondary_yield = si->secondary_yield;
    fields.secondary_temperature = si->secondary_temperature_ev;
    fields.yield_energies = si->yield_energies_ev;
    fields.yield_values = si->yield_values;
    fields.yield_count = si->yield_count;
    fields.ion_induced_yield = si->ion_induced_yield;
    fields.ion_induced_temperature = si->ion_induced_temperature_ev;
    SHI_TRY(shi_species_read(&fields, &units, &wall->problem, error));
    return si->ion_count ? read_ionization(wall, error) : scale_single_ion(wall, error);
}

sheath_status shi_wall_scale(shi_wall *wall, sheath_error *error)
{
    const sheath_wall_params *si = &wall->si;
    shi_problem *problem = &wall->problem;
    choose_units(wall);
    shi_problem_start(problem, (sheath_wall_condition)si->wall, si->bias_v / wall->potential_v,
                      si->net_current_a_per_m2 / wall->current_a_per_m2);
    problem->unit = (shi_potential_unit){wall->potential_v, "V"};
    SHI_TRY(scale_thermionic(wall, error));
    SHI_TRY(shi_check_range("bias_v over the electrons' temperature", problem->phi_wall,
                            -SHI_MAX_PHI, SHI_MAX_PHI, error));
    SHI_TRY(shi_check_range("net_current_a_per_m2 over the thermal electron current",
                            problem->net_current, -SHI_MAX_FLUX, SHI_MAX_FLUX, error));
    return scale_species(wall, error);
}
