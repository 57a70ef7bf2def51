// Runs the measurements that run.py turns into a table.
#include "measure.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// An argument names one group to run alone, for profiling.
int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*measure)(void);
    } groups[] = {{"arrays", measure_arrays},
                  {"solvers", measure_solvers},
                  {"sweeps", measure_sweeps},
                  {"walls", measure_walls}};
    printf("simd %s\n", sheath_simd_name());
    print_value("exp_seconds", 0, exp_seconds());
    for (size_t group = 0; group < sizeof groups / sizeof *groups; group++) {
        if (argc < 2 || strcmp(argv[1], groups[group].name) == 0)
            groups[group].measure();
    }
    return EXIT_SUCCESS;
}
