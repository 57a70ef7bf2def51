#include "kinetic/moments.h"

#include <gsl/gsl_integration.h>

sheath_distribution distribution_at(const sheath_solution *solution, int species, double x)
{
    sheath_distribution distribution = {.size = sizeof distribution};
    ASSERT_OK(sheath_kinetic_distribution(solution, species, x, &distribution, LAST_ERROR));
    return distribution;
}

static double smooth_part(const sheath_distribution *d, int power, double low, double high)
{
    const double reach =
        sqrt(d->velocity_peak * d->velocity_peak + 90 * d->temperature / d->mass_ratio);
    low = fmax(low, -reach);
    high = fmin(high, reach);
    gsl_integration_glfixed_table *rule = gsl_integration_glfixed_table_alloc(100);
    double sum = 0;
    for (size_t i = 0; i < rule->n && low < high; i++) {
        double v, weight, f;
        gsl_integration_glfixed_point(low, high, i, &v, &weight, rule);
        ASSERT_OK(sheath_distribution_values(d, 1, &v, &f, LAST_ERROR));
        sum += weight * pow(v, power) * f;
    }
    gsl_integration_glfixed_table_free(rule);
    return sum;
}

double moment_between(const sheath_distribution *d, int power, double low, double high)
{
    if (d->temperature == 0)
        return d->density * pow(d->velocity_peak, power);
    const double returning =
        d->returning_share > 0
            ? smooth_part(d, power, fmax(low, d->returning_min), fmin(high, d->returning_max))
            : 0;
    return smooth_part(d, power, fmax(low, d->velocity_min), fmin(high, d->velocity_max)) +
           returning;
}

double moment(const sheath_distribution *d, int power)
{
    return moment_between(d, power, -INFINITY, INFINITY);
}
