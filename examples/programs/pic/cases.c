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
    "Runs a particle-in-cell simulation from a uniform plasma, and compares its time average with\n"
    "the library. Name a case, with or without --case; other options override the case's values.\n"
    "\n"
    "  no-emission       a plane that does not emit, with ions at the marginal Mach number\n"
    "  emission          an emitting plane without a virtual cathode\n"
    "  virtual-cathode   an emitting plane with a virtual cathode\n"
    "  cylindrical       a virtual cathode between two cylinders\n"
    "  spherical         a virtual cathode between two spheres";

static cli_option options[] = {
    {"case", "virtual-cathode", "one of the names above", NULL},
    {"geometry", NULL, "cartesian, cylindrical or spherical", NULL},
    {"radius", NULL, "the wall's radius [Debye lengths]", NULL},
    {"gap", NULL, "distance to a reservoir, for the orbit model [Debye lengths]", NULL},
    {"plasma-density", NULL, "density of that reservoir's electrons [n0]", NULL},
    {"phi-end", NULL, "without a gap, where to end the kinetic model's sheath [Te/e]", NULL},
    {"temperature-ratio", NULL, "Te over the wall's temperature", NULL},
    {"phi-wall", NULL, "the wall's potential [Te/e]", NULL},
    {"emission", NULL, "flux that leaves the wall [n0 sqrt(Te / (2 pi me))]", NULL},
    {"mach", NULL, "the ions' Mach number; without a gap, bohm is the marginal one", NULL},
    {"mass-ratio", "25", "mi/me, on which the steady state does not depend", NULL},
    {"cells", NULL, "cells across the domain", NULL},
    {"particles", "4000", "ions, and plasma electrons, at the start", NULL},
    {"time-step", "0.04", "[inverse plasma frequencies]", NULL},
    {"duration", "12", "run length; the later half is averaged [ion crossing times]", NULL},
    {"sampling", "quiet", "velocities: quiet (low-discrepancy) or random", NULL},
    {"seed", "1", "picks the sample of velocities", NULL},
    {"tolerance", NULL, "exit with status 3 if max_error is larger [Te/e]", NULL},
    {0}};

static const char *const case_names[] = {"no-emission", "emission",  "virtual-cathode",
                                         "cylindrical", "spherical", NULL};

static const char *const case_keys[] = {
    "geometry", "radius",   "gap",  "plasma-density", "temperature-ratio",
    "phi-wall", "emission", "mach", "cells"};

enum {
    KEY_COUNT = sizeof case_keys / sizeof *case_keys
};

// A row for each name, and a column for each key.
static const char *const case_values[][KEY_COUNT] = {
    {"cartesian", NULL, NULL, NULL, "10", "-2.57", "0", "bohm", "200"},
    {"cartesian", NULL, NULL, NULL, "10", "-2.57", "0.5", "1.5", "200"},
    {"cartesian", NULL, NULL, NULL, "10", "-2.57", "8", "1.5", "400"},
    {"cylindrical", "3", "3", "1", "4", "-1.5", "14", "1.5", "150"},
    {"spherical", "4", "3", "1.1", "4", "-1.5", "18", "1.5", "150"}};

static void set_unless_typed(const char *name, const char *text)
{
    for (cli_option *option = options; option->name; option++) {
        if (strcmp(option->name, name) == 0 && !option->text)
            option->text = text;
    }
}

cli pic_parse(int argc, char **argv)
{
    cli args = {"sheath-pic", about, options, "case"};
    cli_parse(&args, argc, argv);
    const int chosen = cli_choice(&args, "case", case_names);
    for (int key = 0; key < KEY_COUNT; key++)
        set_unless_typed(case_keys[key], case_values[chosen][key]);
    return args;
}

// Leapfrog is stable while a step is under two inverse plasma frequencies, at the densest source.
static double read_time_step(const cli *args, const pic_problem *problem)
{
    const double density = fmax(1, fmax(pic_source_density(&problem->sources[PIC_EMITTED]),
                                        pic_source_density(&problem->sources[PIC_PLASMA])));
    const double limit = 2 / sqrt(density);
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
    const double crossing_time = problem->domain.length / problem->sources[PIC_ION].beam_speed;
    const double steps = ceil(cli_number(args, "duration") * crossing_time / time_step);
    if (!(steps >= 1 && steps <= MAX_STEPS))
        cli_refuse(args, "duration", "a positive time of at most 1e9 steps");
    return (size_t)steps;
}

pic_settings pic_read_settings(const cli *args, const pic_problem *problem)
{
    static const char *const samplings[] = {"quiet", "random", NULL};
    pic_settings settings = {.time_step = read_time_step(args, problem)};
    settings.steps = read_steps(args, problem, settings.time_step);
    settings.cells = (size_t)cli_integer(args, "cells", 2, MAX_CELLS);
    settings.particles = (size_t)cli_integer(args, "particles", 1, MAX_PARTICLES);
    settings.seed = (uint64_t)cli_integer(args, "seed", 0, INT_MAX);
    settings.quiet = cli_choice(args, "sampling", samplings) == 0;
    return settings;
}
