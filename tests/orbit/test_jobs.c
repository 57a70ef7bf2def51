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

START_TEST(a_sample_of_each_job_is_right)
{
    uint64_t seed = 1;
    for (long draw = 0; draw < draw_count(8); draw++) {
        const sheath_wall_params si = wall_job_named(names[_i])->draw(&seed);
        sheath_wall_result result = {.size = sizeof result};
        sheath_solution *solution;
        ASSERT_OK(sheath_wall_solve(&si, NULL, &solution, &result, LAST_ERROR));
        const sheath_orbit_params params = scaled(&si, &result);
        const misfits found = examine(&params, solution);
        ck_assert_msg(worst_misfit(found) < 1, "draw %ld: density %g, flux %g, Poisson %g", draw,
                      found.density, found.flux, found.poisson);
        if (si.wall == SHEATH_WALL_FLOATING)
            ASSERT_NEAR(result.net_a_per_m2, 0, 1e-4 * result.plasma_a_per_m2);
        sheath_solution_free(solution);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_sample_of_each_job_is_right, 0, COUNT(names));
}
