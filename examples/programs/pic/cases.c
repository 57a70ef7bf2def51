#include "cases.h"

#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum {
    MAX_PARTICLES = 10000000,
    MAX_CELLS = 1000000,
    MAX_STEPS = 1000000000
};

static const char about[] =
    "Runs a particle-in-cell simulation, and compares its time average with the library. Name a\n"
    "case, with or without --case; other options override the case's values.\n"
    "\n"
    "  no-emission              a plane that does not emit, with ions at the marginal Mach number\n"
    "  emission                 an emitting plane without a virtual cathode\n"
    "  virtual-cathode          an emitting plane with a virtual cathode\n"
    "  inverse-sheath           a plane above the plasma's potential, with warm ions\n"
    "  source-no-emission       a floating plane that faces a Maxwellian source\n"
    "  source-yield             the same with secondary emission\n"
    "  source-virtual-cathode   the same with a virtual cathode\n"
    "  cylindrical              a virtual cathode between two cylinders\n"
    "  spherical                a virtual cathode between two spheres\n"
    "  field                    a plane in an oblique magnetic field\n"
    "  field-return             the same with emission, most of which gyrates back\n"
    "  field-virtual-cathode    the same with a virtual cathode\n"
    "  slab                     a floating wall and a uniform source of ions\n"
    "  slab-gas                 the same with charge exchange\n"
    "  slab-emission            an emitting wall, an outer source and a gas";

static cli_option options[] = {
    {"case", "virtual-cathode", "one of the names above", NULL},
    {"geometry", NULL, "cartesian, cylindrical or spherical", NULL},
    {"radius", NULL, "the wall's radius [Debye lengths]", NULL},
    {"gap", NULL, "distance to a reservoir, or with --mach source to the source [Debye lengths]",
     NULL},
    {"plasma-density", NULL, "density of that reservoir's electrons [n0]", NULL},
    {"phi-end", NULL, "without a gap, where to end the kinetic model's sheath [Te/e]", NULL},
    {"temperature-ratio", NULL, "Te over the wall's temperature", NULL},
    {"phi-wall", NULL, "the wall's potential [Te/e], or floating", NULL},
    {"emission", NULL, "flux that leaves the wall [n0 sqrt(Te / (2 pi me))]", NULL},
    {"mach", NULL, "the ions' Mach number, source, or without a gap bohm for the marginal one",
     NULL},
    {"mass-ratio", "25", "mi/me, on which only a floating wall's steady state depends", NULL},
    {"cells", NULL, "cells across the domain", NULL},
    {"particles", "4000", "of one species, that would fill the domain with density n0", NULL},
    {"time-step", "0.04", "[inverse plasma frequencies]", NULL},
    {"duration", "12", "run length; the later half is averaged [ion crossing times]", NULL},
    {"sampling", "quiet", "velocities: quiet (low-discrepancy) or random", NULL},
    {"seed", "1", "picks the sample of velocities", NULL},
    {"tolerance", NULL, "exit with status 3 if max_error is larger [Te/e]", NULL},
    {"ion-temperature", NULL, "[Te]; by default they are cold", NULL},
    {"secondary", NULL, "YIELD:T for each plasma electron [1, Te]", NULL},
    {"branch", NULL, "auto (the default), ion, or inverse for a wall above the plasma", NULL},
    {"gyroradius", NULL,
     "the electrons', in a magnetic field; the run ends at --gap [Debye lengths]", NULL},
    {"field-angle", NULL, "between that field and the surface [degrees]", NULL},
    {"half-width", NULL, "of a slab [Debye lengths]", NULL},
    {"source", NULL, "of its ions: uniform or outer:SHARE", NULL},
    {"free-path", NULL, "for charge exchange [Debye lengths]", NULL},
    {"collision-frequency", NULL, "in its place [speed of sound per Debye length]", NULL},
    {0}};

static const cli_topic topics[] = {
    {"The run", "case cells particles time-step duration sampling seed tolerance"},
    {"The plasma and the wall",
     "temperature-ratio phi-wall emission secondary mach mass-ratio ion-temperature branch"},
    {"The domain", "geometry radius gap plasma-density phi-end"},
    {"A magnetic field", "gyroradius field-angle"},
    {"A slab", "half-width source free-path collision-frequency"},
    {0}};

enum {
    MAX_CASE_VALUES = 16
};

#define PLANE "geometry=cartesian", "temperature-ratio=10", "phi-wall=-2.57"
#define FLOATING                                                                                   \
    "geometry=cartesian", "temperature-ratio=5", "phi-wall=floating", "ion-temperature=1",         \
        "mass-ratio=40"
#define BOX FLOATING, "mach=source", "gap=16", "particles=12000", "duration=10"
#define FIELD                                                                                      \
    "geometry=cartesian", "gyroradius=0.7", "field-angle=20", "mach=2", "ion-temperature=0.5",     \
        "phi-wall=-2.5", "temperature-ratio=5", "gap=20", "time-step=0.08", "duration=20"
#define SLAB                                                                                       \
    "geometry=cartesian", "half-width=12", "phi-wall=floating", "mass-ratio=40",                   \
        "temperature-ratio=5", "cells=60", "time-step=0.15", "particles=12000", "duration=14"
#define CURVED "gap=3", "temperature-ratio=4", "phi-wall=-1.5", "mach=1.5", "cells=150"

static const struct {
    const char *name;
    const char *values[MAX_CASE_VALUES + 1];
} cases[] = {
    {"no-emission", {PLANE, "emission=0", "mach=bohm", "cells=200"}},
    {"emission", {PLANE, "emission=0.5", "mach=1.5", "cells=200"}},
    {"virtual-cathode", {PLANE, "emission=8", "mach=1.5", "cells=400"}},
    {"inverse-sheath",
     {FLOATING, "emission=4", "mach=bohm", "branch=inverse", "cells=50", "particles=1000",
      "duration=100"}},
    {"source-no-emission", {BOX, "emission=0", "cells=80", "time-step=0.15"}},
    {"source-yield", {BOX, "emission=0", "secondary=0.3:0.2", "cells=80", "time-step=0.15"}},
    {"source-virtual-cathode", {BOX, "emission=1", "cells=120", "time-step=0.1"}},
    {"cylindrical",
     {CURVED, "geometry=cylindrical", "radius=3", "plasma-density=1", "emission=14"}},
    {"spherical", {CURVED, "geometry=spherical", "radius=4", "plasma-density=1.1", "emission=18"}},
    {"field", {FIELD, "emission=0", "cells=100"}},
    {"field-return", {FIELD, "emission=0.05", "cells=100"}},
    {"field-virtual-cathode", {FIELD, "emission=1", "cells=200"}},
    {"slab", {SLAB, "emission=0", "ion-temperature=1"}},
    {"slab-gas", {SLAB, "emission=0", "ion-temperature=0.3", "free-path=4"}},
    {"slab-emission",
     {SLAB, "emission=0.1", "ion-temperature=0.3", "source=outer:0.5", "collision-frequency=0.2"}},
};

enum {
    CASE_COUNT = sizeof cases / sizeof *cases
};

// Takes NAME=VALUE.
static void set_default(const cli *args, const char *assignment)
{
    const size_t length = strcspn(assignment, "=");
    for (cli_option *option = options; option->name; option++) {
        if (strlen(option->name) == length && strncmp(option->name, assignment, length) == 0 &&
            !cli_typed(args, option->name))
            option->text = option->fallback = assignment + length + 1;
    }
}

cli pic_parse(int argc, char **argv)
{
    cli args = {"sheath-pic", about, options, "case", "virtual-cathode --particles 8000", topics};
    cli_parse(&args, argc, argv);
    const char *names[CASE_COUNT + 1] = {NULL};
    for (size_t i = 0; i < CASE_COUNT; i++)
        names[i] = cases[i].name;
    for (const char *const *value = cases[cli_choice(&args, "case", names)].values; *value; value++)
        set_default(&args, *value);
    return args;
}

// Leapfrog is stable while a step is under two inverse plasma frequencies, at the densest source.
static double read_time_step(const cli *args, const pic_problem *problem,
                             const sheath_solution *solution)
{
    // A source's own flux leaves out secondaries and refluxed electrons.
    const double ends[] = {0, problem->domain.length};
    double emitted[2], plasma[2];
    sheath_error error = {.size = sizeof error};
    cli_check(args,
              sheath_solution_profile(solution, 2, ends, NULL, NULL, emitted, plasma, NULL, &error),
              &error);
    const double density =
        fmax(fmax(pic_source_density(&problem->sources[PIC_EMITTED]), emitted[0]),
             fmax(pic_source_density(&problem->sources[PIC_PLASMA]), plasma[1]));
    const double limit = 2 / sqrt(fmax(density, 1));
    const double time_step = cli_number(args, "time-step");
    if (time_step <= 0 || time_step >= limit) {
        char expected[80];
        snprintf(expected, sizeof expected, "a positive step under the stability limit, %.3g",
                 limit);
        cli_refuse(args, "time-step", expected);
    }
    return time_step;
}

static size_t read_steps(const cli *args, const pic_problem *problem, double time_step)
{
    const pic_source *ions = &problem->sources[PIC_ION];
    // Cold ions of a slab leave at about the speed of sound.
    const double speed = hypot(ions->least_speed, ions->thermal_speed);
    const double crossing_time =
        problem->domain.length / (speed > 0 ? speed : 1 / sqrt(ions->mass));
    const double steps = ceil(cli_number(args, "duration") * crossing_time / time_step);
    if (!(steps >= 1 && steps <= MAX_STEPS))
        cli_refuse(args, "duration", "a positive time of at most 1e9 steps");
    return (size_t)steps;
}

pic_settings pic_read_settings(const cli *args, const pic_problem *problem,
                               const sheath_solution *solution)
{
    static const char *const samplings[] = {"quiet", "random", NULL};
    pic_settings settings = {.time_step = read_time_step(args, problem, solution)};
    settings.steps = read_steps(args, problem, settings.time_step);
    settings.cells = (size_t)cli_integer(args, "cells", 2, MAX_CELLS);
    settings.particles = (size_t)cli_integer(args, "particles", 1, MAX_PARTICLES);
    settings.seed = (uint64_t)cli_integer(args, "seed", 0, INT_MAX);
    settings.quiet = cli_choice(args, "sampling", samplings) == 0;
    return settings;
}
