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

static sheath_wall_params argon_probe(double kelvin, double bias_v)
{
    sheath_wall_params params = tungsten(kelvin);
    params.geometry = SHEATH_CYLINDRICAL;
    params.wall = SHEATH_WALL_BIASED;
    params.radius_m = 63.5e-6;
    params.electron_temperature_ev = 2;
    params.ion_temperature_ev = 0.026;
    params.bias_v = bias_v;
    return params;
}

// The electrons' current lies between the thermal one and Mott-Smith and Langmuir's, and rises.
START_TEST(electron_saturation_with_cool_ions)
{
    const double thermal = CHARGE * 1e18 * sqrt(CHARGE * 2 / (2 * PI * ELECTRON_MASS));
    double before = thermal;
    for (int k = 1; k <= 20; k++) {
        const double chi = 0.25 * k;
        const sheath_wall_result result = result_of(argon_probe(300, 2 * chi));
        ck_assert_int_eq(result.shape, SHEATH_SHAPE_ELECTRON_SHEATH);
        ck_assert_double_gt(result.plasma_a_per_m2, before);
        ck_assert_double_lt(result.plasma_a_per_m2,
                            thermal * (2 * sqrt(chi / PI) + exp(chi) * erfc(sqrt(chi))));
        before = result.plasma_a_per_m2;
    }
}
END_TEST

// Orbit-limited theory: the root of exp(phi) sqrt(mi / me) = 1 - phi is -2.773 for deuterium. The
// second grain is too cold to emit, so it is no matter that Te is 11,600 times its temperature.
START_TEST(grains_float)
{
    sheath_wall_params params = tungsten(300);
    params.geometry = SHEATH_SPHERICAL;
    params.ion_mass_kg = 2 * 1.66053906660e-27;
    params.radius_m = 1e-6;
    params.electron_temperature_ev = _i ? 300 : 10;
    ASSERT_RELATIVE(result_of(params).potential_wall_v, -2.773 * params.electron_temperature_ev,
                    3e-4);
    // A grain of several Debye lengths draws fewer ions, and so floats lower.
    params.radius_m = 1e-3;
    ck_assert_double_lt(result_of(params).potential_wall_v, -2.9 * params.electron_temperature_ev);
}
END_TEST

// The value is from a separate integration of Allen, Boyd and Reynolds' equation.
START_TEST(cold_ions_fall_in_radially)
{
    sheath_wall_params params = curved(300, SHEATH_CYLINDRICAL, 1);
    params.wall = SHEATH_WALL_BIASED;
    params.bias_v = -30;
    params.cold_ions = 1;
    const double unit = CHARGE * 1e18 * sqrt(CHARGE * 3 / (2 * PI * params.ion_mass_kg));
    ASSERT_RELATIVE(result_of(params).ion_a_per_m2 / unit, 10.6, 2e-3);
    sheath_wall_result result = {.size = sizeof result};
    params.bias_v = 1;
    ASSERT_FAILS(sheath_wall_summary(&params, &result, LAST_ERROR), SHEATH_NO_SHEATH,
                 "1 V turns the cold ions back");
    params.ion_temperature_ev = 1;
    ASSERT_FAILS(sheath_wall_summary(&params, &result, LAST_ERROR), SHEATH_BAD_ARGUMENT,
                 "cold_ions");
}
END_TEST

// Bohm's presheath for cold ions has exp(-1/2) of the far density at its edge, and a drop of Te/2.
START_TEST(a_large_wall_is_the_plane_at_its_edge_density)
{
    sheath_wall_params params = curved(2300, _i, 1e6);
    params.cold_ions = 1;
    params.work_function_ev = 6;
    const sheath_wall_result large = result_of(params);
    ck_assert_int_eq(large.cautions, SHEATH_CAUTION_THIN_SHEATH);
    params.geometry = SHEATH_CARTESIAN;
    params.radius_m = 0;
    params.density_per_m3 = large.edge_density_per_m3;
    const sheath_wall_result plane = result_of(params);
    ASSERT_RELATIVE(large.edge_density_per_m3, 1e18 * exp(-0.5), 3e-3);
    ASSERT_RELATIVE(plane.ion_a_per_m2, large.ion_a_per_m2, 1e-8);
    ASSERT_RELATIVE(plane.potential_wall_v - 1.5, large.potential_wall_v, 1e-3);
    ASSERT_RELATIVE(plane.field_wall_v_per_m, large.field_wall_v_per_m, 1e-3);
    ck_assert_int_eq(result_of(curved(2300, _i, 30)).cautions, 0);
}
END_TEST

// From ion saturation through the emission's knee to electron saturation.
START_TEST(a_curve_has_the_points_of_single_calls_on_any_threads)
{
    enum {
        POINTS = 60
    };
    static sheath_wall_params params[POINTS];
    static sheath_wall_result results[2][POINTS];
    for (int i = 0; i < POINTS; i++) {
        params[i] = argon_probe(2600, -8 + 0.2 * i);
        params[i].density_per_m3 = 1e16;
        params[i].schottky = 1;
    }
    for (int k = 0; k < 2; k++) {
        const sheath_array_options options = {.size = sizeof options, .threads = 1 + 2 * k};
        results[k]->size = sizeof *results[k];
        ASSERT_OK(sheath_wall_array(POINTS, params, &options, results[k], NULL, NULL, LAST_ERROR));
    }
    for (int i = 0; i < POINTS; i++) {
        const sheath_wall_result single = result_of(params[i]), *point = &results[0][i];
        ck_assert(point->net_a_per_m2 == results[1][i].net_a_per_m2);
        ASSERT_NEAR(point->potential_min_v, single.potential_min_v,
                    point->error_estimate_v + single.error_estimate_v);
        ASSERT_NEAR(point->net_a_per_m2, single.net_a_per_m2,
                    1e-3 * (single.plasma_a_per_m2 + single.escaping_a_per_m2));
    }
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
    tcase_add_test(tests, electron_saturation_with_cool_ions);
    tcase_add_loop_test(tests, grains_float, 0, 2);
    tcase_add_test(tests, cold_ions_fall_in_radially);
    tcase_add_loop_test(tests, a_large_wall_is_the_plane_at_its_edge_density, 1, 3);
    tcase_add_test(tests, a_curve_has_the_points_of_single_calls_on_any_threads);
    tcase_add_test(tests, range_of_the_orbit_model_is_explained);
}
