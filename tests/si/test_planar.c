// The SI layer over the kinetic model.
#include "si/walls.h"

typedef struct expected_wall {
    sheath_wall_params params;
    double mach, wall_v, min_v, field, lowering, emitted, escaping, plasma, ion;
    double cooling, heating_electrons, heating_ions;
    struct {
        double distance, potential, field, emitted, plasma, ion;
    } point;
} expected_wall;

static const expected_wall worked[] = {
#include "si/expected.inc"
};

START_TEST(summary_matches_a_calculation_in_si_units)
{
    const expected_wall *expected = &worked[_i];
    const sheath_wall_result result = result_of(expected->params);
    ck_assert_int_eq(result.regime, expected->field > 0);
    ck_assert_int_eq(result.model, SHEATH_MODEL_KINETIC);
    // sqrt(eps0 Te / (n e)) is 7434 m for 1 eV and one particle in a cubic metre.
    ASSERT_RELATIVE(
        result.debye_length_m,
        7434 * sqrt(expected->params.electron_temperature_ev / expected->params.density_per_m3),
        1e-4);
    ASSERT_RELATIVE(result.mach, expected->mach, 1e-8);
    ASSERT_RELATIVE(result.potential_wall_v, expected->wall_v, 1e-8);
    ASSERT_RELATIVE(result.potential_min_v, expected->min_v, 1e-8);
    ASSERT_RELATIVE(result.field_wall_v_per_m, expected->field, 1e-8);
    ASSERT_RELATIVE(result.schottky_lowering_ev, expected->lowering, 1e-8);
    ASSERT_RELATIVE(result.emitted_a_per_m2, expected->emitted, 1e-8);
    ASSERT_RELATIVE(result.escaping_a_per_m2, expected->escaping, 1e-8);
    ASSERT_RELATIVE(result.plasma_a_per_m2, expected->plasma, 1e-8);
    ASSERT_RELATIVE(result.ion_a_per_m2, expected->ion, 1e-8);
    ASSERT_NEAR(result.net_a_per_m2, expected->escaping - expected->plasma + expected->ion,
                1e-8 * expected->escaping);
    ASSERT_RELATIVE(result.cooling_w_per_m2, expected->cooling, 1e-8);
    ASSERT_RELATIVE(result.heating_electrons_w_per_m2, expected->heating_electrons, 1e-8);
    ASSERT_RELATIVE(result.heating_ions_w_per_m2, expected->heating_ions, 1e-8);
    ASSERT_RELATIVE(result.heating_w_per_m2, expected->heating_electrons + expected->heating_ions,
                    1e-8);
}
END_TEST

START_TEST(profile_matches_it_in_metres_and_volts)
{
    enum {
        POINTS = 300
    };
    const expected_wall *expected = &worked[_i];
    sheath_wall_result result = {.size = sizeof result};
    sheath_solution *solution;
    ASSERT_OK(sheath_wall_solve(&expected->params, NULL, &solution, &result, LAST_ERROR));
    double x[POINTS] = {0}, volts[POINTS], field[POINTS], n[3][POINTS];
    x[POINTS - 1] = expected->point.distance;
    ASSERT_OK(sheath_wall_profile(solution, &result, POINTS, x, volts, field, n[0], n[1], n[2],
                                  LAST_ERROR));
    ASSERT_RELATIVE(volts[0], expected->wall_v, 1e-8);
    ASSERT_RELATIVE(field[0], expected->field, 1e-7);
    ASSERT_RELATIVE(volts[POINTS - 1], expected->point.potential, 1e-6);
    ASSERT_RELATIVE(field[POINTS - 1], expected->point.field, 1e-6);
    ASSERT_RELATIVE(n[0][POINTS - 1], expected->point.emitted, 1e-6);
    ASSERT_RELATIVE(n[1][POINTS - 1], expected->point.plasma, 1e-5);
    ASSERT_RELATIVE(n[2][POINTS - 1], expected->point.ion, 1e-6);
    x[5] = -1e-6;
    ASSERT_FAILS(sheath_wall_profile(solution, &result, POINTS, x, volts, NULL, NULL, NULL, NULL,
                                     LAST_ERROR),
                 SHEATH_BAD_ARGUMENT, "distance_m[5]");
    result = result_of(tungsten(2000));
    ASSERT_FAILS(
        sheath_wall_profile(solution, &result, 1, x, volts, NULL, NULL, NULL, NULL, LAST_ERROR),
        SHEATH_BAD_ARGUMENT, "result does not come from");
    sheath_solution_free(solution);
}
END_TEST

// W = 4.54 eV, A = 60 A/(cm^2 K^2) and 2700 K give 1.4675 A/cm^2; free electrons have A = 120.173.
START_TEST(richardsons_law_and_its_default_constant)
{
    sheath_wall_params params = tungsten(2700);
    ASSERT_NEAR(result_of(params).emitted_a_per_m2, 1.4675e4, 0.5);
    params.richardson_a_per_m2_k2 = 0;
    ASSERT_NEAR(result_of(params).emitted_a_per_m2, 1.4675e4 * 120.173 / 60, 1);
}
END_TEST

// The lowering dies as the fourth root of the distance to the limit, so look closely on both sides.
START_TEST(schottky_lowering_is_consistent_through_the_knee)
{
    sheath_wall_params params = tungsten(2800);
    params.schottky = 1;
    params.wall = _i;
    params.bias_v = _i == SHEATH_WALL_BIASED ? -30 : 0;
    params.net_current_a_per_m2 = _i == SHEATH_WALL_CURRENT ? 20 : 0;
    double limit, previous = 0;
    ASSERT_OK(sheath_wall_emission_limit(&params, &limit, LAST_ERROR));
    const double knee =
        params.work_function_ev + BOLTZMANN * 2800 / CHARGE * log(richardson(params, 0) / limit);
    const double offsets_ev[] = {1, 0.1, 1e-2, 1e-3, 1e-4, -1e-9, -1e-4, -0.1};
    for (int k = 0; k < COUNT(offsets_ev); k++) {
        params.work_function_ev = knee + offsets_ev[k];
        const sheath_wall_result result = result_of(params);
        ck_assert_int_eq(result.regime, offsets_ev[k] < 0);
        ASSERT_RELATIVE(result.emitted_a_per_m2, richardson(params, result.field_wall_v_per_m),
                        1e-9);
        ck_assert_double_ge(result.escaping_a_per_m2, previous * (1 - 1e-13));
        ck_assert_double_le(result.escaping_a_per_m2, limit * 1.01);
        previous = result.escaping_a_per_m2;
    }
}
END_TEST

START_TEST(given_current_returns_its_bias)
{
    sheath_wall_params params = tungsten(_i % 2 ? 3200 : 2500);
    params.schottky = _i / 2;
    params.wall = SHEATH_WALL_BIASED;
    params.bias_v = -12;
    params.net_current_a_per_m2 = result_of(params).net_a_per_m2;
    params.wall = SHEATH_WALL_CURRENT;
    params.bias_v = 0;
    ASSERT_RELATIVE(result_of(params).potential_wall_v, -12.0, 1e-10);
}
END_TEST

START_TEST(cold_wall_emits_nothing)
{
    sheath_wall_params params = tungsten(4);
    params.schottky = 1;
    params.electrons = SHEATH_ELECTRONS_BOLTZMANN;
    const sheath_wall_result result = result_of(params);
    ck_assert(result.emitted_a_per_m2 == 0 && result.cooling_w_per_m2 == 0);
    // The textbook's floating potential, and its heat transmission of 2 + 1/2 + |phi|.
    const double phi = log(2 * PI * ELECTRON_MASS / params.ion_mass_kg) / 2;
    ASSERT_RELATIVE(result.potential_wall_v, 3 * phi, 1e-13);
    ASSERT_RELATIVE(result.heating_w_per_m2 / result.ion_a_per_m2,
                    3 * (2.5 - phi) + 4.54 - result.schottky_lowering_ev, 1e-13);
}
END_TEST

#define ASSERT_REFUSED(field, value, words)                                                        \
    do {                                                                                           \
        sheath_wall_params bad = tungsten(2500);                                                   \
        bad.field = value;                                                                         \
        ASSERT_FAILS(sheath_wall_summary(&bad, &result, LAST_ERROR), SHEATH_BAD_ARGUMENT, words);  \
    } while (0)

START_TEST(bad_input_is_named)
{
    sheath_wall_result result = {.size = sizeof result};
    ASSERT_REFUSED(density_per_m3, 0, "density_per_m3 = 0");
    ASSERT_REFUSED(electron_temperature_ev, NAN, "electron_temperature_ev = nan");
    ASSERT_REFUSED(electron_temperature_ev, 0.01, "electron_temperature_ev over the wall's");
    ASSERT_REFUSED(ion_mass_kg, 40, "ion_mass_kg = 40");
    ASSERT_REFUSED(wall_temperature_kelvin, 0.2, "wall_temperature_kelvin = 0.2");
    ASSERT_REFUSED(work_function_ev, 7e-19, "work_function_ev = 7e-19");
    ASSERT_REFUSED(richardson_a_per_m2_k2, -1, "richardson_a_per_m2_k2 = -1");
    ASSERT_REFUSED(bias_v, -5, "bias_v = -5");
    ASSERT_REFUSED(net_current_a_per_m2, 5, "net_current_a_per_m2 = 5");
    ASSERT_REFUSED(ion_temperature_ev, -1, "ion_temperature_ev = -1");
    ASSERT_REFUSED(schottky, 2, "schottky = 2");
    ASSERT_REFUSED(geometry, SHEATH_SPHERICAL, "radius_m = 0");
    ASSERT_REFUSED(gap_m, -1, "gap_m = -1");
    ASSERT_REFUSED(size, 0, "params.size");
    const sheath_wall_params params = tungsten(2500);
    ASSERT_FAILS(sheath_wall_summary(&params, NULL, LAST_ERROR), SHEATH_BAD_ARGUMENT, "result");
}
END_TEST

START_TEST(field_that_removes_the_barrier_is_refused)
{
    sheath_wall_params params = tungsten(1000);
    params.schottky = 1;
    params.density_per_m3 = 1e29;
    params.electron_temperature_ev = 1000;
    sheath_wall_result result = {.size = sizeof result};
    sheath_solution *solution;
    ASSERT_FAILS(sheath_wall_solve(&params, NULL, &solution, &result, LAST_ERROR), SHEATH_NO_SHEATH,
                 "not thermionic");
    ck_assert_ptr_null(solution);
}
END_TEST

static sheath_wall_params draw_wall(uint64_t *seed)
{
    sheath_wall_params params = tungsten(random_log(seed, 20, 5000));
    params.wall = random_below(seed, 3);
    params.schottky = random_below(seed, 4) > 0;
    params.density_per_m3 = random_log(seed, 1e10, 1e24);
    params.electron_temperature_ev = random_log(seed, 0.05, 1e4);
    params.ion_mass_kg = random_log(seed, 1e-27, 1e-24);
    params.work_function_ev = random_uniform(seed, 1, 6);
    if (params.wall == SHEATH_WALL_BIASED)
        params.bias_v = -params.electron_temperature_ev * random_log(seed, 1e-3, 1e4);
    if (params.wall == SHEATH_WALL_CURRENT)
        params.net_current_a_per_m2 =
            CHARGE * params.density_per_m3 *
            sqrt(CHARGE * params.electron_temperature_ev / params.ion_mass_kg) *
            random_uniform(seed, -5, 2);
    return params;
}

// With the lowering taken out of the work function, the wall without the effect is the same wall.
START_TEST(random_walls_are_consistent)
{
    uint64_t seed = 7;
    long solved = 0;
    const long draws = draw_count(20000);
    for (long i = 0; i < draws; i++) {
        sheath_wall_params params = draw_wall(&seed);
        sheath_wall_result result = {.size = sizeof result};
        const sheath_status status = sheath_wall_summary(&params, &result, LAST_ERROR);
        if (status == SHEATH_NO_SHEATH)
            continue;
        ASSERT_OK(status);
        solved++;
        const double expected = richardson(params, params.schottky * result.field_wall_v_per_m);
        ASSERT_NEAR(result.emitted_a_per_m2, expected, 1e-9 * expected + 1e-280);
        params.schottky = 0;
        params.work_function_ev -= result.schottky_lowering_ev;
        if (params.wall != SHEATH_WALL_BIASED)
            ASSERT_NEAR(
                result.net_a_per_m2, params.net_current_a_per_m2,
                1e-12 * (result.escaping_a_per_m2 + result.plasma_a_per_m2 + result.ion_a_per_m2));
        if (params.work_function_ev < 0.01 || params.wall == SHEATH_WALL_CURRENT)
            continue;
        const sheath_wall_result same = result_of(params);
        const double volts = params.electron_temperature_ev - result.potential_min_v;
        ASSERT_NEAR(same.potential_min_v, result.potential_min_v, 1e-9 * volts);
        // At the limit, the field goes as the square root of the emission's rounding.
        ASSERT_NEAR(same.field_wall_v_per_m, result.field_wall_v_per_m,
                    1e-9 * fabs(same.field_wall_v_per_m) + 1e-6 * volts / result.debye_length_m);
    }
    ck_assert_int_gt(solved, draws * 8 / 10);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, summary_matches_a_calculation_in_si_units, 0, COUNT(worked));
    tcase_add_loop_test(tests, profile_matches_it_in_metres_and_volts, 0, COUNT(worked));
    tcase_add_test(tests, richardsons_law_and_its_default_constant);
    tcase_add_loop_test(tests, schottky_lowering_is_consistent_through_the_knee, 0, 3);
    tcase_add_loop_test(tests, given_current_returns_its_bias, 0, 4);
    tcase_add_test(tests, cold_wall_emits_nothing);
    tcase_add_test(tests, bad_input_is_named);
    tcase_add_test(tests, field_that_removes_the_barrier_is_refused);
    tcase_add_test(tests, random_walls_are_consistent);
}
