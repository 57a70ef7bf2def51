// Prints one wall for a person to read.
#include "cli_wall.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

// Every input that says what the plasma and the wall are, with its unit.
static const struct {
    const char *name, *unit;
} inputs[] = {{"density", " /m^3"},       {"electron-temperature", " eV"}, {"ion-mass", " u"},
              {"wall-temperature", " K"}, {"work-function", " eV"},        {"schottky", ""}};

// A sum under this share of its terms lies beyond their printed digits.
static const double last_digit = 1e-4;

static void print_line(const char *name, double value, const char *unit)
{
    printf("  %-26s %10.4g%s%s\n", name, value + 0.0, *unit ? " " : "", unit);
}

static void print_if_any(const char *name, double value, const char *unit)
{
    if (value != 0)
        print_line(name, value, unit);
}

// Its ions enter at a Mach number.
static bool has_edge(const sheath_wall_result *r)
{
    return r->model == SHEATH_MODEL_KINETIC || r->model == SHEATH_MODEL_MAGNETISED;
}

static void print_defaults(const cli *args, const sheath_wall_params *params,
                           const sheath_wall_result *r)
{
    puts("Defaults that were used");
    bool any = false;
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++) {
        if (cli_has(args, inputs[i].name) && !cli_typed(args, inputs[i].name))
            any = printf("  --%-24s %10s%s\n", inputs[i].name, cli_text(args, inputs[i].name),
                         inputs[i].unit);
    }
    const bool warm = params->geometry != SHEATH_CARTESIAN && params->gap_m == 0;
    if (!cli_has(args, "ion-temperature") && !params->ion_count)
        any = printf("  --%-24s %10s\n", "ion-temperature", warm ? "Te" : "cold");
    if (has_edge(r) && !cli_typed(args, "mach") && !cli_has(args, "mach-at-least"))
        any = printf("  --%-24s %10s\n", "mach", "marginal");
    if (!cli_has(args, "bias") && !cli_has(args, "net-current"))
        any = printf("  --%-24s %10s\n", "bias", "floating");
    if (!any)
        puts("  none");
}

void cli_print_wall_list(const cli *args, const sheath_wall_params *params,
                         const sheath_wall_result *r)
{
    static const char *const models[] = {"", "paper's", "kinetic", "orbit", "magnetised", "slab"};
    char shape[32];
    snprintf(shape, sizeof shape, "%s", sheath_shape_name(r->shape));
    for (char *mark = strchr(shape, '_'); mark; mark = strchr(mark, '_'))
        *mark = ' ';
    cli_idle();
    printf("Sheath: %s, by the %s model\n", shape, models[r->model]);
    print_line("wall potential", r->potential_wall_v, "V");
    if (r->potential_min_v < r->potential_wall_v)
        print_line("lowest potential", r->potential_min_v, "V");
    printf("  %-26s %10.1g V\n", "error in the potential", r->error_estimate_v);
    print_line("field at the wall", r->field_wall_v_per_m, "V/m");
    print_if_any("Schottky lowering", r->schottky_lowering_ev, "eV");
    print_line("Debye length", r->debye_length_m, "m");
    if (r->model != SHEATH_MODEL_KINETIC)
        print_if_any("density at the sheath edge", r->edge_density_per_m3, "/m^3");
    if (has_edge(r))
        print_line("ions' Mach number", r->mach, "");
    puts("Currents");
    print_line("emitted", r->emitted_a_per_m2, "A/m^2");
    print_line("escaping", r->escaping_a_per_m2, "A/m^2");
    print_line("plasma electrons", r->plasma_a_per_m2, "A/m^2");
    print_line("ions", r->ion_a_per_m2, "A/m^2");
    const bool balanced = fabs(r->net_a_per_m2) < last_digit * r->plasma_a_per_m2;
    print_line("net, into the wall", balanced ? 0 : r->net_a_per_m2, "A/m^2");
    puts("Heat");
    print_line("cooling by emission", r->cooling_w_per_m2, "W/m^2");
    print_line("heating by electrons", r->heating_electrons_w_per_m2, "W/m^2");
    print_line("heating by ions", r->heating_ions_w_per_m2, "W/m^2");
    print_line("net, into the wall", r->net_heating_w_per_m2, "W/m^2");
    for (int i = 0; i < SHEATH_MAX_IONS && r->species_energy_ev[i] > 0; i++) {
        printf("Ions of species %d at the wall\n", i + 1);
        print_line("flux", r->species_flux_per_m2_s[i], "/(m^2 s)");
        print_line("mean energy", r->species_energy_ev[i], "eV");
        print_if_any("mean angle from the normal", r->species_angle_degrees[i], "degrees");
    }
    print_defaults(args, params, r);
}
