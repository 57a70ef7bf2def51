#include "guest/jobs.h"

#include <float.h>

// Each goes to every scalar argument. The last three raise exceptions if they are touched.
static const double scalars[] = {0.25, -0.5, NAN, DBL_MAX, DBL_TRUE_MIN};

outcome outcome_start(void)
{
    return (outcome){.error = {.size = sizeof(sheath_error)}, .digest = 0xcbf29ce484222325U};
}

// FNV-1a.
static void digest(outcome *seen, const void *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        seen->digest = (seen->digest ^ ((const unsigned char *)bytes)[i]) * 0x100000001b3U;
}

void note(outcome *seen, sheath_status status, const sheath_error *error, const void *output,
          size_t size)
{
    digest(seen, &status, sizeof status);
    if (status == SHEATH_OK)
        digest(seen, output, size);
    else
        digest(seen, error->message, strlen(error->message));
    seen->out_of_memory += status == SHEATH_OUT_OF_MEMORY;
}

static void probe_paper(const sheath_context *context, double x, outcome *seen)
{
    double value;
    sheath_currents currents = {.size = sizeof currents};
    sheath_conditions conditions = {.size = sizeof conditions};
    sheath_residual residual = {.size = sizeof residual};
    const sheath_trial trial = {.size = sizeof trial, .slope_wall = x, .phi_end = x};
    for (int factor = SHEATH_FACTOR_G; factor <= SHEATH_FACTOR_NE0; factor++)
        NOTE(seen, value, sheath_paper_factor(context, factor, &value, &error));
    NOTE(seen, currents, sheath_paper_currents(context, x, 1.67e-27, &currents, &error));
    NOTE(seen, value, sheath_paper_density_from_richardson(context, x, 2.5, 0, &value, &error));
    NOTE(seen, value, sheath_paper_density_from_radius(context, 1, x, &value, &error));
    NOTE(seen, conditions, sheath_paper_conditions(context, &conditions, &error));
    NOTE(seen, residual, sheath_paper_residual(context, &trial, &residual, &error));
}

void probe_context(const sheath_context *context, outcome *seen)
{
    for (int i = 0; i < COUNT(scalars); i++) {
        const double phi[] = {0, -1e-4, scalars[i]};
        double n[3][3];
        for (int side = SHEATH_SIDE_PLASMA; side <= SHEATH_SIDE_WALL; side++) {
            NOTE(seen, n, sheath_densities(context, side, 3, phi, n[0], n[1], n[2], &error));
            NOTE(seen, n[0], sheath_first_integral(context, side, 3, phi, n[0], &error));
        }
        probe_paper(context, scalars[i], seen);
    }
}

static void probe_particles(const sheath_solution *solution, double x, outcome *seen)
{
    sheath_run_setup setup = {.size = sizeof setup};
    NOTE(seen, setup, sheath_kinetic_run_setup(solution, x, &setup, &error));
    for (int species = SHEATH_SPECIES_EMITTED; species <= SHEATH_SPECIES_ION; species++) {
        sheath_distribution at = {.size = sizeof at};
        const double velocity[] = {-50, 0, x};
        double f[3];
        NOTE(seen, at, sheath_kinetic_distribution(solution, species, x, &at, &error));
        NOTE(seen, f, sheath_distribution_values(&at, 3, velocity, f, &error));
    }
}

void probe_solution(const sheath_solution *solution, outcome *seen)
{
    sheath_summary summary = {.size = sizeof summary};
    NOTE(seen, summary, sheath_solution_summary(solution, &summary, &error));
    for (int i = 0; i < COUNT(scalars); i++) {
        const double x = scalars[i], distance[] = {0, 0.01, x};
        double y[5][3];
        sheath_point point = {.size = sizeof point};
        sheath_comparison comparison = {.size = sizeof comparison};
        sheath_trial trial = {.size = sizeof trial};
        NOTE(seen, point, sheath_solution_point(solution, x, &point, &error));
        NOTE(seen, y,
             sheath_solution_profile(solution, 3, distance, y[0], y[1], y[2], y[3], y[4], &error));
        NOTE(seen, comparison,
             sheath_solution_compare(solution, 3, distance, distance, &comparison, &error));
        NOTE(seen, trial, sheath_paper_trial(solution, x, &trial, &error));
        NOTE(seen, y[0],
             sheath_solution_quantity(solution, SHEATH_QUANTITY_ION_SPEED, 3, distance, y[0],
                                      &error));
        NOTE(seen, y[0][0], sheath_magnetised_cutoff(solution, 1, &x, y[0], &error));
        probe_particles(solution, x, seen);
    }
    probe_context(sheath_solution_context(solution), seen);
}
