// Bad input gets a status and a message that names the parameter.
#include "paper/cases.h"

#define FIELD(name) #name, offsetof(sheath_paper_params, name)

static const struct {
    const char *name;
    size_t offset;
    double wrong;
} fields[] = {{FIELD(radius), -5},     {FIELD(temperature_ratio), -10},
              {FIELD(phi_wall), 2.57}, {FIELD(phi_vc), -2.5},
              {FIELD(gamma), -1},      {FIELD(mach), -1.3}};

START_TEST(each_parameter_is_named)
{
    const double values[] = {fields[_i].wrong, NAN, INFINITY, -INFINITY, 1e300};
    for (int i = 0; i < COUNT(values); i++) {
        sheath_paper_params params = table_one(SHEATH_SPHERICAL, 0.05, 1.8, 1.3);
        memcpy((char *)&params + fields[_i].offset, &values[i], sizeof(double));
        sheath_context *context = (sheath_context *)&params;
        ASSERT_FAILS(sheath_paper_create(&params, &context, LAST_ERROR), SHEATH_BAD_ARGUMENT,
                     fields[_i].name);
        ck_assert_ptr_null(context);
        ck_assert_int_eq(sheath_paper_create(&params, &context, NULL), SHEATH_BAD_ARGUMENT);
    }
}
END_TEST

#define REFUSED(call, words) ASSERT_FAILS(call, SHEATH_BAD_ARGUMENT, words)

START_TEST(pure_functions_check_their_arguments)
{
    sheath_paper_params params = table_one(SHEATH_CARTESIAN, 0, 1, 1.3);
    sheath_context *context = create(params), *other;
    double out[2];
    REFUSED(sheath_paper_create(NULL, &other, LAST_ERROR), "params");
    REFUSED(sheath_paper_create(&params, NULL, LAST_ERROR), "context");
    REFUSED(sheath_densities(NULL, 0, 1, out, NULL, NULL, NULL, LAST_ERROR), "context");
    REFUSED(sheath_densities(context, 2, 1, (double[]){0}, out, NULL, NULL, LAST_ERROR), "side");
    REFUSED(sheath_densities(context, SHEATH_SIDE_WALL, 1, (double[]){-2.5}, out, NULL, NULL,
                             LAST_ERROR),
            "phi[0]");
    REFUSED(sheath_densities(context, 0, 1, NULL, out, NULL, NULL, LAST_ERROR), "phi");
    REFUSED(sheath_densities(context, 0, SIZE_MAX, out, out, NULL, NULL, LAST_ERROR), "count");
    for (int i = 0; i < 3; i++) {
        const double phi[] = {0, (double[]){-2.6, 0.85, NAN}[i]};
        REFUSED(sheath_densities(context, 0, 2, phi, out, NULL, NULL, LAST_ERROR), "phi[1]");
        REFUSED(sheath_first_integral(context, 0, 2, phi, out, LAST_ERROR), "phi[1]");
    }
    REFUSED(sheath_paper_factor(context, 4, out, LAST_ERROR), "factor");
    REFUSED(sheath_paper_conditions(context, NULL, LAST_ERROR), "conditions");
    REFUSED(sheath_paper_conditions(context, &(sheath_conditions){0}, LAST_ERROR), "size");
    REFUSED(sheath_paper_currents(context, -1, 1e-27, NULL, LAST_ERROR), "electron_temperature_ev");
    REFUSED(sheath_paper_density_from_radius(context, 1, 1, out, LAST_ERROR), "geometry");
    sheath_context_free(context);

    params.mach = 0;
    context = create(params);
    REFUSED(sheath_densities(context, 0, 1, (double[]){0}, NULL, NULL, out, LAST_ERROR), "mach");
    params.geometry = 3;
    REFUSED(sheath_paper_create(&params, &other, LAST_ERROR), "geometry");
    sheath_context_free(context);
}
END_TEST

START_TEST(solvers_and_solutions_check_their_arguments)
{
    const sheath_paper_params params = table_one(SHEATH_CARTESIAN, 0, 1, 1.3);
    sheath_options options = {.size = sizeof options, .tolerance = NAN};
    REFUSED(try_solve(params, &options), "tolerance");
    options = (sheath_options){.size = sizeof options, .max_steps = 3};
    ASSERT_FAILS(try_solve(params, &options), SHEATH_NOT_CONVERGED, "max_steps");

    sheath_solution *solution = solve(params, 0), *other;
    const sheath_context *context = sheath_solution_context(solution);
    REFUSED(sheath_paper_integrate(context, NULL, NAN, 20, &other, LAST_ERROR), "slope_wall");
    REFUSED(sheath_paper_integrate(context, NULL, 1, -20, &other, LAST_ERROR), "length");
    double phi[2] = {0};
    REFUSED(sheath_solution_profile(solution, 2, (double[]){1, -1e-300}, phi, NULL, NULL, NULL,
                                    NULL, LAST_ERROR),
            "distance[1]");
    ck_assert(isnan(phi[0]));
    sheath_comparison comparison = {.size = sizeof comparison};
    REFUSED(sheath_solution_compare(solution, 1, (double[]){1}, phi, &comparison, LAST_ERROR),
            "phi");
    REFUSED(sheath_solution_summary(NULL, NULL, LAST_ERROR), "solution");
    sheath_solution_free(solution);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_parameter_is_named, 0, COUNT(fields));
    tcase_add_test(tests, pure_functions_check_their_arguments);
    tcase_add_test(tests, solvers_and_solutions_check_their_arguments);
}
