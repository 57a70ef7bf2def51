// Prints the set-up of a particle run.
#include "cli_wall.h"

#include <stdio.h>

#define PRINT_FIELD(field) cli_print_value(#field, run->field)

// A species that is absent has no row.
static void print_source(const char *species, const char *boundary, double flux, double least_speed)
{
    if (flux == 0)
        return;
    printf("%s,%s,", species, boundary);
    cli_print_row(2, (const double[]){flux, least_speed});
}

static void print_keys(const sheath_wall_run *run)
{
    PRINT_FIELD(length_m);
    PRINT_FIELD(potential_end_v);
    PRINT_FIELD(cell_size_m);
    PRINT_FIELD(time_step_s);
    PRINT_FIELD(crossing_time_s);
    PRINT_FIELD(duration_s);
    PRINT_FIELD(plasma_density_end_per_m3);
    PRINT_FIELD(net_electron_per_m2_s);
    for (int i = 0; i < SHEATH_MAX_IONS; i++) {
        char key[32];
        snprintf(key, sizeof key, "net_ion%d_per_m2_s", i + 1);
        if (run->species_per_m2_s[i] != 0 || (i == 0 && run->source_per_m3_s != 0))
            cli_print_value(key, run->net_species_per_m2_s[i]);
    }
    if (run->source_per_m3_s != 0)
        PRINT_FIELD(source_per_m3_s);
}

void cli_print_wall_run(const sheath_wall_run *run)
{
    print_keys(run);
    puts("species,enters_at,flux_per_m2_s,least_speed_m_per_s");
    print_source("thermionic", "wall", run->thermionic_per_m2_s, 0);
    print_source("photo", "wall", run->photo_per_m2_s, 0);
    print_source("secondary", "wall", run->secondary_per_m2_s, 0);
    print_source("ion_induced", "wall", run->ion_induced_per_m2_s, 0);
    print_source("plasma", "end", run->plasma_per_m2_s, run->plasma_speed_m_per_s);
    print_source("hot", "end", run->hot_per_m2_s, run->plasma_speed_m_per_s);
    for (int i = 0; i < SHEATH_MAX_IONS; i++) {
        char species[16];
        snprintf(species, sizeof species, "ion%d", i + 1);
        print_source(species, "end", run->species_per_m2_s[i], run->species_speed_m_per_s[i]);
    }
}
