// The magnetised model against closed forms, the kinetic model and Chodura's fluid equations.
#include "magnetised/layer.h"
#include "support/solving.h"

#include <stdlib.h>

static const sheath_ion mixture[] = {{sizeof mixture[0], 0.7, 1, 3670, 0.5},
                                     {sizeof mixture[0], 0.3, 2, 7300, 1}};
static const double energies[] = {0, 2, 10}, yields[] = {0, 0.4, 1};

#define BOTH(...)                                                                                  \
    {                                                                                              \
        {.size = sizeof(sheath_magnetised_params), .gyroradius = 1, __VA_ARGS__},                  \
        {                                                                                          \
            __VA_ARGS__                                                                            \
        }                                                                                          \
    }

static const struct {
    sheath_magnetised_params field;
    sheath_kinetic_params kinetic;
} normal[] = {BOTH(FLOATS, .temperature_ratio = 10),
              BOTH(FLOATS, .temperature_ratio = 10, .emission = 1, .ion_temperature = 1),
              BOTH(.phi_wall = -3, .temperature_ratio = 600, .emission = 5, .mach = 2),
              BOTH(.wall = SHEATH_WALL_CURRENT, .net_current = 0.05, .temperature_ratio = 10,
                   .photo_flux = 0.1, .photo_temperature = 0.3, .ion_induced_yield = 0.2,
                   .ion_induced_temperature = 0.2, BOLTZMANN_ELECTRONS),
              BOTH(FLOATS, .temperature_ratio = 10, .ion_species = mixture, .ion_count = 2,
                   .hot_share = 0.02, .hot_temperature = 5, .reflection = 0.3,
                   .yield_energies = energies, .yield_values = yields, .yield_count = 3,
                   .secondary_temperature = 0.2)};

START_TEST(a_normal_field_gives_the_kinetic_model)
{
    sheath_solution *field = solve_field(normal[_i].field, 0),
                    *plain = solve_kinetic(normal[_i].kinetic);
    const sheath_summary ours = summary_of(field), exact = summary_of(plain);
    ck_assert_double_le(largest_difference(field, plain, 200), ours.error_estimate);
    ck_assert_int_eq(ours.shape, exact.shape);
    ASSERT_RELATIVE(ours.flux_escaping, exact.flux_escaping, 0.02);
    ASSERT_RELATIVE(ours.flux_plasma, exact.flux_plasma, 0.02);
    ASSERT_RELATIVE(ours.flux_ion, exact.flux_ion, 0.02);
    ASSERT_RELATIVE(ours.energy_ion, exact.energy_ion, 0.02);
    ASSERT_RELATIVE(ours.energy_plasma, exact.energy_plasma, 0.02);
    ASSERT_NEAR(point_of(field, 1).n_ion, point_of(plain, 1).n_ion, 0.01);
    sheath_solution_free(field);
    sheath_solution_free(plain);
}
END_TEST

// Closed form: the flux through a plane of a Maxwellian that streams along the field.
START_TEST(without_an_electric_field_the_sine_escapes)
{
    static const double angles[] = {2, 10, 45};
    static const shi_detail detail = {3, 0.075, 10, {0}, 377, 10, 0.3, .clearance = 6};
    const sheath_magnetised_params params =
        FIELD(.angle = angles[_i], .gyroradius = 1, .temperature_ratio = 10, .emission = 1);
    sheath_context *context;
    ASSERT_OK(sheath_magnetised_create(&params, &context, LAST_ERROR));
    shi_layer *layer = shi_layer_create((const shi_magnetised *)context, &detail, 0);
    shi_poisson_set(&layer->poisson, layer->x, false);
    ASSERT_OK(shi_fly_electrons(layer, SHI_THERMIONIC,
                                &(shi_crew){&OPTIONS(.threads = 1), 0, LAST_ERROR}));
    ASSERT_RELATIVE(layer->gyration.passing[SHI_THERMIONIC], sin(angles[_i] * SHI_PI / 180), 0.01);
    free(layer);
    sheath_context_free(context);
}
END_TEST

typedef struct fluid {
    double sine, cosine, frequency, mach;
} fluid;

enum {
    NORMAL, // speed towards the wall
    ASIDE,
    SLIDE,
    PHI,
    SLOPE,
    UNKNOWNS
};

// Chodura, Phys. Fluids 25, 1628 (1982), by the distance towards the wall.
static void chodura(const fluid *f, const double *y, double *rate)
{
    rate[NORMAL] = (-y[SLOPE] + f->frequency * f->cosine * y[ASIDE]) / y[NORMAL];
    rate[ASIDE] = f->frequency * (f->sine * y[SLIDE] - f->cosine * y[NORMAL]) / y[NORMAL];
    rate[SLIDE] = -f->frequency * f->sine * y[ASIDE] / y[NORMAL];
    rate[PHI] = y[SLOPE];
    rate[SLOPE] = exp(y[PHI]) - f->mach * f->sine / y[NORMAL];
}

static void runge_kutta(const fluid *f, double step, double *y)
{
    static const double ahead[] = {0, 0.5, 0.5, 1}, weight[] = {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};
    double rate[UNKNOWNS] = {0}, sum[UNKNOWNS] = {0}, at[UNKNOWNS];
    for (int stage = 0; stage < 4; stage++) {
        for (int k = 0; k < UNKNOWNS; k++)
            at[k] = y[k] + step * ahead[stage] * rate[k];
        chodura(f, at, rate);
        for (int k = 0; k < UNKNOWNS; k++)
            sum[k] += weight[stage] * rate[k];
    }
    for (int k = 0; k < UNKNOWNS; k++)
        y[k] += step * sum[k];
}

START_TEST(cold_ions_obey_choduras_equations)
{
    enum {
        MOST_STEPS = 400000
    };
    static double phi[MOST_STEPS];
    static const double angles[] = {1, 3, 10, 30};
    const double angle = angles[_i] * SHI_PI / 180, step = 0.002, gyroradius = 0.2, mass = 3600;
    const fluid f = {sin(angle), cos(angle), 1 / (gyroradius * sqrt(mass)), 1.3};
    sheath_solution *solution =
        solve_field(FIELD(FLOATS, BOLTZMANN_ELECTRONS, .angle = angles[_i],
                          .gyroradius = gyroradius, .mass_ratio = mass, .mach = f.mach),
                    0);
    const sheath_summary summary = summary_of(solution);
    double y[UNKNOWNS] = {f.mach * f.sine, 0, f.mach * f.cosine, -1e-5,
                          0}; // a nudge sets off the one mode that grows
    int count = 0;
    while (y[PHI] > summary.phi_wall && count < MOST_STEPS) {
        runge_kutta(&f, step, y);
        phi[count++] = y[PHI];
    }
    ck_assert_int_lt(count, MOST_STEPS);
    ASSERT_NEAR(summary.phi_wall, log(f.mach * sqrt(2 * SHI_PI / mass)), 1e-3);
    for (int i = 0; i < count; i += 100)
        ASSERT_NEAR(point_of(solution, step * i).phi, phi[count - 1 - i],
                    summary.error_estimate + step);
    ASSERT_NEAR(summary.species_angle[0],
                atan2(hypot(y[ASIDE], y[SLIDE]), y[NORMAL]) * 180 / SHI_PI, 0.3);
    // Closed form: the entrance's energy plus the drop.
    ASSERT_NEAR(summary.energy_ion, f.mach * f.mach / 2 - summary.phi_wall, 1e-9);
    sheath_solution_free(solution);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_normal_field_gives_the_kinetic_model, 0, COUNT(normal));
    tcase_add_loop_test(tests, without_an_electric_field_the_sine_escapes, 0, 3);
    tcase_add_loop_test(tests, cold_ions_obey_choduras_equations, 0, 4);
}
