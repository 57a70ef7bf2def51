// Published numbers, each held to the last digit of its exact value from a separate derivation.
#include "paper/cases.h"

typedef bool verdict(sheath_paper_params params);

// The value of one field at which the verdict turns true.
static double boundary(sheath_paper_params *params, double *field, double low, double high,
                       verdict *holds)
{
    for (int i = 0; i < 50; i++) {
        *field = (low + high) / 2;
        *(holds(*params) ? &high : &low) = *field;
    }
    return *field;
}

static bool has_no_sheath(sheath_paper_params params)
{
    return sweep_point(params, 0).status == SHEATH_NO_SHEATH;
}

static bool past_the_space_charge_limit(sheath_paper_params params)
{
    const sheath_conditions conditions = conditions_of(params);
    return conditions.mach_flat >= conditions.mach_bohm;
}

// Ghosh & Fisher found 33.08 and 10.03 on their grid.
START_TEST(largest_gamma_without_a_virtual_cathode)
{
    sheath_paper_params params = {.temperature_ratio = 10, .phi_wall = -4.5 / 1.75};
    ASSERT_NEAR(boundary(&params, &params.gamma, 1, 100, has_no_sheath), 33.7066, 5e-5);
    params.phi_wall = -3.0 / 1.75;
    ASSERT_NEAR(boundary(&params, &params.gamma, 1, 100, has_no_sheath), 10.2546, 5e-5);
}
END_TEST

static bool needs_mach_50(sheath_paper_params params)
{
    return conditions_of(params).mach_flat > 50;
}

// Ghosh & Fisher give 1.9e-13 A m.
START_TEST(largest_net_current)
{
    sheath_paper_params params = {.temperature_ratio = 10, .phi_wall = -4.5 / 1.75, .gamma = 500};
    boundary(&params, &params.phi_vc, -7, -3, needs_mach_50);
    const swept point = sweep_point(params, 0);
    ASSERT_RELATIVE(point.mach, 50.0, 1e-9);
    ASSERT_NEAR(point.net_current, 1.920e-13, 5e-17);
}
END_TEST

START_TEST(takamura_case)
{
    sheath_paper_params params = {.temperature_ratio = 10, .phi_wall = -0.99, .mach = 1};
    sheath_solution *solution = solve(params, 0);
    ASSERT_NEAR(summary_of(solution).slope_wall, 0.442367, 5e-7);
    sheath_solution_free(solution);
    params.mach = 0;
    ASSERT_NEAR(boundary(&params, &params.gamma, 0, 2, past_the_space_charge_limit), 0.783848,
                5e-7);
    solution = solve(params, 0);
    ASSERT_NEAR(summary_of(solution).mach, 1.117697, 5e-7);
    ASSERT_NEAR(summary_of(solution).slope_wall, 0, 1e-6);
    sheath_solution_free(solution);
}
END_TEST

// The limit of infinite C is approached as C^(-1/2), so two values of C give it by Richardson's
// extrapolation.
static double cold_limit(double at_1e8, double at_1e6)
{
    return at_1e8 + (at_1e8 - at_1e6) / 9;
}

// Hobbs & Wesson 1967: a drop of 1.02 and an ion energy of 0.58.
START_TEST(hobbs_and_wesson)
{
    double drop[2], energy[2];
    for (int i = 0; i < 2; i++) {
        sheath_paper_params params = {.temperature_ratio = i ? 1e6 : 1e8, .gamma = 0.5};
        drop[i] = -boundary(&params, &params.phi_wall, -2, -0.5, past_the_space_charge_limit);
        energy[i] = pow(conditions_of(params).mach_bohm, 2) / 2;
    }
    ASSERT_NEAR(cold_limit(drop[0], drop[1]), 1.0253, 5e-5);
    ASSERT_NEAR(cold_limit(energy[0], energy[1]), 0.5781, 5e-5);
}
END_TEST

// Ye & Takamura 2000: emitted over plasma electron density at the edge, at the space-charge limit.
START_TEST(ye_and_takamura)
{
    double share[2];
    for (int i = 0; i < 2; i++) {
        sheath_paper_params params = {.temperature_ratio = i ? 1e6 : 1e8, .phi_wall = _i ? -5 : -1};
        boundary(&params, &params.gamma, 0, 200, past_the_space_charge_limit);
        sheath_context *context = create(params);
        double emitted, plasma;
        ASSERT_OK(
            sheath_densities(context, 0, 1, (double[]){0}, &emitted, &plasma, NULL, LAST_ERROR));
        share[i] = emitted / plasma;
        sheath_context_free(context);
    }
    ASSERT_NEAR(cold_limit(share[0], share[1]), _i ? 0.197896 : 0.097642, 5e-7);
}
END_TEST

static bool needs_more_than_bohm(sheath_paper_params params)
{
    return sweep_point(params, 0).mach > conditions_of(params).mach_bohm * (1 + 1e-9);
}

// The geometries do not meet as the radius grows.
START_TEST(wall_field_vanishes_at_a_different_gamma_in_each_geometry)
{
    static const double expected[] = {8.9, 2.9, 1.5};
    sheath_paper_params params = table_one(_i, 0, 0, 0);
    ASSERT_NEAR(boundary(&params, &params.gamma, 1, 2 * expected[_i], needs_more_than_bohm),
                expected[_i], 0.05);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, largest_gamma_without_a_virtual_cathode);
    tcase_add_test(tests, largest_net_current);
    tcase_add_test(tests, takamura_case);
    tcase_add_test(tests, hobbs_and_wesson);
    tcase_add_loop_test(tests, ye_and_takamura, 0, 2);
    tcase_add_loop_test(tests, wall_field_vanishes_at_a_different_gamma_in_each_geometry, 0, 3);
}
