#include "orbit/gap_oracle.h"

#include <float.h>

enum {
    MAX_SAMPLES = 400000,
    MOST_CHECKED = 100 // intervals
};

// The extreme potentials that each family has met.
typedef struct barriers {
    double emitted, plasma, ions;
} barriers;

typedef struct sample {
    double x, phi, slope;
    barriers met;
} sample;

typedef struct profile {
    const shi_orbit *orbit;
    const sheath_solution *solution;
    sheath_summary summary;
    double emitted[SHI_EMISSION_KINDS];
    double lowest, highest, stop;
    double coldest; // the greatest Te over a temperature
    double blur;    // of the potential, by rounding
    int count, turns;
    sample at[MAX_SAMPLES];
} profile;

static sample sample_at(const profile *p, double x)
{
    sample s = {.x = x};
    if (sheath_solution_profile(p->solution, 1, &x, &s.phi, &s.slope, NULL, NULL, NULL, LAST_ERROR))
        ck_abort_msg("%s", last_error.message);
    return s;
}

static sample find_turn(const profile *p, sample a, sample b)
{
    for (int i = 0; i < 80; i++) {
        const sample middle = sample_at(p, (a.x + b.x) / 2);
        *(middle.slope * a.slope > 0 ? &a : &b) = middle;
    }
    return b;
}

// Steps are so short that the slope is nearly linear, and one sample lies on each turn.
static void take_samples(profile *p)
{
    const double length = p->summary.length;
    double step = 1e-14 * length;
    p->at[0] = sample_at(p, 0);
    p->turns = 0;
    for (p->count = 1; p->at[p->count - 1].x < length;) {
        if (p->count + 2 > MAX_SAMPLES)
            ck_abort_msg("too many samples");
        const sample a = p->at[p->count - 1];
        step = fmin(1.5 * step, 0.3 * (length - a.x) + 1e-13 * length);
        const sample b = sample_at(p, fmin(a.x + step, length));
        const double bend = fabs(a.slope + b.slope - 2 * sample_at(p, (a.x + b.x) / 2).slope);
        if (bend > 0.01 * (fabs(a.slope) + fabs(b.slope)) + 1e-12 && step > 1e-13 * a.x) {
            step /= 3;
            continue;
        }
        if (a.slope * b.slope < 0) {
            p->at[p->count++] = find_turn(p, a, b);
            p->turns++;
        }
        p->at[p->count++] = b;
    }
}

static void find_barriers(profile *p)
{
    double lowest = p->summary.phi_wall;
    for (int i = 0; i < p->count; i++)
        p->at[i].met.emitted = lowest = fmin(lowest, p->at[i].phi);
    p->lowest = p->highest = 0;
    for (int i = p->count - 1; i >= 0; i--) {
        p->at[i].met.plasma = p->lowest = fmin(p->lowest, p->at[i].phi);
        p->at[i].met.ions = p->highest = fmax(p->highest, p->at[i].phi);
    }
}

static double scaled_erfc(double square)
{
    if (square < 600)
        return exp(square) * erfc(sqrt(square));
    return (1 - (0.5 - (0.75 - 1.875 / square) / square) / square) / sqrt(SHI_PI * square);
}

// From potential energies in its own temperature: here, the highest so far, and the highest.
static double maxwellian(double here, double met, double top, double reflection)
{
    return exp(-fmax(met, here)) * scaled_erfc(fmax(met - here, 0)) -
           (1 - reflection) * exp(-top) * scaled_erfc(fmax(top - here, 0)) / 2;
}

static sheath_point densities_at(const profile *p, barriers met, double phi)
{
    const shi_problem *problem = &p->orbit->problem;
    const double wall = p->summary.phi_wall;
    sheath_point n = {0};
    for (int k = 0; k < SHI_EMISSION_KINDS; k++) {
        const double c = problem->emission[k].coldness;
        if (p->emitted[k] > 0)
            n.n_emitted +=
                p->emitted[k] * sqrt(c) *
                maxwellian(c * (wall - phi), c * (wall - met.emitted), c * (wall - p->lowest), 0);
    }
    for (int k = 0; k < SHI_PLASMA_KINDS; k++) {
        const double c = problem->plasma[k].coldness;
        n.n_plasma += p->orbit->plasma_density * problem->plasma[k].share *
                      maxwellian(-c * phi, -c * met.plasma, -c * p->lowest, problem->reflection);
    }
    for (const shi_ion *ion = problem->ions; ion < problem->ions + problem->ion_count; ion++) {
        const double c = ion->charge / ion->temperature;
        n.n_ion += ion->share * (isinf(c) ? 1 / sqrt(1 - phi / p->stop)
                                          : maxwellian(c * phi, c * met.ions, c * p->highest, 0));
    }
    return n;
}

static double total(sheath_point n)
{
    return n.n_emitted + n.n_plasma + n.n_ion;
}

static double net(sheath_point n)
{
    return n.n_emitted + n.n_plasma - n.n_ion;
}

// The nodes crowd towards both ends, for the square roots there.
static double midpoint_rule(const profile *p, barriers met, double from, double to, int count)
{
    double sum = 0;
    for (int i = 0; i < count; i++) {
        const double t = (2.0 * i + 1) / count - 1, u = tanh(2 * t * (1 + 5 * t * t));
        const double weight = 2 * (1 + 15 * t * t) * (1 - u * u) / count;
        sum += weight * net(densities_at(p, met, from + (to - from) * (1 + u) / 2));
    }
    return sum * (to - from);
}

// Between two potentials with no barrier inside.
static double integrate(const profile *p, barriers met, double from, double to, double allowed)
{
    double coarse = INFINITY, fine = midpoint_rule(p, met, from, to, 16);
    for (int count = 32; count <= 4096 && !(fabs(fine - coarse) < allowed); count *= 2) {
        coarse = fine;
        fine = midpoint_rule(p, met, from, to, count);
    }
    return fine;
}

static double integrate_across(const profile *p, barriers met, double from, double to,
                               double allowed)
{
    const double kinks[] = {met.emitted, met.plasma, met.ions};
    double sum = 0;
    while (from != to) {
        double next = to;
        for (int k = 0; k < COUNT(kinks); k++)
            next = (kinks[k] - from) * (next - kinks[k]) > 0 ? kinks[k] : next;
        sum += integrate(p, met, from, next, allowed);
        from = next;
    }
    return sum;
}

static void worsen(double *worst, double difference, double allowed)
{
    const double misfit = difference == 0 ? 0 : fabs(difference) / allowed;
    *worst = misfit <= *worst || isnan(*worst) ? *worst : misfit;
}

// Where the profile is flat, the net density must change sign within the error estimate.
static void check_flat(const profile *p, barriers met, double phi, gap_misfits *worst)
{
    const sheath_point here = densities_at(p, met, phi);
    double change = 1e-7 * total(here);
    for (int side = -1; side <= 1; side += 2)
        change +=
            fabs(net(densities_at(p, met, phi + side * p->summary.error_estimate)) - net(here));
    worsen(&worst->poisson, net(here), change);
}

static void check_interval(const profile *p, const sample *a, const sample *b, gap_misfits *worst)
{
    const barriers met = {a->met.emitted, b->met.plasma, b->met.ions};
    const sheath_point found = point_of(p->solution, (a->x + b->x) / 2);
    const sheath_point n = densities_at(p, met, found.phi);
    const double width = b->x - a->x, rise = b->phi - a->phi;
    const double steepest = fmax(fabs(a->slope), fabs(b->slope));
    const double blur = p->blur + 8 * DBL_EPSILON * b->x * steepest;
    const double density_blur = 1e-5 + 4 * sqrt(blur * p->coldest) + blur / (p->stop - found.phi);
    worsen(&worst->slope, rise - width * (a->slope + 4 * found.slope + b->slope) / 6,
           5e-3 * width * steepest + blur + p->summary.error_estimate);
    worsen(&worst->density,
           fabs(found.n_emitted - n.n_emitted) + fabs(found.n_plasma - n.n_plasma) +
               fabs(found.n_ion - n.n_ion),
           density_blur * total(n) + 1e-200);
    if (steepest == 0) {
        check_flat(p, met, a->phi, worst);
        return;
    }
    const double most =
        fmax(total(densities_at(p, met, a->phi)), total(densities_at(p, met, b->phi)));
    const double allowed = (2e-5 + 100 * p->blur / fabs(rise)) * steepest * steepest +
                           most * (blur + fabs(rise) * (1e-7 + blur * p->coldest));
    worsen(&worst->poisson,
           (b->slope * b->slope - a->slope * a->slope) / 2 -
               integrate_across(p, met, a->phi, b->phi, allowed),
           allowed);
}

// Fills in what the wall emits too.
static void check_fluxes(profile *p, gap_misfits *worst)
{
    const shi_problem *problem = &p->orbit->problem;
    const sheath_summary *s = &p->summary;
    double *emitted = p->emitted, escaping = 0, plasma = 0, ions = 0;
    const double gain = problem->schottky * sqrt(fmax(s->slope_wall, 0));
    emitted[SHI_THERMIONIC] =
        p->orbit->find_limit ? s->flux_thermionic : exp(problem->log_thermionic + gain);
    emitted[SHI_PHOTO] = problem->emission[SHI_PHOTO].strength;
    emitted[SHI_SECONDARY] = emitted[SHI_ION_INDUCED] = 0;
    for (const shi_plasma_electrons *e = problem->plasma; e < problem->plasma + SHI_PLASMA_KINDS;
         e++) {
        const double flux =
            p->orbit->plasma_density * e->share * exp(e->coldness * p->lowest) / sqrt(e->coldness);
        plasma += (1 - problem->reflection) * flux;
        emitted[SHI_SECONDARY] +=
            flux * shi_mean_yield(problem, e->coldness, s->phi_wall - p->lowest);
    }
    for (const shi_ion *ion = problem->ions; ion < problem->ions + problem->ion_count; ion++) {
        const double energy =
            ion->temperature > 0
                ? ion->temperature * exp(-2 * ion->charge * p->highest / ion->temperature)
                : 4 * SHI_PI * ion->charge * p->stop;
        const double flux = ion->share * sqrt(energy / ion->mass_ratio);
        ions += flux;
        emitted[SHI_ION_INDUCED] +=
            flux / ion->charge * problem->emission[SHI_ION_INDUCED].strength;
    }
    for (int k = 0; k < SHI_EMISSION_KINDS; k++)
        escaping += emitted[k] * exp(problem->emission[k].coldness * (p->lowest - s->phi_wall));
    const double share = 1e-6 + p->blur * p->coldest, least = 1e-150;
    const double unit = problem->ion_count ? shi_ion_flux_unit(problem->ions[0].mass_ratio) : 0;
    worsen(&worst->fluxes, s->flux_escaping - escaping, share * escaping + least);
    worsen(&worst->fluxes, s->flux_plasma - plasma, share * plasma + least);
    worsen(&worst->fluxes, unit * s->flux_ion - ions, share * ions + least);
    if (problem->wall != SHEATH_WALL_BIASED)
        worsen(&worst->fluxes, escaping + ions - plasma - problem->net_current,
               share * (escaping + ions + plasma));
    if (p->orbit->find_limit)
        worsen(&worst->fluxes, s->slope_wall, least);
}

static void check_ends(const profile *p, gap_misfits *worst)
{
    const sheath_summary *s = &p->summary;
    const double allowed = s->error_estimate + p->blur;
    worsen(&worst->ends, p->at[0].phi - s->phi_wall, p->blur);
    if (p->orbit->problem.wall == SHEATH_WALL_BIASED)
        worsen(&worst->ends, s->phi_wall - p->orbit->problem.phi_wall, p->blur);
    worsen(&worst->ends, p->at[p->count - 1].phi, allowed);
    worsen(&worst->ends, p->at[0].slope - s->slope_wall, 1e-6 * fabs(s->slope_wall) + 1e-9);
    worsen(&worst->ends, p->lowest - s->phi_min, allowed);
    worsen(&worst->ends, sample_at(p, s->distance_min).phi - s->phi_min, allowed);
}

static void find_scales(profile *p)
{
    const shi_problem *problem = &p->orbit->problem;
    p->blur = 16 * DBL_EPSILON * (fabs(p->summary.phi_wall) + p->highest - p->lowest) + 1e-30;
    p->coldest = 1;
    p->stop = INFINITY;
    for (int k = 0; k < SHI_EMISSION_KINDS; k++)
        p->coldest = fmax(p->coldest, problem->emission[k].coldness);
    for (const shi_ion *ion = problem->ions; ion < problem->ions + problem->ion_count; ion++) {
        if (ion->temperature > 0)
            p->coldest = fmax(p->coldest, ion->charge / ion->temperature);
        else if (isinf(p->stop))
            p->stop = p->summary.mach * p->summary.mach / (2 * ion->charge);
    }
}

gap_misfits examine_gap(const shi_orbit *orbit, const sheath_solution *solution)
{
    static profile p;
    p.orbit = orbit;
    p.solution = solution;
    p.summary = summary_of(solution);
    take_samples(&p);
    find_barriers(&p);
    find_scales(&p);
    gap_misfits worst = {.turns = p.turns};
    check_fluxes(&p, &worst);
    check_ends(&p, &worst);
    for (int i = 0; i + 1 < p.count; i += 1 + p.count / MOST_CHECKED)
        check_interval(&p, p.at + i, p.at + i + 1, &worst);
    return worst;
}
