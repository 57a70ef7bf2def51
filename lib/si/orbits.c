// A curved wall, or one with a gap, through the orbit model.
#include "si/wall.h"

#include "orbit/range.h"
#include "orbit/solve.h"

static const shi_orbit_names si_names = {
    .radius = "radius_m",
    .gap = "gap_m",
    .phi_wall = "bias_v",
    .net_current = "net_current_a_per_m2",
    .ion_temperature = "ion_temperature_ev",
    .flux = {"the thermionic current in A/m^2", "photo_current_a_per_m2"},
    .temperature_ratio = "electron_temperature_ev over the wall's temperature",
    .temperature = {NULL, "photo_temperature_ev", "secondary_temperature_ev",
                    "ion_induced_temperature_ev"}};

static sheath_status describe(const shi_wall *wall, bool find_limit, shi_orbit *orbit,
                              sheath_error *error)
{
    const sheath_wall_params *si = &wall->si;
    const bool vacuum = shi_wall_is_vacuum(si);
    const shi_domain domain = {(sheath_geometry)si->geometry,
                               si->geometry == SHEATH_CARTESIAN ? 0 : si->radius_m / wall->length_m,
                               si->gap_m == 0 ? INFINITY : si->gap_m / wall->length_m};
    shi_orbit_start(orbit, domain, vacuum ? 0 : 1, vacuum ? 0 : si->mach);
    orbit->find_limit = find_limit;
    orbit->flux_unit = (shi_flux_unit){wall->current_a_per_m2, " A/m^2"};
    orbit->problem = wall->problem;
    if (shi_wall_has_default_warm_ions(si))
        orbit->problem.ions[0].temperature = 1;
    const shi_orbit_units units = {&si_names, wall->length_m, wall->potential_v,
                                   wall->current_a_per_m2};
    return shi_orbit_complete(orbit, &units, error);
}

static sheath_status solve(const shi_wall *wall, sheath_solution **solution, sheath_error *error)
{
    shi_orbit orbit;
    SHI_TRY(describe(wall, false, &orbit, error));
    return sheath_solve(&orbit.base, &wall->options, solution, error);
}

static sheath_status summarize(const shi_wall *wall, sheath_summary *summary, sheath_error *error)
{
    shi_orbit orbit;
    SHI_TRY(describe(wall, false, &orbit, error));
    shi_wall_tracks *tracks = shi_wall_tracks_for(wall);
    return shi_orbit_summarise(&orbit, wall->options.tolerance, tracks ? &tracks->orbits : NULL,
                               summary, error);
}

static sheath_status at_limit(const shi_wall *wall, sheath_summary *summary, sheath_error *error)
{
    shi_orbit orbit;
    SHI_TRY(describe(wall, true, &orbit, error));
    return shi_orbit_summarise(&orbit, wall->options.tolerance, NULL, summary, error);
}

const shi_wall_solver shi_wall_orbits = {summarize, at_limit, solve, .walls_per_chunk = 50};
