// A particle run that is told only what sheath_wall_run_setup says, at the coarsest resolution that
// it allows, must meet the wall. SHEATH_SEED picks the particles; each run prints its error.
#include "simulation.h"
#include "support/support.h"

#include <stdio.h>
#include <stdlib.h>

// CODATA 2018.
#define CHARGE 1.602176634e-19
#define ELECTRON_MASS 9.1093837015e-31
#define PERMITTIVITY 8.8541878128e-12

#define TOLERANCE 0.015
#define TE_EV 4.0
#define WALL_EV 0.8
#define WALL_KELVIN (WALL_EV * CHARGE / 1.380649e-23)
#define ION_KG (25 * ELECTRON_MASS)
// The Debye length is 0.149 mm, and the thermal electron current 536 A/m^2.
#define PLASMA .density_per_m3 = 1e16, .electron_temperature_ev = TE_EV
#define IONS .ion_mass_kg = ION_KG
#define WARM_IONS IONS, .ion_temperature_ev = TE_EV
#define MIXTURE .ion_species = mixture, .ion_count = 2
#define FLOATING .wall = SHEATH_WALL_FLOATING
#define BOX .edge = SHEATH_EDGE_SOURCE, .gap_m = 2.2e-3
#define EMITS(a_per_m2)                                                                            \
    .wall_temperature_kelvin = WALL_KELVIN, .emitted_current_a_per_m2 = (a_per_m2)

static const sheath_wall_ion mixture[] = {{sizeof *mixture, 0.6, 1, ION_KG, TE_EV, 0},
                                          {sizeof *mixture, 0.4, 2, 3 * ION_KG, TE_EV / 2, 0}};
static const sheath_wall_ion beams[] = {{sizeof *beams, 0.5, 2, ION_KG, 0, 0},
                                        {sizeof *beams, 0.5, 1, 2 * ION_KG, 0, 0}};

static const struct benchmark {
    const char *name;
    bool refluxing;
    sheath_wall_params wall;
} benchmarks[] = {
    {"plane", false, {PLASMA, IONS, .bias_v = -10}},
    {"plane, virtual cathode", false, {PLASMA, IONS, EMITS(2000), .bias_v = -10, .mach = 1.5}},
    {"plane, emission and marginal ions", false, {PLASMA, IONS, EMITS(800), .bias_v = -30}},
    {"plane, every species",
     false,
     {PLASMA, MIXTURE, EMITS(40), .bias_v = -12, .mach = 2.5, .hot_share = 0.1,
      .hot_temperature_ev = 12, .secondary_yield = 0.5, .secondary_temperature_ev = 2,
      .ion_induced_yield = 0.3, .ion_induced_temperature_ev = 3, .photo_current_a_per_m2 = 60,
      .photo_temperature_ev = 1.5}},
    {"inverse sheath",
     false,
     {PLASMA, WARM_IONS, EMITS(1000), FLOATING, .branch = SHEATH_BRANCH_INVERSE}},
    {"electron sheath", false, {PLASMA, WARM_IONS, .bias_v = 8, .branch = SHEATH_BRANCH_INVERSE}},
    {"box", true, {PLASMA, WARM_IONS, BOX, FLOATING}},
    {"box, cool ions", true, {PLASMA, IONS, .ion_temperature_ev = 0.8, BOX, FLOATING}},
    {"box, virtual cathode", true, {PLASMA, WARM_IONS, BOX, EMITS(500), FLOATING}},
    {"box, mixture", true, {PLASMA, MIXTURE, BOX, FLOATING}},
    {"box, biased", false, {PLASMA, WARM_IONS, BOX, .bias_v = -12}},
    {"planar gap",
     false,
     {PLASMA, .ion_species = beams, .ion_count = 2, EMITS(2000), .bias_v = -8, .mach = 2,
      .gap_m = 5e-4}},
    {"cylindrical gap",
     false,
     {PLASMA, MIXTURE, .bias_v = -12, .hot_share = 0.2, .hot_temperature_ev = 12,
      .geometry = SHEATH_CYLINDRICAL, .radius_m = 5e-4, .gap_m = 4e-4}},
    {"spherical gap",
     false,
     {PLASMA, IONS, EMITS(8000), .bias_v = -6, .mach = 1.5, .geometry = SHEATH_SPHERICAL,
      .radius_m = 6e-4, .gap_m = 4e-4}},
    {"vacuum diode", false, {EMITS(1000), .bias_v = -3, .gap_m = 5e-4}},
};

// The engine's units, here with the test's own Te and density for every wall.
typedef struct units {
    double density, length, speed;
} units;

static void add_source(pic_problem *problem, const units *unit, pic_kind kind, double charge,
                       double mass_kg, double temperature_ev, double flux, double least_speed)
{
    if (flux == 0)
        return;
    ck_assert_uint_lt(problem->source_count, PIC_MAX_SOURCES);
    problem->sources[problem->source_count++] =
        (pic_source){.kind = kind,
                     .charge = charge,
                     .mass = mass_kg / ELECTRON_MASS,
                     .flux = flux / (unit->density * unit->speed),
                     .thermal_speed = sqrt(CHARGE * temperature_ev / mass_kg) / unit->speed,
                     .least_speed = least_speed / unit->speed};
}

static pic_problem describe(const struct benchmark *b, const sheath_wall_run *run,
                            const units *unit)
{
    const sheath_wall_params *wall = &b->wall;
    pic_problem problem = {.domain = {wall->geometry,
                                      wall->geometry ? wall->radius_m / unit->length : 1,
                                      run->length_m / unit->length, run->potential_wall_v / TE_EV,
                                      run->potential_end_v / TE_EV, .refluxing = b->refluxing}};
    const double plasma[][2] = {
        {TE_EV, b->refluxing ? run->net_electron_per_m2_s : run->plasma_per_m2_s},
        {wall->hot_temperature_ev, run->hot_per_m2_s}};
    const double emitted[][2] = {{WALL_EV, run->thermionic_per_m2_s},
                                 {wall->photo_temperature_ev, run->photo_per_m2_s},
                                 {wall->secondary_temperature_ev, run->secondary_per_m2_s},
                                 {wall->ion_induced_temperature_ev, run->ion_induced_per_m2_s}};
    for (int i = 0; i < COUNT(plasma); i++)
        add_source(&problem, unit, PIC_PLASMA, -1, ELECTRON_MASS, plasma[i][0], plasma[i][1],
                   run->plasma_speed_m_per_s);
    for (int i = 0; i < COUNT(emitted); i++)
        add_source(&problem, unit, PIC_EMITTED, -1, ELECTRON_MASS, emitted[i][0], emitted[i][1], 0);
    const sheath_wall_ion single = {0, 1, 1, ION_KG, wall->ion_temperature_ev, 0};
    for (size_t i = 0; i == 0 || i < wall->ion_count; i++) {
        const sheath_wall_ion *ion = wall->ion_count ? &wall->ion_species[i] : &single;
        add_source(&problem, unit, PIC_ION, ion->charge, ion->mass_kg, ion->temperature_ev,
                   b->refluxing ? run->net_species_per_m2_s[i] : run->species_per_m2_s[i],
                   run->species_speed_m_per_s[i]);
    }
    return problem;
}

START_TEST(a_run_with_this_setup_meets_the_wall)
{
    struct benchmark b = benchmarks[_i];
    b.wall.size = sizeof b.wall;
    sheath_solution *solution;
    sheath_wall_result result = {.size = sizeof result};
    sheath_wall_run run = {.size = sizeof run};
    ASSERT_OK(sheath_wall_solve(&b.wall, NULL, &solution, &result, LAST_ERROR));
    ASSERT_OK(sheath_wall_run_setup(solution, &result, 0, &run, LAST_ERROR));

    const units unit = {1e16, sqrt(PERMITTIVITY * TE_EV / (CHARGE * 1e16)),
                        sqrt(CHARGE * TE_EV / ELECTRON_MASS)};
    const pic_problem problem = describe(&b, &run, &unit);
    const char *seed = getenv("SHEATH_SEED");
    const pic_settings settings = {.cells = (size_t)ceil(run.length_m / run.cell_size_m),
                                   .particles = b.wall.edge == SHEATH_EDGE_SOURCE ? 8000 : 1000,
                                   .time_step = run.time_step_s * unit.speed / unit.length,
                                   .steps = (size_t)ceil(run.duration_s / run.time_step_s),
                                   .seed = seed ? strtoull(seed, NULL, 10) : 1,
                                   .quiet = true};
    pic_profile average;
    ck_assert(pic_profile_init(&average, settings.cells + 1));
    ck_assert(pic_simulate(&problem, &settings, &average));
    for (size_t i = 0; i < average.count; i++) {
        average.distance[i] *= unit.length;
        average.phi[i] *= TE_EV;
    }

    const sheath_run_frame frame = {.size = sizeof frame, .zero = SHEATH_ZERO_GIVEN};
    sheath_wall_comparison off = {.size = sizeof off};
    ASSERT_OK(sheath_wall_compare(solution, &result, &frame, average.count, average.distance,
                                  average.phi, NULL, NULL, NULL, &off, LAST_ERROR));
    printf("%s: %s, %zu cells, %zu steps, max_error %.2g\n", b.name,
           sheath_shape_name(result.shape), settings.cells, settings.steps,
           off.max_error_v / TE_EV);
    ck_assert_int_eq(fflush(stdout), 0);
    ck_assert_double_lt(off.max_error_v / TE_EV, TOLERANCE);
    pic_profile_free(&average);
    sheath_solution_free(solution);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_run_with_this_setup_meets_the_wall, 0, COUNT(benchmarks));
}
