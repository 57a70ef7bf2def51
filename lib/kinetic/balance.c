// The wall's condition as one equation for the minimum's depth.
#include "kinetic/problem.h"

#include <float.h>
#include <math.h>

static bool is_biased(const shi_kinetic_problem *problem)
{
    return problem->params.wall == SHEATH_WALL_BIASED;
}

double shi_kinetic_least_depth(const shi_kinetic_problem *problem)
{
    return is_biased(problem) ? fmax(-problem->params.phi_wall, 0) : 0;
}

static double biased_barrier(const sheath_kinetic_params *params, double x)
{
    return params->temperature_ratio * (x + fmax(params->phi_wall, 0));
}

// ln(a / b), also where the ratio overflows. It is minus infinity unless `a` is positive.
static double log_ratio(double a, double b)
{
    const double ratio = a / b;
    return ratio > 0 && isnormal(ratio) ? log(ratio) : log(fmax(a, 0)) - log(b);
}

double shi_kinetic_imbalance(const shi_kinetic_problem *problem, double x, shi_kinetic *sheath)
{
    const sheath_kinetic_params *params = &problem->params;
    if (is_biased(problem)) {
        shi_kinetic_outer(problem, shi_kinetic_least_depth(problem) + x, INFINITY, sheath);
        return log_ratio(sheath->flux_escaping, params->emission) + biased_barrier(params, x);
    }
    shi_kinetic_outer(problem, x, params->emission, sheath);
    const double surplus =
        (sheath->flux_escaping - params->net_current) + shi_kinetic_flux_ion(sheath);
    if (params->net_current > 0)
        return surplus - shi_kinetic_flux_plasma(sheath);
    // Nearly a straight line, which the root finder likes.
    return log_ratio(surplus, shi_kinetic_plasma_density(sheath)) + x;
}

// The relative rounding error of an escaping flux that was solved for. Shallow sheaths cancel more.
static double flux_noise(const shi_kinetic_problem *problem, const shi_kinetic *sheath)
{
    if (sheath->flux_escaping == problem->params.emission && !is_biased(problem))
        return 0;
    return sheath->depth > 2 ? 1e-14 : 4e-13;
}

static double imbalance_noise(const shi_kinetic_problem *problem, const shi_kinetic *sheath)
{
    const double rounding = 8 * DBL_EPSILON;
    const double escaping = sheath->flux_escaping;
    if (is_biased(problem))
        return flux_noise(problem, sheath) + rounding * (1 + sheath->barrier);
    const double ions = shi_kinetic_flux_ion(sheath);
    const double electrons = shi_kinetic_flux_plasma(sheath);
    const double noise =
        flux_noise(problem, sheath) * (escaping + (problem->params.mach > 0 ? 0 : ions)) +
        rounding * (ions + electrons * (1 + sheath->depth));
    return problem->params.net_current > 0 ? noise : noise / electrons;
}

// The imbalance's noise and what is left of it, over its slope.
static double root_error(const shi_kinetic_problem *problem, double x, double imbalance,
                         const shi_kinetic *sheath)
{
    shi_kinetic nearby;
    const double step = 1e-4 * sheath->depth;
    const double change = shi_kinetic_imbalance(problem, x + step, &nearby) - imbalance;
    const double shift = (fabs(imbalance) + imbalance_noise(problem, sheath)) * step / fabs(change);
    if (is_biased(problem) || sheath->integral_min > 0)
        return shift;
    // The wall's potential also moves with the escaping flux.
    const double flux_rate = fabs(log_ratio(nearby.flux_escaping, sheath->flux_escaping)) / step;
    return shift + (shift * flux_rate + flux_noise(problem, sheath)) / sheath->temperature_ratio;
}

void shi_kinetic_at_root(const shi_kinetic_problem *problem, double x, shi_kinetic *sheath)
{
    const sheath_kinetic_params *params = &problem->params;
    const double imbalance = shi_kinetic_imbalance(problem, x, sheath);
    if (is_biased(problem)) {
        sheath->barrier = biased_barrier(params, x);
        sheath->phi_wall = params->phi_wall;
        sheath->flux_escaping = fmin(sheath->flux_escaping, params->emission);
    } else if (sheath->integral_min == 0 && isfinite(params->emission)) {
        const double barrier = log_ratio(params->emission, sheath->flux_escaping);
        sheath->barrier = barrier > SHI_KINETIC_AT_LIMIT ? barrier : 0;
        sheath->phi_wall += sheath->barrier / params->temperature_ratio;
    }
    sheath->error = root_error(problem, x, imbalance, sheath) / fmax(1, sheath->depth) +
                    4 * DBL_EPSILON * (1 + sheath->barrier / params->temperature_ratio);
}
