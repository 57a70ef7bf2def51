// Draws of the users' jobs with curved walls are answered, and pass the second method's checks.
// SHEATH_DRAWS sets how many of each.
#include "orbit/oracle.h"
#include "support/wall_jobs.h"

static const char *const names[] = {"Nose", "Emissive probe", "Cold probe", "Dust", "Spacecraft"};

// The same wall in the model's units, with the thermionic flux that the result reports.
static sheath_orbit_params scaled(const sheath_wall_params *si, const sheath_wall_result *result)
{
    const double volts = si->electron_temperature_ev, charge = 1.602176634e-19,
                 mass = 9.1093837015e-31;
    const double thermal = charge * si->density_per_m3 * sqrt(charge * volts / (2 * PI * mass));
    sheath_orbit_params params = probe(si->geometry, si->radius_m / result->debye_length_m, 0);
    params.temperature_ratio = volts * 11604.51812 / si->wall_temperature_kelvin;
    params.emission = result->thermionic_a_per_m2 / thermal;
    params.mass_ratio = si->ion_mass_kg / mass;
    params.ion_temperature = si->ion_temperature_ev / volts;
    params.secondary_yield = si->secondary_yield;
    params.secondary_temperature = si->secondary_temperature_ev / volts;
    params.photo_flux = si->photo_current_a_per_m2 / thermal;
    params.photo_temperature = si->photo_temperature_ev / volts;
    return params;
}

static sheath_wall_params drawn(const char *job, long index)
{
    uint64_t seed = 1;
    for (long draw = 0; draw < index; draw++)
        wall_job_named(job)->draw(&seed);
    return wall_job_named(job)->draw(&seed);
}

static sheath_summary checked(const char *job, long index)
{
    const sheath_wall_params si = drawn(job, index);
    sheath_wall_result result = {.size = sizeof result};
    sheath_solution *solution;
    ASSERT_OK(sheath_wall_solve(&si, NULL, &solution, &result, LAST_ERROR));
    const sheath_orbit_params params = scaled(&si, &result);
    const misfits found = examine(&params, solution);
    ck_assert_msg(worst_misfit(found) < 1, "draw %ld: density %g, flux %g, Poisson %g", index,
                  found.density, found.flux, found.poisson);
    if (si.wall == SHEATH_WALL_FLOATING)
        ASSERT_NEAR(result.net_a_per_m2, 0, 1e-4 * result.plasma_a_per_m2);
    const sheath_summary summary = summary_of(solution);
    ck_assert(summary.several_states == ((result.cautions & SHEATH_CAUTION_SEVERAL_STATES) != 0));
    sheath_solution_free(solution);
    return summary;
}

START_TEST(a_sample_of_each_job_is_right)
{
    for (long draw = 0; draw < draw_count(8); draw++)
        checked(names[_i], draw);
}
END_TEST

// Large walls with weak sheaths that are crowded with emitted electrons.
static const struct {
    long draw;
    sheath_shape shape;
} crowded[] = {
    {4766, SHEATH_SHAPE_VIRTUAL_CATHODE},  // floating and nearly as hot as the plasma; a deep well
    {6292, SHEATH_SHAPE_VIRTUAL_CATHODE},  // biased; a shallow well far from the wall
    {16443, SHEATH_SHAPE_INVERSE_SHEATH}}; // biased, with a nearly flat presheath

START_TEST(a_crowded_nose_is_right)
{
    ck_assert_int_eq(checked("Nose", crowded[_i].draw).shape, crowded[_i].shape);
}
END_TEST

// A floating wall that is nearly as hot as the plasma, and a biased one. Newton's method loses the
// state of each as the mesh is refined. Rounding decides whether the first has an estimate by then,
// and so which of two messages gives its advice.
static const long broad[] = {5431, 7014};

START_TEST(a_broad_virtual_cathode_is_refused)
{
    const sheath_wall_params si = drawn("Nose", broad[_i]);
    sheath_wall_result result = {.size = sizeof result};
    ASSERT_FAILS(sheath_wall_summary(&si, &result, LAST_ERROR), SHEATH_NOT_CONVERGED,
                 _i ? "V was lost on a finer mesh" : "slightly different");
}
END_TEST

// This wall also has a state with four wells, whose minimum is at 10.6. The figures are release
// 1.0's.
START_TEST(a_nose_gets_no_wells_by_chance)
{
    const sheath_summary summary = checked("Nose", 1053);
    ASSERT_NEAR(summary.phi_min, -0.92364, 1.5e-4);
    ASSERT_NEAR(summary.distance_min, 2.88, 0.02);
}
END_TEST

// Most of these points take over a neighbour's correction. Single calls at a tenth of the tolerance
// share neither that nor the mesh.
START_TEST(a_close_curve_stays_within_its_estimates)
{
    enum {
        POINTS = 80
    };
    static sheath_wall_params params[POINTS];
    static sheath_wall_result points[POINTS] = {{.size = sizeof *points}};
    for (int i = 0; i < POINTS; i++) {
        params[i] = drawn("Nose", 1);
        params[i].wall = SHEATH_WALL_BIASED;
        params[i].bias_v = -22 + 0.2 * i;
    }
    ASSERT_OK(sheath_wall_array(POINTS, params, NULL, points, NULL, NULL, LAST_ERROR));
    for (int i = 5; i < POINTS; i += 7) {
        const sheath_options options = {.size = sizeof options, .tolerance = 1e-5};
        sheath_wall_result exact = {.size = sizeof exact};
        sheath_solution *solution;
        ASSERT_OK(sheath_wall_solve(params + i, &options, &solution, &exact, LAST_ERROR));
        sheath_solution_free(solution);
        ASSERT_NEAR(points[i].potential_min_v, exact.potential_min_v, points[i].error_estimate_v);
        ASSERT_RELATIVE(points[i].ion_a_per_m2, exact.ion_a_per_m2, 1e-4);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_sample_of_each_job_is_right, 0, COUNT(names));
    tcase_add_loop_test(tests, a_crowded_nose_is_right, 0, COUNT(crowded));
    tcase_add_loop_test(tests, a_broad_virtual_cathode_is_refused, 0, COUNT(broad));
    tcase_add_test(tests, a_nose_gets_no_wells_by_chance);
    tcase_add_test(tests, a_close_curve_stays_within_its_estimates);
}
