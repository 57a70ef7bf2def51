// Functions and sheaths against mpmath (expected.h) and a separate implementation (cross_check.h).
#include "paper/cases.h"
#include "paper/cross_check.h"
#include "paper/expected.h"

#define CONTEXT_OF(row)                                                                            \
    create((sheath_paper_params){.geometry = (row)->geometry,                                      \
                                 .radius = 5000,                                                   \
                                 .temperature_ratio = (row)->ratio,                                \
                                 .phi_wall = (row)->phi_wall,                                      \
                                 .phi_vc = (row)->phi_vc,                                          \
                                 .gamma = (row)->gamma,                                            \
                                 .mach = (row)->mach})

static const double digits = 1e-12;

static void check_densities(const sheath_context *context, const struct function_case *row)
{
    double emitted, plasma, ion, integral;
    const int side = SHEATH_SIDE_PLASMA;
    ASSERT_OK(sheath_densities(context, side, 1, &row->phi, &emitted, &plasma, &ion, LAST_ERROR));
    ASSERT_OK(sheath_first_integral(context, side, 1, &row->phi, &integral, LAST_ERROR));
    ASSERT_RELATIVE(emitted, row->n_emitted, digits);
    ASSERT_RELATIVE(plasma, row->n_plasma, digits);
    ASSERT_RELATIVE(ion, row->n_ion, digits);
    ASSERT_RELATIVE(integral, row->first_integral, digits);
}

static void check_factor(const sheath_context *context, int factor, double logarithm)
{
    double value;
    const sheath_status status = sheath_paper_factor(context, factor, &value, LAST_ERROR);
    if (logarithm > 710) {
        ASSERT_FAILS(status, SHEATH_UNREPRESENTABLE, "does not fit");
        return;
    }
    ASSERT_OK(status);
    ASSERT_RELATIVE(value, exp(logarithm), digits);
}

static void check_conditions(const sheath_context *context, const struct function_case *row)
{
    sheath_conditions conditions = {.size = sizeof conditions};
    ASSERT_OK(sheath_paper_conditions(context, &conditions, LAST_ERROR));
    ASSERT_RELATIVE(conditions.mach_bohm, 1 / sqrt(fmax(row->mu_bohm, 0)), digits);
    ASSERT_RELATIVE(conditions.mach_flat, 1 / sqrt(fmax(row->mu_flat, 0)), digits);
    ASSERT_RELATIVE(conditions.condition1, row->condition1, digits);
    ASSERT_RELATIVE(conditions.condition2, row->mu_bohm - 1 / (row->mach * row->mach), digits);
}

static void check_dimensional(const sheath_context *context, const struct function_case *row)
{
    sheath_currents currents = {.size = sizeof currents};
    ASSERT_OK(sheath_paper_currents(context, 1.75, 6.68e-27, &currents, LAST_ERROR));
    ASSERT_RELATIVE(currents.plasma_a_m, row->plasma_current, digits);
    ASSERT_RELATIVE(currents.escaping_a_m, row->gamma * row->plasma_current, digits);
    ASSERT_RELATIVE(currents.ion_a_m, row->ion_current, digits);
    ASSERT_RELATIVE(currents.net_a_m, (row->gamma - 1) * row->plasma_current + row->ion_current,
                    digits);
    double density;
    const sheath_status status = sheath_paper_density_from_richardson(
        context, 1.75, row->work_function_ev, 6e5, &density, LAST_ERROR);
    if (row->gamma == 0) {
        ASSERT_FAILS(status, SHEATH_BAD_ARGUMENT, "gamma");
    } else if (row->log_density < -710) {
        ASSERT_FAILS(status, SHEATH_UNREPRESENTABLE, "density_per_m3");
    } else {
        ASSERT_OK(status);
        ASSERT_RELATIVE(density, exp(row->log_density), digits);
    }
}

// The summary of a very short trajectory, since most of these rows have no sheath.
static void check_energy(const sheath_context *context, const struct function_case *row)
{
    sheath_solution *curve;
    ASSERT_OK(sheath_paper_integrate(context, NULL, 1, 1e-9, &curve, LAST_ERROR));
    const sheath_summary summary = summary_of(curve);
    ASSERT_RELATIVE(summary.energy_escaping, row->energy_escaping, digits);
    const double thermal =
        1.602176634e-19 * sqrt(1.75 * 1.602176634e-19 / 9.1093837015e-31 / (2 * acos(-1)));
    ASSERT_RELATIVE(summary.flux_plasma * thermal, row->plasma_current, digits);
    sheath_solution_free(curve);
}

START_TEST(every_function_matches_mpmath_on_every_path)
{
    if (!force_simd(_i))
        return;
    for (int i = 0; i < COUNT(function_cases); i++) {
        const struct function_case *row = &function_cases[i];
        sheath_context *context = CONTEXT_OF(row);
        check_densities(context, row);
        check_factor(context, SHEATH_FACTOR_G, log(row->g));
        check_factor(context, SHEATH_FACTOR_G_PHI, row->log_g_phi);
        check_factor(context, SHEATH_FACTOR_NE0, log(row->ne0));
        check_factor(context, SHEATH_FACTOR_N0, log(row->ne0) + row->log_g_phi);
        check_conditions(context, row);
        check_dimensional(context, row);
        check_energy(context, row);
        sheath_context_free(context);
    }
}
END_TEST

START_TEST(functions_match_a_separate_implementation)
{
    const struct separate_function *row = &separate_functions[_i];
    sheath_context *context = CONTEXT_OF(row);
    double g, emitted, plasma, integral;
    sheath_conditions conditions = {.size = sizeof conditions};
    ASSERT_OK(sheath_paper_factor(context, SHEATH_FACTOR_G, &g, LAST_ERROR));
    ASSERT_OK(sheath_densities(context, 0, 1, &row->phi, &emitted, &plasma, NULL, LAST_ERROR));
    ASSERT_OK(sheath_first_integral(context, 0, 1, &row->phi, &integral, LAST_ERROR));
    ASSERT_OK(sheath_paper_conditions(context, &conditions, LAST_ERROR));
    ASSERT_RELATIVE(g, row->g, 1e-7);
    ASSERT_RELATIVE(emitted, row->n_emitted, 1e-7);
    ASSERT_RELATIVE(plasma, row->n_plasma, 1e-7);
    ASSERT_RELATIVE(integral, row->first_integral, 1e-7);
    ASSERT_RELATIVE(conditions.mach_bohm, row->mach_bohm, 1e-7);
    sheath_context_free(context);
}
END_TEST

// A long array takes the vector loops and the cylinder's table; one portable point takes neither.
START_TEST(long_arrays_match_the_portable_path_point_by_point)
{
    enum {
        LENGTH = 5003
    };
    static double phi[LENGTH], dense[3][LENGTH];
    uint64_t seed = 7;
    for (int draw = 0; draw < 24; draw++) {
        sheath_paper_params params =
            table_one(draw % 3, draw < 6 ? 0 : random_log(&seed, 1e-15, 5), 3, 1.3);
        params.temperature_ratio = draw < 3 ? 10 : random_log(&seed, 0.1, 1e8);
        for (int i = 0; i < LENGTH; i++)
            phi[i] = params.phi_vc + (i ? random_log(&seed, i % 2 ? 1e-16 : 1e-2, 3) : 0);
        force_simd(0);
        sheath_context *portable = create(params);
        force_simd(_i);
        sheath_context *context = create(params);
        ASSERT_OK(
            sheath_densities(context, 0, LENGTH, phi, dense[0], dense[1], dense[2], LAST_ERROR));
        for (int i = 0; i < LENGTH; i++) {
            double one[3];
            ASSERT_OK(sheath_densities(portable, 0, 1, &phi[i], one, one + 1, one + 2, LAST_ERROR));
            for (int k = 0; k < 3; k++)
                ASSERT_RELATIVE(dense[k][i], one[k], 1e-13);
        }
        sheath_context_free(portable);
        sheath_context_free(context);
    }
}
END_TEST

// By hand: a Debye length of 0.01 m / 5000 at 1.75 eV, with epsilon_0 / e = 55263493.58 per V m.
START_TEST(leading_edge_fixes_the_density)
{
    sheath_context *context = create(table_one(SHEATH_SPHERICAL, 0, 1, 0));
    double density;
    ASSERT_OK(sheath_paper_density_from_radius(context, 1.75, 0.01, &density, LAST_ERROR));
    ASSERT_RELATIVE(density, 55263493.58057108 * 1.75 / 4e-12, digits);
    sheath_context_free(context);
}
END_TEST

// The first integrals are mpmath's, from the first rows of expected.h; the rest is arithmetic.
START_TEST(residual_adds_its_separate_terms)
{
    sheath_context *context = CONTEXT_OF(&function_cases[0]);
    const sheath_trial trial = {sizeof trial, -0.6, 0.03, 0.02, -0.004, 0.001};
    sheath_residual residual = {.size = sizeof residual};
    double right_wall;
    ASSERT_OK(sheath_first_integral(context, 0, 1, (double[]){-2.57}, &right_wall, LAST_ERROR));
    ASSERT_OK(sheath_paper_residual(context, &trial, &residual, LAST_ERROR));
    ck_assert(residual.has_vc && residual.slope_sign_ok);
    ASSERT_RELATIVE(residual.left_wall, 0.15, digits);
    ASSERT_RELATIVE(residual.left_vc, -0.02, digits);
    ASSERT_RELATIVE(residual.right_vc, function_cases[0].condition1, digits);
    ASSERT_RELATIVE(residual.total,
                    fabs(0.15 - right_wall) + fabs(0.02 + function_cases[0].condition1) + 0.005,
                    digits);
    sheath_context_free(context);

    context = create(table_one(SHEATH_CARTESIAN, 0, 1, 1.3));
    ASSERT_OK(sheath_paper_residual(context, &trial, &residual, LAST_ERROR));
    ck_assert(!residual.has_vc && !residual.slope_sign_ok);
    ASSERT_RELATIVE(residual.total, fabs(0.15 - function_cases[8].condition1) + 0.005, digits);
    sheath_context_free(context);
}
END_TEST

START_TEST(sheaths_match_a_separate_implementation)
{
    const struct separate_sheath *row = &separate_sheaths[_i];
    sheath_paper_params params = table_one(row->geometry, 0, row->gamma, 0);
    params.radius = row->radius;
    params.phi_vc = row->phi_vc;
    params.mach = row->phi_vc == row->phi_wall ? row->mach : 0;
    sheath_solution *solution = solve(params, 0);
    const sheath_summary summary = summary_of(solution);
    ASSERT_NEAR(summary.mach, row->mach, 1e-7);
    ASSERT_NEAR(summary.slope_wall, row->slope_wall, 1e-7);
    ASSERT_NEAR(summary.distance_min, row->distance_vc, 1e-7);
    ASSERT_NEAR(residual_of(solution), 0, 1e-8);
    sheath_solution_free(solution);
}
END_TEST

// Marginal tails out to 1e-5 of the drop, a Child-Langmuir sheath, and a wall layer at C = 1e6.
START_TEST(planar_profiles_match_mpmath_within_the_estimate)
{
    const struct profile_case *row = &profile_cases[_i];
    const sheath_paper_params params = {.temperature_ratio = row->ratio,
                                        .phi_wall = row->phi_wall,
                                        .phi_vc = row->phi_vc,
                                        .gamma = row->gamma};
    for (int exponent = -3; exponent >= -12; exponent--) {
        const double tolerance = pow(10, exponent);
        sheath_solution *solution = solve(params, tolerance);
        const sheath_summary summary = summary_of(solution);
        const sheath_point at = point_of(solution, row->distance);
        ck_assert_double_le(summary.error_estimate, tolerance);
        ASSERT_NEAR(at.phi, row->phi, summary.error_estimate * fmax(1, -row->phi_vc));
        ASSERT_NEAR(at.slope, row->slope, tolerance * fmax(1, row->slope));
        ASSERT_RELATIVE(summary.mach, row->mach, digits);
        ASSERT_NEAR(summary.distance_min, row->distance_min, tolerance);
        sheath_solution_free(solution);
    }
}
END_TEST

START_TEST(takamura_critical_emission_matches_mpmath)
{
    const sheath_conditions conditions = conditions_of((sheath_paper_params){
        .temperature_ratio = 10, .phi_wall = -0.99, .gamma = TAKAMURA_CRITICAL_GAMMA});
    ASSERT_RELATIVE(conditions.mach_flat, conditions.mach_bohm, digits);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_function_matches_mpmath_on_every_path, 0, 3);
    tcase_add_loop_test(tests, functions_match_a_separate_implementation, 0,
                        COUNT(separate_functions));
    tcase_add_loop_test(tests, long_arrays_match_the_portable_path_point_by_point, 0, 3);
    tcase_add_test(tests, leading_edge_fixes_the_density);
    tcase_add_test(tests, residual_adds_its_separate_terms);
    tcase_add_loop_test(tests, sheaths_match_a_separate_implementation, 0, COUNT(separate_sheaths));
    tcase_add_loop_test(tests, planar_profiles_match_mpmath_within_the_estimate, 0,
                        COUNT(profile_cases));
    tcase_add_test(tests, takamura_critical_emission_matches_mpmath);
}
