#include <sheath/sheath.h>
#include <stdio.h>

int main(void)
{
    sheath_paper_params params = {.size = sizeof params, .geometry = SHEATH_CYLINDRICAL};
    params.radius = 50;            // Debye lengths
    params.temperature_ratio = 10; // Te / T_wall
    params.phi_wall = -2.57;       // Te / e
    params.phi_vc = -3.07;         // the virtual cathode
    params.gamma = 9;              // emitted over collected electron current
    sheath_error error = {.size = sizeof error};
    sheath_summary summary = {.size = sizeof summary};
    sheath_context *context = NULL;
    sheath_solution *solution = NULL;
    if (sheath_paper_create(&params, &context, &error) ||
        sheath_solve(context, NULL, &solution, &error) ||
        sheath_solution_summary(solution, &summary, &error))
        fprintf(stderr, "%s\n", error.message);
    else
        printf("Mach %.7f, minimum at %.7f\n", summary.mach, summary.distance_min);
    sheath_solution_free(solution);
    sheath_context_free(context);
    return error.status;
}
