// What other codes take from one wall: the ions' impacts, and the electrons' cut-off.
#include "cli_wall.h"

#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// A row spans this energy, in Te. The rows are doubled while over the second share lies beyond
// them.
static const double row_energy = 0.1, most_left_out = 0.01;
// The electron's, in C/kg.
static const double charge_over_mass = 1.75882001076e11;

enum {
    ANGLES = 90,
    USUAL_ROWS = 240,
    MOST_ROWS = 32 * USUAL_ROWS
};

static size_t find_impacts(const cli *args, const sheath_solution *solution, int species,
                           double *shares)
{
    for (size_t rows = USUAL_ROWS;; rows *= 2) {
        sheath_error error = {.size = sizeof error};
        cli_check(args,
                  sheath_solution_impacts(solution, species, row_energy * (double)rows, rows,
                                          ANGLES, shares, &error),
                  &error);
        double left_out = 1;
        for (size_t i = 0; i < rows * ANGLES; i++)
            left_out -= shares[i];
        if (left_out <= most_left_out || rows == MOST_ROWS)
            return rows;
    }
}

static bool write_matrix(const char *path, size_t rows, const double *shares)
{
    FILE *file = fopen(path, "w");
    if (!file)
        return false;
    for (size_t i = 0; i < rows * ANGLES; i++)
        fprintf(file, "%.6g%c", fmax(shares[i], 0), (i + 1) % ANGLES ? ' ' : '\n');
    const bool failed = ferror(file);
    return fclose(file) == 0 && !failed;
}

void cli_write_impacts(const cli *args, const sheath_solution *solution, size_t species)
{
    const char *name = cli_text(args, "impacts");
    const size_t size = strlen(name) + sizeof ".ion16";
    double *shares = cli_allocate(args, (size_t)MOST_ROWS * ANGLES, sizeof *shares);
    char *path = cli_allocate(args, size, 1);
    for (int i = 0; i < (int)species; i++) {
        const size_t rows = find_impacts(args, solution, i, shares);
        snprintf(path, size, i ? "%s.ion%d" : "%s", name, i + 1);
        if (!write_matrix(path, rows, shares)) {
            cli_idle();
            fprintf(stderr, "%s: cannot write %s: %s\n", args->program, path, strerror(errno));
            exit(CLI_SYSTEM_FAILURE);
        }
    }
    free(path);
    free(shares);
}

void cli_print_cutoff(const cli *args, const sheath_solution *solution,
                      const sheath_wall_result *result, cli_range energies)
{
    puts("perpendicular_energy_ev,cutoff_speed_m_per_s");
    for (size_t i = 0; i < energies.count && !ferror(stdout); i++) {
        const double energy = cli_range_value(energies, i),
                     moment = energy / result->potential_unit_v;
        double speed;
        sheath_error error = {.size = sizeof error};
        cli_check(args, sheath_magnetised_cutoff(solution, 1, &moment, &speed, &error), &error);
        cli_print_row(
            2, (const double[]){energy, speed * sqrt(charge_over_mass * result->potential_unit_v)});
    }
}
