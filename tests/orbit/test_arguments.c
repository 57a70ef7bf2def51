// What the orbit model refuses, and its simplest cases.
#include "orbit/cases.h"

#include <float.h>
#include <stddef.h>

#define FIELD(name) #name, offsetof(sheath_orbit_params, name)

static const struct {
    const char *name;
    size_t offset;
    double too_low;
    double too_high;
} ranges[] = {
    {FIELD(radius), 9e-7, 1.1e6},
    {FIELD(gap), 0.009, 1.1e4},
    {FIELD(temperature_ratio), 0, 1.1e6},
    {FIELD(emission), -1, 1.1e12},
    {FIELD(phi_wall), -1.1e5, 1.1e5},
    {FIELD(net_current), -1, 1},
    {FIELD(mass_ratio), 0.5, -INFINITY},
    {FIELD(plasma_density), -1, 101},
    {FIELD(mach), 0.09, 101},
    {FIELD(ion_temperature), -1, 1},
};

static void expect_failure(sheath_orbit_params params, sheath_status status, const char *words)
{
    sheath_solution *solution;
    ASSERT_FAILS(try_orbit(params, 0, &solution), status, words);
    ck_assert_ptr_null(solution);
}

START_TEST(each_number_is_refused_by_name)
{
    const double bad[] = {ranges[_i].too_low, ranges[_i].too_high, NAN};
    for (int k = 0; k < COUNT(bad); k++) {
        sheath_orbit_params params = cathode_gap(SHEATH_SPHERICAL);
        memcpy((char *)&params + ranges[_i].offset, &bad[k], sizeof *bad);
        expect_failure(params, SHEATH_BAD_ARGUMENT, ranges[_i].name);
    }
}
END_TEST

START_TEST(choices_must_fit_together)
{
    expect_failure((sheath_orbit_params){.geometry = 3}, SHEATH_BAD_ARGUMENT, "geometry");
    expect_failure((sheath_orbit_params){.wall = -1}, SHEATH_BAD_ARGUMENT, "wall");
    expect_failure((sheath_orbit_params){.outer = 2}, SHEATH_BAD_ARGUMENT, "outer");
    expect_failure((sheath_orbit_params){.ions = 3}, SHEATH_BAD_ARGUMENT, "ions");
    expect_failure(probe(SHEATH_CARTESIAN, 1, -1), SHEATH_BAD_ARGUMENT, "curved");
    sheath_orbit_params params = probe(SHEATH_SPHERICAL, 1, -1);
    params.plasma_density = 0.5;
    expect_failure(params, SHEATH_BAD_ARGUMENT, "plasma_density");
    params.ions = SHEATH_IONS_NONE;
    expect_failure(params, SHEATH_BAD_ARGUMENT, "Maxwellian");
    params.gap = 1;
    expect_failure(params, SHEATH_BAD_ARGUMENT, "gap");
    sheath_solution *solution;
    ASSERT_FAILS(try_orbit(cathode_gap(0), 1e-7, &solution), SHEATH_BAD_ARGUMENT, "tolerance");
    sheath_context *context;
    ASSERT_FAILS(sheath_orbit_create(NULL, &context, LAST_ERROR), SHEATH_BAD_ARGUMENT, "params");
}
END_TEST

START_TEST(no_sheath_comes_with_its_reason)
{
    expect_failure((sheath_orbit_params){.gap = 1, .mach = 2, .phi_wall = 2}, SHEATH_NO_SHEATH,
                   "phi_wall");
    ck_assert_int_eq(last_error.reason, SHEATH_REASON_IONS_REFLECTED);
    sheath_orbit_params params = {.wall = SHEATH_WALL_FLOATING,
                                  .ions = SHEATH_IONS_NONE,
                                  .gap = 1,
                                  .temperature_ratio = 1,
                                  .emission = 1};
    expect_failure(params, SHEATH_NO_SHEATH, "net current");
    params = probe(SHEATH_SPHERICAL, 1, 0);
    params.wall = SHEATH_WALL_FLOATING;
    params.mass_ratio = INFINITY;
    expect_failure(params, SHEATH_NO_SHEATH, "net current");
    ck_assert_int_eq(last_error.reason, SHEATH_REASON_CURRENT_UNREACHABLE);
}
END_TEST

START_TEST(empty_gap_has_the_vacuum_field)
{
    sheath_solution *solution = solve_orbit(
        (sheath_orbit_params){
            .geometry = _i, .ions = SHEATH_IONS_NONE, .radius = 1, .gap = 3, .phi_wall = 8},
        0);
    ASSERT_NEAR(phi_at(solution, 1), ((double[]){16.0 / 3, 4, 8.0 / 3}[_i]), 1e-4);
    sheath_solution_free(solution);
}
END_TEST

// With no field, each species lacks only the orbits in the wall's shadow.
START_TEST(unbiased_wall_only_casts_a_shadow)
{
    sheath_solution *solution = solve_orbit(probe(_i, 2, 0), 0);
    const double distances[] = {0, 0.01, 2, 100, 1e6, DBL_MAX};
    for (int k = 0; k < COUNT(distances); k++) {
        const double sine = 2 / (2 + distances[k]);
        const double shadow = _i == 1 ? asin(sine) / PI : (1 - sqrt(1 - sine * sine)) / 2;
        const sheath_point point = point_of(solution, distances[k]);
        ASSERT_NEAR(point.phi, 0, 1e-12);
        ASSERT_NEAR(point.n_plasma, 1 - shadow, 1e-7);
        ASSERT_NEAR(point.n_ion, 1 - shadow, 1e-7);
    }
    sheath_solution_free(solution);
}
END_TEST

// Equal half-Maxwellians are neutral, although the plane is then its own barrier everywhere.
START_TEST(unbiased_plane_has_no_field)
{
    sheath_solution *solution = solve_orbit(
        (sheath_orbit_params){.ions = SHEATH_IONS_MAXWELLIAN, .gap = 2, .plasma_density = 1}, 0);
    ASSERT_NEAR(phi_at(solution, 1), 0, 1e-4);
    sheath_solution_free(solution);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_number_is_refused_by_name, 0, COUNT(ranges));
    tcase_add_test(tests, choices_must_fit_together);
    tcase_add_test(tests, no_sheath_comes_with_its_reason);
    tcase_add_loop_test(tests, empty_gap_has_the_vacuum_field, 0, 3);
    tcase_add_loop_test(tests, unbiased_wall_only_casts_a_shadow, 1, 3);
    tcase_add_test(tests, unbiased_plane_has_no_field);
}
