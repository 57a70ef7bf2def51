// The kinetic model's profile, from the shared planar builder.
#include "models/kinetic/kinetic.h"
#include "solvers/planar_profile.h"
#include "solvers/solvers.h"

#include <math.h>

// The profile's coefficients hold the ninth power of the slope.
#define STEEPEST 1e30

static double net(const void *sheath, sheath_side side, double phi, double height)
{
    return shi_kinetic_net(sheath, shi_kinetic_level(side, phi, height));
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
    if (sheath->plateau_error > options->tolerance / 2)
        return SHI_FAIL(
            error, SHEATH_NOT_CONVERGED,
            "the field nearly vanishes inside this sheath, which barely exists, so "
            "rounding blurs its profile by %.1g; tolerance = %.3g is too small for that",
            sheath->plateau_error, options->tolerance);
    const double rise = sheath->barrier / sheath->temperature_ratio;
    // A ceiling that nearly touches the wall would spread the last digits of phi over many steps.
    const shi_charge charge = {
        .model = sheath,
        .net = net,
        .phi_min = -sheath->depth,
        .depth = rise,
        .layer = sheath->share > 0 ? fmin(1 / sheath->temperature_ratio, 1) : 1,
        .edge_linear = sheath->bohm_margin,
        .phi_ceiling = fmax(0.5 / sheath->mu, sheath->phi_wall + rise / 4),
    };
    solution->summary = shi_kinetic_summary(sheath);
    solution->summary.error_estimate += sheath->plateau_error;
    return shi_planar_profile(&charge, sheath->slope_wall, options, solution, error);
}
