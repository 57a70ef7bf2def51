// The sheath beyond a minimum of given depth.
#include "solvers/kinetic/problem.h"

#include "numerics/root.h"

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

// The Schottky effect multiplies the emission by exp(gain). This is zero where the gain is the one
// that the resulting wall field causes.
static double excess_gain(const shi_kinetic_problem *problem, shi_kinetic_parts parts, double gain,
                          shi_kinetic *sheath)
{
    const double share = exp(problem->log_emission + gain) * shi_kinetic_share_per_flux(sheath);
    const double slope = gain * gain / (problem->schottky * problem->schottky);
    return slope * slope / 2 - set_share(problem, parts, share, sheath);
}

// `sheath` holds the state without the effect, whose field bounds the gain. So does the limit.
static double schottky_gain(const shi_kinetic_problem *problem, shi_kinetic_parts parts,
                            shi_kinetic *sheath)
{
    const double integral = sheath->integral_min;
    flatten(problem, parts, sheath);
    const double most = fmin(problem->schottky * sqrt(sqrt(2 * integral)),
                             log(sheath->flux_escaping) - problem->log_emission);
    const double at_most = excess_gain(problem, parts, most, sheath);
    if (!(most > 0 && at_most > 0))
        return most;
    shi_root root = shi_root_start(most, at_most, 0, -integral);
    for (double gain; shi_root_next(&root, 1e-15, &gain);)
        shi_root_update(&root, gain, excess_gain(problem, parts, gain, sheath));
    return shi_root_best(&root);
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
    sheath->barrier = sheath->error = 0;

    const shi_kinetic_parts parts = shi_kinetic_parts_at(sheath, (shi_level){0, -depth});
    const double per_flux = shi_kinetic_share_per_flux(sheath);
    if (!all_escapes(problem, parts, emission * per_flux, sheath)) {
        flatten(problem, parts, sheath);
        return true;
    }
    if (problem->schottky > 0) {
        emission = exp(problem->log_emission + schottky_gain(problem, parts, sheath));
        sheath->integral_min = fmax(set_share(problem, parts, emission * per_flux, sheath), 0);
    }
    sheath->flux_escaping = emission;
    return false;
}
