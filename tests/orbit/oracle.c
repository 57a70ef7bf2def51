#include "orbit/oracle.h"

#include <float.h>
#include <stdlib.h>

enum {
    MAX_SAMPLES = 1000000, // a long gap can have thousands of waves
    DENSITY_CHECKS = 5,
    ENERGIES = 240,
    SEGMENTS = 16,
    MAX_SPECIES = 6 + SHEATH_MAX_IONS
};

typedef enum family {
    EMITTED,
    PLASMA,
    IONS
} family;

typedef struct species {
    family family;
    double charge; // with its sign
    double temperature;
    double density; // of particles at the source
    double mass;
    double absorbed;
} species;

typedef struct profile {
    const sheath_orbit_params *params;
    const sheath_solution *solution;
    sheath_summary summary;
    int kinds;
    species species[MAX_SPECIES];
    double ion_energy;     // the least temperature over the charge, or 1
    double emitted_energy; // the same for emitted electrons, or infinity
    int count;
    double x[MAX_SAMPLES];
    double phi[MAX_SAMPLES];
} profile;

static void add_emitted(profile *p, double flux, double temperature)
{
    if (flux == 0)
        return;
    p->species[p->kinds++] = (species){EMITTED, -1, temperature, flux / sqrt(temperature), 1, 1};
    p->emitted_energy = fmin(p->emitted_energy, temperature);
}

static void add_ions(profile *p, sheath_ion ion)
{
    p->species[p->kinds++] =
        (species){IONS, ion.charge, ion.temperature, ion.share / ion.charge, ion.mass_ratio, 1};
    if (ion.temperature > 0)
        p->ion_energy = fmin(p->ion_energy, ion.temperature / ion.charge);
}

// The fluxes that follow from yields are the summary's, and are checked on their own.
static void list_species(profile *p)
{
    const sheath_orbit_params *q = p->params;
    p->kinds = 0;
    p->ion_energy = 1;
    p->emitted_energy = INFINITY;
    add_emitted(p, q->emission, 1 / q->temperature_ratio);
    add_emitted(p, q->photo_flux, q->photo_temperature);
    add_emitted(p, p->summary.flux_secondary, q->secondary_temperature);
    add_emitted(p, p->summary.flux_ion_induced, q->ion_induced_temperature);
    p->species[p->kinds++] =
        (species){PLASMA, -1, 1, q->plasma_density * (1 - q->hot_share), 1, 1 - q->reflection};
    if (q->hot_share > 0)
        p->species[p->kinds++] = (species){
            PLASMA, -1, q->hot_temperature, q->plasma_density * q->hot_share, 1, 1 - q->reflection};
    for (size_t i = 0; i < q->ion_count; i++)
        add_ions(p, q->ion_species[i]);
    if (q->ion_count == 0 && q->ions != SHEATH_IONS_NONE)
        add_ions(p, (sheath_ion){0, 1, 1, q->mass_ratio, q->ion_temperature});
}

// Whether the potential is straight between two distances, and changes little, for any species.
static bool is_short(const profile *p, double from, double to)
{
    const double phi = phi_at(p->solution, from);
    const double next = phi_at(p->solution, to);
    const double scale =
        fmin(p->ion_energy + fabs(phi), p->emitted_energy + fmin(fabs(phi - p->summary.phi_min),
                                                                 fabs(phi - p->summary.phi_wall)));
    return fabs(next - phi) < 0.1 * scale &&
           fabs(2 * phi_at(p->solution, (from + to) / 2) - phi - next) < 2e-5 * scale;
}

static double sheath_radius(const profile *p)
{
    return p->params->radius + 30 + pow(fabs(p->summary.phi_wall), 0.75);
}

// The samples crowd towards both ends, and one lies on the minimum.
static void take_samples(profile *p)
{
    const sheath_orbit_params *params = p->params;
    const double length = params->gap > 0 ? params->gap : 3000 * sheath_radius(p);
    double step = 1e-10;
    p->x[0] = 0;
    p->phi[0] = p->summary.phi_wall;
    for (p->count = 1; p->x[p->count - 1] < length; p->count++) {
        if (p->count == MAX_SAMPLES)
            ck_abort_msg("too many samples");
        const double x = p->x[p->count - 1];
        const double stop =
            x < p->summary.distance_min ? fmin(p->summary.distance_min, length) : length;
        step = fmin(1.3 * step, fmin(0.02 * (params->radius + x),
                                     0.3 * (length - x) + 1e-7 * fmax(1, length / 1e4)));
        // The potential is rough on the scale of the radius's rounding.
        while (step > 64 * DBL_EPSILON * params->radius && !is_short(p, x, fmin(x + step, stop)))
            step *= 0.8;
        p->x[p->count] = fmin(x + step, stop);
        p->phi[p->count] = phi_at(p->solution, p->x[p->count]);
    }
}

// The potential energy at a sample, in the species' temperature and from its source.
static double height(const profile *p, const species *s, int k)
{
    return s->charge * (p->phi[k] - (s->family == EMITTED ? p->phi[0] : 0)) / s->temperature;
}

static double room(const profile *p, const species *s, int k, double energy)
{
    const double r = p->params->radius + p->x[k];
    return r * r * (energy - height(p, s, k));
}

// The samples from a species' source to some other.
typedef struct path {
    int first;
    int last;
    double least; // energy that passes
} path;

static path path_to(const profile *p, const species *s, int end)
{
    path way = s->family == EMITTED ? (path){0, end, 0} : (path){end, p->count - 1, 0};
    for (int k = way.first; k <= way.last; k++)
        way.least = fmax(way.least, height(p, s, k));
    return way;
}

static path whole_path(const profile *p, const species *s)
{
    path way = path_to(p, s, s->family == EMITTED ? p->count - 1 : 0);
    // In an unbounded plasma the last sample is not quite at zero potential.
    if (s->family == EMITTED)
        way.least = fmax(way.least, p->phi[0] / s->temperature);
    return way;
}

// One node of a midpoint rule over energy, with the most angular momentum that passes.
typedef struct orbit {
    double energy;
    double weight;
    double momentum;
} orbit;

static orbit orbit_on(const profile *p, const species *s, path way, int node)
{
    const double u = (node + 0.5) / ENERGIES;
    orbit found = {way.least + 20 * u * u * u * u, 80 * u * u * u / ENERGIES, INFINITY};
    found.weight *= exp(-found.energy);
    for (int k = way.first; k <= way.last && p->params->geometry != SHEATH_CARTESIAN; k++) {
        const double limit = room(p, s, k, found.energy);
        found.momentum = limit < found.momentum ? limit : found.momentum;
    }
    return found;
}

// The density at sample `at` of the orbits that pass along a path, one way.
static double one_way(const profile *p, const species *s, int at, path way)
{
    if (p->params->geometry == SHEATH_CARTESIAN) {
        const double barrier = way.least - height(p, s, at);
        const double series = (1 - (0.5 - 0.75 / barrier) / barrier) / sqrt(PI * barrier);
        return exp(-way.least) * (barrier > 400 ? series : exp(barrier) * erfc(sqrt(barrier))) / 2;
    }
    double sum = 0;
    for (int i = 0; i < ENERGIES; i++) {
        const orbit o = orbit_on(p, s, way, i);
        const double all = room(p, s, at, o.energy);
        const double r = p->params->radius + p->x[at];
        const double states =
            p->params->geometry == SHEATH_CYLINDRICAL
                ? asin(sqrt(o.momentum / all)) / PI
                : o.momentum / (sqrt(all) + sqrt(all - o.momentum)) / (r * sqrt(PI));
        sum += all > 0 ? o.weight * states : 0;
    }
    return sum;
}

// All cold species have fallen through one potential, and the first one's speed says which.
static double beam_energy(const profile *p)
{
    const species *s = p->species;
    while (s->family != IONS || s->temperature > 0)
        s++;
    return p->params->mach * p->params->mach / (2 * s->charge);
}

// The density times the area times the root of the energy over the charge. Ions from rest at
// infinity have whatever flux the summary says, in equal proportion to their densities and speeds.
static double beam_strength(const profile *p, const species *s)
{
    if (p->params->gap > 0)
        return s->density * area_at(p->params, p->params->gap) * sqrt(beam_energy(p));
    const species *first = p->species;
    while (first->family != IONS)
        first++;
    return s->density * p->summary.species_flux[0] /
           (first->density * first->charge * sqrt(2 * first->charge));
}

static double density_at(const profile *p, const species *s, int at)
{
    if (s->temperature == 0)
        return beam_strength(p, s) / area_at(p->params, p->x[at]) /
               sqrt(beam_energy(p) - p->phi[at]);
    return s->density * (2 * one_way(p, s, at, path_to(p, s, at)) -
                         s->absorbed * one_way(p, s, at, whole_path(p, s)));
}

static double density_misfit(const profile *p, int at)
{
    double sum[IONS + 1] = {0};
    for (const species *s = p->species; s < p->species + p->kinds; s++)
        sum[s->family] += fabs(s->charge) * density_at(p, s, at);
    const sheath_point point = point_of(p->solution, p->x[at]);
    return (fabs(point.n_emitted - sum[EMITTED]) + fabs(point.n_plasma - sum[PLASMA]) +
            fabs(point.n_ion - sum[IONS])) /
           (5e-3 * (sum[EMITTED] + sum[PLASMA] + sum[IONS]) + 1e-200);
}

static double yield_at(const sheath_orbit_params *params, double energy)
{
    if (params->yield_count == 0)
        return params->secondary_yield;
    double yield = params->yield_values[0];
    for (size_t i = 1; i < params->yield_count; i++) {
        const double share = (energy - params->yield_energies[i - 1]) /
                             (params->yield_energies[i] - params->yield_energies[i - 1]);
        yield += fmin(fmax(share, 0), 1) * (params->yield_values[i] - params->yield_values[i - 1]);
    }
    return yield;
}

// The mean yield of electrons with this energy in the directions that `energy` counts. The others
// hold a Maxwellian: two directions at a plane, and the axis of a cylinder.
static double mean_yield(const profile *p, const species *s, double energy)
{
    const int others = 2 - p->params->geometry;
    double sum = 0, weights = 0;
    for (int i = 0; i < (others ? 200 : 1); i++) {
        const double speed = others ? (i + 0.5) / 50 : 0;
        const double weight = pow(speed, others == 2) * exp(-speed * speed);
        sum += weight *
               yield_at(p->params, s->temperature * (energy + speed * speed - height(p, s, 0)));
        weights += weight;
    }
    return sum / weights;
}

// Particles that cross the domain, or the secondaries that they release, in the electrons' unit.
static double flux_of(const profile *p, const species *s, bool secondaries)
{
    if (s->temperature == 0)
        return beam_strength(p, s) * sqrt(4 * PI * s->charge / s->mass);
    const path way = whole_path(p, s);
    double sum = 0;
    for (int i = 0; i < ENERGIES; i++) {
        const orbit o = orbit_on(p, s, way, i);
        const double reach = o.momentum / (p->params->radius * p->params->radius);
        const double states = (double[]){1, 2 * sqrt(reach / PI), reach}[p->params->geometry];
        sum += o.weight * states * (secondaries ? mean_yield(p, s, o.energy) : 1);
    }
    return s->density * sqrt(s->temperature / s->mass) * sum;
}

static double flux_misfit(const profile *p)
{
    double current[IONS + 1] = {0}, secondary = 0, induced = 0;
    for (const species *s = p->species; s < p->species + p->kinds; s++) {
        const double flux = flux_of(p, s, false);
        current[s->family] += fabs(s->charge) * s->absorbed * flux;
        secondary += s->family == PLASMA ? flux_of(p, s, true) : 0;
        induced += s->family == IONS ? p->params->ion_induced_yield * flux : 0;
    }
    const double pairs[][2] = {{current[EMITTED], p->summary.flux_escaping},
                               {current[PLASMA], p->summary.flux_plasma},
                               {current[IONS], ion_current(p->params, &p->summary)},
                               {secondary, p->summary.flux_secondary},
                               {induced, p->summary.flux_ion_induced}};
    double sum = 0;
    for (int k = 0; k < COUNT(pairs); k++)
        sum += fabs(pairs[k][0] - pairs[k][1]) / (5e-3 * pairs[k][0] + 1e-200);
    return sum;
}

// The solution of Laplace's equation that has unit slope at the wall, from `from` to `to`.
static double harmonic(const sheath_orbit_params *params, double from, double to)
{
    const double a = params->radius;
    if (params->geometry == SHEATH_CYLINDRICAL)
        return a * log1p((to - from) / (a + from));
    return params->geometry == SHEATH_SPHERICAL ? a * a * (to - from) / ((a + from) * (a + to))
                                                : to - from;
}

// Integrals over one segment, weighted by the harmonic functions that fall and rise across it.
typedef struct segment {
    double field;     // the mean, times the area
    double span;      // harmonic(first, last)
    double charge[2]; // electrons less ions
    double total[2];  // electrons and ions
    double size[2];   // of the charge
} segment;

static segment integrate_segment(const profile *p, int first, int last)
{
    segment s = {.span = harmonic(p->params, p->x[first], p->x[last])};
    s.field = (p->phi[last] - p->phi[first]) / s.span;
    for (int k = first; k < last; k += 3) {
        const double width = p->x[k + 3 < last ? k + 3 : last] - p->x[k];
        for (int side = -1; side <= 1; side += 2) {
            const double x = p->x[k] + width * (0.5 + side / sqrt(12));
            const sheath_point point = point_of(p->solution, x);
            const double rising = harmonic(p->params, p->x[first], x) / s.span;
            const double charge = point.n_emitted + point.n_plasma - point.n_ion;
            for (int j = 0; j < 2; j++) {
                const double weight = area_at(p->params, x) * width / 2 * (j ? rising : 1 - rising);
                s.charge[j] += weight * charge;
                s.size[j] += weight * fabs(charge);
                s.total[j] += weight * (charge + 2 * point.n_ion);
            }
        }
    }
    return s;
}

// An error in the potential changes the fields by it over the spans, and each density by
// it over the species' temperature.
static void check_poisson(const profile *p, misfits *worst)
{
    const sheath_orbit_params *params = p->params;
    const double error = 2 * fmax(p->summary.error_estimate, 1e-4);
    const double inverse_temperature = 1 + 1 / p->ion_energy;
    segment before = {0};
    double charge = 0;
    double allowed = 0;
    for (int k = 0; k < SEGMENTS; k++) {
        const segment after = integrate_segment(p, (p->count - 1) * k / SEGMENTS,
                                                (p->count - 1) * (k + 1) / SEGMENTS);
        const double residual = after.field - before.field - before.charge[1] - after.charge[0];
        const double slack = error * (1 / before.span + 1 / after.span) +
                             error * inverse_temperature * (before.total[1] + after.total[0]) +
                             2e-3 * (before.size[1] + after.size[0]);
        worst->poisson = fmax(worst->poisson, k > 0 ? fabs(residual) / slack : 0);
        charge += after.charge[0] + after.charge[1];
        allowed += error * inverse_temperature * (after.total[0] + after.total[1]) +
                   5e-3 * (after.size[0] + after.size[1]);
        before = after;
    }
    if (params->gap == 0)
        return;
    const double outer = area_at(params, params->gap) * point_of(p->solution, params->gap).slope;
    allowed += 5e-3 * (fabs(outer) + fabs(p->summary.slope_wall)) +
               5 * error / harmonic(params, 0, params->gap);
    worst->neutrality = fabs(outer - p->summary.slope_wall - charge) / allowed;
}

static double far_misfit(const profile *p)
{
    const sheath_point far = point_of(p->solution, 1e7 * sheath_radius(p));
    return (fabs(far.n_emitted + far.n_plasma - 1) + fabs(far.n_ion - 1) + fabs(far.phi)) / 1e-3;
}

misfits examine(const sheath_orbit_params *params, const sheath_solution *solution)
{
    static profile p;
    p.params = params;
    p.solution = solution;
    p.summary = summary_of(solution);
    list_species(&p);
    take_samples(&p);
    misfits worst = {.flux = flux_misfit(&p)};
    for (int k = 0; k < DENSITY_CHECKS; k++) {
        const double misfit = density_misfit(&p, p.count * (2 * k + 2) / (2 * DENSITY_CHECKS + 3));
        worst.density = misfit <= worst.density ? worst.density : misfit; // keeps NaN
    }
    check_poisson(&p, &worst);
    if (params->gap == 0)
        worst.neutrality = far_misfit(&p);
    return worst;
}

double worst_misfit(misfits found)
{
    const double worst =
        fmax(fmax(found.density, found.flux), fmax(found.poisson, found.neutrality));
    return isnan(found.density + found.flux + found.poisson + found.neutrality) ? NAN : worst;
}
