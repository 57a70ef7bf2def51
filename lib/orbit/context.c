// Checks a problem's parameters and fills in their defaults.
#include "base/fp_guard.h"
#include "base/sized.h"
#include "core/species.h"
#include "orbit/range.h"
#include "orbit/solve.h"

#include <float.h>

static const shi_model model = {
    .id = SHEATH_MODEL_ORBIT,
    .name = "orbit",
    .context_size = sizeof(shi_orbit),
    .solve = shi_orbit_solve,
    .default_tolerance = SHI_ORBIT_TOLERANCE,
};

static const shi_orbit_names own_names = {
    .radius = "radius",
    .gap = "gap",
    .phi_wall = "phi_wall",
    .net_current = "net_current",
    .ion_temperature = "ion_temperature",
    .flux = {"emission", "photo_flux"},
    .temperature_ratio = "temperature_ratio",
    .temperature = {NULL, "photo_temperature", "secondary_temperature", "ion_induced_temperature"}};

void shi_orbit_start(shi_orbit *orbit, shi_domain domain, double plasma_density, double mach)
{
    orbit->base = (sheath_context){.model = &model, .simd = shi_simd_pick(), .mach = mach};
    orbit->domain = domain;
    orbit->plasma_density = plasma_density;
    orbit->find_limit = false;
    orbit->flux_unit = (shi_flux_unit){1, ""};
}

static sheath_status check_unused(bool used, const char *user, const char *name, double value,
                                  sheath_error *error)
{
    if (!used && value != 0)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT, "%s is given, but only %s uses it", name, user);
    return SHEATH_OK;
}

static sheath_status check_choices(const sheath_orbit_params *p, sheath_error *error)
{
    SHI_TRY(shi_check_range("geometry", p->geometry, SHEATH_CARTESIAN, SHEATH_SPHERICAL, error));
    SHI_TRY(shi_check_range("wall", p->wall, SHEATH_WALL_BIASED, SHEATH_WALL_CURRENT, error));
    SHI_TRY(
        shi_check_range("outer", p->outer, SHEATH_OUTER_RESERVOIR, SHEATH_OUTER_UNBOUNDED, error));
    SHI_TRY(shi_check_range("ions", p->ions, SHEATH_IONS_COLD, SHEATH_IONS_NONE, error));
    SHI_TRY(check_unused(p->wall == SHEATH_WALL_BIASED, "a biased wall", "phi_wall", p->phi_wall,
                         error));
    return check_unused(p->wall == SHEATH_WALL_CURRENT, "SHEATH_WALL_CURRENT", "net_current",
                        p->net_current, error);
}

static sheath_status complete_outer(sheath_orbit_params *p, sheath_error *error)
{
    if (p->outer == SHEATH_OUTER_RESERVOIR) {
        // An infinite gap would pass for an unbounded plasma.
        SHI_TRY(shi_check_range("gap", p->gap, 0, DBL_MAX, error));
        return shi_check_range("plasma_density", p->plasma_density, 0, 100, error);
    }
    SHI_TRY(check_unused(false, "a reservoir", "gap", p->gap, error));
    if (p->geometry == SHEATH_CARTESIAN)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "geometry is Cartesian, and an unbounded plasma needs a curved wall; give "
                        "a gap, or use the kinetic model");
    if (p->ions == SHEATH_IONS_NONE)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "ions must be cold or Maxwellian in an unbounded plasma, which is neutral");
    if (p->plasma_density != 0 && p->plasma_density != 1)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "plasma_density must be 1 in an unbounded plasma, which is neutral");
    p->plasma_density = 1;
    p->gap = INFINITY;
    return SHEATH_OK;
}

static sheath_status read_ions(const sheath_orbit_params *p, shi_problem *problem,
                               sheath_error *error)
{
    const bool mixture = p->ion_species || p->ion_count;
    const bool maxwellian = p->ions == SHEATH_IONS_MAXWELLIAN && !mixture;
    SHI_TRY(check_unused(maxwellian, "one Maxwellian of ions", "ion_temperature",
                         p->ion_temperature, error));
    SHI_TRY(check_unused(!mixture, "a single ion species", "mass_ratio", p->mass_ratio, error));
    SHI_TRY(shi_check_optional("mass_ratio", p->mass_ratio, 1, INFINITY, error));
    if (p->ions == SHEATH_IONS_NONE)
        return check_unused(false, "a plasma with ions", "ion_species", mixture, error);
    shi_problem_set_ion(problem, p->mass_ratio,
                        maxwellian && p->ion_temperature == 0 ? 1 : p->ion_temperature);
    return SHEATH_OK;
}

static sheath_status read_problem(const sheath_orbit_params *p, shi_problem *problem,
                                  sheath_error *error)
{
    shi_problem_start(problem, (sheath_wall_condition)p->wall, p->phi_wall, p->net_current);
    SHI_TRY(shi_check_range("temperature_ratio", p->temperature_ratio, 0, DBL_MAX, error));
    problem->emission[SHI_THERMIONIC] =
        (shi_emission){p->emission, p->emission == 0 ? 1 : p->temperature_ratio};
    SHI_TRY(read_ions(p, problem, error));
    return shi_species_read(&SHI_SPECIES_FIELDS(p), &shi_model_units, problem, error);
}

sheath_status sheath_orbit_create(const sheath_orbit_params *params, sheath_context **context,
                                  sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(context);
    *context = NULL;
    sheath_orbit_params p;
    SHI_TRY(SHI_READ(&p, params));
    SHI_TRY(check_choices(&p, error));
    SHI_TRY(complete_outer(&p, error));
    shi_orbit orbit = {0};
    const shi_domain domain = {(sheath_geometry)p.geometry, p.geometry ? p.radius : 0, p.gap};
    shi_orbit_start(&orbit, domain, p.plasma_density, p.mach);
    SHI_TRY(read_problem(&p, &orbit.problem, error));
    SHI_TRY(shi_orbit_complete(&orbit, &(shi_orbit_units){&own_names, 1, 1, 1}, error));
    return shi_context_copy(&orbit.base, context, error);
}
