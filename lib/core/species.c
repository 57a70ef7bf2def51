#include "core/species.h"

#include "base/sized.h"

#include <float.h>
#include <sheath/kinetic.h>
#include <stdio.h>

#define MAX_YIELD 100
#define MAX_REFLECTION 0.999
#define MAX_HOT_TEMPERATURE 1e5
#define MAX_MASS_RATIO 1e12
#define MIN_CHARGE 0.01
#define MAX_CHARGE 1000
// Shares that were typed to two digits, such as three times 0.33, still add up within this.
#define SHARE_SUM_SLACK 0.02

enum {
    NAME_SIZE = 64
};

static const shi_species_names model_names = {"mass_ratio", "photo_flux", "", sizeof(sheath_ion)};
const shi_species_units shi_model_units = {&model_names, 1, 1, 1};

// Checks a value against a range in the models' units. The name is put together only on failure.
static sheath_status check_scaled(const char *prefix, const char *name, const char *suffix,
                                  double value, double unit, double low, double high,
                                  sheath_error *error)
{
    if (value >= low * unit && value <= high * unit)
        return SHEATH_OK;
    char whole[NAME_SIZE];
    snprintf(whole, sizeof whole, "%s%s%s", prefix, name, suffix);
    return shi_check_range(whole, value, low * unit, high * unit, error);
}

// A temperature is needed where its electrons are present, and must make sense wherever it is
// given.
static sheath_status read_coldness(const char *name, double temperature, bool present, double low,
                                   double high, const shi_species_units *units, double *coldness,
                                   sheath_error *error)
{
    if (!present && temperature == 0)
        return SHEATH_OK;
    SHI_TRY(check_scaled(name, "_temperature", units->names->energy_suffix, temperature,
                         units->energy, low, high, error));
    *coldness = units->energy / temperature;
    return SHEATH_OK;
}

static sheath_status read_emission(const char *name, double strength, double temperature,
                                   const shi_species_units *units, shi_emission *emission,
                                   sheath_error *error)
{
    emission->strength = strength;
    return read_coldness(name, temperature, strength > 0, 1 / SHI_MAX_TEMPERATURE_RATIO,
                         1 / SHI_MIN_TEMPERATURE_RATIO, units, &emission->coldness, error);
}

static sheath_status read_yields(const shi_species_fields *given, const shi_species_units *units,
                                 shi_yield_table *table, sheath_error *error)
{
    const size_t count = given->yield_count;
    SHI_TRY(shi_check_range("yield_count", (double)count, 1, SHEATH_MAX_YIELDS, error));
    if (given->secondary_yield != 0)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "secondary_yield and a table of yields are both given; give one of them");
    char name[NAME_SIZE];
    snprintf(name, sizeof name, "yield_energies%s", units->names->energy_suffix);
    SHI_TRY(shi_check_array(name, count, given->yield_energies, 0, DBL_MAX, error));
    SHI_TRY(shi_check_array("yield_values", count, given->yield_values, 0, MAX_YIELD, error));
    for (size_t i = 0; i < count; i++) {
        table->energy[i] = given->yield_energies[i] / units->energy;
        table->yield[i] = given->yield_values[i];
        if (i > 0 && !(table->energy[i] - table->energy[i - 1] > 1 / SHI_MAX_FLUX))
            return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                            "%s[%zu] = %.15g is not above the one before it; sort the table", name,
                            i, given->yield_energies[i]);
    }
    table->count = count;
    return SHEATH_OK;
}

static sheath_status read_wall_electrons(const shi_species_fields *given,
                                         const shi_species_units *units, shi_problem *problem,
                                         sheath_error *error)
{
    const bool tabulated = given->yield_count || given->yield_energies || given->yield_values;
    SHI_TRY(shi_check_range("secondary_yield", given->secondary_yield, 0, MAX_YIELD, error));
    SHI_TRY(shi_check_range("ion_induced_yield", given->ion_induced_yield, 0, MAX_YIELD, error));
    SHI_TRY(shi_check_range(units->names->photo_flux, given->photo_flux, 0,
                            SHI_MAX_FLUX * units->flux, error));
    if (tabulated)
        SHI_TRY(read_yields(given, units, &problem->yields, error));
    SHI_TRY(read_emission("secondary", tabulated ? 1 : given->secondary_yield,
                          given->secondary_temperature, units, &problem->emission[SHI_SECONDARY],
                          error));
    SHI_TRY(read_emission("ion_induced", given->ion_induced_yield, given->ion_induced_temperature,
                          units, &problem->emission[SHI_ION_INDUCED], error));
    return read_emission("photo", given->photo_flux / units->flux, given->photo_temperature, units,
                         &problem->emission[SHI_PHOTO], error);
}

static sheath_status read_plasma_electrons(const shi_species_fields *given,
                                           const shi_species_units *units, shi_problem *problem,
                                           sheath_error *error)
{
    SHI_TRY(shi_check_range("reflection", given->reflection, 0, MAX_REFLECTION, error));
    SHI_TRY(shi_check_range("hot_share", given->hot_share, 0, 1, error));
    problem->reflection = given->reflection;
    problem->plasma[SHI_BULK].share = 1 - given->hot_share;
    problem->plasma[SHI_HOT].share = given->hot_share;
    return read_coldness("hot", given->hot_temperature, given->hot_share > 0, 1,
                         MAX_HOT_TEMPERATURE, units, &problem->plasma[SHI_HOT].coldness, error);
}

sheath_status shi_species_element(const void *array, size_t index, void *local, size_t local_size,
                                  sheath_error *error)
{
    if (!array)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "ion_species is null, though ion_count is not zero");
    SHI_TRY(shi_sized_check("ion_species", array, error));
    const size_t size = *(const size_t *)array;
    const void *element = (const char *)array + index * size;
    if (*(const size_t *)element != size)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "ion_species[%zu].size differs from the first's; set each with sizeof",
                        index);
    return shi_sized_read("ion_species", local, local_size, element, error);
}

static sheath_status check_ion(const sheath_ion *ion, const char *prefix,
                               const shi_species_units *units, sheath_error *error)
{
    SHI_TRY(check_scaled(prefix, "share", "", ion->share, 1, 0, 1, error));
    SHI_TRY(check_scaled(prefix, "charge", "", ion->charge, 1, MIN_CHARGE, MAX_CHARGE, error));
    SHI_TRY(check_scaled(prefix, units->names->mass, "", ion->mass_ratio, units->mass, 1,
                         MAX_MASS_RATIO, error));
    if (ion->temperature == 0)
        return SHEATH_OK;
    return check_scaled(prefix, "temperature", units->names->energy_suffix, ion->temperature,
                        units->energy, SHI_MIN_ION_TEMPERATURE, SHI_MAX_ION_TEMPERATURE, error);
}

static sheath_status read_ion(const void *array, size_t index, const shi_species_units *units,
                              shi_ion *ion, sheath_error *error)
{
    // The second element is room for the fields that follow in a longer struct.
    sheath_ion local[2];
    SHI_TRY(shi_species_element(array, index, local, units->names->ion_size, error));
    if (local->charge == 0)
        local->charge = 1;
    *ion = (shi_ion){local->share, local->charge, local->mass_ratio / units->mass,
                     local->temperature / units->energy};
    if (check_ion(local, "", units, NULL) == SHEATH_OK)
        return SHEATH_OK;
    char prefix[NAME_SIZE / 2];
    snprintf(prefix, sizeof prefix, "ion_species[%d].", (int)index);
    return check_ion(local, prefix, units, error);
}

static sheath_status read_mixture(const shi_species_fields *given, const shi_species_units *units,
                                  shi_problem *problem, sheath_error *error)
{
    SHI_TRY(shi_check_range("ion_count", (double)given->ion_count, 1, SHEATH_MAX_IONS, error));
    double sum = 0;
    for (size_t i = 0; i < given->ion_count; i++) {
        SHI_TRY(read_ion(given->ion_species, i, units, &problem->ions[i], error));
        sum += problem->ions[i].share;
    }
    if (fabs(sum - 1) > SHARE_SUM_SLACK)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "ion_species has shares that add up to %.6g; give each species' share of "
                        "the ions' charge, so that they add up to 1",
                        sum);
    problem->ion_count = given->ion_count;
    for (size_t i = 0; i < given->ion_count; i++)
        problem->ions[i].share /= sum;
    return SHEATH_OK;
}

sheath_status shi_species_read(const shi_species_fields *given, const shi_species_units *units,
                               shi_problem *problem, sheath_error *error)
{
    SHI_TRY(read_wall_electrons(given, units, problem, error));
    SHI_TRY(read_plasma_electrons(given, units, problem, error));
    if (given->ion_species || given->ion_count)
        return read_mixture(given, units, problem, error);
    return SHEATH_OK;
}

sheath_status shi_plane_read(const shi_plane_fields *given, bool at_limit, shi_problem *problem,
                             sheath_error *error)
{
    SHI_TRY(shi_check_range("wall", given->wall, SHEATH_WALL_BIASED, SHEATH_WALL_CURRENT, error));
    shi_problem_start(problem, (sheath_wall_condition)given->wall, given->phi_wall,
                      given->net_current);
    SHI_TRY(shi_check_optional("mass_ratio", given->mass_ratio, 1, INFINITY, error));
    SHI_TRY(shi_check_optional("ion_temperature", given->ion_temperature, SHI_MIN_ION_TEMPERATURE,
                               SHI_MAX_ION_TEMPERATURE, error));
    if (given->species.ion_count && (given->mass_ratio != 0 || given->ion_temperature != 0))
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "%s and ion_species are both given; give one of them",
                        given->mass_ratio != 0 ? "mass_ratio" : "ion_temperature");
    shi_problem_set_ion(problem, given->mass_ratio, given->ion_temperature);
    SHI_TRY(shi_species_read(&given->species, &shi_model_units, problem, error));
    if (given->temperature_ratio != 0 || given->emission != 0 || at_limit)
        SHI_TRY(shi_check_temperature_ratio(given->temperature_ratio, error));
    SHI_TRY(shi_check_range("emission", given->emission, 0, SHI_MAX_FLUX, error));
    shi_problem_set_thermionic(problem, given->emission, given->temperature_ratio);
    SHI_TRY(shi_check_wall_input("phi_wall", given->phi_wall, SHI_MAX_PHI,
                                 given->wall == SHEATH_WALL_BIASED, error));
    return shi_check_wall_input("net_current", given->net_current, SHI_MAX_FLUX,
                                given->wall == SHEATH_WALL_CURRENT, error);
}

sheath_status shi_check_temperature_ratio(double ratio, sheath_error *error)
{
    return shi_check_range("temperature_ratio", ratio, SHI_MIN_TEMPERATURE_RATIO,
                           SHI_MAX_TEMPERATURE_RATIO, error);
}

sheath_status shi_check_entrance(int electrons, int edge, double mach, sheath_error *error)
{
    SHI_TRY(shi_check_range("electrons", electrons, SHEATH_ELECTRONS_KINETIC,
                            SHEATH_ELECTRONS_BOLTZMANN, error));
    SHI_TRY(shi_check_range("edge", edge, SHEATH_EDGE_MACH, SHEATH_EDGE_MACH_AT_LEAST, error));
    if (edge == SHEATH_EDGE_SOURCE && mach != 0)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "mach = %.15g must be zero, as a source sheath sets the ions' speed", mach);
    return shi_check_optional("mach", mach, 1e-3, 1e9, error);
}
