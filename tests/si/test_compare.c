// sheath_wall_compare on runs that are made from the profile, with errors put in by hand.
#include "walls.h"

enum {
    SAMPLES = 301, // more than two of the library's blocks
    SPOILT = 200
};

static const double GAP_M = 2e-4, ZERO_V = 37;

typedef struct solved {
    sheath_solution *solution;
    sheath_wall_result result;
} solved;

typedef struct run {
    double position[SAMPLES], potential[SAMPLES], field[SAMPLES], electron[SAMPLES], ion[SAMPLES];
} run;

static solved solve(double gap_m)
{
    sheath_wall_params params = tungsten(2900);
    params.wall = SHEATH_WALL_BIASED;
    params.bias_v = -12;
    params.mach = 1.5;
    params.gap_m = gap_m;
    solved wall = {.result = {.size = sizeof wall.result}};
    ASSERT_OK(sheath_wall_solve(&params, NULL, &wall.solution, &wall.result, LAST_ERROR));
    return wall;
}

// Shuffled nodes, or with `inset` 0.5 cell centres. Sample 0 is the nearest to the wall.
static run sample(const solved *wall, double wall_m, double outward, double inset)
{
    run out;
    double distance[SAMPLES], emitted[SAMPLES];
    for (int i = 0; i < SAMPLES; i++)
        distance[i] = GAP_M * ((i * 100 % SAMPLES + inset) / (SAMPLES - 1 + 2 * inset));
    ASSERT_OK(sheath_wall_profile(wall->solution, &wall->result, SAMPLES, distance, out.potential,
                                  out.field, emitted, out.electron, out.ion, LAST_ERROR));
    for (int i = 0; i < SAMPLES; i++) {
        out.position[i] = wall_m + outward * distance[i];
        out.potential[i] += ZERO_V;
        out.field[i] *= outward;
        out.electron[i] += emitted[i];
    }
    return out;
}

static sheath_status compare(const solved *wall, sheath_run_frame frame, const run *samples,
                             sheath_wall_comparison *out)
{
    frame.size = sizeof frame;
    out->size = sizeof *out;
    return sheath_wall_compare(wall->solution, &wall->result, &frame, SAMPLES, samples->position,
                               samples->potential, samples->field, samples->electron, samples->ion,
                               out, LAST_ERROR);
}

START_TEST(planted_errors_are_found_in_every_frame)
{
    const double outward = _i & 1 ? -1 : 1, wall_m = 3e-3, root = sqrt(SAMPLES);
    const bool centres = _i & 2;
    const solved wall = solve(_i & 4 ? GAP_M : 0);
    run samples = sample(&wall, wall_m, outward, centres ? 0.5 : 0);
    samples.potential[SPOILT] -= 0.6;
    samples.field[1] += 5e3;
    samples.electron[2] -= 7e16;
    samples.ion[3] += 2e16;
    sheath_run_frame frame = {.wall_at = outward > 0 ? SHEATH_WALL_AT_LEFT : SHEATH_WALL_AT_RIGHT};
    if (centres)
        frame = (sheath_run_frame){.wall_at = SHEATH_WALL_AT_POSITION, .wall_position_m = wall_m};
    sheath_wall_comparison out;
    ASSERT_OK(compare(&wall, frame, &samples, &out));
    const double pairs[][2] = {{out.max_error_v, 0.6},
                               {out.rms_error_v, 0.6 / root},
                               {out.max_error, 0.2},
                               {out.rms_error, 0.2 / root},
                               {out.position_max_error_m, samples.position[SPOILT]},
                               {out.wall_position_m, wall_m},
                               {out.offset_v, ZERO_V},
                               {out.field_max_error_v_per_m, 5e3},
                               {out.field_rms_error_v_per_m, 5e3 / root},
                               {out.electron_max_error_per_m3, 7e16},
                               {out.electron_rms_error_per_m3, 7e16 / root},
                               {out.ion_max_error_per_m3, 2e16},
                               {out.ion_rms_error_per_m3, 2e16 / root}};
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++)
        ASSERT_RELATIVE(pairs[i][0], pairs[i][1], 1e-9);
    ASSERT_NEAR(out.wall_error, 0, 1e-12);
    sheath_solution_free(wall.solution);
}
END_TEST

START_TEST(the_zero_decides_where_a_wrong_wall_potential_shows)
{
    static const struct {
        double given, offset, wall, max;
    } expected[] = {[SHEATH_ZERO_FAR] = {0, 37, 0.3, 0.3},
                    [SHEATH_ZERO_WALL] = {0, 37.3, 0, 0.3},
                    [SHEATH_ZERO_GIVEN] = {38, 38, 0.7, 1}};
    const solved wall = solve(0);
    run samples = sample(&wall, 0, 1, 0);
    samples.potential[0] += 0.3;
    sheath_wall_comparison out;
    ASSERT_OK(compare(&wall, (sheath_run_frame){.zero = _i, .offset_v = expected[_i].given},
                      &samples, &out));
    ASSERT_NEAR(out.offset_v, expected[_i].offset, 1e-12);
    ASSERT_NEAR(out.wall_error_v, expected[_i].wall, 1e-12);
    ASSERT_NEAR(out.wall_error, expected[_i].wall / 3, 1e-12);
    ASSERT_NEAR(out.max_error_v, expected[_i].max, 1e-12);
    sheath_solution_free(wall.solution);
}
END_TEST

START_TEST(samples_at_one_position_are_averaged_for_the_zero)
{
    const solved wall = solve(GAP_M);
    const double position[] = {GAP_M, 0, GAP_M}, potential[] = {1, -10, 3};
    sheath_wall_comparison out = {.size = sizeof out};
    ASSERT_OK(sheath_wall_compare(wall.solution, &wall.result, NULL, 3, position, potential, NULL,
                                  NULL, NULL, &out, LAST_ERROR));
    ASSERT_NEAR(out.offset_v, 2, 1e-6);
    ASSERT_NEAR(out.wall_error_v, 0, 1e-6);
    ck_assert(out.field_max_error_v_per_m == 0 && out.ion_rms_error_per_m3 == 0);
    sheath_solution_free(wall.solution);
}
END_TEST

START_TEST(a_position_may_pass_an_end_only_by_rounding)
{
    const solved wall = solve(GAP_M);
    const run samples = sample(&wall, 0, 1, 0);
    sheath_wall_comparison out;
    sheath_run_frame frame = {.wall_at = SHEATH_WALL_AT_POSITION};
    for (int sign = -1; sign <= 1; sign += 2) {
        frame.wall_position_m = sign * 5e-6 * GAP_M;
        ASSERT_OK(compare(&wall, frame, &samples, &out));
        frame.wall_position_m = sign * 1e-4 * GAP_M;
        ASSERT_FAILS(compare(&wall, frame, &samples, &out), SHEATH_BAD_ARGUMENT,
                     sign < 0 ? "past the gap" : "both sides");
    }
    sheath_solution_free(wall.solution);
}
END_TEST

START_TEST(bad_input_is_refused_by_name)
{
    static const struct {
        sheath_run_frame frame;
        const char *name;
    } frames[] = {{{.wall_at = 3}, "wall_at"},
                  {{.zero = -1}, "zero"},
                  {{.wall_position_m = 1}, "SHEATH_WALL_AT_POSITION"},
                  {{.offset_v = 1}, "SHEATH_ZERO_GIVEN"},
                  {{.wall_at = SHEATH_WALL_AT_POSITION, .wall_position_m = NAN}, "wall_position_m"},
                  {{.zero = SHEATH_ZERO_GIVEN, .offset_v = INFINITY}, "offset_v"}};
    solved wall = solve(0);
    run samples = sample(&wall, 0, 1, 0);
    sheath_wall_comparison out;
    for (size_t i = 0; i < sizeof frames / sizeof *frames; i++)
        ASSERT_FAILS(compare(&wall, frames[i].frame, &samples, &out), SHEATH_BAD_ARGUMENT,
                     frames[i].name);
    const sheath_run_frame plain = {0};
    samples.ion[7] = NAN;
    ASSERT_FAILS(compare(&wall, plain, &samples, &out), SHEATH_BAD_ARGUMENT, "ion_per_m3[7]");
    for (size_t count = 0; count < 2; count++)
        ASSERT_FAILS(sheath_wall_compare(wall.solution, &wall.result, NULL, count, samples.position,
                                         NULL, NULL, NULL, NULL, &out, LAST_ERROR),
                     SHEATH_BAD_ARGUMENT, count ? "potential_v" : "count");
    wall.result = result_of(tungsten(2000));
    ASSERT_FAILS(compare(&wall, plain, &samples, &out), SHEATH_BAD_ARGUMENT, "does not come from");
    sheath_solution_free(wall.solution);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, planted_errors_are_found_in_every_frame, 0, 8);
    tcase_add_loop_test(tests, the_zero_decides_where_a_wrong_wall_potential_shows, 0, 3);
    tcase_add_test(tests, samples_at_one_position_are_averaged_for_the_zero);
    tcase_add_test(tests, a_position_may_pass_an_end_only_by_rounding);
    tcase_add_test(tests, bad_input_is_refused_by_name);
}
