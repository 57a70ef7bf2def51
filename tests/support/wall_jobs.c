#include "support/wall_jobs.h"

#include "support/support.h"

#include <stdio.h>

#define DALTON_KG 1.66053906660e-27
#define TUNGSTEN_EV 4.54
#define ROOM_KELVIN 300

// Uniform, and in the logarithm where the range spans more than a decade.
static double within(uint64_t *seed, double low, double high)
{
    return low > 0 && high > 10 * low ? random_log(seed, low, high)
                                      : random_uniform(seed, low, high);
}

// A floating plane that emits nothing.
static sheath_wall_params plasma(uint64_t *seed, double thinnest, double densest, double coldest,
                                 double hottest, double mass)
{
    sheath_wall_params p = {.size = sizeof p,
                            .wall = SHEATH_WALL_FLOATING,
                            .ion_mass_kg = mass * DALTON_KG,
                            .wall_temperature_kelvin = ROOM_KELVIN,
                            .work_function_ev = TUNGSTEN_EV};
    p.density_per_m3 = within(seed, thinnest, densest);
    p.electron_temperature_ev = within(seed, coldest, hottest);
    return p;
}

static void bias_half(uint64_t *seed, double low, double high, sheath_wall_params *p)
{
    if (random_below(seed, 2))
        return;
    p->wall = SHEATH_WALL_BIASED;
    p->bias_v = within(seed, low, high);
}

static void add_secondaries(uint64_t *seed, double low, double high, sheath_wall_params *p)
{
    p->secondary_yield = within(seed, low, high);
    p->secondary_temperature_ev = 2;
}

static void curve(uint64_t *seed, int geometry, double smallest, double largest,
                  sheath_wall_params *p)
{
    p->geometry = geometry ? geometry : SHEATH_CYLINDRICAL + random_below(seed, 2);
    p->radius_m = within(seed, smallest, largest);
}

static sheath_wall_params hypersonic(uint64_t *seed, double thinnest, double coldest)
{
    sheath_wall_params p = plasma(seed, thinnest, 1e21, coldest, 3, 30);
    p.ion_temperature_ev = within(seed, 0.2, 1) * p.electron_temperature_ev;
    p.wall_temperature_kelvin = within(seed, 1400, 3200);
    p.work_function_ev = within(seed, 2, 4.5);
    p.schottky = 1;
    bias_half(seed, -40, 5, &p);
    return p;
}

static sheath_wall_params leading_edge(uint64_t *seed)
{
    return hypersonic(seed, 1e15, 0.15);
}

static sheath_wall_params divertor(uint64_t *seed)
{
    sheath_wall_params p = plasma(seed, 1e18, 1e21, 2, 500, 2);
    p.ion_temperature_ev = within(seed, 0.5, 3) * p.electron_temperature_ev;
    p.wall_temperature_kelvin = within(seed, 1000, 4200);
    p.schottky = 1;
    add_secondaries(seed, 0, 1.2, &p);
    bias_half(seed, -4 * p.electron_temperature_ev, 0, &p);
    return p;
}

static sheath_wall_params thruster(uint64_t *seed)
{
    sheath_wall_params p = plasma(seed, 1e16, 1e19, 5, 60, 131.3);
    p.ion_temperature_ev = within(seed, 0.1, 5);
    p.work_function_ev = 0;
    add_secondaries(seed, 0.4, 1.5, &p);
    return p;
}

static sheath_wall_params moon(uint64_t *seed)
{
    sheath_wall_params p = plasma(seed, 1e6, 3e7, 5, 100, 1.007);
    p.ion_temperature_ev = within(seed, 0.3, 1.5) * p.electron_temperature_ev;
    p.work_function_ev = 0;
    p.mach = within(seed, 4, 15);
    p.photo_current_a_per_m2 = within(seed, 1e-7, 4e-5);
    p.photo_temperature_ev = 2.2;
    return p;
}

static sheath_wall_params nose(uint64_t *seed)
{
    sheath_wall_params p = hypersonic(seed, 1e17, 0.3);
    curve(seed, 0, 1e-3, 50e-3, &p);
    return p;
}

static sheath_wall_params emissive_probe(uint64_t *seed)
{
    sheath_wall_params p = plasma(seed, 1e13, 1e18, 1, 10, 40);
    curve(seed, SHEATH_CYLINDRICAL, 12.5e-6, 125e-6, &p);
    p.ion_temperature_ev = within(seed, 0.026, 0.2);
    p.wall_temperature_kelvin = within(seed, 1800, 3000);
    p.richardson_a_per_m2_k2 = 6e5;
    bias_half(seed, -30, 10, &p);
    return p;
}

static sheath_wall_params cold_probe(uint64_t *seed)
{
    sheath_wall_params p = plasma(seed, 1e14, 1e19, 1, 10, 40);
    curve(seed, 0, 0.05e-3, 1e-3, &p);
    p.ion_temperature_ev = within(seed, 0.026, 0.2);
    bias_half(seed, -60, 20, &p);
    return p;
}

static sheath_wall_params dust(uint64_t *seed)
{
    sheath_wall_params p = plasma(seed, 1e18, 1e20, 5, 100, 2);
    curve(seed, SHEATH_SPHERICAL, 0.1e-6, 100e-6, &p);
    p.ion_temperature_ev = p.electron_temperature_ev;
    p.wall_temperature_kelvin = within(seed, 2000, 5000);
    return p;
}

static sheath_wall_params spacecraft(uint64_t *seed)
{
    sheath_wall_params p = plasma(seed, 1e5, 1e8, 1, 1e4, 1.007);
    curve(seed, SHEATH_SPHERICAL, 0.1, 10, &p);
    p.ion_temperature_ev = within(seed, 0.5, 5) * p.electron_temperature_ev;
    p.work_function_ev = 0;
    p.photo_current_a_per_m2 = within(seed, 1e-6, 6e-5);
    p.photo_temperature_ev = 2;
    add_secondaries(seed, 0, 0.9, &p);
    return p;
}

static sheath_wall_params diode(uint64_t *seed)
{
    sheath_wall_params p = {.size = sizeof p};
    p.gap_m = within(seed, 1e-6, 0.1);
    p.wall_temperature_kelvin = within(seed, 1000, 3000);
    p.work_function_ev = within(seed, 1.4, 4.5);
    p.bias_v = random_below(seed, 2) ? within(seed, -3, 3) : -within(seed, 1, 1e6);
    return p;
}

static void hot_tungsten(uint64_t *seed, double hottest, sheath_wall_params *p)
{
    p->wall_temperature_kelvin = within(seed, 1000, hottest);
    p->richardson_a_per_m2_k2 = 6e5;
    p->schottky = 1;
    add_secondaries(seed, 0, 0.8, p);
}

static sheath_wall_params tile(uint64_t *seed)
{
    sheath_wall_params p = plasma(seed, 1e18, 1e21, 5, 200, 2);
    p.magnetic_field_tesla = within(seed, 1.5, 12);
    p.field_angle_degrees = within(seed, 2, 20);
    p.ion_temperature_ev = within(seed, 0.5, 3) * p.electron_temperature_ev;
    hot_tungsten(seed, 3700, &p);
    bias_half(seed, -3 * p.electron_temperature_ev, -3 * p.electron_temperature_ev, &p);
    return p;
}

static sheath_wall_params target(uint64_t *seed)
{
    sheath_wall_params p = plasma(seed, 1e17, 1e20, 2, 20, random_below(seed, 2) ? 4 : 40);
    p.magnetic_field_tesla = within(seed, 0.1, 2.5);
    p.field_angle_degrees = within(seed, 5, 90);
    p.ion_temperature_ev = within(seed, 0.1, 1) * p.electron_temperature_ev;
    hot_tungsten(seed, 3000, &p);
    bias_half(seed, -100, -2 * p.electron_temperature_ev, &p);
    return p;
}

static sheath_wall_params edge_in_gas(uint64_t *seed)
{
    sheath_wall_params p = plasma(seed, 1e18, 1e20, 0.3, 3, 30);
    p.half_width_m = within(seed, 0.05e-3, 1e-3);
    p.source_share = 0.3;
    p.free_path_m = within(seed, 0.2e-6, 20e-6);
    p.ion_temperature_ev = within(seed, 0.15, 0.3);
    p.wall_temperature_kelvin = within(seed, 1400, 3200);
    p.work_function_ev = within(seed, 2, 4.5);
    p.schottky = 1;
    bias_half(seed, -40, -2 * p.electron_temperature_ev, &p);
    return p;
}

static sheath_wall_params code_test(uint64_t *seed)
{
    static const double debye_length_m = 7.4339e-5, sound_m_per_s = 31062;
    sheath_wall_params p = plasma(seed, 1e17, 1e17, 10, 10, 1);
    p.half_width_m = within(seed, 20, 2000) * debye_length_m;
    const int source = random_below(seed, 3);
    p.source = source == 1 ? SHEATH_SOURCE_ELECTRONS : SHEATH_SOURCE_UNIFORM;
    p.source_share = source == 2 ? within(seed, 0.2, 0.8) : 0;
    p.births = random_below(seed, 2);
    if (random_below(seed, 2))
        p.collision_frequency_hz = within(seed, 0.1, 30) * sound_m_per_s / p.half_width_m;
    p.ion_temperature_ev = within(seed, 0.05, 2) * p.electron_temperature_ev;
    add_secondaries(seed, 0, 0.7, &p);
    return p;
}

const wall_job wall_jobs[WALL_JOB_COUNT] = {
    {"Leading edge", SHEATH_MODEL_KINETIC, 100000, leading_edge},
    {"Divertor", SHEATH_MODEL_KINETIC, 100000, divertor},
    {"Thruster channel", SHEATH_MODEL_KINETIC, 100000, thruster},
    {"The Moon", SHEATH_MODEL_KINETIC, 100000, moon},
    {"Nose", SHEATH_MODEL_ORBIT, 10000, nose},
    {"Emissive probe", SHEATH_MODEL_ORBIT, 10000, emissive_probe},
    {"Cold probe", SHEATH_MODEL_ORBIT, 10000, cold_probe},
    {"Dust", SHEATH_MODEL_ORBIT, 10000, dust},
    {"Spacecraft", SHEATH_MODEL_ORBIT, 10000, spacecraft},
    {"Vacuum diode", SHEATH_MODEL_ORBIT, 10000, diode},
    {"Tokamak tile", SHEATH_MODEL_MAGNETISED, 1000, tile},
    {"Tilted target", SHEATH_MODEL_MAGNETISED, 1000, target},
    {"Leading edge in its gas", SHEATH_MODEL_SLAB, 2000, edge_in_gas},
    {"A kinetic code's test", SHEATH_MODEL_SLAB, 2000, code_test},
};

static void print_if_set(const char *option, double value)
{
    if (value != 0)
        printf(" --%s %.17g", option, value);
}

void print_wall_options(const sheath_wall_params *p)
{
    static const char *const geometries[] = {"cartesian", "cylindrical", "spherical"};
    printf("--geometry %s --density %.17g --wall-temperature %.17g --work-function %.17g "
           "--schottky %s",
           geometries[p->geometry], p->density_per_m3, p->wall_temperature_kelvin,
           p->work_function_ev, p->schottky ? "on" : "off");
    print_if_set("electron-temperature", p->electron_temperature_ev);
    print_if_set("ion-temperature", p->ion_temperature_ev);
    print_if_set("ion-mass", p->ion_mass_kg / DALTON_KG);
    print_if_set("richardson", p->richardson_a_per_m2_k2);
    print_if_set("mach", p->mach);
    print_if_set("radius", p->radius_m);
    print_if_set("gap", p->gap_m);
    print_if_set("magnetic-field", p->magnetic_field_tesla);
    print_if_set("field-angle", p->field_angle_degrees);
    print_if_set("half-width", p->half_width_m);
    print_if_set("free-path", p->free_path_m);
    print_if_set("collision-frequency", p->collision_frequency_hz);
    if (p->source_share != 0)
        printf(" --source outer:%.17g", p->source_share);
    printf("%s%s", p->source ? " --source electrons" : "", p->births ? " --births emmert" : "");
    if (p->wall == SHEATH_WALL_BIASED)
        printf(" --bias %.17g", p->bias_v);
    if (p->secondary_yield > 0)
        printf(" --secondary %.17g:%.17g", p->secondary_yield, p->secondary_temperature_ev);
    if (p->photo_current_a_per_m2 > 0)
        printf(" --photo %.17g:%.17g", p->photo_current_a_per_m2, p->photo_temperature_ev);
    putchar('\n');
}

const wall_job *wall_job_named(const char *name)
{
    for (int i = 0; i < WALL_JOB_COUNT; i++) {
        if (strcmp(wall_jobs[i].name, name) == 0)
            return wall_jobs + i;
    }
    return NULL;
}
