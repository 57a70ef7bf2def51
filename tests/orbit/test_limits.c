// The ends of the orbit model's range, against the theories that hold there.
#include "orbit/cases.h"

// Mott-Smith and Langmuir's currents; chi is the bias over the attracted species' temperature.
static double orbit_limited(int geometry, double chi)
{
    if (geometry == SHEATH_SPHERICAL)
        return 1 + chi;
    return 2 * sqrt(chi / PI) + (chi < 500 ? exp(chi) * erfc(sqrt(chi)) : 1 / sqrt(PI * chi));
}

START_TEST(orbit_limited_as_the_radius_shrinks)
{
    const double radii[] = {10, 3, 1, 0.3, 0.1};
    double shortfall = 1;
    for (int k = 0; k < COUNT(radii); k++) {
        sheath_orbit_params params = probe(_i, radii[k], -3);
        params.ion_temperature = 0.5;
        const double next = 1 - thermal_currents(params) / orbit_limited(_i, 6);
        ck_assert(next > -1e-6 && next < shortfall + 1e-6);
        shortfall = next;
    }
    ck_assert_double_lt(shortfall, 1e-3);
}
END_TEST

START_TEST(smallest_walls_are_orbit_limited_at_any_bias)
{
    const int geometry = 1 + _i % 2;
    const double bias = (double[]){1e-3, 3, 300, 1e5}[_i / 2];
    sheath_orbit_params params = probe(geometry, 1e-6, -bias);
    params.ion_temperature = 0.1;
    ASSERT_RELATIVE(thermal_currents(params), orbit_limited(geometry, 10 * bias), 1e-3);
    params.phi_wall = bias;
    ASSERT_RELATIVE(summarise_orbit(params).flux_plasma, orbit_limited(geometry, bias), 1e-3);
}
END_TEST

// Spitzer's grain in hydrogen: the root of exp(phi) sqrt(mi / me) = 1 - phi is -2.5039.
START_TEST(small_grain_floats_at_the_orbit_limited_potential)
{
    sheath_orbit_params params = probe(SHEATH_SPHERICAL, 0.1, 0);
    params.wall = SHEATH_WALL_FLOATING;
    const sheath_summary summary = summarise_orbit(params);
    const double phi = summary.phi_wall;
    ASSERT_RELATIVE(exp(phi) * sqrt(1836.15267343), 1 - phi, 5e-4);
    ASSERT_NEAR(summary.energy_plasma, 2, 1e-6);
    ASSERT_NEAR(summary.energy_ion, (2 - phi) / (1 - phi) - phi, 1e-3);
}
END_TEST

// Electrons leave a positive sphere if their whole energy is enough: a share (1 + chi) exp(-chi).
static double escaping_share(double phi, double temperature)
{
    return phi > 0 ? (1 + phi / temperature) * exp(-phi / temperature) : 1;
}

static double collected_share(double charge_times_phi, double temperature)
{
    const double chi = -charge_times_phi / temperature;
    return chi > 0 ? 1 + chi : exp(chi);
}

// Each current of orbit-limited theory, with every kind of particle at once.
START_TEST(small_grain_balances_every_species)
{
    const sheath_ion ions[] = {{sizeof *ions, 0.7, 1, 1836, 0.5}, {sizeof *ions, 0.3, 2, 7300, 2}};
    sheath_orbit_params params = probe(SHEATH_SPHERICAL, 1e-5, 0);
    params.wall = SHEATH_WALL_FLOATING;
    params.ion_temperature = 0;
    params.ion_species = ions;
    params.ion_count = 2;
    params.hot_share = params.reflection = params.secondary_temperature = 0.1;
    params.hot_temperature = 8;
    params.secondary_yield = params.ion_induced_yield = params.ion_induced_temperature = 0.4;
    params.photo_flux = _i ? 30 : 0.01;
    params.photo_temperature = 0.2;
    const sheath_summary summary = summarise_orbit(params);
    const double phi = summary.phi_wall;
    const double arriving =
        0.9 * collected_share(-phi, 1) + 0.1 * sqrt(8) * collected_share(-phi, 8);
    double particles = 0, charge = 0;
    for (int k = 0; k < 2; k++) {
        const sheath_ion ion = ions[k];
        const double current = ion.share * sqrt(ion.temperature / ion.mass_ratio) *
                               collected_share(ion.charge * phi, ion.temperature);
        ASSERT_RELATIVE(summary.species_flux[k] * sqrt(2 * PI / 1836), current, 1e-3);
        particles += current / ion.charge;
        charge += current;
    }
    const double escaping = 0.4 * arriving * escaping_share(phi, 0.1) +
                            0.4 * particles * escaping_share(phi, 0.4) +
                            params.photo_flux * escaping_share(phi, 0.2);
    ck_assert(_i ? phi > 0 : phi < 0);
    ASSERT_RELATIVE(summary.flux_plasma, 0.9 * arriving, 1e-3);
    ASSERT_RELATIVE(summary.flux_secondary, 0.4 * arriving, 1e-3);
    ASSERT_RELATIVE(summary.flux_ion_induced, 0.4 * particles, 1e-3);
    ASSERT_RELATIVE(escaping + charge, 0.9 * arriving, 1e-3);
}
END_TEST

START_TEST(equal_species_act_as_one)
{
    sheath_orbit_params params = _i < 2 ? probe(1 + _i, 5, 0) : cathode_gap(_i - 2);
    params.wall = SHEATH_WALL_FLOATING;
    params.phi_wall = 0;
    params.emission = 2;
    params.mach *= 2;
    const sheath_summary single = summarise_orbit(params);
    sheath_ion ions[8];
    for (int k = 0; k < 8; k++)
        ions[k] =
            (sheath_ion){sizeof *ions, (k + 1) / 36.0, 1, 1836.15267343, params.ion_temperature};
    params.ion_temperature = 0;
    params.ion_species = ions;
    params.ion_count = 8;
    params.hot_share = 0.3;
    params.hot_temperature = 1;
    params.emission = params.photo_flux = 1;
    params.photo_temperature = 1 / params.temperature_ratio;
    const sheath_summary mixed = summarise_orbit(params);
    ASSERT_NEAR(mixed.phi_wall, single.phi_wall, mixed.error_estimate + single.error_estimate);
    ASSERT_RELATIVE(mixed.flux_escaping, single.flux_escaping, 1e-4);
    ASSERT_RELATIVE(mixed.energy_ion, single.energy_ion, 1e-4);
    ASSERT_RELATIVE(mixed.species_flux[3], single.flux_ion / 9, 1e-4);
}
END_TEST

static sheath_orbit_params radial_ions(int geometry, double radius, double phi_wall)
{
    sheath_orbit_params params = probe(geometry, radius, phi_wall);
    params.ions = SHEATH_IONS_COLD;
    params.ion_temperature = 0;
    return params;
}

// Allen, Boyd and Reynolds' equation with Boltzmann electrons, integrated inwards by Runge and
// Kutta's rule from the neutral solution far away. `current` is the ions' density times their speed
// times r^geometry. Returns the potential at the radius.
static double integrate_radial_ions(int geometry, double current, double radius)
{
    double r = 30 * pow(current, 1.0 / geometry) / geometry, phi = 0;
    for (int k = 0; k < 20; k++)
        phi = -pow(current / (pow(r, geometry) * exp(phi)), 2) / 2;
    double slope = -2 * geometry * phi / (r * (1 + 2 * phi));
    while (r > radius) {
        const double h = -fmin(r - radius, fmin(0.2 * sqrt(-phi), 2e-3 * r));
        double rate[2] = {0, 0}, sum[2] = {0, 0};
        for (int stage = 0; stage < 4; stage++) {
            const double part = h * (double[]){0, 0.5, 0.5, 1}[stage];
            const double value = phi + part * rate[0];
            rate[0] = slope + part * rate[1];
            rate[1] = exp(value) - current / (pow(r + part, geometry) * sqrt(-2 * value)) -
                      geometry * rate[0] / (r + part);
            for (int j = 0; j < 2; j++)
                sum[j] += rate[j] * (stage % 3 ? 2 : 1);
        }
        phi += h * sum[0] / 6;
        slope += h * sum[1] / 6;
        r += h;
    }
    return phi;
}

// At this bias the wall takes too few electrons to matter.
START_TEST(radial_ions_follow_allen_boyd_and_reynolds)
{
    const int geometry = 1 + _i % 2;
    const double radius = (double[]){0.01, 0.3, 1, 10, 100}[_i / 2];
    const double flux = summarise_orbit(radial_ions(geometry, radius, -20)).flux_ion;
    ASSERT_NEAR(integrate_radial_ions(geometry, flux * pow(radius, geometry), radius), -20, 2e-3);
}
END_TEST

// From a separate integration of the same equation, in units of n0 sqrt(Te / (2 pi mi)).
START_TEST(radial_ions_to_a_cylinder)
{
    const double radius = (double[]){0.3, 1, 10}[_i];
    const sheath_summary summary = summarise_orbit(radial_ions(SHEATH_CYLINDRICAL, radius, -10));
    ASSERT_RELATIVE(summary.flux_ion * sqrt(2 * PI), ((double[]){25.0, 10.6, 3.04}[_i]), 2e-3);
}
END_TEST

// Bohm's presheath brings exp(-1/2) of the ions to the speed of sound, and the kinetic model's
// sheath joins that to the wall.
START_TEST(largest_walls_have_a_presheath_and_a_planar_sheath)
{
    const sheath_summary curved = summarise_orbit(radial_ions(_i, 1e6, -20));
    ASSERT_RELATIVE(curved.flux_ion, exp(-0.5), 1e-3);
    const sheath_kinetic_params params = {
        .size = sizeof params, .temperature_ratio = 1, .phi_wall = -19.5};
    sheath_context *context;
    sheath_solution *plane;
    ASSERT_OK(sheath_kinetic_create(&params, &context, LAST_ERROR));
    ASSERT_OK(sheath_solve(context, NULL, &plane, LAST_ERROR));
    ASSERT_RELATIVE(curved.slope_wall, summary_of(plane).slope_wall * exp(-0.25), 1e-3);
    sheath_solution_free(plane);
    sheath_context_free(context);
}
END_TEST

// Where the radius is large the solver holds the potential in another coordinate.
START_TEST(no_jump_where_the_coordinate_changes)
{
    sheath_orbit_params params = probe(_i, 1e3, 0);
    params.wall = SHEATH_WALL_FLOATING;
    params.emission = 0.1;
    const sheath_summary above = summarise_orbit(params);
    params.radius *= 1 - 1e-9;
    ASSERT_NEAR(summarise_orbit(params).phi_wall, above.phi_wall, above.error_estimate);
}
END_TEST

// Child's law for the attracted particles gives the thickness of a thin sheath at high voltage,
// and with it the field at the wall.
START_TEST(highest_voltages_follow_childs_law)
{
    const double phi = _i < 2 ? -1e5 : 1e5;
    const sheath_summary summary = summarise_orbit(probe(1 + _i % 2, 1e6, phi));
    const double flux = phi < 0 ? summary.flux_ion : summary.flux_plasma / sqrt(2 * PI);
    ASSERT_RELATIVE(fabs(summary.slope_wall), sqrt(2 * flux * sqrt(2e5)), 0.01);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, orbit_limited_as_the_radius_shrinks, 1, 3);
    tcase_add_loop_test(tests, smallest_walls_are_orbit_limited_at_any_bias, 0, 8);
    tcase_add_test(tests, small_grain_floats_at_the_orbit_limited_potential);
    tcase_add_loop_test(tests, small_grain_balances_every_species, 0, 2);
    tcase_add_loop_test(tests, equal_species_act_as_one, 0, 5);
    tcase_add_loop_test(tests, radial_ions_follow_allen_boyd_and_reynolds, 0, 10);
    tcase_add_loop_test(tests, radial_ions_to_a_cylinder, 0, 3);
    tcase_add_loop_test(tests, largest_walls_have_a_presheath_and_a_planar_sheath, 1, 3);
    tcase_add_loop_test(tests, no_jump_where_the_coordinate_changes, 1, 3);
    tcase_add_loop_test(tests, highest_voltages_follow_childs_law, 0, 4);
}
