// A message that compares two numbers prints enough digits to tell them apart.
#include "support/support.h"

static sheath_paper_params plane(void)
{
    return (sheath_paper_params){
        .size = sizeof(sheath_paper_params), .temperature_ratio = 10, .phi_wall = -2.5};
}

START_TEST(one_rounding_outside_a_range)
{
    sheath_context *context;
    sheath_paper_params params = plane();
    params.temperature_ratio = nextafter(1e8, INFINITY);
    ASSERT_FAILS(sheath_paper_create(&params, &context, LAST_ERROR), SHEATH_BAD_ARGUMENT,
                 "= 100000000.00000001 is");
    params.temperature_ratio = 0.05;
    ASSERT_FAILS(sheath_paper_create(&params, &context, LAST_ERROR), SHEATH_BAD_ARGUMENT,
                 "= 0.05 is outside its range, 0.1 to");
    params = plane();
    params.phi_vc = nextafter(params.phi_wall, 0);
    ASSERT_FAILS(sheath_paper_create(&params, &context, LAST_ERROR), SHEATH_BAD_ARGUMENT,
                 "= -2.4999999999999996 is");
}
END_TEST

START_TEST(one_rounding_outside_the_range_of_an_array)
{
    sheath_context *context;
    const sheath_paper_params params = plane();
    const double phi = nextafter(params.phi_wall, -INFINITY);
    ASSERT_OK(sheath_paper_create(&params, &context, LAST_ERROR));
    ASSERT_FAILS(sheath_densities(context, 0, 1, &phi, NULL, NULL, NULL, LAST_ERROR),
                 SHEATH_BAD_ARGUMENT, "phi[0] = -2.5000000000000004 is outside its range, -2.5 to");
    sheath_context_free(context);
}
END_TEST

// A trace of emission raises the Bohm speed by about its own size.
START_TEST(just_below_the_bohm_speed)
{
    sheath_context *context;
    sheath_solution *solution;
    sheath_paper_params params = plane();
    params.mach = 1;
    params.gamma = 1e-11;
    ASSERT_OK(sheath_paper_create(&params, &context, LAST_ERROR));
    ASSERT_FAILS(sheath_solve(context, NULL, &solution, LAST_ERROR), SHEATH_NO_SHEATH,
                 "mach = 1 is below 1.00000000000");
    sheath_context_free(context);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, one_rounding_outside_a_range);
    tcase_add_test(tests, one_rounding_outside_the_range_of_an_array);
    tcase_add_test(tests, just_below_the_bohm_speed);
}
