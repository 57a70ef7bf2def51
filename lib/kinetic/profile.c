// The kinetic model's profile, from the shared planar builder.
#include "core/solution.h"
#include "kinetic/kinetic.h"
#include "shooting/planar_profile.h"

#include <math.h>

// The profile's coefficients hold the ninth power of the slope.
#define STEEPEST 1e30

static double net(const void *sheath, sheath_side side, double phi, double height)
{
    return shi_kinetic_net(sheath, shi_kinetic_level_at(side, phi, height));
}

// The height above the minimum over which the net charge changes much. It goes as the height's
// square root there, and in a shallow sheath it starts from nearly nothing.
static double layer(const shi_kinetic *sheath)
{
    if (sheath->share == 0)
        return 1;
    const double thermal = fmin(1 / sheath->temperature_ratio, 1);
    if (sheath->barrier == 0)
        return thermal;
    const double at_minimum = shi_kinetic_net(sheath, (shi_kinetic_level){0, -sheath->depth});
    const double fraction = at_minimum / (sheath->share * sheath->emitted.at_minimum);
    return thermal * fmax(fraction * fraction, 1e-20);
}

sheath_status shi_kinetic_solve(const sheath_options *options, sheath_solution *solution,
                                sheath_error *error)
{
    const shi_kinetic *sheath = shi_kinetic_of(solution->context);
    if (sheath->slope_wall < -STEEPEST)
        return SHI_FAIL(error, SHEATH_UNREPRESENTABLE,
                        "Boltzmann electrons at a wall %.4g Te/e above the plasma make a layer too "
                        "thin for a profile in doubles",
                        sheath->phi_wall);
    if (sheath->plateau_error > 0.4 * options->tolerance)
        return SHI_FAIL(
            error, SHEATH_NOT_CONVERGED,
            "the field nearly vanishes inside this sheath, which barely exists, so "
            "rounding blurs its profile by %.1g; tolerance = %.3g is too small for that",
            sheath->plateau_error, options->tolerance);
    if (sheath->error + sheath->plateau_error > 0.9 * options->tolerance)
        return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                        "rounding fixes this sheath's potentials only to %.1g; tolerance = %.3g is "
                        "too small for that",
                        sheath->error + sheath->plateau_error, options->tolerance);
    const double rise = sheath->barrier / sheath->temperature_ratio;
    // A ceiling that nearly touches the wall would spread the last digits of phi over many steps.
    const shi_charge charge = {
        .model = sheath,
        .net = net,
        .phi_min = -sheath->depth,
        .depth = rise,
        .layer = layer(sheath),
        .edge_linear = sheath->bohm_margin,
        .phi_ceiling = fmax(0.5 / sheath->mu, sheath->phi_wall + rise / 4),
    };
    solution->summary = shi_kinetic_summary(sheath);
    solution->summary.error_estimate += sheath->plateau_error;
    return shi_planar_profile(&charge, sheath->slope_wall, options, solution, error);
}
