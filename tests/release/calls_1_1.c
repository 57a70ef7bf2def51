// The lists and the calls that release 1.1 added.
#include "calls.h"

#if RELEASE_MINOR >= 1
enum {
    WALLS = 4,
    YIELDS = 4
};

void read_wall_lists(sheath_wall_params *params)
{
    static const sheath_wall_ion ions[] = {{sizeof *ions, 0.9, 1, 3.3e-27, 8, 13.6},
                                           {sizeof *ions, 0.1, 2, 6.6e-27, 12, 79}};
    static const double energies[YIELDS] = {0, 20, 100, 1000}, yields[YIELDS] = {0, 0.3, 0.8, 0.4};
    if (input("mixture") != 0) {
        params->ion_species = ions;
        params->ion_count = 2;
    }
    if (input("table") != 0) {
        params->yield_energies_ev = energies;
        params->yield_values = yields;
        params->yield_count = YIELDS;
    }
}

void print_run(const sheath_solution *solution, const sheath_wall_result *result)
{
    sheath_wall_run *run = NEW(sheath_wall_run);
    if (!row("setup", sheath_wall_run_setup(solution, result, 0, run, failure())))
        return;
    PRINT_ADDED(run, sheath_wall_run);
    sheath_run_frame *frame = NEW(sheath_run_frame);
    READ_ADDED(frame, sheath_run_frame);
    sheath_wall_comparison *off = NEW(sheath_wall_comparison);
    const double position[] = {0, result->debye_length_m, 2 * result->debye_length_m};
    const double volts[] = {-9 * result->potential_unit_v, 0.5, 1};
    if (row("compare", sheath_wall_compare(solution, result, frame, 3, position, volts, NULL, NULL,
                                           NULL, off, failure())))
        PRINT_ADDED(off, sheath_wall_comparison);
}

// The elements lie 1.1's sizes apart.
void call_wall_array(void)
{
    sheath_wall_params params[WALLS];
    sheath_wall_result *results = guarded_struct(WALLS * sizeof *results);
    int status[WALLS];
    results->size = sizeof *results;
    for (int i = 0; i < WALLS; i++) {
        params[i] = *read_wall();
        params[i].bias_v += i * input("bias_step");
    }
    sheath_array_options *options = NEW(sheath_array_options);
    READ_ADDED(options, sheath_array_options);
    row("array", sheath_wall_array(WALLS, params, options, results, status, NULL, failure()));
    for (int i = 0; i < WALLS; i++) {
        row("wall", SHEATH_OK);
        print("outcome", status[i]);
        print_result(results + i);
    }
}
#endif
