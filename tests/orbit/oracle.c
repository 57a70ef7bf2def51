#include "orbit/oracle.h"

#include <stdlib.h>

enum {
    MAX_SAMPLES = 20000,
    DENSITY_CHECKS = 5,
    ENERGIES = 240,
    SEGMENTS = 16
};

typedef struct profile {
    const sheath_orbit_params *params;
    const sheath_solution *solution;
    sheath_summary summary;
    int count;
    double x[MAX_SAMPLES];
    double phi[MAX_SAMPLES];
} profile;

// Whether the potential is straight between two distances, and changes little, for any species.
static bool is_short(const profile *p, double from, double to)
{
    const sheath_orbit_params *params = p->params;
    const double phi = phi_at(p->solution, from);
    const double next = phi_at(p->solution, to);
    double scale = fmin(1, params->ion_temperature > 0 ? params->ion_temperature : 1) + fabs(phi);
    if (params->emission > 0)
        scale = fmin(scale, 1 / params->temperature_ratio +
                                fmin(phi - p->summary.phi_min, fabs(phi - p->summary.phi_wall)));
    return fabs(next - phi) < 0.1 * scale &&
           fabs(2 * phi_at(p->solution, (from + to) / 2) - phi - next) < 2e-5 * scale;
}

// The samples crowd towards both ends, and one lies on the minimum.
static void take_samples(profile *p)
{
    const sheath_orbit_params *params = p->params;
    const double length = params->gap > 0 ? params->gap : 3000 * (params->radius + 30);
    double step = 1e-10;
    p->x[0] = 0;
    p->phi[0] = p->summary.phi_wall;
    for (p->count = 1; p->x[p->count - 1] < length; p->count++) {
        if (p->count == MAX_SAMPLES)
            ck_abort_msg("too many samples");
        const double x = p->x[p->count - 1];
        const double stop =
            x < p->summary.distance_min ? fmin(p->summary.distance_min, length) : length;
        step = fmin(1.3 * step, fmin(0.02 * (params->radius + x), 0.3 * (length - x) + 1e-7));
        while (!is_short(p, x, fmin(x + step, stop)))
            step *= 0.8;
        p->x[p->count] = fmin(x + step, stop);
        p->phi[p->count] = phi_at(p->solution, p->x[p->count]);
    }
}

// The potential energy at each sample, in a species' temperature, and where the species starts.
typedef struct species {
    double factor;
    double origin;
    int source;
} species;

static double height(const profile *p, const species *s, int k)
{
    return s->factor * (p->phi[k] - s->origin);
}

static double room(const profile *p, const species *s, int k, double energy)
{
    const double r = p->params->radius + p->x[k];
    return r * r * (energy - height(p, s, k));
}

// The density at sample `at` of the orbits that get from the source to sample `end`, one way.
static double one_way(const profile *p, const species *s, int at, int end)
{
    const int first = s->source < end ? s->source : end;
    const int last = s->source < end ? end : s->source;
    double least = 0;
    for (int k = first; k <= last; k++)
        least = fmax(least, height(p, s, k));
    if (p->params->geometry == SHEATH_CARTESIAN) {
        const double barrier = least - height(p, s, at);
        const double series = (1 - (0.5 - 0.75 / barrier) / barrier) / sqrt(PI * barrier);
        return exp(-least) * (barrier > 400 ? series : exp(barrier) * erfc(sqrt(barrier))) / 2;
    }
    double sum = 0;
    for (int i = 0; i < ENERGIES; i++) {
        const double u = (i + 0.5) / ENERGIES;
        const double energy = least + 20 * u * u * u * u;
        double momentum = INFINITY;
        for (int k = first; k <= last; k++) {
            const double limit = room(p, s, k, energy);
            momentum = limit < momentum ? limit : momentum;
        }
        const double all = room(p, s, at, energy);
        const double r = p->params->radius + p->x[at];
        const double states = p->params->geometry == SHEATH_CYLINDRICAL
                                  ? asin(sqrt(momentum / all)) / PI
                                  : momentum / (sqrt(all) + sqrt(all - momentum)) / (r * sqrt(PI));
        sum += all > 0 ? exp(-energy) * states * 80 * u * u * u / ENERGIES : 0;
    }
    return sum;
}

static double maxwellian(const profile *p, species s, int at)
{
    return 2 * one_way(p, &s, at, at) - one_way(p, &s, at, p->count - 1 - s.source);
}

static double ion_density(const profile *p, int at)
{
    const sheath_orbit_params *params = p->params;
    if (params->ions == SHEATH_IONS_MAXWELLIAN)
        return maxwellian(p, (species){1 / params->ion_temperature, 0, p->count - 1}, at);
    if (params->ions == SHEATH_IONS_NONE)
        return 0;
    return area_at(params, params->gap) / area_at(params, p->x[at]) /
           sqrt(1 - 2 * p->phi[at] / (params->mach * params->mach));
}

static double density_misfit(const profile *p, int at)
{
    const sheath_orbit_params *params = p->params;
    const double ratio = params->temperature_ratio;
    const double emitted =
        params->emission > 0
            ? params->emission * sqrt(ratio) * maxwellian(p, (species){-ratio, p->phi[0], 0}, at)
            : 0;
    const double plasma =
        params->plasma_density * maxwellian(p, (species){-1, 0, p->count - 1}, at);
    const double ions = ion_density(p, at);
    const sheath_point point = point_of(p->solution, p->x[at]);
    return (fabs(point.n_emitted - emitted) + fabs(point.n_plasma - plasma) +
            fabs(point.n_ion - ions)) /
           (5e-3 * (emitted + plasma + ions) + 1e-200);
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

// An error of 1e-4 in the potential changes the fields by it over the spans, and each density by
// it over the species' temperature.
static void check_poisson(const profile *p, misfits *worst)
{
    const sheath_orbit_params *params = p->params;
    const double inverse_temperature =
        params->ion_temperature > 0 ? 1 + 1 / params->ion_temperature : 1;
    segment before = {0};
    double charge = 0;
    double allowed = 0;
    for (int k = 0; k < SEGMENTS; k++) {
        const segment after = integrate_segment(p, (p->count - 1) * k / SEGMENTS,
                                                (p->count - 1) * (k + 1) / SEGMENTS);
        const double residual = after.field - before.field - before.charge[1] - after.charge[0];
        const double slack = 2e-4 * (1 / before.span + 1 / after.span) +
                             2e-4 * inverse_temperature * (before.total[1] + after.total[0]) +
                             2e-3 * (before.size[1] + after.size[0]);
        worst->poisson = fmax(worst->poisson, k > 0 ? fabs(residual) / slack : 0);
        charge += after.charge[0] + after.charge[1];
        allowed += 2e-4 * inverse_temperature * (after.total[0] + after.total[1]) +
                   5e-3 * (after.size[0] + after.size[1]);
        before = after;
    }
    if (params->gap == 0)
        return;
    const double outer = area_at(params, params->gap) * point_of(p->solution, params->gap).slope;
    allowed += 5e-3 * (fabs(outer) + fabs(p->summary.slope_wall)) +
               1e-3 / harmonic(params, 0, params->gap);
    worst->neutrality = fabs(outer - p->summary.slope_wall - charge) / allowed;
}

static double far_misfit(const profile *p)
{
    const sheath_point far = point_of(p->solution, 1e7 * (p->params->radius + 30));
    return (fabs(far.n_emitted + far.n_plasma - 1) + fabs(far.n_ion - 1) + fabs(far.phi)) / 1e-3;
}

misfits examine(const sheath_orbit_params *params, const sheath_solution *solution)
{
    static profile p;
    p.params = params;
    p.solution = solution;
    p.summary = summary_of(solution);
    take_samples(&p);
    misfits worst = {0};
    for (int k = 0; k < DENSITY_CHECKS; k++) {
        const double misfit = density_misfit(&p, p.count * (2 * k + 2) / (2 * DENSITY_CHECKS + 3));
        worst.density = misfit <= worst.density ? worst.density : misfit; // keeps NaN
    }
    check_poisson(&p, &worst);
    if (params->gap == 0)
        worst.neutrality = far_misfit(&p);
    return worst;
}
