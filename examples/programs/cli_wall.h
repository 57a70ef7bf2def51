// sheath-wall's options, and the columns of its results.
#ifndef CLI_WALL_H
#define CLI_WALL_H

#include "cli_species.h"

// Parameters, and the arrays that they point into.
typedef struct cli_wall {
    sheath_wall_params params;
    cli_species species;
    sheath_wall_ion ions[SHEATH_MAX_IONS];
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

// Keys for the domain and the resolution, and a row of CSV for each species to inject.
void cli_print_wall_run(const sheath_wall_run *run);

#endif
