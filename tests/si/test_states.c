// One input has one answer, however it is asked for, and says when there are others.
// SHEATH_DRAWS sets how many curves the property test draws for each model.
#include "support/support.h"
#include "support/wall_jobs.h"

#define PROTON_KG 1.67262192e-27

enum {
    MOST_STATES = 8,
    POINTS = 12,
    BIASES = 400
};

static const double energies[] = {0, 100, 300, 1000, 3000, 10000, 30000};
static const double yields[] = {0, 2.3, 3, 1.9, 0.6, 0.1, 0};

// In a substorm, with a surface whose yield rises over 1 and falls again.
static sheath_wall_params spacecraft(double hot_share)
{
    return (sheath_wall_params){.size = sizeof(sheath_wall_params),
                                .geometry = SHEATH_SPHERICAL,
                                .wall = SHEATH_WALL_FLOATING,
                                .radius_m = 1,
                                .density_per_m3 = 1e6,
                                .electron_temperature_ev = 200,
                                .ion_mass_kg = PROTON_KG,
                                .ion_temperature_ev = 3000,
                                .hot_share = hot_share,
                                .hot_temperature_ev = 20000,
                                .secondary_temperature_ev = 2,
                                .yield_energies_ev = energies,
                                .yield_values = yields,
                                .yield_count = COUNT(yields)};
}

static sheath_wall_result single(sheath_wall_params params)
{
    sheath_wall_result result = {.size = sizeof result};
    ASSERT_OK(sheath_wall_summary(&params, &result, LAST_ERROR));
    return result;
}

static bool has_several(const sheath_wall_result *result)
{
    return result->cautions & SHEATH_CAUTION_SEVERAL_STATES;
}

typedef struct states {
    size_t count;
    sheath_wall_result result[MOST_STATES];
    int stable[MOST_STATES];
} states;

static const states *states_of(sheath_wall_params params)
{
    static states list = {.result = {{.size = sizeof(sheath_wall_result)}}};
    ASSERT_OK(sheath_wall_states(&params, MOST_STATES, list.result, list.stable, &list.count,
                                 LAST_ERROR));
    return &list;
}

// The yield's mean over a Maxwellian's flux, by the midpoint rule.
static double mean_yield(double temperature)
{
    double sum = 0;
    for (int k = 1; k < COUNT(yields); k++) {
        for (int i = 0; i < 1000; i++) {
            const double z = (i + 0.5) / 1000, width = energies[k] - energies[k - 1];
            const double e = (energies[k - 1] + z * width) / temperature;
            sum += (yields[k - 1] + z * (yields[k] - yields[k - 1])) * e * exp(-e) * width /
                   (1000 * temperature);
        }
    }
    return sum;
}

// Orbit-limited theory for that spacecraft below the plasma, in arbitrary units. Its radius is a
// hundredth of the Debye length.
static double orbit_limited_current(double volts)
{
    return sqrt(3000 / 1836.15267) * (1 - volts / 3000) +
           0.87 * sqrt(200) * exp(volts / 200) * (mean_yield(200) - 1) +
           0.13 * sqrt(20000) * exp(volts / 20000) * (mean_yield(20000) - 1);
}

START_TEST(a_spacecraft_has_three_potentials)
{
    const sheath_wall_result alone = single(spacecraft(0.13));
    const states *list = states_of(spacecraft(0.13));
    ck_assert_uint_eq(list->count, 3);
    ck_assert(has_several(&alone) && list->result[0].potential_wall_v == alone.potential_wall_v);
    ASSERT_NEAR(alone.potential_wall_v, 0.70, 0.02);
    for (int k = 0; k < 3; k++) {
        const double volts = list->result[k].potential_wall_v;
        ck_assert(has_several(list->result + k) && list->stable[k] == (k != 1));
        ck_assert(k == 0 ||
                  orbit_limited_current(0.97 * volts) * orbit_limited_current(1.03 * volts) < 0);
    }
}
END_TEST

START_TEST(one_potential_has_no_caution)
{
    sheath_wall_params params = spacecraft(0.3);
    if (_i == 1)
        params.hot_share = 0.01;
    if (_i == 2)
        params = wall_job_named("Cold probe")->draw(&(uint64_t){4});
    params.wall = SHEATH_WALL_FLOATING;
    params.bias_v = 0;
    const sheath_wall_result alone = single(params);
    const states *list = states_of(params);
    ck_assert(!has_several(&alone) && list->count == 1 && list->stable[0]);
    ck_assert(list->result->potential_wall_v == alone.potential_wall_v);
}
END_TEST

START_TEST(a_short_list_is_counted_and_a_bias_refused)
{
    sheath_wall_params params = spacecraft(0.13);
    int stable[2] = {7, 7};
    size_t count;
    ASSERT_OK(sheath_wall_states(&params, 1, NULL, stable, &count, LAST_ERROR));
    ck_assert(count == 3 && stable[0] == 1 && stable[1] == 7);
    params.wall = SHEATH_WALL_BIASED;
    ASSERT_FAILS(sheath_wall_states(&params, 0, NULL, NULL, &count, LAST_ERROR),
                 SHEATH_BAD_ARGUMENT, "bias_v");
    ck_assert_uint_eq(count, 0);
}
END_TEST

static sheath_wall_params hot_plane(void)
{
    return (sheath_wall_params){.size = sizeof(sheath_wall_params),
                                .wall = SHEATH_WALL_FLOATING,
                                .density_per_m3 = 1e19,
                                .electron_temperature_ev = 2,
                                .ion_temperature_ev = 1,
                                .ion_mass_kg = 30 * PROTON_KG,
                                .wall_temperature_kelvin = 3000,
                                .work_function_ev = 2.5};
}

START_TEST(a_hot_plane_floats_on_either_branch)
{
    sheath_wall_params params = hot_plane();
    const sheath_wall_result ion = single(params);
    const states *list = states_of(params);
    params.branch = SHEATH_BRANCH_INVERSE;
    ck_assert(has_several(&ion) && list->count == 2 && list->stable[0] && list->stable[1]);
    ck_assert(list->result[0].potential_wall_v == single(params).potential_wall_v);
    ck_assert(list->result[1].potential_wall_v == ion.potential_wall_v);
}
END_TEST

// The current at a deep bias is carried at a shallow one too: with secondaries, which fade with the
// plasma's electrons, and with marginal ions, which slow as the sheath deepens.
START_TEST(a_plane_carries_a_current_twice)
{
    sheath_wall_params params = hot_plane();
    params.wall_temperature_kelvin = _i ? 1700 : 300;
    params.secondary_yield = _i ? 0 : 1.6;
    params.secondary_temperature_ev = 0.2;
    params.wall = SHEATH_WALL_BIASED;
    params.bias_v = _i ? -200 : -9;
    const double volts = params.bias_v;
    params.net_current_a_per_m2 = single(params).net_a_per_m2;
    params.wall = SHEATH_WALL_CURRENT;
    params.bias_v = 0;
    const sheath_wall_result first = single(params);
    const states *list = states_of(params);
    ck_assert(has_several(&first) && list->count >= 2 && first.potential_wall_v > volts + 1);
    ASSERT_RELATIVE(list->result[list->count - 1].potential_wall_v, volts, 1e-5);
    ck_assert(list->stable[list->count - 2] && !list->stable[list->count - 1]);
}
END_TEST

// Another start gives this nose a state whose net heat differs by 27%.
START_TEST(a_crowded_nose_has_a_caution)
{
    sheath_wall_params params = hot_plane();
    params.geometry = SHEATH_SPHERICAL;
    params.radius_m = 0.0015409364052769456;
    params.density_per_m3 = 3.3898717008710185e18;
    params.wall_temperature_kelvin = 3062.3400348725108;
    params.work_function_ev = 2.1326047720057373;
    params.schottky = 1;
    params.electron_temperature_ev = 0.3957875156717412;
    params.ion_temperature_ev = 0.37214227766959279;
    const sheath_wall_result result = single(params);
    ck_assert(has_several(&result));
}
END_TEST

// A curve over the hot electrons' share, in a plane, at a sphere or a cylinder, or across a gap.
static void draw_curve(uint64_t *seed, int kind, sheath_wall_params curve[POINTS], double *table)
{
    sheath_wall_params params = spacecraft(0);
    const double peak = random_uniform(seed, 0.5, 1.3), top = random_uniform(seed, 0.15, 0.4);
    for (int k = 0; k < COUNT(yields); k++)
        table[k] = peak * yields[k];
    params.yield_values = table;
    params.electron_temperature_ev = random_log(seed, 100, 600);
    params.ion_temperature_ev = random_log(seed, 300, 5000);
    params.geometry = kind % 3;
    params.radius_m = params.geometry ? random_log(seed, 0.3, 10) : 0;
    params.gap_m = kind == 3 ? random_log(seed, 10, 100) : 0;
    for (int i = 0; i < POINTS; i++) {
        curve[i] = params;
        curve[i].hot_share = top * (1 - (double)i / POINTS);
    }
}

static void check_same(const sheath_wall_result *a, const sheath_wall_result *b)
{
    const double allowed = a->error_estimate_v + b->error_estimate_v + 1e-9 * a->potential_unit_v;
    ASSERT_NEAR(a->potential_wall_v, b->potential_wall_v, allowed);
    ASSERT_NEAR(a->potential_min_v, b->potential_min_v, allowed);
    ck_assert_int_eq(a->cautions, b->cautions);
}

// Returns how many of the walls have several states.
static int check_curve(const sheath_wall_params curve[POINTS])
{
    static sheath_wall_params reversed[POINTS];
    static sheath_wall_result results[2][POINTS];
    int status[2][POINTS], several = 0;
    for (int i = 0; i < POINTS; i++)
        reversed[i] = curve[POINTS - 1 - i];
    for (int k = 0; k < 2; k++) {
        results[k]->size = sizeof *results[k];
        ASSERT_OK(sheath_wall_array(POINTS, k ? reversed : curve, NULL, results[k], status[k], NULL,
                                    LAST_ERROR));
    }
    for (int i = 0; i < POINTS; i++) {
        sheath_wall_result alone = {.size = sizeof alone}, solved = alone;
        const int outcome = (int)sheath_wall_summary(curve + i, &alone, NULL);
        ck_assert(status[0][i] == outcome && status[1][POINTS - 1 - i] == outcome);
        if (outcome != SHEATH_OK)
            continue;
        sheath_solution *solution;
        ASSERT_OK(sheath_wall_solve(curve + i, NULL, &solution, &solved, LAST_ERROR));
        ASSERT_OK(sheath_wall_profile(solution, &solved, 1, &(double){0}, &solved.potential_wall_v,
                                      NULL, NULL, NULL, NULL, LAST_ERROR));
        sheath_solution_free(solution);
        check_same(&alone, &solved);
        check_same(&alone, results[0] + i);
        check_same(&alone, results[1] + POINTS - 1 - i);
        several += has_several(&alone);
    }
    return several;
}

START_TEST(arrays_and_single_calls_agree)
{
    uint64_t seed = 18;
    int several = 0;
    for (long draw = 0; draw < draw_count(_i ? 1 : 20); draw++) {
        sheath_wall_params curve[POINTS];
        double table[COUNT(yields)];
        draw_curve(&seed, _i, curve, table);
        several += check_curve(curve);
    }
    ck_assert_int_gt(several, 0);
}
END_TEST

// Around zero bias, where a nose's sheath changes shape.
START_TEST(a_noses_curve_agrees_with_single_calls)
{
    uint64_t seed = 1;
    for (long draw = 0; draw < draw_count(4); draw++) {
        sheath_wall_params curve[POINTS] = {wall_job_named("Nose")->draw(&seed)};
        curve->wall = SHEATH_WALL_BIASED;
        for (int i = 0; i < POINTS; i++) {
            curve[i] = curve[0];
            curve[i].bias_v = (0.25 * i - 1.6) * curve->electron_temperature_ev;
        }
        check_curve(curve);
    }
}
END_TEST

START_TEST(a_slabs_curve_agrees_with_single_calls)
{
    static const double rising[] = {0, 0.7, 0.9, 0.9, 0.9, 0.9, 0.9};
    sheath_wall_params curve[POINTS] = {hot_plane()};
    curve->work_function_ev = 4.5;
    curve->wall_temperature_kelvin = 300;
    curve->secondary_temperature_ev = 1;
    curve->yield_energies_ev = energies;
    curve->yield_values = rising;
    curve->yield_count = COUNT(rising);
    curve->half_width_m = 1e-4;
    for (int i = 0; i < POINTS; i++) {
        curve[i] = curve[0];
        curve[i].electron_temperature_ev += 0.5 * i;
    }
    ck_assert_int_eq(single(*curve).model, SHEATH_MODEL_SLAB);
    ck_assert_int_eq(check_curve(curve), 0);
}
END_TEST

// Against a sweep of the bias, wherever that passes through the current without a jump.
START_TEST(a_planes_list_has_every_crossing)
{
    uint64_t seed = 5;
    int crossings = 0;
    for (long draw = 0; draw < draw_count(20); draw++) {
        sheath_wall_params curve[POINTS];
        double table[COUNT(yields)];
        draw_curve(&seed, 0, curve, table);
        sheath_wall_params params = curve[random_below(&seed, POINTS)];
        sheath_wall_result last = {.size = sizeof last}, next = last;
        if (sheath_wall_summary(&params, &next, NULL) != SHEATH_OK)
            continue;
        const states *list = states_of(params);
        params.wall = SHEATH_WALL_BIASED;
        for (int i = 0; i < BIASES; i++, last = next) {
            params.bias_v = -sinh(13.0 * i / BIASES);
            if (sheath_wall_summary(&params, &next, NULL) != SHEATH_OK)
                next.net_a_per_m2 = NAN;
            if (!(last.net_a_per_m2 * next.net_a_per_m2 < 0) || last.shape != next.shape)
                continue;
            size_t k = 0;
            while (k < list->count && list->result[k].potential_wall_v > last.potential_wall_v)
                k++;
            ck_assert(k < list->count && list->result[k].potential_wall_v > params.bias_v);
            ck_assert_int_eq(list->stable[k], next.net_a_per_m2 > 0);
            crossings++;
        }
    }
    ck_assert_int_gt(crossings, 5);
}
END_TEST

// A sphere of a thousandth of a Debye length collects orbit-limited currents.
START_TEST(very_cool_ions_and_very_hot_electrons_are_in_range)
{
    sheath_wall_params params = spacecraft(_i ? 0.01 : 0);
    params.yield_energies_ev = params.yield_values = NULL;
    params.yield_count = 0;
    params.electron_temperature_ev = _i ? 0.2 : 30;
    params.hot_temperature_ev = _i ? 0.2e5 : 0;
    params.ion_temperature_ev = _i ? 0.2 : 30e-4;
    params.radius_m = 3e-3;
    params.wall = SHEATH_WALL_BIASED;
    params.bias_v = -3;
    const sheath_wall_result result = single(params);
    const double ti = params.ion_temperature_ev, te = params.electron_temperature_ev;
    const double electrons = (1 - params.hot_share) * sqrt(te) * exp(-3 / te) +
                             params.hot_share * sqrt(0.2e5) * exp(-3 / 0.2e5);
    ASSERT_RELATIVE(result.ion_a_per_m2 / result.plasma_a_per_m2,
                    sqrt(ti / 1836.15267) * (1 + 3 / ti) / electrons, 1e-3);
}
END_TEST

START_TEST(a_magnetospheres_hot_ions_are_not_taken_for_kelvin)
{
    sheath_wall_params params = spacecraft(0);
    params.electron_temperature_ev = 400;
    params.ion_temperature_ev = 28000;
    ck_assert_int_eq(single(params).cautions, 0);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_spacecraft_has_three_potentials);
    tcase_add_loop_test(tests, one_potential_has_no_caution, 0, 3);
    tcase_add_test(tests, a_short_list_is_counted_and_a_bias_refused);
    tcase_add_test(tests, a_hot_plane_floats_on_either_branch);
    tcase_add_loop_test(tests, a_plane_carries_a_current_twice, 0, 2);
    tcase_add_test(tests, a_crowded_nose_has_a_caution);
    tcase_add_loop_test(tests, arrays_and_single_calls_agree, 0, 4);
    tcase_add_test(tests, a_slabs_curve_agrees_with_single_calls);
    tcase_add_test(tests, a_noses_curve_agrees_with_single_calls);
    tcase_add_test(tests, a_planes_list_has_every_crossing);
    tcase_add_loop_test(tests, very_cool_ions_and_very_hot_electrons_are_in_range, 0, 2);
    tcase_add_test(tests, a_magnetospheres_hot_ions_are_not_taken_for_kelvin);
}
