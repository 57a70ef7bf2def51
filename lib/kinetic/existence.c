// Whether a state that meets the wall's condition is a sheath: the first integral, which is half
// the squared field, must stay positive from the edge to the minimum and from there to the wall.
//
// The net charge is a sum of exponentials in phi, so it has no more zeros than its weights have
// changes of sign. That leaves the first integral one local minimum on each side at most, and
// beyond the potential minimum it usually leaves none.
#include "kinetic/problem.h"

#include "numerics/root.h"

#include <math.h>

// A dip that undoes the rise before it spans much more than this ratio of distances.
#define SCAN_RATIO 1.15
#define SCAN_START 1e-7

// The level `along` from the edge (plasma side) or from the minimum (wall side), in root.
static shi_kinetic_level level_along(const shi_kinetic *sheath, sheath_side side, double along)
{
    const double edge = sheath->plasma.root_edge;
    if (side == SHEATH_SIDE_WALL)
        return (shi_kinetic_level){-along, along * along - sheath->depth};
    return (shi_kinetic_level){edge - along, -along * (2 * edge - along)};
}

// Positive where the first integral grows towards the wall.
static double growth(const shi_kinetic *sheath, sheath_side side, double along)
{
    const double net = shi_kinetic_net(sheath, level_along(sheath, side, along));
    return side == SHEATH_SIDE_WALL ? net : -net;
}

// Whether the first integral is positive at the bottom of a dip, `along` from where it began.
static bool survives_dip(shi_kinetic *sheath, sheath_side side, double along)
{
    const shi_kinetic_level bottom = level_along(sheath, side, along);
    const double integral = shi_kinetic_integral(sheath, bottom);
    const shi_kinetic_parts parts = shi_kinetic_parts_at(sheath, bottom);
    const double noise = 1e-14 * shi_kinetic_mix(sheath, fabs(parts.emitted), fabs(parts.plasma));
    const double span =
        side == SHEATH_SIDE_WALL ? fmax(along * along, sheath->depth) : sheath->depth;
    sheath->plateau_error += span * noise / integral;
    return integral > 0;
}

static bool has_negative_dip(shi_kinetic *sheath, sheath_side side, double from, double to)
{
    double before = growth(sheath, side, from);
    while (from < to) {
        const double next = fmin(from * SCAN_RATIO, to);
        const double after = growth(sheath, side, next);
        if (before < 0 && after >= 0) {
            shi_root root = shi_root_start(from, before, next, after);
            for (double x; shi_root_next(&root, 1e-9 * next, &x);)
                shi_root_update(&root, x, growth(sheath, side, x));
            if (!survives_dip(sheath, side, shi_root_best(&root)))
                return true;
        }
        from = next;
        before = after;
    }
    return false;
}

// At the minimum, plasma electrons gain density on the plasma side faster than emitted ones lose
// it.
static bool plasma_electrons_lead(const shi_kinetic *sheath)
{
    return sheath->plasma.kind == SHI_POPULATION_PLASMA &&
           shi_kinetic_flux_plasma(sheath) > sheath->flux_escaping * sheath->temperature_ratio;
}

static sheath_status check_bohm(shi_kinetic *sheath, sheath_error *error)
{
    const double bohm_mu = sheath->mu + sheath->bohm_margin;
    // A marginal Mach number that is given back differs from the criterion's by rounding.
    if (fabs(sheath->bohm_margin) < 1e-14 * sheath->plasma.rate)
        sheath->bohm_margin = 0;
    if (sheath->bohm_margin >= 0)
        return SHEATH_OK;
    // There is a Bohm speed: emission enough to leave none would not pass the minimum.
    return SHI_NO_SHEATH(error, SHEATH_REASON_BELOW_BOHM,
                         "mach = %.10g is below the Bohm criterion's %.10g for this emission and "
                         "wall; leave it out to get the marginal value",
                         1 / sqrt(sheath->mu), 1 / sqrt(bohm_mu));
}

static sheath_status check_plasma_side(shi_kinetic *sheath, sheath_error *error)
{
    // Only this order of the fluxes, which needs C < 1, allows a dip.
    if (sheath->flux_escaping <= shi_kinetic_flux_plasma(sheath) || !plasma_electrons_lead(sheath))
        return SHEATH_OK;
    shi_kinetic_expand(sheath);
    const double edge = sheath->plasma.root_edge;
    const bool falls_into_flat =
        sheath->integral_min == 0 &&
        shi_kinetic_net(sheath, (shi_kinetic_level){0, -sheath->depth}) <= 0;
    if (!falls_into_flat && !has_negative_dip(sheath, SHEATH_SIDE_PLASMA, SCAN_START * edge, edge))
        return SHEATH_OK;
    return SHI_NO_SHEATH(error, SHEATH_REASON_MACH_TOO_LOW,
                         "at mach = %.10g electrons outweigh ions between the edge and the minimum "
                         "(%.6g Te/e), so the field cannot reach it; a larger mach may work",
                         1 / sqrt(sheath->mu), -sheath->depth);
}

sheath_status shi_kinetic_check_ions(double phi_wall, double mu, sheath_error *error)
{
    if (2 * mu * phi_wall < 1)
        return SHEATH_OK;
    return SHI_NO_SHEATH(error, SHEATH_REASON_IONS_REFLECTED,
                         "a wall at %.6g Te/e, above mach^2/2 = %.6g, would turn the ions back, "
                         "which this model does not cover",
                         phi_wall, 0.5 / mu);
}

static sheath_status check_wall_side(shi_kinetic *sheath, sheath_error *error)
{
    SHI_TRY(shi_kinetic_check_ions(sheath->phi_wall, sheath->mu, error));
    const double wall = sqrt(sheath->barrier / sheath->temperature_ratio);
    const double edge = sheath->plasma.root_edge;
    const double integral =
        shi_kinetic_integral(sheath, (shi_kinetic_level){-wall, sheath->phi_wall});
    // Up to phi = 0 the wall side may have more electrons than the plasma side, and so no dip.
    const bool denser = sheath->plasma.kind == SHI_POPULATION_BOLTZMANN ||
                        (sheath->temperature_ratio >= 1 && !plasma_electrons_lead(sheath));
    const double from = denser ? edge : SCAN_START * fmin(wall, edge);
    sheath->slope_wall = -sqrt(2 * integral);
    if (integral > 0 && (from >= wall || !has_negative_dip(sheath, SHEATH_SIDE_WALL, from, wall)))
        return SHEATH_OK;
    return SHI_NO_SHEATH(error, SHEATH_REASON_NO_STEADY_STATE,
                         "ions outweigh electrons between the minimum (%.6g Te/e) and the wall "
                         "(%.6g Te/e), so the potential cannot climb to the wall",
                         -sheath->depth, sheath->phi_wall);
}

sheath_status shi_kinetic_confirm(shi_kinetic *sheath, sheath_error *error)
{
    SHI_TRY(check_bohm(sheath, error));
    SHI_TRY(check_plasma_side(sheath, error));
    if (sheath->barrier > 0)
        return check_wall_side(sheath, error);
    sheath->slope_wall = sqrt(2 * sheath->integral_min);
    return SHEATH_OK;
}
