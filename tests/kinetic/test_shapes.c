// Distributions, run set-ups, the emission limit and the user's stepper, for a sheath of each shape
// with every species. The expected values are conservation laws and the distributions' own moments.
#include "kinetic/checks.h"
#include "kinetic/moments.h"
#include "kinetic/sheaths.h"

#include <gsl/gsl_odeiv2.h>

#define SQRT_TWO_PI 2.5066282746310005

static const sheath_ion ions[] = {
    {sizeof ions[0], 0.6, 1, 1836, 0.6},
    {sizeof ions[0], 0.3, 2, 7294, 1.5},
    {sizeof ions[0], 0.1, 5, 3e4, 0}, // only where the wall attracts ions
};

static const struct {
    int shape, branch;
    double phi_wall, emission;
    size_t ion_count;
} cases[] = {
    {SHEATH_SHAPE_ION_SHEATH, SHEATH_BRANCH_AUTO, -3, 0.1, 3},
    {SHEATH_SHAPE_VIRTUAL_CATHODE, SHEATH_BRANCH_AUTO, -1, 8, 3},
    {SHEATH_SHAPE_VIRTUAL_CATHODE, SHEATH_BRANCH_AUTO, 0.6, 3e4, 2}, // turns some ions back
    {SHEATH_SHAPE_INVERSE_SHEATH, SHEATH_BRANCH_INVERSE, 0.3, 8, 2},
    {SHEATH_SHAPE_ELECTRON_SHEATH, SHEATH_BRANCH_AUTO, 2.5, 0.1, 2},
};

static const int electron_species[] = {SHEATH_SPECIES_PLASMA,    SHEATH_SPECIES_HOT,
                                       SHEATH_SPECIES_EMITTED,   SHEATH_SPECIES_PHOTO,
                                       SHEATH_SPECIES_SECONDARY, SHEATH_SPECIES_ION_INDUCED};

// It points into a static array.
static sheath_kinetic_params params_of(int index)
{
    static sheath_ion present[COUNT(ions)];
    memcpy(present, ions, sizeof ions);
    if (cases[index].ion_count == 2)
        present[0].share += ions[2].share;
    return KINETIC(.branch = cases[index].branch, .phi_wall = cases[index].phi_wall,
                   .emission = cases[index].emission, .temperature_ratio = 10,
                   .ion_species = present, .ion_count = cases[index].ion_count, .hot_share = 0.04,
                   .hot_temperature = 5, .reflection = 0.15, .secondary_yield = 0.3,
                   .secondary_temperature = 0.15, .ion_induced_yield = 0.2,
                   .ion_induced_temperature = 0.25, .photo_flux = 0.1, .photo_temperature = 0.3);
}

static sheath_solution *solve_case(int index)
{
    sheath_solution *solution = solve_kinetic(params_of(index));
    ck_assert_int_eq(summary_of(solution).shape, cases[index].shape);
    return solution;
}

typedef struct sums {
    double density, flux, pressure;
    double heat; // the flux of kinetic energy, with one temperature of sideways motion
} sums;

static void add_species(const sheath_solution *solution, int species, double x, double charge,
                        sums *total)
{
    const sheath_distribution d = distribution_at(solution, species, x);
    ASSERT_RELATIVE(moment(&d, 0), d.density, 1e-11);
    ASSERT_NEAR(moment(&d, 1), d.flux, 1e-12 * (1 + d.density));
    total->density += d.density;
    total->flux += d.flux;
    total->pressure += d.mass_ratio * moment(&d, 2) / charge;
    total->heat += (d.mass_ratio * moment(&d, 3) / 2 + d.temperature * d.flux) / charge;
}

// Plasma electrons, emitted electrons and ions.
static void sum_species(const sheath_solution *solution, size_t ion_count, double x, sums total[3])
{
    total[0] = total[1] = total[2] = (sums){0};
    for (int k = 0; k < COUNT(electron_species); k++)
        add_species(solution, electron_species[k], x, 1, &total[k >= 2]);
    for (int k = 0; k < (int)ion_count; k++)
        add_species(solution, SHEATH_SPECIES_MIXTURE + k, x, ions[k].charge, &total[2]);
}

START_TEST(moments_give_densities_fluxes_and_force_balance)
{
    sheath_solution *solution = solve_case(_i);
    const sheath_summary summary = summary_of(solution);
    const double distances[] = {0, 1e-3, 0.03, 0.3, 1, 4, 1e4};
    double force_at_wall = 0;
    for (int k = 0; k < COUNT(distances); k++) {
        const sheath_point point = point_of(solution, distances[k]);
        sums total[3];
        sum_species(solution, cases[_i].ion_count, distances[k], total);
        ASSERT_RELATIVE(total[0].density, point.n_plasma, 1e-11);
        ASSERT_RELATIVE(total[1].density, point.n_emitted, 1e-11);
        // Where the wall turns ions back, their density there goes as the root of phi's rounding.
        ASSERT_RELATIVE(total[2].density, point.n_ion, k == 0 ? 1e-7 : 1e-11);
        ASSERT_RELATIVE(total[0].flux, -summary.flux_plasma / SQRT_TWO_PI, 1e-12);
        ASSERT_RELATIVE(total[1].flux, summary.flux_escaping / SQRT_TWO_PI, 1e-12);
        ASSERT_RELATIVE(total[2].flux, -summary.flux_ion / sqrt(ions[0].mass_ratio), 1e-12);
        // The particles' pressure less the field's tension is the same everywhere.
        const double force = total[0].pressure + total[1].pressure + total[2].pressure -
                             point.slope * point.slope / 2;
        force_at_wall = k == 0 ? force : force_at_wall;
        ASSERT_NEAR(force, force_at_wall, 1e-8 * fmax(1, summary.slope_wall * summary.slope_wall));
    }
    sheath_solution_free(solution);
}
END_TEST

START_TEST(moments_give_the_energies_at_the_wall)
{
    sheath_solution *solution = solve_case(_i);
    const sheath_summary summary = summary_of(solution);
    sums total[3];
    sum_species(solution, cases[_i].ion_count, 0, total);
    ASSERT_NEAR(total[0].heat / total[0].flux, summary.energy_plasma, 1e-8);
    ASSERT_NEAR(total[1].heat / total[1].flux, summary.energy_escaping, 1e-8);
    ASSERT_NEAR(total[2].heat / total[2].flux, summary.energy_ion, 1e-8);
    sheath_solution_free(solution);
}
END_TEST

// The flux away from the wall, or towards it.
static double one_way(const sheath_solution *solution, int species, double x, bool outward)
{
    const sheath_distribution d = distribution_at(solution, species, x);
    return outward ? moment_between(&d, 1, 0, INFINITY) : -moment_between(&d, 1, -INFINITY, 0);
}

static double least_inward_speed(const sheath_solution *solution, int species, double x)
{
    return fmax(-distribution_at(solution, species, x).velocity_max, 0);
}

static void check_run(const sheath_solution *solution, size_t ion_count,
                      const sheath_run_setup *run)
{
    const double end = run->length;
    ASSERT_NEAR(point_of(solution, end).phi, run->phi_end, 1e-12);
    ASSERT_NEAR(point_of(solution, 0).phi, run->phi_wall, 1e-9);
    const double fluxes[] = {run->plasma_flux, run->hot_flux,       run->emitted_flux,
                             run->photo_flux,  run->secondary_flux, run->ion_induced_flux};
    for (int k = 0; k < COUNT(fluxes); k++)
        ASSERT_RELATIVE(fluxes[k], one_way(solution, electron_species[k], k < 2 ? end : 0, k >= 2),
                        1e-8);
    ASSERT_NEAR(run->plasma_speed, least_inward_speed(solution, SHEATH_SPECIES_PLASMA, end), 1e-9);
    for (int k = 0; k < (int)ion_count; k++) {
        const int species = SHEATH_SPECIES_MIXTURE + k;
        ASSERT_RELATIVE(run->species_flux[k] * ions[k].charge,
                        one_way(solution, species, end, false), 1e-10);
        ASSERT_NEAR(run->species_speed[k], least_inward_speed(solution, species, end), 1e-11);
    }
    ck_assert(run->ion_flux == run->species_flux[0] && run->ion_speed == run->species_speed[0]);
}

START_TEST(run_injects_what_the_solution_has_at_its_ends)
{
    sheath_solution *solution = solve_case(_i);
    const double inside = cases[_i].shape >= SHEATH_SHAPE_INVERSE_SHEATH ? 0.2 : -0.2;
    sheath_run_setup run = {.size = sizeof run};
    for (int k = 0; k < 2; k++) {
        ASSERT_OK(sheath_kinetic_run_setup(solution, k * inside, &run, LAST_ERROR));
        ck_assert(run.length > 0 && (k == 0 || run.phi_end == inside));
        check_run(solution, cases[_i].ion_count, &run);
    }
    ASSERT_FAILS(sheath_kinetic_run_setup(solution, -inside, &run, LAST_ERROR), SHEATH_BAD_ARGUMENT,
                 "phi_end");
    sheath_solution_free(solution);
}
END_TEST

// The limit is the ion branch's, whatever the wall emits now.
START_TEST(field_changes_sign_at_the_emission_limit)
{
    sheath_kinetic_params params = params_of(0);
    params.wall = _i % 3;
    params.edge = _i / 3;
    params.mach = params.edge == SHEATH_EDGE_MACH_AT_LEAST ? 2 : 0;
    params.phi_wall = params.wall == SHEATH_WALL_BIASED ? -2 : 0;
    params.net_current = params.wall == SHEATH_WALL_CURRENT ? 0.3 : 0;
    const double limit = limit_of(params);
    for (int sign = -1; sign <= 1; sign++) {
        params.emission = limit * (1 + sign * 1e-8);
        const sheath_summary summary = summarize_kinetic(params);
        ASSERT_NEAR(summary.slope_wall, 0, sign ? 1e-3 : 1e-6);
        ck_assert(sign == 0 || (summary.slope_wall * sign < 0 && summary.shape == (sign > 0)));
        ASSERT_RELATIVE(limit_of(params), limit, 1e-13);
    }
}
END_TEST

START_TEST(wall_without_a_limit_says_so)
{
    sheath_kinetic_params params = params_of(_i == 0 ? 0 : COUNT(cases) - 1);
    params.photo_flux = _i == 0 ? 100 : params.photo_flux; // over the limit by itself
    double limit;
    ASSERT_FAILS(sheath_kinetic_emission_limit(&params, &limit, LAST_ERROR), SHEATH_NO_SHEATH, "");
    ck_assert(isnan(limit));
}
END_TEST

// GSL's Cash-Karp method. `user` counts down to a failure.
static int cash_karp(sheath_rhs rhs, void *system, size_t dimension, double t, double h, double *y,
                     double *y_error, void *user)
{
    const gsl_odeiv2_system equations = {rhs, NULL, dimension, system};
    gsl_odeiv2_step *step = gsl_odeiv2_step_alloc(gsl_odeiv2_step_rkck, dimension);
    const int code = gsl_odeiv2_step_apply(step, t, h, y, y_error, NULL, NULL, &equations);
    gsl_odeiv2_step_free(step);
    return --*(long *)user == 0 ? 42 : code;
}

// The last case is a virtual cathode with cold ions.
START_TEST(users_stepper_drives_the_profile)
{
    sheath_solution *own,
        *standard =
            _i < COUNT(cases)
                ? solve_case(_i)
                : solve_kinetic(KINETIC(.temperature_ratio = 10, .phi_wall = -2.57, .emission = 8));
    const sheath_context *context = sheath_solution_context(standard);
    long countdown = -1;
    const sheath_options options = {sizeof options, .stepper = cash_karp,
                                    .stepper_user = &countdown};
    ASSERT_OK(sheath_solve(context, &options, &own, LAST_ERROR));
    ck_assert_int_lt(countdown, -10);
    for (int k = -3; k <= 1; k++)
        ASSERT_NEAR(point_of(own, 3 * pow(5, k)).phi, point_of(standard, 3 * pow(5, k)).phi, 1e-9);
    sheath_solution_free(own);
    countdown = 5;
    ASSERT_FAILS(sheath_solve(context, &options, &own, LAST_ERROR), SHEATH_STOPPED, "42");
    sheath_solution_free(standard);
}
END_TEST

// Against the closed forms of a uniform plasma.
START_TEST(current_inside_the_jump_leaves_no_drop)
{
    const sheath_kinetic_params params =
        KINETIC(.wall = SHEATH_WALL_CURRENT, .net_current = _i ? 0.1 : -0.1, .mach = 11,
                .temperature_ratio = 2, .emission = 0.13, .mass_ratio = 100,
                .ion_temperature = 0.6);
    sheath_solution *solution = solve_kinetic(params);
    const sheath_summary summary = summary_of(solution);
    ck_assert(has_no_drop(&params, &summary));
    ck_assert_pstr_eq(check_no_drop(&params, solution), NULL);
    sheath_solution_free(solution);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, current_inside_the_jump_leaves_no_drop, 0, 2);
    tcase_add_loop_test(tests, moments_give_densities_fluxes_and_force_balance, 0, COUNT(cases));
    tcase_add_loop_test(tests, moments_give_the_energies_at_the_wall, 0, COUNT(cases));
    tcase_add_loop_test(tests, run_injects_what_the_solution_has_at_its_ends, 0, COUNT(cases));
    tcase_add_loop_test(tests, field_changes_sign_at_the_emission_limit, 0, 9);
    tcase_add_loop_test(tests, wall_without_a_limit_says_so, 0, 2);
    tcase_add_loop_test(tests, users_stepper_drives_the_profile, 0, COUNT(cases) + 1);
}
