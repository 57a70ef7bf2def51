// The sheath beyond a minimum of given depth.
#include "kinetic/problem.h"

#include "numerics/elementary.h"

#include <math.h>

// Sets the emitted electrons' share of the edge, and returns the first integral at the minimum.
static double set_share(const shi_kinetic_problem *problem, shi_kinetic_parts parts, double share,
                        shi_kinetic *sheath)
{
    const double mach = problem->params.mach;
    const double softening = share * (sheath->emitted.rate - sheath->plasma.rate);
    sheath->share = share;
    sheath->mu = mach > 0 ? 1 / (mach * mach) : sheath->plasma.rate + softening;
    sheath->bohm_margin = mach > 0 ? (sheath->plasma.rate - sheath->mu) + softening : 0;
    sheath->integral_min = sheath->mu > 0 ? shi_kinetic_sum_parts(sheath, parts) : -INFINITY;
    return sheath->integral_min;
}

// The first integral is convex in the share (linear at given Mach number) and has one root below
// the share that leaves no Bohm speed, so Newton's method climbs to it from zero. It stays at zero
// for ions so slow that even no emission is too much.
static void flatten(const shi_kinetic_problem *problem, shi_kinetic_parts parts,
                    shi_kinetic *sheath)
{
    const bool marginal = problem->params.mach == 0;
    double integral = set_share(problem, parts, 0, sheath);
    for (int i = 0; i < 50 && integral > 0; i++) {
        const double step = -integral / shi_kinetic_sum_per_share(sheath, parts, marginal);
        integral = set_share(problem, parts, sheath->share + step, sheath);
        if (step <= 1e-8 * sheath->share)
            break;
    }
    sheath->integral_min = 0;
    sheath->flux_escaping = sheath->share / shi_kinetic_share_per_flux(sheath);
}

static bool all_escapes(const shi_kinetic_problem *problem, shi_kinetic_parts parts, double share,
                        shi_kinetic *sheath)
{
    if (share >= 1 || set_share(problem, parts, share, sheath) <= 0)
        return false;
    const double fall = -shi_kinetic_sum_per_share(sheath, parts, problem->params.mach == 0);
    return sheath->integral_min > SHI_KINETIC_AT_LIMIT * share * fall;
}

static double share_with_gain(const shi_kinetic_problem *problem, const shi_kinetic *sheath,
                              double gain)
{
    return exp(problem->log_emission + gain) * shi_kinetic_share_per_flux(sheath);
}

// The Schottky effect multiplies the emission by exp(gain). `sheath` holds the state without it,
// whose field bounds the gain. So does the space-charge limit. Leaves the state at that bound.
static double most_gain(const shi_kinetic_problem *problem, shi_kinetic_parts parts,
                        shi_kinetic *sheath)
{
    const double gain = problem->schottky * sqrt(sqrt(2 * sheath->integral_min));
    if (all_escapes(problem, parts, share_with_gain(problem, sheath, gain), sheath))
        return gain;
    flatten(problem, parts, sheath);
    return log(sheath->flux_escaping) - problem->log_emission;
}

static double schottky_slope(const shi_kinetic_problem *problem, double gain)
{
    return gain * gain / (problem->schottky * problem->schottky);
}

// The gain at which the first integral is what that gain's field needs. Newton's method works on
// the integral, as the field's square root is not smooth at the limit.
static double schottky_gain(const shi_kinetic_problem *problem, shi_kinetic_parts parts,
                            shi_kinetic *sheath)
{

    double gain = most_gain(problem, parts, sheath);
    for (int i = 0; i < 50 && gain > 0; i++) {
        const double slope = schottky_slope(problem, gain);
        const double fall = -shi_kinetic_sum_per_share(sheath, parts, problem->params.mach == 0);
        const double step = (slope * slope / 2 - sheath->integral_min) /
                            (2 * slope * slope / gain + sheath->share * fall);
        gain -= step;
        if (fabs(step) <= 1e-8 * shi_min(gain, 1) + 1e-15)
            break;
        set_share(problem, parts, share_with_gain(problem, sheath, gain), sheath);
    }
    return gain;
}

bool shi_kinetic_outer(const shi_kinetic_problem *problem, double depth, double emission,
                       shi_kinetic *sheath)
{
    const sheath_kinetic_params *params = &problem->params;
    shi_population_init(&sheath->emitted, SHI_POPULATION_EMITTED, params->temperature_ratio, depth);
    shi_population_init(&sheath->plasma,
                        params->electrons == SHEATH_ELECTRONS_KINETIC ? SHI_POPULATION_PLASMA
                                                                      : SHI_POPULATION_BOLTZMANN,
                        1, depth);
    sheath->temperature_ratio = params->temperature_ratio;
    sheath->mass_ratio = params->mass_ratio;
    sheath->depth = depth;
    sheath->phi_wall = -depth;
    sheath->barrier = sheath->error = sheath->plateau_error = 0;

    const shi_kinetic_parts parts = shi_kinetic_parts_at(sheath, (shi_kinetic_level){0, -depth});
    const double per_flux = shi_kinetic_share_per_flux(sheath);
    if (!all_escapes(problem, parts, emission * per_flux, sheath)) {
        flatten(problem, parts, sheath);
        return true;
    }
    if (problem->schottky > 0) {
        const double gain = fmax(schottky_gain(problem, parts, sheath), 0);
        const double slope = schottky_slope(problem, gain);
        emission = exp(problem->log_emission + gain);
        set_share(problem, parts, emission * per_flux, sheath);
        // Near the limit the gain fixes the field better than the cancelling charges do.
        sheath->integral_min = slope * slope / 2;
    }
    sheath->flux_escaping = emission;
    return false;
}
