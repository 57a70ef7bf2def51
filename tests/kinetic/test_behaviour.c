// Regimes, wall conditions, reasons and bad input in the kinetic model.
#include "kinetic/oracle/oracle.h"
#include "kinetic/sheaths.h"

static const sheath_kinetic_params walls[] = {
    {sizeof walls[0], .temperature_ratio = 10, .phi_wall = -2.57},
    {sizeof walls[0], .temperature_ratio = 1000, .phi_wall = -1, .mach = 1.5},
    {sizeof walls[0], .temperature_ratio = 10, .wall = SHEATH_WALL_FLOATING},
    {sizeof walls[0], .temperature_ratio = 100, .wall = SHEATH_WALL_FLOATING,
     .electrons = SHEATH_ELECTRONS_BOLTZMANN},
    {sizeof walls[0], .temperature_ratio = 10, .wall = SHEATH_WALL_CURRENT, .net_current = 0.4},
};

static sheath_solution *solve_near_limit(sheath_kinetic_params params, double excess)
{
    params.emission = limit_of(params) * (1 + excess);
    return solve_kinetic(params);
}

START_TEST(regime_changes_at_the_limit_without_a_jump)
{
    sheath_solution *at_limit = solve_near_limit(walls[_i], 0);
    const sheath_summary flat = summary_of(at_limit);
    ck_assert(flat.slope_wall == 0 && flat.distance_min == 0);
    for (int digits = 3; digits <= 12; digits += 3) {
        const double step = pow(10, -digits);
        for (int sign = -1; sign <= 1; sign += 2) {
            sheath_solution *solution = solve_near_limit(walls[_i], sign * step);
            const sheath_summary near = summary_of(solution);
            ck_assert_int_eq(near.regime, sign > 0);
            ck_assert(near.slope_wall * sign < 0);
            ASSERT_NEAR(near.phi_wall, flat.phi_wall, 10 * step);
            ASSERT_NEAR(near.mach, flat.mach, step);
            ASSERT_RELATIVE(near.flux_escaping, flat.flux_escaping, 1.01 * step);
            // The field, and with it the profile's position, moves as a square root.
            ASSERT_NEAR(near.slope_wall, 0, 3 * sqrt(step));
            ASSERT_NEAR(point_of(solution, 1).phi, point_of(at_limit, 1).phi, 3 * sqrt(step));
            sheath_solution_free(solution);
        }
    }
    sheath_solution_free(at_limit);
}
END_TEST

START_TEST(no_more_than_the_limit_leaves_a_floating_wall)
{
    sheath_kinetic_params params = KINETIC(.wall = SHEATH_WALL_FLOATING, .temperature_ratio = 100);
    const double limit = limit_of(params);
    params.emission = 1e12;
    ASSERT_RELATIVE(summarize_kinetic(params).flux_escaping, limit, 1e-13);
}
END_TEST

START_TEST(three_wall_conditions_agree)
{
    sheath_kinetic_params params = walls[_i / 2];
    params.emission = _i % 2 ? 500 : 0.42;
    params.mass_ratio = 3670;
    const sheath_summary first = summarize_kinetic(params);
    params.wall = SHEATH_WALL_BIASED;
    params.phi_wall = first.phi_wall;
    params.net_current = 0;
    ASSERT_NEAR(summarize_kinetic(params).flux_plasma, first.flux_plasma, 1e-12);
    params.wall = SHEATH_WALL_CURRENT;
    params.phi_wall = 0;
    params.net_current =
        first.flux_escaping - first.flux_plasma + first.mach * sqrt(2 * acos(-1) / 3670);
    ASSERT_NEAR(summarize_kinetic(params).phi_wall, first.phi_wall, 1e-12);
}
END_TEST

START_TEST(marginal_mach_number_can_be_given_back)
{
    sheath_kinetic_params params = KINETIC(.temperature_ratio = 10, .phi_wall = -2, .emission = _i);
    const sheath_summary marginal = summarize_kinetic(params);
    params.mach = marginal.mach;
    ASSERT_NEAR(summarize_kinetic(params).slope_wall, marginal.slope_wall, 1e-12);
    params.mach *= 1 - 1e-9;
    ASSERT_FAILS(try_kinetic(params), SHEATH_NO_SHEATH, "below the Bohm criterion");
}
END_TEST

// The ion current falls slowly as the wall goes deeper, so the net current has a maximum, and
// currents just under it are met twice.
START_TEST(shallower_of_two_sheaths_is_returned)
{
    sheath_kinetic_params params =
        KINETIC(.temperature_ratio = 10, .emission = 1, .mass_ratio = 25, .phi_wall = -100);
    const sheath_summary deep = summarize_kinetic(params);
    params.wall = SHEATH_WALL_CURRENT;
    params.phi_wall = 0;
    params.net_current =
        deep.flux_escaping - deep.flux_plasma + deep.mach * sqrt(2 * acos(-1) / 25);
    const oracle_roots roots = oracle_search(&params, ION_FAMILY, INFINITY, 1);
    ck_assert_int_eq(roots.count, 2);
    ASSERT_RELATIVE((double)roots.root[1].depth, 100.0, 1e-9);
    ASSERT_RELATIVE(summarize_kinetic(params).phi_min, (double)-roots.root[0].depth, 1e-9);
}
END_TEST

START_TEST(missing_sheath_is_explained)
{
    const struct {
        sheath_kinetic_params params;
        int reason;
        const char *words;
    } cases[] = {
        {KINETIC(.temperature_ratio = 10, .phi_wall = -2, .mach = 0.8), SHEATH_REASON_BELOW_BOHM,
         "mach = 0.8"},
        {KINETIC(.temperature_ratio = 10, .wall = SHEATH_WALL_FLOATING, .emission = 1e6),
         SHEATH_REASON_IONS_REFLECTED, "turn the ions back"},
        {KINETIC(.temperature_ratio = 10, .phi_wall = 1), SHEATH_REASON_NO_STEADY_STATE,
         "not below the plasma"},
        {KINETIC(.temperature_ratio = 1.39, .wall = SHEATH_WALL_FLOATING, .emission = 1.56,
                 .mass_ratio = 206),
         SHEATH_REASON_NO_STEADY_STATE, "cannot climb to the wall"},
        {KINETIC(.temperature_ratio = 0.252, .wall = SHEATH_WALL_CURRENT, .emission = 8.31,
                 .net_current = 2.02),
         SHEATH_REASON_MACH_TOO_LOW, "the field cannot reach"},

        {KINETIC(.temperature_ratio = 10, .wall = SHEATH_WALL_CURRENT, .emission = 1,
                 .net_current = 1.2),
         SHEATH_REASON_CURRENT_UNREACHABLE, "cannot carry"},
        {KINETIC(.temperature_ratio = 10, .wall = SHEATH_WALL_CURRENT, .net_current = -2.5),
         SHEATH_REASON_CURRENT_UNREACHABLE, "enough electrons"},
        {KINETIC(.temperature_ratio = 10, .wall = SHEATH_WALL_FLOATING, .mass_ratio = INFINITY),
         SHEATH_REASON_CURRENT_UNREACHABLE, "infinite mass"},
    };
    for (int i = 0; i < COUNT(cases); i++) {
        ASSERT_FAILS(try_kinetic(cases[i].params), SHEATH_NO_SHEATH, cases[i].words);
        ck_assert_int_eq(last_error.reason, cases[i].reason);
    }
}
END_TEST

// Boltzmann electrons without emission saturate at exactly the ion current.
START_TEST(current_at_saturation_gives_no_potential)
{
    const double saturation = sqrt(2 * acos(-1) / 100);
    ASSERT_FAILS(try_kinetic(KINETIC(.wall = SHEATH_WALL_CURRENT, .temperature_ratio = 10,
                                     .electrons = SHEATH_ELECTRONS_BOLTZMANN, .mass_ratio = 100,
                                     .net_current = saturation * (1 - 1e-12))),
                 SHEATH_NOT_CONVERGED, "give the potential instead");
}
END_TEST

// With less emission, the ions' charge kills the field on the way up to this wall.
START_TEST(profile_of_a_sheath_that_barely_exists_is_refused)
{
    sheath_kinetic_params params = KINETIC(.electrons = SHEATH_ELECTRONS_BOLTZMANN,
                                           .temperature_ratio = 13.5, .phi_wall = 0.46);
    double fails = 0.3, works = 1;
    for (int i = 0; i < 40; i++) {
        params.emission = (fails + works) / 2;
        *(try_kinetic(params) == SHEATH_OK ? &works : &fails) = params.emission;
    }
    params.emission = works;
    sheath_context *context;
    sheath_solution *solution;
    ASSERT_OK(sheath_kinetic_create(&params, &context, LAST_ERROR));
    ASSERT_FAILS(sheath_solve(context, NULL, &solution, LAST_ERROR), SHEATH_NOT_CONVERGED,
                 "barely exists");
    sheath_context_free(context);
}
END_TEST

START_TEST(bad_input_is_named)
{
    const struct {
        sheath_kinetic_params params;
        const char *words;
    } cases[] = {
        {KINETIC(.phi_wall = -1), "temperature_ratio = 0 is outside its range, 0.1 to"},
        {KINETIC(.temperature_ratio = NAN), "temperature_ratio = nan"},
        {KINETIC(.temperature_ratio = 10, .emission = -1), "emission = -1"},
        {KINETIC(.temperature_ratio = 10, .emission = INFINITY), "emission = inf"},
        {KINETIC(.temperature_ratio = 10, .mass_ratio = 0.5), "mass_ratio = 0.5"},
        {KINETIC(.temperature_ratio = 10, .phi_wall = -INFINITY), "phi_wall = -inf"},
        {KINETIC(.temperature_ratio = 10, .mach = -1), "mach = -1"},
        {KINETIC(.temperature_ratio = 10, .wall = 3), "wall = 3"},
        {KINETIC(.temperature_ratio = 10, .electrons = 2), "electrons = 2"},
        {KINETIC(.temperature_ratio = 10, .net_current = 1), "net_current = 1"},
        {KINETIC(.temperature_ratio = 10, .wall = SHEATH_WALL_FLOATING, .phi_wall = -1),
         "phi_wall = -1"},
        {{0}, "params.size"},
    };
    double limit;
    for (int i = 0; i < COUNT(cases); i++) {
        ASSERT_FAILS(try_kinetic(cases[i].params), SHEATH_BAD_ARGUMENT, cases[i].words);
        ASSERT_FAILS(sheath_kinetic_emission_limit(&cases[i].params, &limit, LAST_ERROR),
                     SHEATH_BAD_ARGUMENT, cases[i].words);
        ck_assert(isnan(limit));
    }
    ASSERT_FAILS(sheath_kinetic_create(walls, NULL, LAST_ERROR), SHEATH_BAD_ARGUMENT, "context");
    ASSERT_FAILS(sheath_kinetic_emission_limit(NULL, &limit, LAST_ERROR), SHEATH_BAD_ARGUMENT,
                 "params");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, regime_changes_at_the_limit_without_a_jump, 0, COUNT(walls));
    tcase_add_test(tests, no_more_than_the_limit_leaves_a_floating_wall);
    tcase_add_loop_test(tests, three_wall_conditions_agree, 0, 2 * COUNT(walls));
    tcase_add_loop_test(tests, marginal_mach_number_can_be_given_back, 0, 5);
    tcase_add_test(tests, shallower_of_two_sheaths_is_returned);
    tcase_add_test(tests, missing_sheath_is_explained);
    tcase_add_test(tests, current_at_saturation_gives_no_potential);
    tcase_add_test(tests, profile_of_a_sheath_that_barely_exists_is_refused);
    tcase_add_test(tests, bad_input_is_named);
}
