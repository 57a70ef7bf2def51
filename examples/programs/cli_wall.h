// sheath-wall's options, and the columns of its results.
#ifndef CLI_WALL_H
#define CLI_WALL_H

#include "cli_species.h"

// Parameters, and the arrays that they point into.
typedef struct cli_wall {
    sheath_wall_params params;
    cli_species species;
    sheath_wall_ion ions[SHEATH_MAX_IONS];
    double source_distances[SHEATH_MAX_SOURCE_POINTS], source_rates[SHEATH_MAX_SOURCE_POINTS];
} cli_wall;

// Everything but the wall's temperature and its bias or net current, which may be ranges.
void cli_read_wall(cli *args, cli_wall *wall);

// A row or a header ends with `end`, so that a comma lets the caller add columns.
void cli_print_wall_columns(const sheath_wall_params *params, char end);

// A failed point's row keeps its inputs and the reason.
void cli_print_wall_row(const sheath_wall_params *params, const sheath_wall_result *result,
                        int status, int reason, char end);

// The same as `# key = value` lines, for a solved wall.
void cli_print_wall_keys(const sheath_wall_params *params, const sheath_wall_result *result);

// Its model follows the ions to the wall.
static inline bool cli_wall_has_impacts(const sheath_wall_params *params)
{
    return params->magnetic_field_tesla != 0 || params->half_width_m != 0;
}

// Solves it, prints what the options ask for, and returns the exit status.
int cli_print_one_wall(const cli *args, const sheath_wall_params *params, int threads,
                       bool as_list);

// A short list for a person to read.
void cli_print_wall_list(const cli *args, const sheath_wall_params *params,
                         const sheath_wall_result *result);

// Writes the file of --impacts, and one more for each further species.
void cli_write_impacts(const cli *args, const sheath_solution *solution, size_t species);

// The table of --cutoff.
void cli_print_cutoff(const cli *args, const sheath_solution *solution,
                      const sheath_wall_result *result, cli_range energies);

// Keys for the domain and the resolution, and a row of CSV for each species to inject.
void cli_print_wall_run(const sheath_wall_run *run);

#endif
