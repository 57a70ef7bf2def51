// The array call on planes, against one summary for each wall.
#include "si/walls.h"

#include <stdlib.h>

enum {
    WALLS = 1500,
    EMPTY = 7,     // the index of a face with no plasma
    SHEATHLESS = 9 // and of one with cold ions at a positive wall
};

static sheath_wall_params walls[WALLS];
static sheath_wall_result results[WALLS];
static int statuses[WALLS], reasons[WALLS];

// Runs of neighbouring walls in each shape, and then the same left to float.
static void make_walls(void)
{
    for (int i = 0; i < WALLS; i++) {
        walls[i] = wall_of_shape(i / 50 % SHAPES);
        walls[i].wall_temperature_kelvin += i % 50;
        walls[i].derivatives = i % 40 == 0;
        // These two species need the slow scan, so only each run's first walls keep them.
        if (i % 50 >= 2) {
            walls[i].hot_share = walls[i].hot_temperature_ev = 0;
            walls[i].ion_induced_yield = walls[i].ion_induced_temperature_ev = 0;
        }
        if (i >= WALLS / 2) {
            walls[i].wall = SHEATH_WALL_FLOATING;
            walls[i].bias_v = 0;
        }
    }
    walls[EMPTY].density_per_m3 = 0;
    walls[SHEATHLESS] = tungsten(300);
    walls[SHEATHLESS].wall = SHEATH_WALL_BIASED;
    walls[SHEATHLESS].bias_v = 1;
    memset(results, 0, sizeof results);
    results[0].size = sizeof results[0];
}

static void assert_same_bytes(const void *actual, const void *expected, size_t size, int index)
{
    if (memcmp(actual, expected, size) != 0)
        ck_abort_msg("wall %d differs", index);
}

static void assert_no_numbers(const sheath_wall_result *result)
{
    ck_assert(result->size == sizeof *result && isnan(result->debye_length_m) &&
              isnan(result->net_a_per_m2) && isnan(result->d_heat_d_bias_v) &&
              isnan(result->species_energy_ev[SHEATH_MAX_IONS - 1]));
}

// A wall may start from its neighbour, and then differs from its own summary by rounding.
static void assert_is_summary(const sheath_wall_result *result, sheath_wall_params params)
{
    const sheath_wall_result alone = result_of(params);
    ck_assert(result->shape == alone.shape && result->other_branch == alone.other_branch &&
              result->cautions == alone.cautions);
    ASSERT_NEAR(result->potential_wall_v, alone.potential_wall_v, 1e-11);
    ASSERT_NEAR(result->potential_min_v, alone.potential_min_v, 1e-11);
    ASSERT_RELATIVE(result->field_wall_v_per_m, alone.field_wall_v_per_m, 1e-11);
    ASSERT_NEAR(result->net_a_per_m2, alone.net_a_per_m2, 1e-11 * alone.plasma_a_per_m2);
    ASSERT_RELATIVE(result->heating_w_per_m2, alone.heating_w_per_m2, 1e-11);
}

START_TEST(each_wall_gets_its_own_summary)
{
    make_walls();
    ASSERT_OK(sheath_wall_array(WALLS, walls, NULL, results, statuses, reasons, LAST_ERROR));
    for (int i = 0; i < WALLS; i++) {
        const int status = i == EMPTY        ? SHEATH_BAD_ARGUMENT
                           : i == SHEATHLESS ? SHEATH_NO_SHEATH
                                             : SHEATH_OK;
        ck_assert(statuses[i] == status &&
                  reasons[i] == (i == SHEATHLESS ? SHEATH_REASON_NO_STEADY_STATE : 0));
        if (status == SHEATH_OK)
            assert_is_summary(&results[i], walls[i]);
        else
            assert_no_numbers(&results[i]);
    }
    ASSERT_RELATIVE(results[40].d_heat_d_bias_v, result_of(walls[40]).d_heat_d_bias_v, 1e-7);
}
END_TEST

START_TEST(threads_change_no_bit)
{
    static sheath_wall_result threaded[WALLS] = {{.size = sizeof threaded[0]}};
    const sheath_array_options options = {sizeof options, .threads = _i};
    make_walls();
    ASSERT_OK(sheath_wall_array(WALLS, walls, NULL, results, NULL, NULL, LAST_ERROR));
    ASSERT_OK(sheath_wall_array(WALLS, walls, &options, threaded, NULL, NULL, LAST_ERROR));
    for (int i = 0; i < WALLS; i++)
        assert_same_bytes(&threaded[i], &results[i], sizeof results[i], i);
}
END_TEST

START_TEST(null_outputs_are_skipped)
{
    make_walls();
    ASSERT_OK(sheath_wall_array(10, walls, NULL, NULL, statuses, NULL, LAST_ERROR));
    ck_assert(statuses[0] == SHEATH_OK && statuses[SHEATHLESS] == SHEATH_NO_SHEATH);
    ASSERT_OK(sheath_wall_array(10, walls, NULL, results, NULL, NULL, NULL));
    assert_is_summary(&results[1], walls[1]);
    ASSERT_OK(sheath_wall_array(0, NULL, NULL, NULL, NULL, NULL, LAST_ERROR));
}
END_TEST

typedef struct watch {
    size_t done, stop_at;
    bool in_order;
} watch;

static int on_progress(size_t done, size_t total, void *user)
{
    watch *w = user;
    w->in_order &= done >= w->done && done <= total && total == WALLS;
    w->done = done;
    return done >= w->stop_at ? 42 : 0;
}

START_TEST(progress_reaches_the_end)
{
    make_walls();
    watch w = {0, WALLS + 1, true};
    const sheath_array_options options = {sizeof options, on_progress, &w, _i, 0};
    ASSERT_OK(sheath_wall_array(WALLS, walls, &options, results, statuses, NULL, LAST_ERROR));
    ck_assert(w.in_order && w.done == WALLS);
}
END_TEST

START_TEST(stopped_call_marks_the_walls_that_it_did_not_reach)
{
    make_walls();
    watch w = {0, 100, true};
    const sheath_array_options options = {sizeof options, on_progress, &w, 1, 0};
    ASSERT_FAILS(sheath_wall_array(WALLS, walls, &options, results, statuses, NULL, LAST_ERROR),
                 SHEATH_STOPPED, "42");
    ck_assert(last_error.callback_code == 42 && w.done < WALLS);
    for (size_t i = SHEATHLESS + 1; i < WALLS; i++)
        ck_assert(statuses[i] == (i < w.done ? SHEATH_OK : SHEATH_STOPPED));
    assert_no_numbers(&results[WALLS - 1]);
}
END_TEST

// A program that was built against release 1.0 has shorter structs, and a later one has longer
// ones.
START_TEST(first_element_gives_the_stride)
{
    const size_t params_size = _i ? sizeof walls[0] + 16 : offsetof(sheath_wall_params, edge);
    const size_t result_size = _i ? sizeof results[0] + 24 : offsetof(sheath_wall_result, shape);
    char *params = calloc(3, params_size), *out = calloc(3, result_size);
    for (size_t i = 0; i < 3; i++) {
        walls[i] = tungsten(2500 + 300 * (double)i);
        memcpy(params + i * params_size, &walls[i], _i ? sizeof walls[i] : params_size);
        memcpy(params + i * params_size, &params_size, sizeof params_size);
    }
    memcpy(out, &result_size, sizeof result_size);
    const sheath_status status =
        sheath_wall_array(3, (void *)params, NULL, (void *)out, NULL, NULL, LAST_ERROR);
    free(params);
    ASSERT_OK(status);
    results[0].size = sizeof results[0];
    ASSERT_OK(sheath_wall_array(3, walls, NULL, results, NULL, NULL, LAST_ERROR));
    for (int i = 0; i < 3; i++) {
        results[i].size = result_size;
        assert_same_bytes(out + (size_t)i * result_size, &results[i],
                          _i ? sizeof results[i] : result_size, i);
    }
    free(out);
}
END_TEST

START_TEST(bad_arrays_are_refused_before_any_output)
{
    make_walls();
    const sheath_array_options options = {sizeof options, .threads = -1};
    const sheath_status bad = SHEATH_BAD_ARGUMENT;
    statuses[0] = -1;
    ASSERT_FAILS(sheath_wall_array(2, walls, &options, results, statuses, NULL, LAST_ERROR), bad,
                 "threads");
    ASSERT_FAILS(sheath_wall_array(2, NULL, NULL, results, statuses, NULL, LAST_ERROR), bad,
                 "params");
    ASSERT_FAILS(sheath_wall_array(SIZE_MAX, walls, NULL, results, statuses, NULL, LAST_ERROR), bad,
                 "count");
    ASSERT_FAILS(sheath_wall_array(2, walls, NULL, results + 1, statuses, NULL, LAST_ERROR), bad,
                 "results");
    ck_assert(statuses[0] == -1 && results[0].debye_length_m == 0);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, each_wall_gets_its_own_summary);
    tcase_add_loop_test(tests, threads_change_no_bit, 1, 4);
    tcase_add_test(tests, null_outputs_are_skipped);
    tcase_add_loop_test(tests, progress_reaches_the_end, 1, 3);
    tcase_add_test(tests, stopped_call_marks_the_walls_that_it_did_not_reach);
    tcase_add_loop_test(tests, first_element_gives_the_stride, 0, 2);
    tcase_add_test(tests, bad_arrays_are_refused_before_any_output);
}
