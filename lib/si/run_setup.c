// The boundary values of a particle run, and their SI units.
#include "si/run.h"

#include "base/fp_guard.h"
#include "base/sized.h"
#include "kinetic/kinetic.h"
#include "orbit/orbit.h"
#include "slab/slab.h"

#include <sheath/run.h>

// How far below the plasma a run ends if the wall emits, in Te/e. With slow ions, the emitted beam
// makes a run that ends nearer unstable: a hill grows at its end and turns the ions back.
#define EMITTING_END 0.5

// The one-way flux of a Maxwellian.
static double thermal_flux(double density, double temperature, double mass_ratio)
{
    return density * sqrt(temperature / (2 * SHI_PI * mass_ratio));
}

// All cold species have fallen through the potential that gives the first its Mach number.
static void add_reservoir_ions(const shi_orbit *orbit, sheath_run_setup *in)
{
    double fall = 0;
    for (size_t i = 0; i < orbit->problem.ion_count; i++) {
        const shi_ion *ion = &orbit->problem.ions[i];
        const double density = ion->share / ion->charge;
        if (ion->temperature > 0) {
            in->species_flux[i] = thermal_flux(density, ion->temperature, ion->mass_ratio);
        } else if (density > 0) {
            fall = fall > 0 ? fall : orbit->base.mach * orbit->base.mach / (2 * ion->charge);
            in->species_speed[i] = sqrt(2 * ion->charge * fall / ion->mass_ratio);
            in->species_flux[i] = density * in->species_speed[i];
        }
    }
}

static void bound_electrons(shi_run *run, const shi_problem *problem, double density)
{
    const sheath_summary *summary = &run->solution->summary;
    const shi_plasma_electrons *bulk = &problem->plasma[SHI_BULK], *hot = &problem->plasma[SHI_HOT];
    const double unit = thermal_flux(1, 1, 1);
    run->problem = problem;
    run->boundaries =
        (sheath_run_setup){.length = summary->length,
                           .phi_wall = summary->phi_wall,
                           .emitted_flux = unit * summary->flux_thermionic,
                           .photo_flux = unit * problem->emission[SHI_PHOTO].strength,
                           .secondary_flux = unit * summary->flux_secondary,
                           .ion_induced_flux = unit * summary->flux_ion_induced,
                           .plasma_flux = unit * density * bulk->share,
                           .plasma_density_end = density * bulk->share,
                           .hot_flux = thermal_flux(density * hot->share, 1 / hot->coldness, 1)};
}

static sheath_status bound_slab(shi_run *run)
{
    const sheath_solution *solution = run->solution;
    bound_electrons(run, &((const shi_slab *)solution->context)->problem,
                    solution->summary.plasma_density);
    const double root_mass = sqrt(run->problem->ions->mass_ratio);
    run->source = shi_slab_peak_source(solution) / (root_mass * run->problem->ions->charge);
    run->residence = shi_slab_residence(solution) * root_mass;
    return SHEATH_OK;
}

static sheath_status bound_gap(shi_run *run, sheath_error *error)
{
    const sheath_summary *summary = &run->solution->summary;
    if (isinf(summary->length))
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "a run cannot hold the unbounded plasma around a curved wall; give gap_m");
    const shi_orbit *orbit = (const shi_orbit *)run->solution->context;
    bound_electrons(run, &orbit->problem, orbit->plasma_density);
    add_reservoir_ions(orbit, &run->boundaries);
    return SHEATH_OK;
}

static sheath_status refuse_end(const sheath_summary *summary, double potential_end_v,
                                double unit_v, sheath_error *error)
{
    const bool falls = shi_shape_falls((sheath_shape)summary->shape);
    return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                    "potential_end_v = %g is not inside the sheath, which runs from %g V to zero",
                    potential_end_v, unit_v * (falls ? summary->phi_wall : summary->phi_min));
}

// Zero leaves the choice to sheath_kinetic_run_setup.
static double default_end(const sheath_summary *summary)
{
    if (isfinite(summary->length) || summary->flux_escaping == 0 ||
        shi_shape_falls((sheath_shape)summary->shape))
        return 0;
    return fmax(-EMITTING_END, summary->phi_min / 2);
}

static sheath_status bound_plane(shi_run *run, double potential_end_v, double unit_v,
                                 sheath_error *error)
{
    run->problem = &((const shi_kinetic_context *)run->solution->context)->problem;
    run->boundaries.size = sizeof run->boundaries;
    // The default end goes first, so that a second failure can only be the given end's.
    SHI_TRY(sheath_kinetic_run_setup(run->solution, default_end(&run->solution->summary),
                                     &run->boundaries, error));
    if (potential_end_v != 0 && sheath_kinetic_run_setup(run->solution, potential_end_v / unit_v,
                                                         &run->boundaries, NULL) != SHEATH_OK)
        return refuse_end(&run->solution->summary, potential_end_v, unit_v, error);
    for (size_t i = 0; i < run->problem->ion_count; i++) {
        if (run->boundaries.species_flux[i] > 0 && run->boundaries.species_speed[i] == 0 &&
            run->problem->ions[i].temperature == 0)
            return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                            "cold ions would start at rest, with a density that no grid resolves; "
                            "give them a temperature");
    }
    return SHEATH_OK;
}

// The wall's area over that of the domain's end.
static double area_ratio(const sheath_summary *summary)
{
    if (summary->geometry == SHEATH_CARTESIAN)
        return 1;
    const double ratio = summary->radius / (summary->radius + summary->length);
    return summary->geometry == SHEATH_CYLINDRICAL ? ratio : ratio * ratio;
}

static sheath_wall_run convert(const shi_run *run, const shi_resolution *resolution,
                               const sheath_wall_result *result)
{
    const sheath_run_setup *in = &run->boundaries;
    const double speed = sqrt(SHI_CHARGE_C * result->potential_unit_v / SHI_ELECTRON_MASS_KG);
    const double time = result->debye_length_m / speed;
    const double flux = result->density_unit_per_m3 * speed;
    const double spread = area_ratio(&run->solution->summary);
    sheath_wall_run out = {
        .length_m = result->debye_length_m * in->length,
        .potential_wall_v = result->potential_wall_v,
        // A gap and a source box both count their potentials from the far end.
        .potential_end_v =
            isinf(run->solution->summary.length) ? result->potential_unit_v * in->phi_end : 0,
        .cell_size_m = result->debye_length_m * resolution->cell_size,
        .time_step_s = time * resolution->time_step,
        .crossing_time_s = time * resolution->crossing_time,
        .duration_s = time * resolution->duration,
        .thermionic_per_m2_s = flux * in->emitted_flux,
        .photo_per_m2_s = flux * in->photo_flux,
        .secondary_per_m2_s = flux * in->secondary_flux,
        .ion_induced_per_m2_s = flux * in->ion_induced_flux,
        .plasma_per_m2_s = flux * in->plasma_flux,
        .hot_per_m2_s = flux * in->hot_flux,
        .plasma_speed_m_per_s = speed * fabs(in->plasma_speed),
        .plasma_density_end_per_m3 = result->density_unit_per_m3 * in->plasma_density_end,
        .source_per_m3_s = flux * run->source / result->debye_length_m,
        .net_electron_per_m2_s =
            spread * (result->plasma_a_per_m2 - result->escaping_a_per_m2) / SHI_CHARGE_C};
    for (size_t i = 0; i < run->problem->ion_count; i++) {
        out.species_per_m2_s[i] = flux * in->species_flux[i];
        out.species_speed_m_per_s[i] = speed * fabs(in->species_speed[i]);
        out.net_species_per_m2_s[i] = spread * result->species_flux_per_m2_s[i];
    }
    return out;
}

sheath_status sheath_wall_run_setup(const sheath_solution *solution,
                                    const sheath_wall_result *result, double potential_end_v,
                                    sheath_wall_run *run, sheath_error *error)
{
    SHI_QUIET_FP();
    // An empty profile checks that the solution and the result belong together.
    SHI_TRY(sheath_wall_profile(solution, result, 0, NULL, NULL, NULL, NULL, NULL, NULL, error));
    sheath_wall_result units;
    SHI_TRY(SHI_READ(&units, result));
    if (potential_end_v != 0 && isfinite(solution->summary.length))
        return SHI_FAIL(
            error, SHEATH_BAD_ARGUMENT,
            "potential_end_v must be zero with gap_m or half_width_m, since the run spans the gap");
    if (solution->summary.model == SHEATH_MODEL_MAGNETISED)
        return SHI_FAIL(
            error, SHEATH_BAD_ARGUMENT,
            "magnetic_field_tesla is given, and there is no set-up of a run in a field");
    shi_run scaled = {.solution = solution};
    SHI_TRY(solution->summary.model == SHEATH_MODEL_KINETIC
                ? bound_plane(&scaled, potential_end_v, units.potential_unit_v, error)
            : solution->summary.model == SHEATH_MODEL_SLAB ? bound_slab(&scaled)
                                                           : bound_gap(&scaled, error));
    shi_resolution resolution;
    SHI_TRY(shi_run_resolve(&scaled, &resolution, error));
    const sheath_wall_run whole = convert(&scaled, &resolution, &units);
    return SHI_WRITE(run, &whole);
}
