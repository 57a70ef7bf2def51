// The eight derivatives against differences of separately solved walls, and a closed form.
#include "si/walls.h"

// Relative. With five points, its error is near 1e-9 even for Richardson's law.
#define STEP 3e-4

static void check_pair(sheath_wall_params *params, double *input, double current, double heat)
{
    static const double weights[] = {1, -8, 0, 8, -1};
    const double centre = *input, step = STEP * centre;
    const sheath_wall_result at = result_of(*params);
    double sums[2] = {0, 0};
    for (int k = 0; k < COUNT(weights); k++) {
        *input = centre + (k - 2) * step;
        const sheath_wall_result moved = result_of(*params);
        ck_assert_int_eq(moved.shape, at.shape);
        sums[0] += weights[k] * moved.net_a_per_m2 / (12 * step);
        sums[1] += weights[k] * moved.net_heating_w_per_m2 / (12 * step);
    }
    *input = centre;
    // A derivative that nearly vanishes is held to the size of the terms that it is made of.
    ASSERT_NEAR(current, sums[0],
                1e-7 * (fabs(sums[0]) + (at.plasma_a_per_m2 + at.ion_a_per_m2) / fabs(centre)));
    ASSERT_NEAR(heat, sums[1], 1e-7 * (fabs(sums[1]) + at.heating_w_per_m2 / fabs(centre)));
}

// Each shape, with each condition at the edge, biased and floating.
START_TEST(derivatives_match_differences)
{
    sheath_wall_params params = wall_of_shape(_i % SHAPES);
    params.edge = _i / SHAPES % 3;
    params.mach = params.edge == SHEATH_EDGE_MACH_AT_LEAST ? 1.8 : 0;
    if (_i >= 3 * SHAPES) {
        params.wall = SHEATH_WALL_FLOATING;
        params.bias_v = 0;
    }
    const sheath_wall_result plain = result_of(params);
    params.derivatives = 1;
    const sheath_wall_result r = result_of(params);
    ck_assert(plain.d_current_d_bias_v == 0 && plain.d_heat_d_electron_temperature_ev == 0);
    ck_assert(plain.net_heating_w_per_m2 == r.net_heating_w_per_m2);
    ck_assert(params.wall == SHEATH_WALL_FLOATING || r.shape == _i % SHAPES);
    params.derivatives = 0;
    params.branch =
        r.shape < SHEATH_SHAPE_INVERSE_SHEATH ? SHEATH_BRANCH_ION : SHEATH_BRANCH_INVERSE;
    params.wall = SHEATH_WALL_BIASED;
    params.bias_v = r.potential_wall_v;
    check_pair(&params, &params.bias_v, r.d_current_d_bias_v, r.d_heat_d_bias_v);
    check_pair(&params, &params.wall_temperature_kelvin, r.d_current_d_wall_temperature_kelvin,
               r.d_heat_d_wall_temperature_kelvin);
    check_pair(&params, &params.density_per_m3, r.d_current_d_density_per_m3,
               r.d_heat_d_density_per_m3);
    check_pair(&params, &params.electron_temperature_ev, r.d_current_d_electron_temperature_ev,
               r.d_heat_d_electron_temperature_ev);
}
END_TEST

// With Boltzmann electrons and no emission, the current is the textbook's: the ions' goes as
// n sqrt(Te), and the electrons' as n sqrt(Te) exp(V / Te).
START_TEST(derivatives_of_a_cold_wall_are_the_textbooks)
{
    sheath_wall_params params = tungsten(4);
    params.electrons = SHEATH_ELECTRONS_BOLTZMANN;
    params.wall = SHEATH_WALL_BIASED;
    params.bias_v = -10;
    params.derivatives = 1;
    const sheath_wall_result r = result_of(params);
    ASSERT_RELATIVE(r.d_current_d_bias_v, -r.plasma_a_per_m2 / 3, 1e-8);
    ASSERT_RELATIVE(r.d_current_d_density_per_m3, r.net_a_per_m2 / 1e18, 1e-8);
    ASSERT_RELATIVE(r.d_current_d_electron_temperature_ev,
                    r.net_a_per_m2 / 6 - r.plasma_a_per_m2 * 10 / 9, 1e-8);
    ASSERT_NEAR(r.d_current_d_wall_temperature_kelvin, 0, 1e-8 * r.plasma_a_per_m2 / 4);
}
END_TEST

// The textbook's slope holds however small the drop, until the sheath has gone.
START_TEST(derivatives_near_zero_bias_are_right_or_refused)
{
    sheath_wall_params params = tungsten(4);
    params.electrons = SHEATH_ELECTRONS_BOLTZMANN;
    params.wall = SHEATH_WALL_BIASED;
    params.ion_temperature_ev = 1;
    params.derivatives = 1;
    for (int digits = 2; digits <= 8; digits += 2) {
        params.bias_v = -pow(10, -digits);
        const sheath_wall_result r = result_of(params);
        ASSERT_RELATIVE(r.d_current_d_bias_v, -r.plasma_a_per_m2 / 3, 1e-4);
    }
    params.bias_v = 0;
    sheath_wall_result result = {.size = sizeof result};
    ck_assert_int_eq(sheath_wall_summary(&params, &result, NULL), SHEATH_NOT_CONVERGED);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, derivatives_near_zero_bias_are_right_or_refused);
    tcase_add_loop_test(tests, derivatives_match_differences, 0, 6 * SHAPES);
    tcase_add_test(tests, derivatives_of_a_cold_wall_are_the_textbooks);
}
