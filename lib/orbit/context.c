// Checks a problem's parameters and fills in their defaults.
#include "base/fp_guard.h"
#include "base/sized.h"
#include "orbit/orbit.h"

static const double proton_mass_ratio = 1836.15267343;

static const shi_model model = {
    .id = SHEATH_MODEL_ORBIT,
    .name = "orbit",
    .context_size = sizeof(shi_orbit),
    .solve = shi_orbit_solve,
    .default_tolerance = 1e-4,
};

// A field is in its range where the other choices use it, and zero where they do not.
static sheath_status check_if(bool used, const char *user, const char *name, double value,
                              double low, double high, sheath_error *error)
{
    if (used)
        return shi_check_range(name, value, low, high, error);
    if (value != 0)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT, "%s is given, but only %s uses it", name, user);
    return SHEATH_OK;
}

static sheath_status check_choices(const sheath_orbit_params *p, sheath_error *error)
{
    SHI_TRY(shi_check_range("geometry", p->geometry, SHEATH_CARTESIAN, SHEATH_SPHERICAL, error));
    SHI_TRY(shi_check_range("wall", p->wall, SHEATH_WALL_BIASED, SHEATH_WALL_CURRENT, error));
    SHI_TRY(
        shi_check_range("outer", p->outer, SHEATH_OUTER_RESERVOIR, SHEATH_OUTER_UNBOUNDED, error));
    return shi_check_range("ions", p->ions, SHEATH_IONS_COLD, SHEATH_IONS_NONE, error);
}

static sheath_status complete_unbounded(sheath_orbit_params *p, sheath_error *error)
{
    if (shi_orbit_is_planar(p))
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "geometry is Cartesian, and an unbounded plasma needs a curved wall; give "
                        "a gap, or use the kinetic model");
    if (p->ions != SHEATH_IONS_MAXWELLIAN)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "ions must be Maxwellian in an unbounded plasma, with an ion_temperature");
    if (p->plasma_density != 0 && p->plasma_density != 1)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "plasma_density must be 1 in an unbounded plasma, which is neutral");
    p->plasma_density = 1;
    return SHEATH_OK;
}

static sheath_status complete_domain(sheath_orbit_params *p, sheath_error *error)
{
    if (shi_orbit_is_planar(p))
        p->radius = 0;
    else
        SHI_TRY(shi_check_range("radius", p->radius, 0.1, 1e4, error));
    SHI_TRY(check_if(!shi_orbit_is_unbounded(p), "a reservoir", "gap", p->gap, 0.01, 1e4, error));
    return shi_orbit_is_unbounded(p) ? complete_unbounded(p, error) : SHEATH_OK;
}

static sheath_status complete_wall(sheath_orbit_params *p, sheath_error *error)
{
    SHI_TRY(shi_check_range("emission", p->emission, 0, 1e6, error));
    if (p->emission == 0 && p->temperature_ratio == 0)
        p->temperature_ratio = 1;
    SHI_TRY(shi_check_range("temperature_ratio", p->temperature_ratio, 0.1, 1e4, error));
    SHI_TRY(check_if(p->wall == SHEATH_WALL_BIASED, "a biased wall", "phi_wall", p->phi_wall, -1000,
                     1000, error));
    return check_if(p->wall == SHEATH_WALL_CURRENT, "SHEATH_WALL_CURRENT", "net_current",
                    p->net_current, -1e6, 1e6, error);
}

static sheath_status complete_plasma(sheath_orbit_params *p, sheath_error *error)
{
    const bool maxwellian = p->ions == SHEATH_IONS_MAXWELLIAN;
    if (p->mass_ratio == 0)
        p->mass_ratio = proton_mass_ratio;
    if (p->ions == SHEATH_IONS_COLD && p->mach == 0)
        p->mach = 1;
    if (maxwellian && p->ion_temperature == 0)
        p->ion_temperature = 1;
    SHI_TRY(shi_check_range("plasma_density", p->plasma_density, 0, 100, error));
    SHI_TRY(shi_check_range("mass_ratio", p->mass_ratio, 1, INFINITY, error));
    SHI_TRY(
        check_if(p->ions == SHEATH_IONS_COLD, "a cold ion beam", "mach", p->mach, 0.1, 100, error));
    return check_if(maxwellian, "a Maxwellian of ions", "ion_temperature", p->ion_temperature, 0.01,
                    100, error);
}

sheath_status sheath_orbit_create(const sheath_orbit_params *params, sheath_context **context,
                                  sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(context);
    *context = NULL;
    shi_orbit orbit = {.base = {.model = &model, .simd = shi_simd_pick()}};
    SHI_TRY(SHI_READ(&orbit.params, params));
    SHI_TRY(check_choices(&orbit.params, error));
    SHI_TRY(complete_domain(&orbit.params, error));
    SHI_TRY(complete_wall(&orbit.params, error));
    SHI_TRY(complete_plasma(&orbit.params, error));
    orbit.base.mach = orbit.params.mach;
    return shi_context_copy(&orbit.base, context, error);
}
