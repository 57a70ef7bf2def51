// sheath-pic: an electrostatic particle-in-cell run, benchmarked against the library.
#include "boundaries.h"
#include "cases.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static void require_memory(const cli *args, bool granted)
{
    if (!granted) {
        fprintf(stderr, "%s: out of memory\n", args->program);
        exit(CLI_SYSTEM_FAILURE);
    }
}

static double read_tolerance(const cli *args)
{
    const double tolerance = cli_has(args, "tolerance") ? cli_number(args, "tolerance") : INFINITY;
    if (tolerance <= 0)
        cli_refuse(args, "tolerance", "a positive number");
    return tolerance;
}

static void print_summary(const cli *args, const sheath_solution *solution,
                          const pic_problem *problem, const pic_settings *settings)
{
    const sheath_summary summary = pic_summary(args, solution);
    cli_print_value("length", problem->domain.length);
    cli_print_value("phi_end", problem->domain.phi_end);
    cli_print_value("steps", (double)settings->steps);
    cli_print_value("library_mach", summary.mach);
    cli_print_value("library_phi_min", summary.phi_min);
    cli_print_value("library_flux_escaping", summary.flux_escaping);
    cli_print_value("library_flux_plasma", summary.flux_plasma);
}

static void print_profiles(const cli *args, const sheath_solution *solution,
                           const pic_profile *average)
{
    puts("distance,phi,slope,n_emitted,n_plasma,n_ion,"
         "library_phi,library_slope,library_n_emitted,library_n_plasma,library_n_ion");
    for (size_t i = 0; i < average->count; i++) {
        sheath_point at = {.size = sizeof at};
        sheath_error error = {.size = sizeof error};
        cli_check(args, sheath_solution_point(solution, average->distance[i], &at, &error), &error);
        const double row[] = {average->distance[i],
                              average->phi[i],
                              average->slope[i],
                              average->density[PIC_EMITTED][i],
                              average->density[PIC_PLASMA][i],
                              average->density[PIC_ION][i],
                              at.phi,
                              at.slope,
                              at.n_emitted,
                              at.n_plasma,
                              at.n_ion};
        cli_print_row(sizeof row / sizeof *row, row);
    }
}

static sheath_comparison compare(const cli *args, const sheath_solution *solution,
                                 const pic_profile *average)
{
    sheath_comparison comparison = {.size = sizeof comparison};
    sheath_error error = {.size = sizeof error};
    const sheath_status status = sheath_solution_compare(
        solution, average->count, average->distance, average->phi, &comparison, &error);
    cli_check(args, status, &error);
    return comparison;
}

int main(int argc, char **argv)
{
    cli args = pic_parse(argc, argv);
    const double tolerance = read_tolerance(&args);
    pic_problem problem;
    sheath_solution *solution = pic_set_up(&args, &problem);
    const pic_settings settings = pic_read_settings(&args, &problem, solution);

    cli_busy();
    pic_profile average;
    require_memory(&args, pic_profile_init(&average, settings.cells + 1));
    require_memory(&args, pic_simulate(&problem, &settings, &average));
    const sheath_comparison comparison = compare(&args, solution, &average);

    cli_print_inputs(&args, (const char *const[]){"phi_end", NULL});
    print_summary(&args, solution, &problem, &settings);
    cli_print_value("max_error", comparison.max_error);
    cli_print_value("rms_error", comparison.rms_error);
    cli_print_value("distance_max_error", comparison.distance_max_error);
    cli_print_value("wall_error", fabs(average.phi[0] - pic_summary(&args, solution).phi_wall));
    print_profiles(&args, solution, &average);
    pic_profile_free(&average);
    sheath_solution_free(solution);

    const int status = cli_finish(&args);
    if (status != CLI_SOLVED || comparison.max_error <= tolerance)
        return status;
    fprintf(stderr, "%s: max_error %.3g is over the tolerance %g\n", args.program,
            comparison.max_error, tolerance);
    return CLI_NOT_CONVERGED;
}
