// No output is subnormal. Each test walks a result down through the range where it would be.
#include "support/support.h"

#include <float.h>

enum {
    STEPS = 2000
};

// Whether a walk came close to the least normal number, and whether it reached zero.
typedef struct walk {
    bool came_close, reached_zero;
} walk;

static void look_at(walk *seen, size_t count, const double *values)
{
    for (size_t i = 0; i < count; i++) {
        if (fpclassify(values[i]) == FP_SUBNORMAL)
            ck_abort_msg("value %zu is %g", i, values[i]);
        seen->came_close |= values[i] != 0 && fabs(values[i]) < 1e10 * DBL_MIN;
        seen->reached_zero |= values[i] == 0;
    }
}

static void assert_crossed(walk seen)
{
    ck_assert(seen.came_close && seen.reached_zero);
}

static void fill(double *values, double low, double high)
{
    for (int i = 0; i < STEPS; i++)
        values[i] = low + (high - low) * i / STEPS;
}

// A deep sheath of the paper's model in each geometry, or of the kinetic model.
static sheath_context *deep_sheath(int kind)
{
    const sheath_paper_params paper = {.size = sizeof paper,
                                       .geometry = kind,
                                       .radius = 50,
                                       .temperature_ratio = 10,
                                       .phi_wall = -800,
                                       .gamma = 0.9};
    const sheath_kinetic_params kinetic = {
        .size = sizeof kinetic, .temperature_ratio = 10, .phi_wall = -800, .emission = 1e-305};
    sheath_context *context;
    ASSERT_OK(kind <= SHEATH_SPHERICAL ? sheath_paper_create(&paper, &context, LAST_ERROR)
                                       : sheath_kinetic_create(&kinetic, &context, LAST_ERROR));
    return context;
}

static sheath_solution *solved(sheath_context *context)
{
    sheath_solution *solution;
    ASSERT_OK(sheath_solve(context, NULL, &solution, LAST_ERROR));
    sheath_context_free(context);
    return solution;
}

static walk profile_walk(const sheath_solution *solution, const double *distance)
{
    static double y[5][STEPS];
    walk seen = {0};
    ASSERT_OK(sheath_solution_profile(solution, STEPS, distance, y[0], y[1], y[2], y[3], y[4],
                                      LAST_ERROR));
    for (int k = 0; k < 5; k++)
        look_at(&seen, STEPS, y[k]);
    return seen;
}

START_TEST(densities_and_profiles_of_a_deep_sheath)
{
    static double x[STEPS], n[3][STEPS];
    for (int level = 0; level < 3 && force_simd(level); level++) {
        sheath_solution *solution = solved(deep_sheath(_i));
        const sheath_context *context = sheath_solution_context(solution);
        walk seen = {0};
        fill(x, -760, -680);
        ASSERT_OK(
            sheath_densities(context, SHEATH_SIDE_PLASMA, STEPS, x, n[0], n[1], n[2], LAST_ERROR));
        fill(x, -1e-153, 0);
        ASSERT_OK(sheath_first_integral(context, SHEATH_SIDE_PLASMA, STEPS, x, n[2], LAST_ERROR));
        for (int k = 0; k < 3; k++)
            look_at(&seen, STEPS, n[k]);
        assert_crossed(seen);
        fill(x, 0, 50);
        assert_crossed(profile_walk(solution, x));
        sheath_solution_free(solution);
    }
}
END_TEST

START_TEST(the_tail_of_a_profile)
{
    static double distance[STEPS];
    const sheath_paper_params params = {
        .size = sizeof params, .temperature_ratio = 10, .phi_wall = -2.57, .mach = 2};
    sheath_context *context;
    ASSERT_OK(sheath_paper_create(&params, &context, LAST_ERROR));
    sheath_solution *solution = solved(context);
    fill(distance, 700, 1000);
    assert_crossed(profile_walk(solution, distance));
    sheath_solution_free(solution);
}
END_TEST

START_TEST(an_orbit_model_that_repels_the_plasma)
{
    static double distance[STEPS];
    const sheath_orbit_params params = {.size = sizeof params,
                                        .ions = SHEATH_IONS_NONE,
                                        .gap = 1,
                                        .temperature_ratio = 10,
                                        .phi_wall = -800,
                                        .plasma_density = 1};
    sheath_context *context;
    ASSERT_OK(sheath_orbit_create(&params, &context, LAST_ERROR));
    sheath_solution *solution = solved(context);
    fill(distance, 0, 0.3);
    assert_crossed(profile_walk(solution, distance));
    sheath_solution_free(solution);
}
END_TEST

START_TEST(the_papers_results_with_next_to_no_emission)
{
    walk seen = {0};
    for (int halvings = 0; halvings < 100; halvings++) {
        const sheath_paper_params params = {.size = sizeof params,
                                            .temperature_ratio = 10,
                                            .phi_wall = -2.57,
                                            .gamma = ldexp(1e-290, -halvings),
                                            .mach = 2};
        sheath_context *context;
        sheath_currents currents = {.size = sizeof currents};
        double factor;
        ASSERT_OK(sheath_paper_create(&params, &context, LAST_ERROR));
        ASSERT_OK(sheath_paper_currents(context, 1, 1e-26, &currents, LAST_ERROR));
        ASSERT_OK(sheath_paper_factor(context, SHEATH_FACTOR_NE0, &factor, LAST_ERROR));
        look_at(&seen, 1, &currents.escaping_a_m);
        look_at(&seen, 1, &factor);
        sheath_context_free(context);
    }
    assert_crossed(seen);
}
END_TEST

static sheath_wall_params cold_wall(double kelvin)
{
    return (sheath_wall_params){.size = sizeof(sheath_wall_params),
                                .wall = SHEATH_WALL_FLOATING,
                                .density_per_m3 = 1e18,
                                .electron_temperature_ev = 1,
                                .ion_mass_kg = 4.98e-26,
                                .work_function_ev = 4.54,
                                .wall_temperature_kelvin = kelvin};
}

START_TEST(walls_around_69_kelvin)
{
    walk seen = {0};
    for (int tenths = 660; tenths < 760; tenths++) {
        const sheath_wall_params params = cold_wall(tenths / 10.0);
        sheath_wall_result result = {.size = sizeof result};
        ASSERT_OK(sheath_wall_summary(&params, &result, LAST_ERROR));
        const double small[] = {result.emitted_a_per_m2, result.escaping_a_per_m2,
                                result.cooling_w_per_m2};
        look_at(&seen, COUNT(small), small);
        // Two ints side by side look like a subnormal double, and must be left alone.
        ck_assert_int_eq(result.model, SHEATH_MODEL_KINETIC);
    }
    assert_crossed(seen);
}
END_TEST

// Under one volt to the unit, a normal potential in the model's units can be subnormal in volts.
START_TEST(the_tail_of_a_profile_in_si_units)
{
    static double distance[STEPS], potential[STEPS];
    sheath_wall_params params = cold_wall(300);
    params.electron_temperature_ev = 0.1;
    params.mach = 2;
    sheath_wall_result result = {.size = sizeof result};
    sheath_solution *solution;
    ASSERT_OK(sheath_wall_solve(&params, NULL, &solution, &result, LAST_ERROR));
    fill(distance, 700 * result.debye_length_m, 1000 * result.debye_length_m);
    ASSERT_OK(sheath_wall_profile(solution, &result, STEPS, distance, potential, NULL, NULL, NULL,
                                  NULL, LAST_ERROR));
    walk seen = {0};
    look_at(&seen, STEPS, potential);
    assert_crossed(seen);
    sheath_solution_free(solution);
}
END_TEST

START_TEST(the_tail_of_a_velocity_distribution)
{
    static double velocity[STEPS], f[STEPS];
    sheath_solution *solution = solved(deep_sheath(SHEATH_SPHERICAL + 1));
    sheath_distribution plasma = {.size = sizeof plasma};
    ASSERT_OK(
        sheath_kinetic_distribution(solution, SHEATH_SPECIES_PLASMA, 1e3, &plasma, LAST_ERROR));
    fill(velocity, -40, -36);
    ASSERT_OK(sheath_distribution_values(&plasma, STEPS, velocity, f, LAST_ERROR));
    walk seen = {0};
    look_at(&seen, STEPS, f);
    assert_crossed(seen);
    sheath_solution_free(solution);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, densities_and_profiles_of_a_deep_sheath, 0, 4);
    tcase_add_test(tests, the_tail_of_a_profile);
    tcase_add_test(tests, an_orbit_model_that_repels_the_plasma);
    tcase_add_test(tests, the_papers_results_with_next_to_no_emission);
    tcase_add_test(tests, walls_around_69_kelvin);
    tcase_add_test(tests, the_tail_of_a_profile_in_si_units);
    tcase_add_test(tests, the_tail_of_a_velocity_distribution);
}
