// What the author of a particle code needs: velocity distributions and boundary values.
#include "base/fp_guard.h"
#include "base/sized.h"
#include "core/solution.h"
#include "kinetic/kinetic.h"
#include "numerics/root.h"

#include <float.h>
#include <math.h>

#define DEFAULT_PHI_END (-0.1)

static sheath_status check_solution(const sheath_solution *solution, sheath_error *error)
{
    SHI_REQUIRE(solution);
    return shi_context_check(solution->context, &shi_kinetic_model, error);
}

static double potential_above(const sheath_solution *solution, double distance, double base)
{
    double value, slope;
    shi_curve_at(&solution->potential, distance, base, &value, &slope);
    return value;
}

sheath_status sheath_kinetic_distribution(const sheath_solution *solution, int species,
                                          double distance, sheath_distribution *distribution,
                                          sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_TRY(check_solution(solution, error));
    SHI_TRY(shi_check_range("species", species, SHEATH_SPECIES_EMITTED, SHEATH_SPECIES_ION, error));
    SHI_TRY(shi_check_range("distance", distance, 0, DBL_MAX, error));
    const sheath_summary *summary = &solution->summary;
    const shi_kinetic_level level = shi_kinetic_level_at(
        distance < summary->distance_min ? SHEATH_SIDE_WALL : SHEATH_SIDE_PLASMA,
        potential_above(solution, distance, 0),
        potential_above(solution, distance, summary->phi_min));
    const sheath_distribution result =
        shi_kinetic_distribution(shi_kinetic_of(solution->context), (sheath_species)species, level);
    return SHI_WRITE(distribution, &result);
}

sheath_status sheath_distribution_values(const sheath_distribution *distribution, size_t count,
                                         const double *velocity, double *f, sheath_error *error)
{
    SHI_QUIET_FP();
    sheath_distribution d;
    SHI_TRY(SHI_READ(&d, distribution));
    if (!(d.temperature > 0))
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "distribution.temperature is not positive; a beam has no finite values");
    SHI_TRY(shi_check_array("velocity", count, velocity, -DBL_MAX, DBL_MAX, error));
    if (count)
        SHI_REQUIRE(f);
    for (size_t i = 0; i < count; i++) {
        const double v = velocity[i];
        const double energy = (v - d.velocity_peak) * (v + d.velocity_peak) / 2;
        const bool present = v >= d.velocity_min && v <= d.velocity_max;
        f[i] = present ? d.peak * exp(-energy / d.temperature) : 0;
    }
    return SHEATH_OK;
}

// Where the potential is phi, beyond the minimum.
static double distance_of(const sheath_solution *solution, double phi)
{
    const double near = solution->summary.distance_min;
    double far = near + 1;
    while (potential_above(solution, far, phi) < 0)
        far *= 2;
    shi_root root = shi_root_start(near, solution->summary.phi_min - phi, far,
                                   potential_above(solution, far, phi));
    for (double x; shi_root_next(&root, 0, &x);)
        shi_root_update(&root, x, potential_above(solution, x, phi));
    return shi_root_best(&root);
}

static sheath_run_setup setup_for(const sheath_solution *solution, double phi_end)
{
    const shi_kinetic *sheath = shi_kinetic_of(solution->context);
    const double coldness = sheath->temperature_ratio;
    const shi_kinetic_level wall = {-sqrt(sheath->barrier / coldness), sheath->phi_wall};
    const shi_kinetic_level end =
        shi_kinetic_level_at(SHEATH_SIDE_PLASMA, phi_end, phi_end + sheath->depth);
    const sheath_distribution emitted =
        shi_kinetic_distribution(sheath, SHEATH_SPECIES_EMITTED, wall);
    const sheath_distribution plasma = shi_kinetic_distribution(sheath, SHEATH_SPECIES_PLASMA, end);
    const sheath_distribution ions = shi_kinetic_distribution(sheath, SHEATH_SPECIES_ION, end);
    // A Maxwellian's one-way flux is its peak times its temperature.
    return (sheath_run_setup){
        .length = distance_of(solution, phi_end),
        .phi_wall = sheath->phi_wall,
        .phi_end = phi_end,
        .mass_ratio = sheath->mass_ratio,
        .emitted_flux = emitted.peak * emitted.temperature,
        .emitted_temperature = emitted.temperature,
        .plasma_flux = plasma.peak,
        .plasma_density_end = plasma.peak * SHI_SQRT_TWO_PI,
        .ion_flux = -ions.flux,
        .ion_speed = -ions.velocity_peak,
        .wall_layer = 1 / sqrt(fmax(coldness * emitted.density, 1)),
    };
}

sheath_status sheath_kinetic_run_setup(const sheath_solution *solution, double phi_end,
                                       sheath_run_setup *setup, sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_TRY(check_solution(solution, error));
    if (isinf(shi_kinetic_of(solution->context)->mass_ratio))
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "mass_ratio is infinite, and a particle run needs ions that move");
    const double phi_min = solution->summary.phi_min;
    SHI_TRY(shi_check_optional("phi_end", phi_end, nextafter(phi_min, 0), 1e-6 * phi_min, error));
    const sheath_run_setup result =
        setup_for(solution, phi_end != 0 ? phi_end : fmax(DEFAULT_PHI_END, phi_min / 2));
    return SHI_WRITE(setup, &result);
}
