// The planar summary allocates nothing. The linker sends the library's allocations here.
#include "si/walls.h"

#include <stdlib.h>

static long allocations;

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names
void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__wrap_malloc(size_t size);
void *__wrap_calloc(size_t count, size_t size);

void *__wrap_malloc(size_t size)
{
    allocations++;
    return __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size)
{
    allocations++;
    return __real_calloc(count, size);
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

START_TEST(summary_allocates_nothing)
{
    sheath_wall_params params = tungsten(_i % 2 ? 3200 : 2500);
    params.schottky = 1;
    params.wall = _i / 2;
    params.bias_v = params.wall == SHEATH_WALL_BIASED ? -10 : 0;
    params.net_current_a_per_m2 = params.wall == SHEATH_WALL_CURRENT ? 100 : 0;
    const long before = allocations;
    result_of(params);
    const long after_summary = allocations;
    const sheath_kinetic_params any = {sizeof any, .temperature_ratio = 10, .phi_wall = -1};
    sheath_context *context;
    ASSERT_OK(sheath_kinetic_create(&any, &context, LAST_ERROR));
    const long after_context = allocations;
    sheath_context_free(context);
    ck_assert_int_eq(after_summary, before);
    ck_assert_int_gt(after_context, before); // the counter works
}
END_TEST

START_TEST(array_of_planes_with_derivatives_allocates_nothing)
{
    sheath_wall_params walls[SHAPES];
    sheath_wall_result results[SHAPES] = {{.size = sizeof results[0]}};
    for (int shape = 0; shape < SHAPES; shape++) {
        walls[shape] = wall_of_shape(shape);
        walls[shape].derivatives = 1;
    }
    const long before = allocations;
    ASSERT_OK(sheath_wall_array(SHAPES, walls, NULL, results, NULL, NULL, LAST_ERROR));
    ck_assert_int_eq(allocations, before);
    for (int shape = 0; shape < SHAPES; shape++)
        ck_assert(results[shape].shape == shape && isfinite(results[shape].d_heat_d_bias_v));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, array_of_planes_with_derivatives_allocates_nothing);
    tcase_add_loop_test(tests, summary_allocates_nothing, 0, 6);
}
