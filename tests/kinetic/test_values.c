// The kinetic model against mpmath, a separate implementation and published numbers.
#include "kinetic/sheaths.h"

typedef struct expected_point {
    int side;
    double distance, phi, integral, n_emitted, n_plasma, n_ion;
} expected_point;

typedef struct expected_sheath {
    sheath_kinetic_params params;
    double mach, phi_wall, phi_min, slope_wall, distance_min, flux_escaping, plasma_density;
    expected_point points[5];
} expected_sheath;

static const expected_sheath exact[] = {
#include "kinetic/expected.inc"
};

START_TEST(summary_matches_mpmath)
{
    const expected_sheath *expected = &exact[_i];
    const sheath_summary summary = summarize_kinetic(expected->params);
    ASSERT_RELATIVE(summary.mach, expected->mach, 1e-12);
    ASSERT_NEAR(summary.phi_wall, expected->phi_wall, 1e-12 * fmax(1, -expected->phi_min));
    ASSERT_NEAR(summary.phi_min, expected->phi_min, 1e-12 * fmax(1, -expected->phi_min));
    ASSERT_RELATIVE(summary.slope_wall, expected->slope_wall, 1e-10);
    ASSERT_RELATIVE(summary.distance_min, expected->distance_min, 1e-9);
    ASSERT_RELATIVE(summary.flux_escaping, expected->flux_escaping, 1e-11);
    ASSERT_RELATIVE(summary.plasma_density, expected->plasma_density, 1e-12);
    ck_assert_int_eq(summary.regime, expected->distance_min > 0);
}
END_TEST

START_TEST(profile_is_within_its_error_estimate)
{
    const expected_sheath *expected = &exact[_i];
    sheath_solution *solution = solve_kinetic(expected->params);
    const sheath_summary summary = summary_of(solution);
    const double bound = summary.error_estimate * fmax(1, -summary.phi_min);
    ck_assert_double_le(summary.error_estimate, 1e-9);
    ASSERT_NEAR(point_of(solution, 0).phi, expected->phi_wall, bound);
    for (int k = 0; k < COUNT(expected->points); k++) {
        const expected_point *at = &expected->points[k];
        const sheath_point point = point_of(solution, at->distance);
        ASSERT_NEAR(point.phi, at->phi, bound);
        const double slope = (at->side == SHEATH_SIDE_WALL ? -1 : 1) * sqrt(2 * at->integral);
        ASSERT_NEAR(point.slope, slope, 1e-8 * fmax(1, fabs(slope)));
        ASSERT_RELATIVE(point.n_emitted, at->n_emitted, 1e-7);
    }
    sheath_solution_free(solution);
}
END_TEST

START_TEST(pure_functions_match_mpmath_on_every_path)
{
    const expected_sheath *expected = &exact[_i / 3];
    if (!force_simd(_i % 3))
        return;
    sheath_context *context;
    ASSERT_OK(sheath_kinetic_create(&expected->params, &context, LAST_ERROR));
    for (int k = 0; k < COUNT(expected->points); k++) {
        const expected_point *at = &expected->points[k];
        double emitted, plasma, ion, integral;
        ASSERT_OK(
            sheath_densities(context, at->side, 1, &at->phi, &emitted, &plasma, &ion, LAST_ERROR));
        ASSERT_OK(sheath_first_integral(context, at->side, 1, &at->phi, &integral, LAST_ERROR));
        // Rounding phi and phi_min to doubles blurs the height between them.
        const double blur = 1e-14 * -expected->phi_min / (at->phi - expected->phi_min);
        ASSERT_RELATIVE(emitted, at->n_emitted, 1e-11 + 10 * blur);
        ASSERT_RELATIVE(plasma, at->n_plasma, 1e-11 + blur);
        ASSERT_RELATIVE(ion, at->n_ion, 1e-12);
        ASSERT_RELATIVE(integral, at->integral, 1e-10 + 10 * blur);
    }
    sheath_context_free(context);
}
END_TEST

enum {
    ARRAY = 1001
};

static void densities_on_path(const expected_sheath *sheath, int side, double out[3][ARRAY])
{
    const double top = side == SHEATH_SIDE_WALL ? sheath->phi_wall : 0;
    double phi[ARRAY];
    for (int i = 0; i < ARRAY; i++)
        phi[i] = sheath->phi_min + (top - sheath->phi_min) * (i + 1) / ARRAY;
    sheath_context *context;
    ASSERT_OK(sheath_kinetic_create(&sheath->params, &context, LAST_ERROR));
    ASSERT_OK(sheath_densities(context, side, ARRAY, phi, out[0], out[1], out[2], LAST_ERROR));
    sheath_context_free(context);
}

START_TEST(vector_paths_match_the_portable_one)
{
    const int sides = exact[_i].phi_wall - exact[_i].phi_min > 1e-9 ? 2 : 1;
    for (int side = 0; side < sides; side++) {
        double portable[3][ARRAY], vector[3][ARRAY];
        ck_assert(force_simd(0));
        densities_on_path(&exact[_i], side, portable);
        for (int level = 1; level <= 2 && force_simd(level); level++) {
            densities_on_path(&exact[_i], side, vector);
            for (int i = 0; i < 3 * ARRAY; i++)
                ASSERT_RELATIVE(vector[i % 3][i / 3], portable[i % 3][i / 3], 1e-13);
        }
    }
}
END_TEST

// Floating walls at the space-charge limit. Each row has the published drop and half its last digit
// or its spread, and then the drop from a separate implementation.
START_TEST(published_drops_are_met)
{
    static const struct {
        int electrons;
        double temperature_ratio, published, precision, separate;
    } rows[] = {
        {SHEATH_ELECTRONS_BOLTZMANN, 1e12, 1.025, 0.005, 1.0253}, // Hobbs & Wesson; Sheehan et al.
        {SHEATH_ELECTRONS_KINETIC, 1e12, 0.91, 0.005, 0.9141},    // Sheehan et al. 2012
        {SHEATH_ELECTRONS_KINETIC, 5, 0.51, 0.005, 0.5116},       // the same
    };
    sheath_kinetic_params params =
        KINETIC(.wall = SHEATH_WALL_FLOATING, .electrons = rows[_i].electrons,
                .temperature_ratio = rows[_i].temperature_ratio, .mass_ratio = INFINITY);
    params.emission = limit_of(params);
    const sheath_summary summary = summarize_kinetic(params);
    ASSERT_NEAR(-summary.phi_wall, rows[_i].published, rows[_i].precision);
    ASSERT_NEAR(-summary.phi_wall, rows[_i].separate, 5e-5);
    ASSERT_NEAR(summary.slope_wall, 0, 1e-9);
}
END_TEST

static sheath_summary hobbs_wesson(double mass_ratio)
{
    sheath_kinetic_params params =
        KINETIC(.wall = SHEATH_WALL_FLOATING, .electrons = SHEATH_ELECTRONS_BOLTZMANN,
                .temperature_ratio = 1e12, .mass_ratio = mass_ratio);
    params.emission = limit_of(params);
    return summarize_kinetic(params);
}

// Hobbs & Wesson 1967: the yield is 1 - 8.3 sqrt(me/mi), and ions enter with 0.58 Te. The longer
// numbers are from a separate implementation.
START_TEST(published_yield_is_met)
{
    const sheath_summary heavy = hobbs_wesson(1e14);
    const double coefficient = (1 - heavy.flux_escaping / heavy.flux_plasma) * 1e7;
    ASSERT_NEAR(coefficient, 8.3, 0.05);
    ASSERT_NEAR(coefficient, 8.265, 5e-4);
    ASSERT_NEAR(heavy.mach * heavy.mach / 2, 0.58, 0.005);
    const sheath_summary hydrogen = hobbs_wesson(1836.15);
    ASSERT_NEAR(-hydrogen.phi_wall, 0.9465, 5e-5);
    ASSERT_NEAR(hydrogen.flux_escaping / hydrogen.flux_plasma, 0.8235, 5e-5);
}
END_TEST

// Without emission, Boltzmann electrons give the textbook's floating potential.
START_TEST(cold_wall_floats_at_the_textbook_potential)
{
    const sheath_summary summary = summarize_kinetic(
        KINETIC(.wall = SHEATH_WALL_FLOATING, .electrons = SHEATH_ELECTRONS_BOLTZMANN,
                .temperature_ratio = 10));
    ASSERT_RELATIVE(summary.phi_wall, log(2 * acos(-1) / 1836.15267343) / 2, 1e-14);
    ASSERT_RELATIVE(summary.mach, 1.0, 1e-15);
}
END_TEST

// Langmuir's double layer: far below the plasma, emission and ions carry equal momentum.
START_TEST(deep_sheath_tends_to_langmuirs_ratio)
{
    sheath_kinetic_params params = KINETIC(.temperature_ratio = 1e8, .phi_wall = -1e6);
    params.emission = limit_of(params);
    const sheath_summary summary = summarize_kinetic(params);
    ASSERT_RELATIVE(summary.flux_escaping, sqrt(2 * acos(-1)) * summary.flux_ion, 2e-3);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, summary_matches_mpmath, 0, COUNT(exact));
    tcase_add_loop_test(tests, profile_is_within_its_error_estimate, 0, COUNT(exact));
    tcase_add_loop_test(tests, pure_functions_match_mpmath_on_every_path, 0, 3 * COUNT(exact));
    tcase_add_loop_test(tests, vector_paths_match_the_portable_one, 0, COUNT(exact));
    tcase_add_loop_test(tests, published_drops_are_met, 0, 3);
    tcase_add_test(tests, published_yield_is_met);
    tcase_add_test(tests, cold_wall_floats_at_the_textbook_potential);
    tcase_add_test(tests, deep_sheath_tends_to_langmuirs_ratio);
}
