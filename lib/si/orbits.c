// A curved wall, or one with a gap, through the orbit model.
#include "si/wall.h"

#include "core/solution.h"
#include "numerics/root.h"

#include <math.h>
#include <sheath/orbit.h>

// For the emission's logarithm. The orbit model's default tolerance moves it about as much.
#define EMISSION_TOLERANCE 1e-5

static sheath_orbit_params orbit_params(const shi_wall *wall, double emission)
{
    const sheath_wall_params *si = &wall->si;
    const bool reservoir = si->gap_m != 0;
    sheath_orbit_params params = {
        .size = sizeof params,
        .geometry = si->geometry,
        .wall = si->wall,
        .outer = reservoir ? SHEATH_OUTER_RESERVOIR : SHEATH_OUTER_UNBOUNDED,
        .ions = SHEATH_IONS_NONE,
        .radius = si->radius_m / wall->length_m,
        .gap = si->gap_m / wall->length_m,
        .temperature_ratio = wall->problem.emission[SHI_THERMIONIC].coldness,
        .emission = emission,
        .phi_wall = wall->problem.phi_wall,
        .net_current = wall->problem.net_current,
    };
    if (shi_wall_is_vacuum(si))
        return params;
    const bool cold = reservoir && si->ion_temperature_ev == 0;
    params.ions = cold ? SHEATH_IONS_COLD : SHEATH_IONS_MAXWELLIAN;
    params.mass_ratio = wall->problem.ions[0].mass_ratio;
    params.plasma_density = 1;
    params.mach = cold && si->mach == 0 ? 1 : si->mach;
    params.ion_temperature = si->ion_temperature_ev / wall->potential_v;
    return params;
}

static sheath_status solve_at(const shi_wall *wall, double emission, const sheath_options *options,
                              sheath_solution **solution, sheath_error *error)
{
    if (!shi_problem_is_classic(&wall->problem) || wall->si.ion_count)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "a curved wall or a gap takes only thermionic emission and one species");
    const sheath_orbit_params params = orbit_params(wall, emission);
    sheath_error caught = {.size = sizeof caught};
    sheath_context *context;
    const sheath_status created = sheath_orbit_create(&params, &context, &caught);
    if (created != SHEATH_OK)
        return SHI_FAIL(error, created, "%s, in the orbit model's units of %.4g m and %.4g V",
                        caught.message, wall->length_m, wall->potential_v);
    const sheath_status status = sheath_solve(context, options, solution, error);
    sheath_context_free(context);
    SHI_TRY(status);
    sheath_summary *summary = &(*solution)->summary;
    summary->flux_thermionic = emission;
    summary->species_flux[0] = summary->flux_ion;
    summary->species_energy[0] = summary->energy_ion;
    return SHEATH_OK;
}

static sheath_status slope_at(const shi_wall *wall, double emission, const sheath_options *options,
                              double *slope, sheath_error *error)
{
    sheath_solution *solution;
    SHI_TRY(solve_at(wall, emission, options, &solution, error));
    *slope = solution->summary.slope_wall;
    sheath_solution_free(solution);
    return SHEATH_OK;
}

// The wall's slope less the one that a Schottky gain needs. Unlike the gain's own excess, it is
// smooth where the field changes sign.
static sheath_status spare_slope(const shi_wall *wall, double gain, const sheath_options *options,
                                 double *spare, sheath_error *error)
{
    SHI_TRY(slope_at(wall, exp(wall->problem.log_thermionic + gain), options, spare, error));
    *spare -= gain * gain / (wall->problem.schottky * wall->problem.schottky);
    return SHEATH_OK;
}

// More emission weakens the field, so the field without the effect bounds the gain.
static sheath_status find_gain(const shi_wall *wall, const sheath_options *options, double *gain,
                               sheath_error *error)
{
    double at_zero, spare;
    SHI_TRY(spare_slope(wall, 0, options, &at_zero, error));
    *gain = wall->problem.schottky * sqrt(fmax(at_zero, 0));
    if (*gain == 0)
        return SHEATH_OK;
    SHI_TRY(spare_slope(wall, *gain, options, &spare, error));
    if (spare >= 0)
        return SHEATH_OK;
    shi_root root = shi_root_start(*gain, spare, 0, at_zero);
    while (shi_root_next(&root, EMISSION_TOLERANCE, gain)) {
        SHI_TRY(spare_slope(wall, *gain, options, &spare, error));
        shi_root_update(&root, *gain, spare);
    }
    *gain = shi_root_best(&root);
    return SHEATH_OK;
}

static sheath_status solve(const shi_wall *wall, const sheath_options *options,
                           sheath_solution **solution, sheath_error *error)
{
    double gain = 0;
    if (wall->problem.schottky > 0)
        SHI_TRY(find_gain(wall, options, &gain, error));
    return solve_at(wall, exp(wall->problem.log_thermionic + gain), options, solution, error);
}

static sheath_status summarize(const shi_wall *wall, sheath_summary *summary, sheath_error *error)
{
    sheath_solution *solution;
    SHI_TRY(solve(wall, NULL, &solution, error));
    *summary = solution->summary;
    sheath_solution_free(solution);
    return SHEATH_OK;
}

static sheath_status at_limit(const shi_wall *wall, sheath_summary *summary, sheath_error *error)
{
    double low = 0, high = 0.25, at_low, at_high;
    SHI_TRY(slope_at(wall, low, NULL, &at_low, error));
    if (at_low <= 0)
        return SHI_NO_SHEATH(error, SHEATH_REASON_NO_STEADY_STATE,
                             "the wall's field holds electrons back even without emission");
    SHI_TRY(slope_at(wall, high, NULL, &at_high, error));
    while (at_high > 0) {
        low = high;
        at_low = at_high;
        high *= 2;
        SHI_TRY(slope_at(wall, high, NULL, &at_high, error));
    }
    shi_root root = shi_root_start(low, at_low, high, at_high);
    for (double x, slope; shi_root_next(&root, EMISSION_TOLERANCE * shi_root_best(&root), &x);) {
        SHI_TRY(slope_at(wall, x, NULL, &slope, error));
        shi_root_update(&root, x, slope);
    }
    sheath_solution *solution;
    SHI_TRY(solve_at(wall, shi_root_best(&root), NULL, &solution, error));
    *summary = solution->summary;
    sheath_solution_free(solution);
    return SHEATH_OK;
}

const shi_wall_solver shi_wall_orbits = {summarize, at_limit, solve, NULL};
