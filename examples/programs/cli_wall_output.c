// Prints a wall's result, as a row of CSV or as keys.
#include "cli_wall.h"

#include <math.h>
#include <stdio.h>

enum {
    NAME_SIZE = 48,
    MAX_CELLS = 40 + 3 * SHEATH_MAX_IONS
};

// A word, or else a number. NaN prints as nothing.
typedef struct cell {
    char name[NAME_SIZE];
    const char *word;
    double value;
} cell;

typedef struct row {
    size_t count;
    cell cells[MAX_CELLS];
} row;

static void add(row *cells, const char *name, const char *word, double value)
{
    cell *added = &cells->cells[cells->count++];
    snprintf(added->name, sizeof added->name, "%s", name);
    added->word = word;
    added->value = value;
}

#define ADD_FIELD(field) add(cells, #field, NULL, r->field)

static void add_species(row *cells, size_t count, const sheath_wall_result *r)
{
    for (int i = 0; i < (int)count; i++) {
        char name[NAME_SIZE];
        snprintf(name, sizeof name, "ion%d_flux_per_m2_s", i + 1);
        add(cells, name, NULL, r->species_flux_per_m2_s[i]);
        snprintf(name, sizeof name, "ion%d_energy_ev", i + 1);
        add(cells, name, NULL, r->species_energy_ev[i]);
    }
}

static void add_derivatives(row *cells, const sheath_wall_result *r)
{
    ADD_FIELD(d_current_d_bias_v);
    ADD_FIELD(d_current_d_wall_temperature_kelvin);
    ADD_FIELD(d_current_d_density_per_m3);
    ADD_FIELD(d_current_d_electron_temperature_ev);
    ADD_FIELD(d_heat_d_bias_v);
    ADD_FIELD(d_heat_d_wall_temperature_kelvin);
    ADD_FIELD(d_heat_d_density_per_m3);
    ADD_FIELD(d_heat_d_electron_temperature_ev);
}

// Scripts count on this order; add only at the end, before the columns that not every run has.
static void fill(row *cells, const sheath_wall_params *params, const sheath_wall_result *r,
                 int status, int reason)
{
    const bool solved = status == SHEATH_OK;
    cells->count = 0;
    add(cells, "wall_temperature_kelvin", NULL, params->wall_temperature_kelvin);
    add(cells, "potential_wall_v", NULL,
        params->wall == SHEATH_WALL_BIASED ? params->bias_v : r->potential_wall_v);
    add(cells, "status",
        status == SHEATH_NO_SHEATH ? sheath_reason_name(reason) : sheath_status_name(status), 0);
    add(cells, "regime", solved ? cli_regime_name(r->regime) : "", 0);
    ADD_FIELD(potential_min_v);
    ADD_FIELD(field_wall_v_per_m);
    ADD_FIELD(schottky_lowering_ev);
    ADD_FIELD(emitted_a_per_m2);
    ADD_FIELD(escaping_a_per_m2);
    ADD_FIELD(plasma_a_per_m2);
    ADD_FIELD(ion_a_per_m2);
    add(cells, "net_a_per_m2", NULL,
        !solved && params->wall == SHEATH_WALL_CURRENT ? params->net_current_a_per_m2
                                                       : r->net_a_per_m2);
    ADD_FIELD(cooling_w_per_m2);
    ADD_FIELD(heating_electrons_w_per_m2);
    ADD_FIELD(heating_ions_w_per_m2);
    ADD_FIELD(heating_w_per_m2);
    add(cells, "shape", solved ? sheath_shape_name(r->shape) : "", 0);
    add(cells, "other_branch", NULL, solved ? (double)r->other_branch : NAN);
    add(cells, "cautions", NULL, solved ? (double)r->cautions : NAN);
    add(cells, "mach_edge", NULL, r->mach);
    ADD_FIELD(potential_source_v);
    ADD_FIELD(edge_density_per_m3);
    ADD_FIELD(thermionic_a_per_m2);
    ADD_FIELD(secondary_a_per_m2);
    ADD_FIELD(ion_induced_a_per_m2);
    ADD_FIELD(net_heating_w_per_m2);
    add_species(cells, params->ion_count ? params->ion_count : 1, r);
    if (params->derivatives)
        add_derivatives(cells, r);
    for (int i = 0; params->magnetic_field_tesla != 0 && (i == 0 || i < (int)params->ion_count);
         i++) {
        char name[NAME_SIZE];
        snprintf(name, sizeof name, "ion%d_angle_degrees", i + 1);
        add(cells, name, NULL, r->species_angle_degrees[i]);
    }
}

static void print_cell(const cell *one, char separator)
{
    if (one->word || isnan(one->value))
        printf("%s%c", one->word ? one->word : "", separator);
    else
        cli_print_number(one->value, separator);
}

void cli_print_wall_columns(const sheath_wall_params *params, char end)
{
    row cells;
    fill(&cells, params, &(sheath_wall_result){0}, SHEATH_OK, SHEATH_REASON_NONE);
    for (size_t i = 0; i < cells.count; i++)
        printf("%s%c", cells.cells[i].name, i + 1 < cells.count ? ',' : end);
}

void cli_print_wall_row(const sheath_wall_params *params, const sheath_wall_result *result,
                        int status, int reason, char end)
{
    row cells;
    fill(&cells, params, result, status, reason);
    for (size_t i = 0; i < cells.count; i++)
        print_cell(&cells.cells[i], (char)(i + 1 < cells.count ? ',' : end));
}

void cli_print_wall_keys(const sheath_wall_params *params, const sheath_wall_result *result)
{
    row cells;
    fill(&cells, params, result, SHEATH_OK, SHEATH_REASON_NONE);
    for (size_t i = 0; i < cells.count; i++) {
        printf("# %s = ", cells.cells[i].name);
        print_cell(&cells.cells[i], '\n');
    }
}
