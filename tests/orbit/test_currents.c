// Currents are conserved: particles pushed through the solved field carry the summary's flux past
// every radius, and strike the wall with the summary's energies.
#include "orbit/cases.h"

enum {
    PARTICLES = 20000,
    SURFACES = 4, // evenly spaced across the domain, the first at the wall
    FIELD_CELLS = 2000
};

typedef struct tracer {
    sheath_orbit_params params;
    double slope[FIELD_CELLS + 2];
    double charge;
    double temperature;
    bool from_wall;
} tracer;

typedef struct tally {
    double past[SURFACES]; // the share of the launched flux that ends up beyond each surface
    double energy;         // mean, at the wall, of those that cross the domain
} tally;

static double acceleration(const tracer *t, double x, double momentum)
{
    const double position = fmin(fmax(x / t->params.gap, 0), 1) * FIELD_CELLS;
    const int cell = (int)position;
    const double slope = t->slope[cell] + (position - cell) * (t->slope[cell + 1] - t->slope[cell]);
    const double r = t->params.radius + x;
    return -t->charge * slope + momentum / (r * r * r);
}

// Leapfrog, with unit mass. Counts each pass of a surface, with its sign.
static bool crosses(const tracer *t, double speed, double momentum, double past[SURFACES])
{
    const double gap = t->params.gap;
    const double step = 0.02 / (1 + fabs(speed));
    double x = t->from_wall ? 0 : gap;
    double v = speed + step / 2 * acceleration(t, x, momentum);
    past[0] += t->from_wall;
    while (x >= 0 && x <= gap) {
        const double next = x + step * v;
        for (int k = 0; k < SURFACES; k++)
            past[k] += (next >= k * gap / SURFACES) - (x >= k * gap / SURFACES);
        x = next;
        v += step * acceleration(t, x, momentum);
    }
    return (x > gap) == t->from_wall;
}

// The flux-weighted Maxwellian, sampled by a Kronecker sequence.
static tally trace(const tracer *t, double phi_wall)
{
    const sheath_orbit_params *params = &t->params;
    const double r = params->radius + (t->from_wall ? 0 : params->gap);
    tally sum = {{0}, 0};
    double crossed = 0;
    for (int i = 0; i < PARTICLES; i++) {
        const double normal = -t->temperature * log((i + 0.5) / PARTICLES);
        const double across = -t->temperature * log(fmod(0.5 + i * 0.7548776662466927, 1));
        const double angle = 2 * PI * fmod(i * 0.5698402909980532, 1);
        const double share = (double[]){0, cos(angle) * cos(angle), 1}[params->geometry];
        const double speed = (t->from_wall ? 1 : -1) * sqrt(2 * normal);
        if (crosses(t, speed, 2 * across * share * r * r, sum.past)) {
            crossed++;
            sum.energy += normal + across - (t->from_wall ? 0 : t->charge * phi_wall);
        }
    }
    for (int k = 0; k < SURFACES; k++)
        sum.past[k] = fabs(sum.past[k]) / PARTICLES;
    sum.energy /= crossed;
    return sum;
}

static void expect(const tally *sum, double launched, double flux, double energy)
{
    for (int k = 0; k < SURFACES; k++)
        ASSERT_RELATIVE(launched * sum->past[k], flux, 0.015);
    ASSERT_RELATIVE(sum->energy, energy, 0.015);
}

START_TEST(particles_carry_the_fluxes)
{
    static tracer t;
    t.params = cathode_gap(_i);
    t.params.ions = SHEATH_IONS_MAXWELLIAN;
    t.params.mach = 0;
    t.params.ion_temperature = 0.5;
    t.params.phi_wall = -1;
    sheath_solution *solution = solve_orbit(t.params, 0);
    const sheath_summary summary = summary_of(solution);
    ck_assert_int_eq(summary.regime, SHEATH_SPACE_CHARGE_LIMITED);
    for (int k = 0; k <= FIELD_CELLS; k++)
        t.slope[k] = point_of(solution, t.params.gap * k / FIELD_CELLS).slope;
    sheath_solution_free(solution);
    const double area = area_at(&t.params, t.params.gap);

    t.charge = -1, t.temperature = 1 / t.params.temperature_ratio, t.from_wall = true;
    tally sum = trace(&t, summary.phi_wall);
    expect(&sum, t.params.emission, summary.flux_escaping, summary.energy_escaping);
    t.temperature = 1, t.from_wall = false;
    sum = trace(&t, summary.phi_wall);
    expect(&sum, area * t.params.plasma_density, summary.flux_plasma, summary.energy_plasma);
    t.charge = 1, t.temperature = t.params.ion_temperature;
    sum = trace(&t, summary.phi_wall);
    expect(&sum, area * sqrt(t.temperature / (2 * PI)), summary.flux_ion, summary.energy_ion);
}
END_TEST

START_TEST(cold_beam_keeps_its_current)
{
    const sheath_orbit_params params = cathode_gap(_i);
    sheath_solution *solution = solve_orbit(params, 0);
    for (int k = 0; k <= 10; k++) {
        const double x = params.gap * k / 10;
        const sheath_point point = point_of(solution, x);
        const double speed = sqrt(params.mach * params.mach - 2 * point.phi);
        ASSERT_RELATIVE(point.n_ion * speed * area_at(&params, x), summary_of(solution).flux_ion,
                        1e-10);
    }
    sheath_solution_free(solution);
}
END_TEST

START_TEST(given_current_recovers_the_bias)
{
    sheath_orbit_params params = _i < 3 ? cathode_gap(_i) : probe(1 + _i % 2, 5, _i < 5 ? -4 : 3);
    if (_i == 7)
        params = (sheath_orbit_params){.ions = SHEATH_IONS_NONE,
                                       .gap = 10,
                                       .temperature_ratio = 100,
                                       .emission = 50,
                                       .phi_wall = -30};
    const sheath_summary biased = summarise_orbit(params);
    params.wall = SHEATH_WALL_CURRENT;
    params.phi_wall = 0;
    params.net_current = biased.flux_escaping - biased.flux_plasma + ion_current(&params, &biased);
    ASSERT_NEAR(summarise_orbit(params).phi_wall, biased.phi_wall, 2e-4);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, particles_carry_the_fluxes, 0, 3);
    tcase_add_loop_test(tests, cold_beam_keeps_its_current, 0, 3);
    tcase_add_loop_test(tests, given_current_recovers_the_bias, 0, 8);
}
