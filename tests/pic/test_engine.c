// The particle engine against closed forms, so that it is a witness independent of the library.
#include "simulation.h"
#include "support/support.h"

static const double RADIUS = 2;
static const double LENGTH = 3;

// With a uniform charge q, phi = -q r^2 / (2 (n + 1)) plus a harmonic function.
static double potential_of_unit_charge(int curvature, double distance)
{
    const double r = RADIUS + distance;
    const double harmonic[] = {r, log(r), 1 / r};
    return -r * r / (2 * (curvature + 1)) + harmonic[curvature];
}

static double slope_of_unit_charge(int curvature, double distance)
{
    const double r = RADIUS + distance;
    const double harmonic[] = {1, 1 / r, -1 / (r * r)};
    return -r / (curvature + 1) + harmonic[curvature];
}

START_TEST(the_field_of_a_uniform_charge_is_the_closed_form)
{
    const pic_domain domain = {_i,
                               RADIUS,
                               LENGTH,
                               potential_of_unit_charge(_i, 0),
                               potential_of_unit_charge(_i, LENGTH),
                               .refluxing = false};
    pic_grid grid;
    ck_assert(pic_grid_init(&grid, &domain, 300));
    memcpy(grid.node_charge, grid.node_volume, (grid.cells + 1) * sizeof(double));
    pic_grid_solve(&grid);
    for (size_t i = 0; i <= grid.cells; i++) {
        const double distance = (double)i * grid.spacing;
        ASSERT_NEAR(grid.node_phi[i], potential_of_unit_charge(_i, distance), 1e-5);
        ASSERT_NEAR(pic_grid_node_slope(&grid, i), slope_of_unit_charge(_i, distance), 3e-5);
    }
    pic_grid_free(&grid);
}
END_TEST

// The parabola whose top is at the far end.
START_TEST(a_refluxing_end_has_no_field)
{
    const pic_domain domain = {.radius = 1, .length = LENGTH, .phi_end = 7, .refluxing = true};
    pic_grid grid;
    ck_assert(pic_grid_init(&grid, &domain, 30));
    memcpy(grid.node_charge, grid.node_volume, (grid.cells + 1) * sizeof(double));
    pic_grid_solve(&grid);
    for (size_t i = 0; i <= grid.cells; i++) {
        const double left = LENGTH - (double)i * grid.spacing;
        ASSERT_NEAR(grid.node_phi[i], 7 - left * left / 2, 1e-12);
        ASSERT_NEAR(pic_grid_node_slope(&grid, i), left, 1e-12);
    }
    pic_grid_free(&grid);
}
END_TEST

START_TEST(the_plasma_starts_uniform)
{
    const pic_domain domain = {_i, RADIUS, LENGTH, 0, 0, .refluxing = false};
    pic_grid grid;
    ck_assert(pic_grid_init(&grid, &domain, 10));
    pic_species species = {.weight = pic_domain_volume(&domain) / 10000};
    ck_assert(pic_species_fill(&species, &domain));
    pic_species_deposit(&species, &grid, grid.node_charge);
    for (size_t i = 0; i <= grid.cells; i++)
        ASSERT_RELATIVE(grid.node_charge[i], grid.node_volume[i], 1e-4);
    pic_species_free(&species);
    pic_grid_free(&grid);
}
END_TEST

START_TEST(every_particle_that_is_due_enters)
{
    const pic_domain domain = {0, RADIUS, LENGTH, 0, 0, .refluxing = false};
    pic_grid grid;
    ck_assert(pic_grid_init(&grid, &domain, 12));
    pic_species species = {.source = {.kind = (pic_kind)_i, .mass = 1, .flux = 1, .least_speed = 1},
                           .weight = 0.125};
    ck_assert(pic_species_inject(&species, &grid, 0.5));
    ck_assert_uint_eq(species.count, 4);
    pic_species_deposit(&species, &grid, grid.node_charge);
    double total = 0;
    for (size_t i = 0; i <= grid.cells; i++)
        total += grid.node_charge[i];
    ASSERT_NEAR(total, 0.5, 1e-15);
    pic_species_free(&species);
    pic_grid_free(&grid);
}
END_TEST

// The share of all directions that lead back to the wall along a straight line.
static double view_of_wall(int curvature, double distance)
{
    const double sine = RADIUS / (RADIUS + distance);
    const double views[] = {0.5, 2 * asin(sine) / PIC_TWO_PI, (1 - sqrt(1 - sine * sine)) / 2};
    return views[curvature];
}

// Without charge the orbits are straight. Each Maxwellian then fills the directions that come from
// its own boundary, and the beam's density follows the area.
START_TEST(uncharged_particles_give_the_densities_of_geometry)
{
    const int curvature = _i % 3;
    const double flux = 1 / sqrt(PIC_TWO_PI);
    const pic_problem problem = {
        {curvature, RADIUS, LENGTH, 0, 0, .refluxing = false},
        PIC_KINDS,
        {{.kind = PIC_EMITTED, .mass = 1, .flux = 2 * flux, .thermal_speed = 2},
         {.kind = PIC_PLASMA, .mass = 1, .flux = flux, .thermal_speed = 1, .fills = true},
         {.kind = PIC_ION, .mass = 1, .flux = 1, .least_speed = 1, .fills = true}}};
    const pic_settings settings = {.cells = 10,
                                   .particles = 4000,
                                   .time_step = 0.1,
                                   .steps = 4000,
                                   .seed = 1,
                                   .quiet = _i < 3};
    pic_profile average;
    ck_assert(pic_profile_init(&average, settings.cells + 1));
    ck_assert(pic_simulate(&problem, &settings, &average));
    // Next to the wall the view has a square-root edge, which a node's weight smears.
    for (size_t i = 2; i < settings.cells; i++) {
        const double view = view_of_wall(curvature, average.distance[i]);
        const double focus = pow((RADIUS + LENGTH) / (RADIUS + average.distance[i]), curvature);
        ASSERT_NEAR(average.density[PIC_EMITTED][i], view, 0.01);
        ASSERT_NEAR(average.density[PIC_PLASMA][i], 1 - view, 0.01);
        ASSERT_RELATIVE(average.density[PIC_ION][i], focus, 0.005);
    }
    pic_profile_free(&average);
}
END_TEST

// Uncharged beams. With a yield y, a supply of 1 and refluxing, the flux to the wall is 1 / (1 -
// y).
START_TEST(secondaries_come_back_from_a_refluxing_end)
{
    const pic_problem problem = {{.radius = 1, .length = LENGTH, .refluxing = _i},
                                 2,
                                 {{.kind = PIC_EMITTED, .mass = 1, .least_speed = 2, .yield = 0.6},
                                  {.kind = PIC_PLASMA, .mass = 1, .least_speed = 1, .flux = 1}}};
    const pic_settings settings = {
        .cells = 6, .particles = 1000, .time_step = 0.05, .steps = 4000, .quiet = true};
    const double arriving = _i ? 1 / (1 - 0.6) : 1;
    pic_profile average;
    ck_assert(pic_profile_init(&average, settings.cells + 1));
    ck_assert(pic_simulate(&problem, &settings, &average));
    for (size_t i = 0; i <= settings.cells; i++) {
        ASSERT_RELATIVE(average.density[PIC_PLASMA][i], arriving, 1e-3);
        ASSERT_RELATIVE(average.density[PIC_EMITTED][i], 0.6 * arriving / 2, 1e-3);
    }
    pic_profile_free(&average);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_field_of_a_uniform_charge_is_the_closed_form, 0, 3);
    tcase_add_test(tests, a_refluxing_end_has_no_field);
    tcase_add_loop_test(tests, secondaries_come_back_from_a_refluxing_end, 0, 2);
    tcase_add_loop_test(tests, the_plasma_starts_uniform, 0, 3);
    tcase_add_loop_test(tests, every_particle_that_is_due_enters, 0, 2);
    tcase_add_loop_test(tests, uncharged_particles_give_the_densities_of_geometry, 0, 6);
}
