// Sets up a particle run of a source box, and then compares its potential with the library's.
#include <sheath/sheath.h>
#include <stdio.h>

int main(void)
{
    const sheath_wall_params params = {.size = sizeof params,
                                       .wall = SHEATH_WALL_FLOATING,
                                       .edge = SHEATH_EDGE_SOURCE,
                                       .gap_m = 3e-3,
                                       .ion_flux_per_m2_s = 2.5e20,
                                       .electron_temperature_ev = 2,
                                       .ion_temperature_ev = 2,
                                       .ion_mass_kg = 3.644e-28};
    sheath_solution *solution = NULL;
    sheath_wall_result result = {.size = sizeof result};
    sheath_wall_run run = {.size = sizeof run};
    sheath_error error = {.size = sizeof error};
    int failed = sheath_wall_solve(&params, NULL, &solution, &result, &error) ||
                 sheath_wall_run_setup(solution, &result, 0, &run, &error);
    if (!failed)
        printf("cells of %g m, steps of %g s, for %g s\n", run.cell_size_m, run.time_step_s,
               run.duration_s);

    // Your run's mean potential goes here. This one has its wall on the right, at 0 V.
    const double x_m[] = {0, 1.5e-3, 3e-3}, potential_v[] = {4.2, 3.5, 0};
    const sheath_run_frame frame = {.size = sizeof frame, .wall_at = SHEATH_WALL_AT_RIGHT};
    sheath_wall_comparison off = {.size = sizeof off};
    failed = failed || sheath_wall_compare(solution, &result, &frame, 3, x_m, potential_v, NULL,
                                           NULL, NULL, &off, &error);
    if (failed)
        fprintf(stderr, "%s\n", error.message);
    else
        printf("off by %g Te/e, after a shift of %g V\n", off.max_error, off.offset_v);
    sheath_solution_free(solution);
    return failed;
}
