// What a state carries to and from the wall.
#include "kinetic/oracle/oracle.h"

// A Maxwellian flux has the energies least_energy + temperature x, with weight x exp(-x). The table
// is a sum of ramps, and the mean of max(x - a, 0) is (2 + a) exp(-a).
real oracle_mean_yield(const sheath_kinetic_params *params, real least_energy, real temperature)
{
    const double *energies = params->yield_energies, *values = params->yield_values;
    if (params->yield_count == 0)
        return params->secondary_yield;
    real mean = values[0];
    for (size_t i = 1; i < params->yield_count; i++) {
        real ramp = 0;
        for (size_t end = 0; end < 2; end++) {
            const real a = (energies[i - end] - least_energy) / temperature;
            ramp += (end ? 1 : -1) * (a > 0 ? (2 + a) * expl(-a) : 2 - a);
        }
        mean += ((real)values[i] - values[i - 1]) * temperature * ramp /
                ((real)energies[i] - energies[i - 1]);
    }
    return greater(mean, 0);
}

real oracle_mach(const oracle *o)
{
    return o->ions[0].speed;
}

static real ion_flux(const oracle *o, bool in_particles)
{
    real sum = 0;
    for (const oracle_ions *ion = o->ions; ion < o->ions + o->ion_count; ion++)
        sum += ion->share * ion->speed / (in_particles ? ion->charge : 1);
    return sum;
}

static real in_electron_unit(const oracle *o, real flux)
{
    return flux * SQRT_PI * sqrtl(2 / o->mass_ratio);
}

real oracle_ion_particles(const oracle *o)
{
    return in_electron_unit(o, ion_flux(o, true));
}

typedef struct stream {
    real flux;
    real energy; // the mean, at the wall
} stream;

// Normal and sideways motion each carry one temperature over the barrier.
static stream over_barrier(const oracle *o, int first, int end)
{
    real flux = 0, heat = 0;
    for (const oracle_electrons *e = o->electrons + first; e < o->electrons + end; e++) {
        flux += e->flux * e->crossing;
        heat += e->flux * e->crossing * 2 * e->temperature;
    }
    return (stream){flux, o->rise + (flux > 0 ? heat / flux : 0)};
}

real oracle_net_current(const oracle *o, real *gross)
{
    const real kept = (1 - (real)o->params->reflection) * over_barrier(o, BULK, THERMIONIC).flux;
    const real positive =
        over_barrier(o, THERMIONIC, POPULATIONS).flux + in_electron_unit(o, ion_flux(o, false));
    *gross = positive + fabsl(kept);
    return positive - kept;
}

sheath_summary oracle_summary(const oracle *o)
{
    const stream arriving = over_barrier(o, BULK, THERMIONIC);
    const stream escaping = over_barrier(o, THERMIONIC, POPULATIONS);
    sheath_summary summary = {
        .mach = (double)oracle_mach(o),
        .phi_wall = (double)o->wall,
        .phi_min = o->family == ION_FAMILY ? (double)-o->depth : 0,
        .phi_source = (double)(o->family == ELECTRON_FAMILY ? -o->depth : o->source),
        .plasma_density = (double)o->plasma_density,
        .flux_escaping = (double)escaping.flux,
        .flux_plasma = (double)((1 - (real)o->params->reflection) * arriving.flux),
        .flux_ion = (double)ion_flux(o, false),
        .energy_escaping = (double)escaping.energy,
        .energy_plasma = (double)arriving.energy,
        .flux_thermionic = o->params->emission,
        .flux_secondary = (double)o->electrons[SECONDARY].flux,
        .flux_ion_induced = (double)o->electrons[ION_INDUCED].flux,
    };
    for (int k = 0; k < o->ion_count; k++) {
        const oracle_ions *ion = &o->ions[k];
        const real energy = ion->charge * greater(-o->over, 0) + 2 * ion->temperature;
        summary.species_flux[k] = (double)(ion->share * ion->speed);
        summary.species_energy[k] = (double)energy;
        summary.energy_ion +=
            (double)(ion->share * ion->speed / ion_flux(o, false) * energy / ion->charge);
    }
    return summary;
}
