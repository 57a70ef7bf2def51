// What the author of a particle code needs: velocity distributions and boundary values.
#include "base/sized.h"
#include "base/subnormal.h"
#include "core/solution.h"
#include "kinetic/physics/velocities.h"
#include "numerics/rising.h"

// How far from the plasma's potential a run ends by default, and at the least as a share of the
// drop.
#define DEFAULT_END 0.1
#define LEAST_END_SHARE 1e-6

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

static sheath_status find_population(const shi_kinetic *sheath, int species, size_t *index,
                                     sheath_error *error)
{
    static const struct {
        int species;
        size_t index;
    } named[] = {
        {SHEATH_SPECIES_EMITTED, SHI_THERMIONIC},
        {SHEATH_SPECIES_PLASMA, SHI_FIRST_PLASMA + SHI_BULK},
        {SHEATH_SPECIES_ION, SHI_FIRST_ION},
        {SHEATH_SPECIES_HOT, SHI_FIRST_PLASMA + SHI_HOT},
        {SHEATH_SPECIES_PHOTO, SHI_PHOTO},
        {SHEATH_SPECIES_SECONDARY, SHI_SECONDARY},
        {SHEATH_SPECIES_ION_INDUCED, SHI_ION_INDUCED},
    };
    for (size_t i = 0; i < sizeof named / sizeof *named; i++) {
        *index = named[i].index;
        if (species == named[i].species)
            return SHEATH_OK;
    }
    if (species < SHEATH_SPECIES_MIXTURE ||
        species >= SHEATH_SPECIES_MIXTURE + (int)sheath->ion_count)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "species = %d is no sheath_species of this solution, which has %zu of ions",
                        species, sheath->ion_count);
    *index = SHI_FIRST_ION + (size_t)(species - SHEATH_SPECIES_MIXTURE);
    return SHEATH_OK;
}

sheath_status sheath_kinetic_distribution(const sheath_solution *solution, int species,
                                          double distance, sheath_distribution *distribution,
                                          sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_TRY(check_solution(solution, error));
    const shi_kinetic *sheath = shi_kinetic_of(solution->context);
    const sheath_summary *summary = &solution->summary;
    size_t index;
    SHI_TRY(find_population(sheath, species, &index, error));
    SHI_TRY(shi_check_range("distance", distance, 0, fmin(summary->length, DBL_MAX), error));
    const shi_level level =
        shi_kinetic_level_at(sheath, potential_above(solution, distance, 0),
                             potential_above(solution, distance, summary->phi_min));
    const sheath_distribution result = shi_kinetic_distribution(
        sheath, index, distance < summary->distance_min ? SHEATH_SIDE_WALL : SHEATH_SIDE_PLASMA,
        level);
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
    const double spread = d.temperature / (d.mass_ratio > 0 ? d.mass_ratio : 1);
    for (size_t i = 0; i < count; i++) {
        const double v = velocity[i];
        const double energy = (v - d.velocity_peak) * (v + d.velocity_peak) / 2;
        const double share = v >= d.velocity_min && v <= d.velocity_max     ? 1
                             : v >= d.returning_min && v <= d.returning_max ? d.returning_share
                                                                            : 0;
        f[i] = share > 0 ? shi_flushed(share * d.peak * exp(-energy / spread)) : 0;
    }
    return SHEATH_OK;
}

typedef struct crossing {
    const sheath_solution *solution;
    double start;
    double phi;
} crossing;

// Rises through zero where the potential comes as near to the plasma's as the one wanted.
static double nearness(void *data, double past_start)
{
    const crossing *c = data;
    const double excess = potential_above(c->solution, c->start + past_start, c->phi);
    return c->phi < 0 ? excess : -excess;
}

// Where the potential is phi, on its way to the plasma's.
static double distance_of(const sheath_solution *solution, double phi)
{
    const sheath_summary *summary = &solution->summary;
    if (phi == summary->phi_source && isfinite(summary->length))
        return summary->length;
    if (phi == 0)
        return summary->distance_min;
    crossing c = {solution, phi < 0 ? solution->summary.distance_min : 0, phi};
    return c.start +
           shi_root_outward(nearness, &c, 1, DBL_MIN, fmin(summary->length, DBL_MAX) - c.start);
}

// A Maxwellian's one-way flux is its peak times its temperature over its mass.
static double entering_flux(sheath_distribution d)
{
    return d.temperature > 0 ? d.peak * d.temperature / d.mass_ratio : -d.flux;
}

static void add_wall(const shi_kinetic *sheath, sheath_run_setup *setup)
{
    const shi_level wall = {sheath->phi_wall, sheath->rise, -sheath->wall_over_source, 0};
    double *const fluxes[] = {[SHI_THERMIONIC] = &setup->emitted_flux,
                              [SHI_PHOTO] = &setup->photo_flux,
                              [SHI_SECONDARY] = &setup->secondary_flux,
                              [SHI_ION_INDUCED] = &setup->ion_induced_flux};
    double screening = 0;
    for (size_t kind = 0; kind < SHI_EMISSION_KINDS; kind++) {
        const sheath_distribution d =
            shi_kinetic_distribution(sheath, kind, SHEATH_SIDE_WALL, wall);
        *fluxes[kind] = sheath->emitted[kind] / SHI_SQRT_TWO_PI;
        screening += d.density / d.temperature;
    }
    setup->emitted_temperature = 1 / sheath->populations[SHI_THERMIONIC].coldness;
    setup->wall_layer = 1 / sqrt(fmax(screening, 1));
}

static void add_end(const shi_kinetic *sheath, double phi_end, sheath_run_setup *setup)
{
    const shi_level end = shi_kinetic_level_at(sheath, phi_end, phi_end + sheath->depth);
    const sheath_distribution bulk =
        shi_kinetic_distribution(sheath, SHI_FIRST_PLASMA + SHI_BULK, SHEATH_SIDE_PLASMA, end);
    setup->plasma_flux = entering_flux(bulk);
    setup->plasma_density_end = setup->plasma_flux * SHI_SQRT_TWO_PI;
    setup->plasma_speed = -bulk.velocity_peak;
    setup->hot_flux = entering_flux(
        shi_kinetic_distribution(sheath, SHI_FIRST_PLASMA + SHI_HOT, SHEATH_SIDE_PLASMA, end));
    for (size_t i = 0; i < sheath->ion_count; i++) {
        const sheath_distribution d =
            shi_kinetic_distribution(sheath, SHI_FIRST_ION + i, SHEATH_SIDE_PLASMA, end);
        setup->species_flux[i] = entering_flux(d) / sheath->ions[i].charge;
        setup->species_speed[i] = -d.velocity_peak;
    }
    setup->ion_flux = setup->species_flux[0];
    setup->ion_speed = setup->species_speed[0];
}

// A run that cuts an electron sheath below the ions' temperature traps them at its boundary.
static double default_end(const shi_kinetic *sheath)
{
    double end = DEFAULT_END;
    for (size_t i = 0; i < sheath->ion_count && shi_shape_falls(sheath->shape); i++)
        end = fmax(end, sheath->ions[i].temperature / sheath->ions[i].charge);
    return end;
}

// An inverse sheath ends by itself and a box at its source, and so by default does a run.
static sheath_status choose_end(const shi_kinetic *sheath, bool boxed, double *phi_end,
                                sheath_error *error)
{
    const double extreme = shi_shape_falls(sheath->shape) ? sheath->phi_wall : -sheath->depth;
    if (extreme == 0)
        return SHI_FAIL(
            error, SHEATH_BAD_ARGUMENT,
            "solution is of a wall at the plasma's potential, which has no sheath to run");
    const double far = nextafter(extreme, 0), near = LEAST_END_SHARE * extreme;
    SHI_TRY(shi_check_optional("phi_end", *phi_end, fmin(far, near), fmax(far, near), error));
    if (*phi_end == 0 && boxed)
        *phi_end = sheath->phi_source;
    else if (*phi_end == 0 && sheath->shape != SHEATH_SHAPE_INVERSE_SHEATH)
        *phi_end = copysign(fmin(default_end(sheath), fabs(extreme) / 2), extreme);
    return SHEATH_OK;
}

sheath_status sheath_kinetic_run_setup(const sheath_solution *solution, double phi_end,
                                       sheath_run_setup *setup, sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_TRY(check_solution(solution, error));
    const shi_kinetic *sheath = shi_kinetic_of(solution->context);
    if (isinf(sheath->ions[0].mass_ratio))
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "mass_ratio is infinite, and a particle run needs ions that move");
    SHI_TRY(choose_end(sheath, isfinite(solution->summary.length), &phi_end, error));
    sheath_run_setup result = {.length = distance_of(solution, phi_end),
                               .phi_wall = sheath->phi_wall,
                               .phi_end = phi_end,
                               .mass_ratio = sheath->ions[0].mass_ratio};
    add_wall(sheath, &result);
    add_end(sheath, phi_end, &result);
    return SHI_WRITE(setup, &result);
}
