#include "orbit/range.h"

static const double least_radius = 1e-6, most_radius = 1e6;
static const double least_gap = 0.01, most_gap = 1e4;
static const double most_phi = 1e5;
static const double most_flux = 1e12;
static const double most_temperature_ratio = 1e6;
static const double least_ion_temperature = 1e-4, most_ion_temperature = 100;
static const double least_mach = 0.1, most_mach = 100;
// A flux below this changes nothing, however cold its electrons are.
static const double idle_flux = 1e-20;
// A value that was given at the end of its range may have been rounded past it.
static const double rounding = 1 + 1e-12;

static sheath_status check(const char *name, double value, double unit, double low, double high,
                           sheath_error *error)
{
    if (value >= fmin(low / rounding, low * rounding) && value <= high * rounding)
        return SHEATH_OK;
    return shi_check_range(name, value * unit, low * unit, high * unit, error);
}

static sheath_status check_domain(const shi_domain *domain, const shi_orbit_units *units,
                                  sheath_error *error)
{
    if (!shi_domain_is_planar(domain))
        SHI_TRY(check(units->names->radius, domain->radius, units->length, least_radius,
                      most_radius, error));
    if (shi_domain_is_unbounded(domain))
        return SHEATH_OK;
    return check(units->names->gap, domain->gap, units->length, least_gap, most_gap, error);
}

static sheath_status check_emission(const shi_orbit *orbit, shi_emission_kind kind,
                                    const shi_orbit_units *units, sheath_error *error)
{
    const shi_emission *emission = orbit->problem.emission + kind;
    const bool sought = kind == SHI_THERMIONIC && orbit->find_limit;
    if (kind <= SHI_PHOTO && !sought)
        SHI_TRY(
            check(units->names->flux[kind], emission->strength, units->flux, 0, most_flux, error));
    if (emission->strength == 0 && !sought)
        return SHEATH_OK;
    const double most = emission->strength < idle_flux && !sought ? SHI_MAX_TEMPERATURE_RATIO
                                                                  : most_temperature_ratio;
    if (kind == SHI_THERMIONIC)
        return check(units->names->temperature_ratio, emission->coldness, 1,
                     SHI_MIN_TEMPERATURE_RATIO, most, error);
    return check(units->names->temperature[kind], 1 / emission->coldness, units->energy, 1 / most,
                 1 / SHI_MIN_TEMPERATURE_RATIO, error);
}

static sheath_status complete_ions(shi_orbit *orbit, const shi_orbit_units *units,
                                   sheath_error *error)
{
    bool cold = false, warm = false;
    for (size_t i = 0; i < orbit->problem.ion_count; i++) {
        const double temperature = orbit->problem.ions[i].temperature;
        *(temperature == 0 ? &cold : &warm) = true;
        if (temperature != 0)
            SHI_TRY(check(units->names->ion_temperature, temperature, units->energy,
                          least_ion_temperature, most_ion_temperature, error));
    }
    if (cold && !shi_domain_is_unbounded(&orbit->domain)) {
        orbit->base.mach = orbit->base.mach == 0 ? 1 : orbit->base.mach;
        return shi_check_range("mach", orbit->base.mach, least_mach, most_mach, error);
    }
    if (orbit->base.mach != 0)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "mach is given, but only cold ions from a reservoir use it");
    if (cold && warm)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "ion_species has both cold and warm ions, which an unbounded plasma cannot "
                        "hold; give every species a temperature, or none");
    return SHEATH_OK;
}

sheath_status shi_orbit_complete(shi_orbit *orbit, const shi_orbit_units *units,
                                 sheath_error *error)
{
    const shi_problem *problem = &orbit->problem;
    SHI_TRY(check_domain(&orbit->domain, units, error));
    for (shi_emission_kind kind = 0; kind < SHI_EMISSION_KINDS; kind++)
        SHI_TRY(check_emission(orbit, kind, units, error));
    SHI_TRY(check(units->names->phi_wall, problem->phi_wall, units->energy, -most_phi, most_phi,
                  error));
    SHI_TRY(check(units->names->net_current, problem->net_current, units->flux, -most_flux,
                  most_flux, error));
    return complete_ions(orbit, units, error);
}
