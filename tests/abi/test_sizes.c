// Callers built against other releases, whose structs are shorter or longer than today's.
#include "support/support.h"

#include <stdlib.h>

// Structs as an earlier release might have declared them.
typedef struct old_params {
    size_t size;
    int geometry, reserved;
    double radius, temperature_ratio, phi_wall;
} old_params;

typedef struct old_point {
    size_t size;
    double phi;
} old_point;

static const sheath_paper_params paper = {
    .size = sizeof paper, .temperature_ratio = 10, .phi_wall = -2.57, .gamma = 0.5};
static const sheath_kinetic_params kinetic = {
    .size = sizeof kinetic, .temperature_ratio = 10, .emission = 0.1, .phi_wall = -3};
static const sheath_orbit_params orbit = {.size = sizeof orbit,
                                          .ions = SHEATH_IONS_NONE,
                                          .gap = 2,
                                          .temperature_ratio = 10,
                                          .emission = 0.1};
static const sheath_magnetised_params magnetised = {.size = sizeof magnetised,
                                                    .angle = 90,
                                                    .gyroradius = 1,
                                                    .temperature_ratio = 10,
                                                    .phi_wall = -3};
static const sheath_slab_params slab = {
    .size = sizeof slab, .wall = SHEATH_WALL_FLOATING, .half_width = 10};
static const sheath_sweep_params sweep = {
    .size = sizeof sweep, .temperature_ratio = 10, .phi_wall = -2.57};
static const sheath_wall_params wall = {.size = sizeof wall,
                                        .wall = SHEATH_WALL_FLOATING,
                                        .density_per_m3 = 1e18,
                                        .electron_temperature_ev = 1,
                                        .ion_mass_kg = 5e-26,
                                        .wall_temperature_kelvin = 2000,
                                        .work_function_ev = 4.5};
static const sheath_options options = {.size = sizeof options, .tolerance = 1e-3};
static const sheath_trial trial = {.size = sizeof trial, .slope_wall = 1};
static const sheath_run_frame frame = {.size = sizeof frame, .wall_at = SHEATH_WALL_AT_RIGHT};

// Each use passes `given` as one struct, and makes `*result` depend on what the library read.

static sheath_status solve(sheath_status made, sheath_context *const *context, const void *settings,
                           double *result)
{
    if (made != SHEATH_OK)
        return made;
    sheath_solution *solution;
    const sheath_status status = sheath_solve(*context, settings, &solution, LAST_ERROR);
    sheath_point point = {.size = sizeof point};
    if (status == SHEATH_OK)
        ASSERT_OK(sheath_solution_point(solution, 1, &point, LAST_ERROR));
    *result = point.phi;
    sheath_solution_free(solution);
    sheath_context_free(*context);
    return status;
}

static sheath_status use_paper(const void *given, double *result)
{
    sheath_context *context;
    return solve(sheath_paper_create(given, &context, LAST_ERROR), &context, NULL, result);
}

static sheath_status use_kinetic(const void *given, double *result)
{
    sheath_context *context;
    return solve(sheath_kinetic_create(given, &context, LAST_ERROR), &context, NULL, result);
}

static sheath_status use_orbit(const void *given, double *result)
{
    sheath_context *context;
    return solve(sheath_orbit_create(given, &context, LAST_ERROR), &context, NULL, result);
}

static sheath_status use_magnetised(const void *given, double *result)
{
    sheath_context *context;
    const sheath_options loose = {.size = sizeof loose, .tolerance = 0.1};
    return solve(sheath_magnetised_create(given, &context, LAST_ERROR), &context, &loose, result);
}

static sheath_status use_slab(const void *given, double *result)
{
    sheath_context *context;
    return solve(sheath_slab_create(given, &context, LAST_ERROR), &context, &options, result);
}

static sheath_status use_options(const void *given, double *result)
{
    sheath_context *context;
    return solve(sheath_paper_create(&paper, &context, LAST_ERROR), &context, given, result);
}

static sheath_status use_sweep(const void *given, double *result)
{
    const double gamma = 0.5, depth = 0;
    return sheath_paper_sweep(given, NULL, 1, &gamma, 1, &depth, NULL, NULL, result, NULL, NULL,
                              NULL, LAST_ERROR);
}

static sheath_status use_wall(const void *given, double *result)
{
    return sheath_wall_emission_limit(given, result, LAST_ERROR);
}

static sheath_solution *solve_wall(sheath_wall_result *solved)
{
    sheath_solution *solution;
    solved->size = sizeof *solved;
    ASSERT_OK(sheath_wall_solve(&wall, NULL, &solution, solved, LAST_ERROR));
    return solution;
}

static sheath_status compare_wall(const void *axes, void *comparison)
{
    const double position[] = {0, 1e-5};
    sheath_wall_result solved;
    sheath_solution *solution = solve_wall(&solved);
    const sheath_status status = sheath_wall_compare(solution, &solved, axes, 2, position, position,
                                                     NULL, NULL, position, comparison, LAST_ERROR);
    sheath_solution_free(solution);
    return status;
}

static sheath_status set_up_wall(void *run)
{
    sheath_wall_result solved;
    sheath_solution *solution = solve_wall(&solved);
    const sheath_status status = sheath_wall_run_setup(solution, &solved, 0, run, LAST_ERROR);
    sheath_solution_free(solution);
    return status;
}

static sheath_status use_frame(const void *given, double *result)
{
    sheath_wall_comparison comparison = {.size = sizeof comparison};
    const sheath_status status = compare_wall(given, &comparison);
    *result = comparison.wall_position_m;
    return status;
}

static sheath_status use_trial(const void *given, double *result)
{
    sheath_paper_params params = paper;
    params.mach = 1.5;
    sheath_context *context;
    ASSERT_OK(sheath_paper_create(&params, &context, LAST_ERROR));
    sheath_residual residual = {.size = sizeof residual};
    const sheath_status status = sheath_paper_residual(context, given, &residual, LAST_ERROR);
    sheath_context_free(context);
    *result = residual.total;
    return status;
}

// An old caller's struct ends before the field named here.
static const struct input {
    sheath_status (*use)(const void *given, double *result);
    const void *whole;
    size_t old_size;
} inputs[] = {
    {use_paper, &paper, offsetof(sheath_paper_params, mach)},
    {use_kinetic, &kinetic, offsetof(sheath_kinetic_params, net_current)},
    {use_orbit, &orbit, offsetof(sheath_orbit_params, phi_wall)},
    {use_magnetised, &magnetised, offsetof(sheath_magnetised_params, net_current)},
    {use_slab, &slab, offsetof(sheath_slab_params, source_share)},
    {use_options, &options, offsetof(sheath_options, stepper)},
    {use_sweep, &sweep, offsetof(sheath_sweep_params, electron_temperature_ev)},
    {use_wall, &wall, offsetof(sheath_wall_params, richardson_a_per_m2_k2)},
    {use_trial, &trial, offsetof(sheath_trial, curvature_wall)},
    {use_frame, &frame, offsetof(sheath_run_frame, wall_position_m)},
};

enum {
    ROOM = 256, // words, more than any struct has
    UNTOUCHED = 0x7f
};

// A struct of `size` bytes. What follows it is no valid value of any field.
static void lay_out(size_t *words, const void *whole, size_t size)
{
    const size_t today = *(const size_t *)whole;
    memset(words, UNTOUCHED, ROOM * sizeof *words);
    memset(words, 0, size);
    memcpy(words, whole, size < today ? size : today);
    words[0] = size;
}

START_TEST(inputs_of_other_sizes)
{
    const struct input *input = &inputs[_i];
    const size_t today = *(const size_t *)input->whole, longer = today + 2 * sizeof(size_t);
    size_t words[ROOM];
    double expected = 0, result = 0;
    ASSERT_OK(input->use(input->whole, &expected));
    ck_assert(expected != 0);
    for (size_t size = input->old_size; size <= longer; size += sizeof(size_t)) {
        lay_out(words, input->whole, size);
        ASSERT_OK(input->use(words, &result));
        ASSERT_NEAR(result, expected, 0);
    }
    words[today / sizeof(size_t)] = 1;
    ASSERT_FAILS(input->use(words, &result), SHEATH_BAD_ARGUMENT, "does not have");
    words[0] = 0;
    ASSERT_FAILS(input->use(words, &result), SHEATH_BAD_ARGUMENT, "size");
}
END_TEST

// On the heap, where AddressSanitizer sees any access past the end.
START_TEST(caller_with_older_declarations)
{
    old_params *params = malloc(sizeof *params);
    old_point *point = malloc(sizeof *point);
    *params = (old_params){.size = sizeof *params, .temperature_ratio = 10, .phi_wall = -2.57};
    *point = (old_point){.size = sizeof *point};
    sheath_context *context;
    sheath_solution *solution;
    ASSERT_OK(sheath_paper_create((void *)params, &context, LAST_ERROR));
    ASSERT_OK(sheath_solve(context, NULL, &solution, LAST_ERROR));
    ASSERT_OK(sheath_solution_point(solution, 0, (void *)point, LAST_ERROR));
    ASSERT_NEAR(point->phi, -2.57, 1e-8);
    sheath_solution_free(solution);
    sheath_context_free(context);
    free(point);
    free(params);
}
END_TEST

static const size_t output_sizes[] = {
    sizeof(sheath_summary),         sizeof(sheath_point),        sizeof(sheath_comparison),
    sizeof(sheath_currents),        sizeof(sheath_conditions),   sizeof(sheath_residual),
    sizeof(sheath_trial),           sizeof(sheath_distribution), sizeof(sheath_run_setup),
    sizeof(sheath_wall_comparison), sizeof(sheath_wall_run),     sizeof(sheath_wall_result),
};

static sheath_status fill(int which, const sheath_solution *solution, void *output)
{
    const sheath_context *context = sheath_solution_context(solution);
    const double one = 1;
    switch (which) {
    case 0:
        return sheath_solution_summary(solution, output, LAST_ERROR);
    case 1:
        return sheath_solution_point(solution, 1, output, LAST_ERROR);
    case 2:
        return sheath_solution_compare(solution, 1, &one, &one, output, LAST_ERROR);
    case 3:
        return sheath_paper_currents(context, 1, 5e-26, output, LAST_ERROR);
    case 4:
        return sheath_paper_conditions(context, output, LAST_ERROR);
    case 5:
        return sheath_paper_residual(context, &trial, output, LAST_ERROR);
    case 6:
        return sheath_paper_trial(solution, 1, output, LAST_ERROR);
    case 7:
        return sheath_kinetic_distribution(solution, SHEATH_SPECIES_PLASMA, 1, output, LAST_ERROR);
    case 8:
        return sheath_kinetic_run_setup(solution, 0, output, LAST_ERROR);
    case 9:
        return compare_wall(NULL, output);
    case 10:
        return set_up_wall(output);
    default:
        return sheath_wall_summary(&wall, output, LAST_ERROR);
    }
}

// The fields that fit are today's, later ones are zero, and nothing past the end is written.
START_TEST(outputs_of_other_sizes)
{
    sheath_context *context;
    sheath_solution *solution;
    ASSERT_OK(_i < 7 ? sheath_paper_create(&paper, &context, LAST_ERROR)
                     : sheath_kinetic_create(&kinetic, &context, LAST_ERROR));
    ASSERT_OK(sheath_solve(context, NULL, &solution, LAST_ERROR));
    size_t whole[ROOM] = {output_sizes[_i]}, words[ROOM], expected[ROOM];
    ASSERT_OK(fill(_i, solution, whole));
    for (size_t size = 2 * sizeof(size_t); size <= whole[0] + 16; size += sizeof(size_t)) {
        memset(words, UNTOUCHED, sizeof words);
        words[0] = size;
        ASSERT_OK(fill(_i, solution, words));
        lay_out(expected, whole, size);
        ck_assert_mem_eq(words, expected, sizeof words);
    }
    words[0] = 0;
    ASSERT_FAILS(fill(_i, solution, words), SHEATH_BAD_ARGUMENT, "size");
    sheath_solution_free(solution);
    sheath_context_free(context);
}
END_TEST

START_TEST(error_without_room_for_a_message)
{
    sheath_error error = {.size = offsetof(sheath_error, message), .message = "untouched"};
    ck_assert_int_eq(sheath_solve(NULL, NULL, NULL, &error), SHEATH_BAD_ARGUMENT);
    ck_assert_int_eq(error.status, SHEATH_BAD_ARGUMENT);
    ck_assert_str_eq(error.message, "untouched");
}
END_TEST

START_TEST(error_of_a_later_release)
{
    struct {
        sheath_error known;
        size_t added[2], beyond;
    } later;
    memset(&later, 0xff, sizeof later);
    later.known.size = sizeof later.known + sizeof later.added;
    ck_assert_int_eq(sheath_solve(NULL, NULL, NULL, &later.known), SHEATH_BAD_ARGUMENT);
    ck_assert(later.added[0] == 0 && later.added[1] == 0 && later.beyond == SIZE_MAX);
    // A size that was never set must not make the library write past the struct that it knows.
    later.known.size = later.added[0] = SIZE_MAX;
    ck_assert_int_eq(sheath_solve(NULL, NULL, NULL, &later.known), SHEATH_BAD_ARGUMENT);
    ck_assert(later.added[0] == SIZE_MAX);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, caller_with_older_declarations);
    tcase_add_loop_test(tests, inputs_of_other_sizes, 0, COUNT(inputs));
    tcase_add_loop_test(tests, outputs_of_other_sizes, 0, COUNT(output_sizes));
    tcase_add_test(tests, error_without_room_for_a_message);
    tcase_add_test(tests, error_of_a_later_release);
}
