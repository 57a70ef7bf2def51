// Every species' density. Each is a sum of two shapes: a whole Maxwellian, exp(x), and the tail of
// one that has fallen from a barrier, erfcx(sqrt(x)) / 2.
#include "kinetic/oracle/tail.h"

#define PROTON_MASS_RATIO 1836.15267343

// Over this share of a density's scale, three Gauss points are exact.
#define SMOOTH 1e-3L

// expl is slow to report an underflow.
static real exponential(real x)
{
    return x == 0 ? 1 : x < -11000 ? 0 : expl(x);
}

// The tail at x = rate * offset, where the offset rises with the potential.
static real tail(oracle_probe probe, real rate, real offset)
{
    const real x = greater(rate * offset, 0);
    if (probe.what == INTEGRAL)
        return tail_integral(x, rate * probe.length) / rate;
    return probe.what == SLOPE ? rate * tail_slope(x) : tail_at(x);
}

// The same for the whole Maxwellian.
static real whole(oracle_probe probe, real rate, real offset)
{
    if (probe.what != INTEGRAL)
        return (probe.what == SLOPE ? rate : 1) * exponential(rate * offset);
    const real growth = rate * probe.length;
    return growth > 0 ? -exponential(rate * (offset + probe.length)) * expm1l(-growth) / rate
                      : exponential(rate * offset) * expm1l(growth) / rate;
}

// For unit flux.
static real electrons(const oracle *o, int population, oracle_probe probe)
{
    const oracle_electrons *e = &o->electrons[population];
    const bool emitted = population >= THERMIONIC;
    const real rate = 1 / e->temperature, unit = sqrtl(rate);
    const real from_wall =
        fabsl(probe.at.phi) < probe.at.height ? probe.at.phi - o->wall : probe.at.height - o->rise;
    const real from_entry = emitted ? from_wall : probe.at.phi;
    if (!emitted && o->params->electrons == SHEATH_ELECTRONS_BOLTZMANN)
        return unit * whole(probe, rate, from_entry);
    const real crossed = e->crossing > 0 ? e->crossing * tail(probe, rate, probe.at.height) : 0;
    const real reflected = emitted ? 0 : o->params->reflection;
    if (emitted == (probe.at.side == SHEATH_SIDE_WALL))
        return unit * (whole(probe, rate, from_entry) - (1 - reflected) * crossed);
    return unit * (1 + reflected) * crossed;
}

// Before the density is scaled to the species' share. An integral must not pass the source.
static real ions(const oracle *o, const oracle_ions *ion, oracle_probe probe)
{
    const real above = probe.at.phi - o->source;
    if (ion->temperature == 0) {
        const real root = sqrtl(greater(-above, 0));
        if (probe.what == INTEGRAL)
            return 2 * probe.length / (root + sqrtl(greater(-above - probe.length, 0)));
        return probe.what == SLOPE ? 1 / (2 * root * root * root) : 1 / root;
    }
    const real rate = -ion->charge / ion->temperature;
    const bool climbing = above + probe.length / 2 >= 0 || o->family == ELECTRON_FAMILY;
    if (!climbing && o->over <= 0)
        return tail(probe, rate, above);
    const real lost = ion->crossing * tail(probe, rate, probe.at.phi - greater(o->wall, o->source));
    return (climbing ? whole(probe, rate, above) : 2 * tail(probe, rate, above)) - lost;
}

real oracle_population(const oracle *o, int population, oracle_probe probe)
{
    const real flux = o->electrons[population].flux;
    return flux == 0 ? 0 : flux * electrons(o, population, probe);
}

real oracle_all_electrons(const oracle *o, oracle_probe probe)
{
    real sum = 0;
    for (int k = 0; k < POPULATIONS; k++)
        sum += oracle_population(o, k, probe);
    return sum;
}

real oracle_all_ions(const oracle *o, oracle_probe probe)
{
    const real to_source = o->source - probe.at.phi;
    oracle_probe rest = {{probe.at.side, o->source, 0}, INTEGRAL, probe.length - to_source};
    const bool passes = probe.what == INTEGRAL && to_source * rest.length > 0;
    if (passes)
        probe.length = to_source;
    real sum = 0;
    for (const oracle_ions *ion = o->ions; ion < o->ions + o->ion_count; ion++) {
        if (ion->share > 0)
            sum += ion->scale * (ions(o, ion, probe) +
                                 (passes && ion->temperature > 0 ? ions(o, ion, rest) : 0));
    }
    return sum;
}

oracle_place oracle_edge(const oracle *o)
{
    return (oracle_place){o->family == ION_FAMILY ? SHEATH_SIDE_PLASMA : SHEATH_SIDE_WALL, 0,
                          o->depth};
}

// Gauss's three points on the slope, which has no large part to cancel, integrated by parts.
static real smooth_change(const oracle *o, real slope_at(const oracle *, oracle_probe))
{
    real sum = 0;
    for (int k = -1; k <= 1; k++) {
        const real share = (1 + k * sqrtl(0.6L)) / 2;
        const oracle_place at = {SHEATH_SIDE_PLASMA, -share * o->depth, (1 - share) * o->depth};
        sum += (1 - share) * (k ? 5 : 8) / 18 * slope_at(o, (oracle_probe){at, SLOPE, 0});
    }
    return -o->depth * sum;
}

static real plasma_electrons(const oracle *o, oracle_probe probe)
{
    return oracle_population(o, BULK, probe) + oracle_population(o, HOT, probe);
}

real oracle_mean_charge(const oracle *o)
{
    const oracle_probe up = {{SHEATH_SIDE_PLASMA, -o->depth, 0}, INTEGRAL, o->depth};
    const oracle_probe down = {oracle_edge(o), INTEGRAL, -o->depth};
    if (o->params->electrons == SHEATH_ELECTRONS_KINETIC || o->depth == 0 ||
        o->depth > SMOOTH * lesser(o->source, 1))
        return (-oracle_all_ions(o, down) - oracle_all_electrons(o, up)) / o->depth;
    real sum = smooth_change(o, oracle_all_ions) - smooth_change(o, plasma_electrons);
    for (int k = THERMIONIC; k < POPULATIONS; k++)
        sum -= oracle_population(o, k, up) / o->depth -
               o->electrons[k].flux * o->electrons[k].unit_density;
    return sum / o->depth;
}

real oracle_edge_slope(const oracle *o)
{
    real sum = 0;
    for (int k = 0; k < POPULATIONS; k++)
        sum += o->electrons[k].flux * o->electrons[k].unit_slope;
    return sum;
}

static real plasma_flux(const oracle *o, int population)
{
    const real hot = o->params->hot_share;
    return (population == HOT ? hot : 1 - hot) * sqrtl(o->electrons[population].temperature);
}

void oracle_set_barrier(oracle *o, real depth, real rise, real wall)
{
    o->depth = depth;
    o->rise = rise;
    o->wall = wall;
    o->yield = 0;
    o->is_starved = false;
    for (int k = 0; k < POPULATIONS; k++) {
        oracle_electrons *e = &o->electrons[k];
        if (e->temperature == 0)
            continue;
        e->crossing = exponential(-(k >= THERMIONIC ? rise : depth) / e->temperature);
        e->unit_density = electrons(o, k, (oracle_probe){oracle_edge(o), DENSITY, 0});
        e->unit_slope = depth > 0 ? electrons(o, k, (oracle_probe){oracle_edge(o), SLOPE, 0}) : 0;
        if (k < THERMIONIC)
            o->yield += plasma_flux(o, k) * e->crossing *
                        oracle_mean_yield(o->params, rise, e->temperature);
    }
}

static void set_ions(oracle *o)
{
    for (oracle_ions *ion = o->ions; ion < o->ions + o->ion_count; ion++) {
        const bool cold = ion->temperature == 0;
        const bool turned = !cold && o->over > 0;
        ion->crossing = turned ? exponential(-ion->charge * o->over / ion->temperature) : 1;
        const real density = ions(o, ion, (oracle_probe){oracle_edge(o), DENSITY, 0});
        ion->scale = ion->share / density;
        ion->speed =
            cold ? sqrtl(2 * ion->charge * o->source / ion->mass)
                 : sqrtl(ion->temperature / (2 * ion->mass)) * ion->crossing / (SQRT_PI * density);
    }
}

static void make_neutral(oracle *o)
{
    oracle_electrons *e = o->electrons;
    set_ions(o);
    e[ION_INDUCED].flux = o->params->ion_induced_yield * oracle_ion_particles(o);
    const real given = e[THERMIONIC].flux * e[THERMIONIC].unit_density +
                       e[PHOTO].flux * e[PHOTO].unit_density +
                       e[ION_INDUCED].flux * e[ION_INDUCED].unit_density;
    o->plasma_density = (1 - given) / (plasma_flux(o, BULK) * e[BULK].unit_density +
                                       plasma_flux(o, HOT) * e[HOT].unit_density +
                                       o->yield * e[SECONDARY].unit_density);
    e[BULK].flux = o->plasma_density * plasma_flux(o, BULK);
    e[HOT].flux = o->plasma_density * plasma_flux(o, HOT);
    e[SECONDARY].flux = o->plasma_density * o->yield;
}

void oracle_set_source(oracle *o, real source)
{
    o->source = source;
    o->over = o->wall - source;
    make_neutral(o);
}

void oracle_set_over(oracle *o, real over)
{
    o->source = o->wall - over;
    o->over = over;
    make_neutral(o);
}

static void start_ions(oracle *o, const sheath_kinetic_params *p)
{
    o->mass_ratio = p->mass_ratio > 0 ? p->mass_ratio : PROTON_MASS_RATIO;
    o->ions[0] = (oracle_ions){.share = 1, .charge = 1, p->ion_temperature, .mass = 1};
    o->ion_count = p->ion_count ? (int)p->ion_count : 1;
    real total = 0;
    for (size_t k = 0; k < p->ion_count; k++)
        total += p->ion_species[k].share;
    for (size_t k = 0; k < p->ion_count; k++) {
        const sheath_ion *ion = &p->ion_species[k];
        o->mass_ratio = p->ion_species[0].mass_ratio;
        o->ions[k] = (oracle_ions){ion->share / total, ion->charge > 0 ? ion->charge : 1,
                                   ion->temperature, .mass = ion->mass_ratio / o->mass_ratio};
    }
}

oracle oracle_start(const sheath_kinetic_params *params, oracle_family family)
{
    oracle o = {.params = params, .family = family};
    oracle_electrons *e = o.electrons;
    e[BULK].temperature = 1;
    e[HOT].temperature = params->hot_share > 0 ? params->hot_temperature : 0;
    e[THERMIONIC].temperature = params->emission > 0 ? 1 / (real)params->temperature_ratio : 0;
    e[THERMIONIC].flux = params->emission;
    e[PHOTO].temperature = params->photo_flux > 0 ? params->photo_temperature : 0;
    e[PHOTO].flux = params->photo_flux;
    if (params->secondary_yield > 0 || params->yield_count > 0)
        e[SECONDARY].temperature = params->secondary_temperature;
    if (params->ion_induced_yield > 0)
        e[ION_INDUCED].temperature = params->ion_induced_temperature;
    start_ions(&o, params);
    return o;
}

real oracle_coldest(const oracle *o)
{
    real least = 1;
    for (int k = THERMIONIC; k < POPULATIONS; k++)
        least =
            o->electrons[k].temperature > 0 ? lesser(least, o->electrons[k].temperature) : least;
    return least;
}

bool oracle_has_cold_ions(const oracle *o)
{
    for (int k = 0; k < o->ion_count; k++) {
        if (o->ions[k].temperature == 0 && o->ions[k].share > 0)
            return true;
    }
    return false;
}

bool oracle_is_classic(const sheath_kinetic_params *params)
{
    const oracle o = oracle_start(params, ION_FAMILY);
    real others = params->reflection + o.ions[0].temperature;
    for (int k = HOT; k < POPULATIONS; k++)
        others += k == THERMIONIC ? 0 : o.electrons[k].temperature;
    return o.ion_count == 1 && o.ions[0].charge == 1 && others == 0 &&
           params->edge != SHEATH_EDGE_SOURCE;
}
