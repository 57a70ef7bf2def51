// The SI layer over the orbit model.
#include "si/walls.h"

static double debye_length(sheath_wall_params params)
{
    return sqrt(PERMITTIVITY * params.electron_temperature_ev / (CHARGE * params.density_per_m3));
}

static sheath_wall_params curved(double kelvin, int geometry, double debye_lengths)
{
    sheath_wall_params params = tungsten(kelvin);
    params.geometry = geometry;
    params.radius_m = debye_lengths * debye_length(params);
    return params;
}

// Laframboise 1966: radius 5, potential -10 and Ti = Te.
START_TEST(cold_probe_collects_laframboises_current)
{
    sheath_wall_params params = curved(300, _i, 5);
    params.wall = SHEATH_WALL_BIASED;
    params.bias_v = -30;
    const sheath_wall_result result = result_of(params);
    const double thermal = CHARGE * 1e18 * sqrt(CHARGE * 3 / (2 * PI * params.ion_mass_kg));
    ck_assert_int_eq(result.model, SHEATH_MODEL_ORBIT);
    ASSERT_RELATIVE(result.ion_a_per_m2 / thermal, _i == SHEATH_SPHERICAL ? 5.710 : 3.231, 0.01);
    // Repelled electrons keep their Maxwellian, and bring 2 Te and the work function.
    ASSERT_RELATIVE(result.heating_electrons_w_per_m2 / result.plasma_a_per_m2, 6 + 4.54, 1e-3);
}
END_TEST

START_TEST(hot_probe_floats_with_a_consistent_lowering)
{
    sheath_wall_params params = curved(2700, _i, 3);
    params.ion_temperature_ev = 1;
    const sheath_wall_result plain = result_of(params);
    params.schottky = 1;
    const sheath_wall_result result = result_of(params);
    ASSERT_NEAR(result.net_a_per_m2, 0, 1e-4 * result.plasma_a_per_m2);
    ASSERT_RELATIVE(result.escaping_a_per_m2, richardson(params, result.field_wall_v_per_m), 1e-4);
    ck_assert_double_gt(result.escaping_a_per_m2, 1.01 * plain.escaping_a_per_m2);
    ASSERT_RELATIVE(result.cooling_w_per_m2 / result.escaping_a_per_m2,
                    4.54 - result.schottky_lowering_ev + 2 * BOLTZMANN * 2700 / CHARGE, 1e-4);
}
END_TEST

START_TEST(field_changes_sign_at_the_emission_limit)
{
    sheath_wall_params params = curved(3000, SHEATH_SPHERICAL, 5);
    params.wall = SHEATH_WALL_BIASED;
    params.bias_v = -9;
    double limit;
    ASSERT_OK(sheath_wall_emission_limit(&params, &limit, LAST_ERROR));
    params.richardson_a_per_m2_k2 *= 0.99 * limit / richardson(params, 0);
    ck_assert_double_lt(result_of(params).field_wall_v_per_m, 0);
    params.richardson_a_per_m2_k2 *= 1.02;
    ck_assert_double_gt(result_of(params).field_wall_v_per_m, 0);
}
END_TEST

START_TEST(profile_spans_the_gap)
{
    sheath_wall_params params = curved(2500, _i, 10);
    params.wall = SHEATH_WALL_BIASED;
    params.bias_v = -9;
    params.gap_m = 3e-5;
    params.mach = 2;
    sheath_wall_result result = {.size = sizeof result};
    sheath_solution *solution;
    ASSERT_OK(sheath_wall_solve(&params, NULL, &solution, &result, LAST_ERROR));
    double x[] = {0, 3e-5}, volts[2], ions[2];
    ASSERT_OK(
        sheath_wall_profile(solution, &result, 2, x, volts, NULL, NULL, NULL, ions, LAST_ERROR));
    ASSERT_NEAR(volts[0], -9, 1e-9);
    ASSERT_NEAR(volts[1], 0, 1e-9);
    ASSERT_RELATIVE(ions[1], 1e18, 1e-6);
    // The beam's current is conserved as it converges.
    ASSERT_RELATIVE(result.ion_a_per_m2,
                    CHARGE * 1e18 * 2 * sqrt(CHARGE * 3 / params.ion_mass_kg) *
                        pow(1 + params.gap_m / params.radius_m, _i),
                    1e-9);
    x[1] = 3.1e-5;
    ASSERT_FAILS(
        sheath_wall_profile(solution, &result, 2, x, volts, NULL, NULL, NULL, NULL, LAST_ERROR),
        SHEATH_BAD_ARGUMENT, "distance_m[1]");
    sheath_solution_free(solution);
}
END_TEST

// Child's law with Langmuir's thermal correction, measured from the virtual cathode.
START_TEST(vacuum_diode_follows_child_and_langmuir)
{
    sheath_wall_params params = {
        .size = sizeof params,
        .wall_temperature_kelvin = 1200,
        .work_function_ev = 1.7,
        .bias_v = -100,
        .gap_m = 1e-3,
    };
    sheath_wall_result result = {.size = sizeof result};
    sheath_summary summary = {.size = sizeof summary};
    sheath_solution *solution;
    ASSERT_OK(sheath_wall_solve(&params, NULL, &solution, &result, LAST_ERROR));
    ASSERT_OK(sheath_solution_summary(solution, &summary, LAST_ERROR));
    sheath_solution_free(solution);
    const double volts = -result.potential_min_v;
    const double span = params.gap_m - summary.distance_min * result.debye_length_m;
    const double child =
        4 * PERMITTIVITY / 9 * sqrt(2 * CHARGE / ELECTRON_MASS) * pow(volts, 1.5) / (span * span);
    ck_assert_int_eq(result.regime, SHEATH_SPACE_CHARGE_LIMITED);
    ASSERT_RELATIVE(result.net_a_per_m2,
                    child * (1 + 1.5 * sqrt(PI * BOLTZMANN * 1200 / (CHARGE * volts))), 0.01);
    ck_assert(result.heating_w_per_m2 == 0);
    params.wall = SHEATH_WALL_CURRENT;
    params.bias_v = 0;
    params.net_current_a_per_m2 = result.net_a_per_m2;
    ASSERT_RELATIVE(result_of(params).potential_wall_v, -100.0, 1e-4);
}
END_TEST

START_TEST(range_of_the_orbit_model_is_explained)
{
    sheath_wall_params params = curved(2500, SHEATH_CYLINDRICAL, 2e6);
    sheath_wall_result result = {.size = sizeof result};
    ASSERT_FAILS(sheath_wall_summary(&params, &result, LAST_ERROR), SHEATH_BAD_ARGUMENT,
                 "radius_m = 25.75");
    params.electrons = SHEATH_ELECTRONS_BOLTZMANN;
    ASSERT_FAILS(sheath_wall_summary(&params, &result, LAST_ERROR), SHEATH_BAD_ARGUMENT,
                 "electrons");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, cold_probe_collects_laframboises_current, 1, 3);
    tcase_add_loop_test(tests, hot_probe_floats_with_a_consistent_lowering, 1, 3);
    tcase_add_test(tests, field_changes_sign_at_the_emission_limit);
    tcase_add_loop_test(tests, profile_spans_the_gap, 0, 3);
    tcase_add_test(tests, vacuum_diode_follows_child_and_langmuir);
    tcase_add_test(tests, range_of_the_orbit_model_is_explained);
}
