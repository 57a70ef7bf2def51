#include "orbit/density/populations.h"

#include "numerics/elementary.h"

static shi_orbit_population *add(shi_populations *populations, shi_family family, size_t kind,
                                 double temperature, double log_density)
{
    shi_orbit_population *member = populations->member + populations->count++;
    *member = (shi_orbit_population){.family = family,
                                     .kind = kind,
                                     .charge = 1,
                                     .temperature = temperature,
                                     .mass_ratio = 1,
                                     .absorbed = 1,
                                     .log_density = log_density};
    return member;
}

// Cold ions share one unknown.
static void set_supply(shi_populations *populations, shi_orbit_population *member,
                       shi_supply supply)
{
    const size_t count = populations->unknowns;
    if (supply == SHI_SUPPLY_GIVEN)
        return;
    if (count == 0 || populations->supply[count - 1] != supply)
        populations->supply[populations->unknowns++] = supply;
    member->supply = supply;
    member->unknown = populations->unknowns - 1;
}

static bool has_ion_flux(const shi_problem *problem)
{
    return problem->ion_count > 0 && isfinite(problem->ions[0].mass_ratio);
}

// Finds the logarithm of the flux that leaves the wall, before an unknown supply's factor.
static shi_supply emission_supply(const shi_orbit *orbit, shi_emission_kind kind, double *log_flux)
{
    const shi_problem *problem = &orbit->problem;
    *log_flux = log(problem->emission[kind].strength);
    if (kind == SHI_THERMIONIC && orbit->find_limit) {
        *log_flux = SHI_LOG_IDLE_FLUX;
        return SHI_SUPPLY_LIMIT;
    }
    if (kind == SHI_THERMIONIC && problem->schottky > 0) {
        *log_flux = problem->log_thermionic;
        return SHI_SUPPLY_SCHOTTKY;
    }
    if (kind == SHI_THERMIONIC || kind == SHI_PHOTO)
        return SHI_SUPPLY_GIVEN;
    if (kind == SHI_SECONDARY ? orbit->plasma_density == 0 : !has_ion_flux(problem))
        *log_flux = -INFINITY;
    return kind == SHI_SECONDARY ? SHI_SUPPLY_SECONDARY : SHI_SUPPLY_ION_INDUCED;
}

static void add_emitted(const shi_orbit *orbit, shi_populations *populations)
{
    for (shi_emission_kind kind = 0; kind < SHI_EMISSION_KINDS; kind++) {
        double log_flux;
        const shi_supply supply = emission_supply(orbit, kind, &log_flux);
        const double coldness = orbit->problem.emission[kind].coldness;
        if (isfinite(log_flux))
            set_supply(
                populations,
                add(populations, SHI_EMITTED, kind, 1 / coldness, log_flux + log(coldness) / 2),
                supply);
    }
}

static void add_plasma(const shi_orbit *orbit, shi_populations *populations)
{
    for (size_t kind = 0; kind < SHI_PLASMA_KINDS; kind++) {
        const shi_plasma_electrons *electrons = orbit->problem.plasma + kind;
        const double density = orbit->plasma_density * electrons->share;
        if (density == 0)
            continue;
        add(populations, SHI_PLASMA, kind, 1 / electrons->coldness, log(density))->absorbed =
            1 - orbit->problem.reflection;
        populations->screening += density * electrons->coldness;
    }
}

// All cold species have fallen through the same potential.
static void make_beam(const shi_orbit *orbit, shi_populations *populations,
                      shi_orbit_population *member)
{
    if (isinf(populations->stopping_potential))
        populations->stopping_potential =
            orbit->base.mach * orbit->base.mach / (2 * member->charge);
    if (shi_domain_is_unbounded(&orbit->domain))
        set_supply(populations, member, SHI_SUPPLY_RADIAL);
    else
        member->log_density += log(shi_domain_area_at(&orbit->domain, orbit->domain.gap) *
                                   sqrt(populations->stopping_potential));
}

static void add_ions(const shi_orbit *orbit, shi_populations *populations)
{
    for (size_t kind = 0; kind < orbit->problem.ion_count; kind++) {
        const shi_ion *ion = orbit->problem.ions + kind;
        if (ion->share == 0)
            continue;
        shi_orbit_population *member =
            add(populations, SHI_IONS, kind, ion->temperature, log(ion->share / ion->charge));
        member->charge = ion->charge;
        member->mass_ratio = ion->mass_ratio;
        if (ion->temperature == 0)
            make_beam(orbit, populations, member);
        const double energy = ion->temperature > 0 ? ion->temperature / ion->charge
                                                   : 2 * populations->stopping_potential;
        if (ion->temperature > 0)
            populations->ion_energy = shi_min(populations->ion_energy, energy);
        if (energy > 0)
            populations->screening += ion->share / energy;
    }
}

void shi_populations_list(const shi_orbit *orbit, shi_populations *populations)
{
    populations->orbit = orbit;
    populations->count = populations->unknowns = 0;
    populations->stopping_potential = populations->ion_energy = INFINITY;
    populations->screening = 0;
    add_emitted(orbit, populations);
    add_plasma(orbit, populations);
    add_ions(orbit, populations);
}
