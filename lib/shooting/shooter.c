// The wall segment and the tail run inward, and each must end at a given distance, its target. At a
// curved wall, Newton's method finds the starting distance that makes it do so.
#include "shooting/shooter.h"

#include "numerics/search.h"
#include "shooting/segment_start.h"

// A shot is abandoned once its radius is below this share of the target's.
static const double least_radius_share = 0.25;
// A miss is weighted by the curvature integral's share of the field energy, but by at least this.
static const double least_miss_weight = 0.01;
// A miss below this share of the target is rounding.
static const double target_rounding = 4e-16;
// The first-order correction for a miss is trusted up to this miss over the radius, and is taken to
// be wrong by the second share of itself.
static const double largest_miss = 1e-4;
static const double correction_error = 0.02;
// The wall segment takes its slope from the energy balance if it runs this far in t past both the
// matching point's potential and t = 0, since its field then falls steeply.
static const double energy_balance_margin = 1;
// The first guess of the tail's length is at least this share of its planar estimate.
static const double least_length_share = 0.25;
// A change in the tail's length below this share of it is lost in the rounding of its steps.
static const double length_rounding = 1e-14;
// Each restart of the tail is this many times closer to the axis than the one before.
static const double restart_radius_ratio = 30;

// Whether the segment has ended close enough to `target`. Either way `move` is Newton's change to
// its starting distance, taken on the logarithm of the radius.
static bool hits_target(const shi_segment *segment, double target, double *move)
{
    const shi_shooting_setup *setup = segment->setup;
    const double miss = segment->distance - target;
    const double radius = shi_segment_radius(segment);
    const double slope_squared = segment->slope * segment->slope;
    *move = -miss;
    if (!setup->geometry)
        return true;
    // An abandoned shot is continued as around a cylinder in vacuum, for this much more
    // log(radius).
    const double remaining =
        fabs(segment->end.phi - segment->potential.phi) / (radius * segment->slope);
    const double log_sensitivity = segment->distance_sensitivity / radius;
    *move = -(log1p(miss / (setup->radius + target)) - remaining) /
            (log_sensitivity +
             remaining * (log_sensitivity + segment->energy_sensitivity / slope_squared));
    const double weight =
        shi_min(shi_max(2 * segment->curvature / slope_squared, least_miss_weight), 1);
    return remaining == 0 &&
           fabs(miss) * weight <= setup->step_tolerance * radius + target_rounding * fabs(target);
}

// Gives the segment the slope and the curvature integral of the neighbour that ends at `target`.
static void correct_for_miss(shi_shooter *shooter, shi_segment *segment, double target)
{
    if (!segment->setup->geometry)
        return;
    const double miss = segment->distance - target;
    const double energy_change =
        -miss * segment->energy_sensitivity / segment->distance_sensitivity;
    segment->slope += energy_change / segment->slope;
    segment->curvature += energy_change;
    segment->slope_error +=
        correction_error * fabs(energy_change) / (segment->slope * segment->slope);
    segment->curvature_error += correction_error * fabs(energy_change);
    shooter->miss = shi_max(shooter->miss, fabs(miss) / (segment->setup->radius + target));
}

// A search that rounding has ended still serves if its miss is small enough to correct.
static sheath_status check_miss(const shi_segment *segment, double target, sheath_error *error)
{
    if (fabs(segment->distance - target) <= largest_miss * (segment->setup->radius + target) &&
        segment->potential.phi == segment->end.phi)
        return SHEATH_OK;
    return SHI_FAIL(error, SHEATH_NOT_CONVERGED, "shooting found no curve through the %s",
                    segment->kind == SHI_SEGMENT_WALL ? "wall" : "sheath's steepest point");
}

// Runs a wall segment that was just reset, from the present distance of the minimum.
static sheath_status run_wall(shi_shooter *shooter, double t_wall, sheath_error *error)
{
    shi_segment *wall = &shooter->wall;
    const double least_radius = least_radius_share * shooter->setup.radius;
    SHI_TRY(shi_start_at_minimum(wall, shooter->distance_min, 0, error));
    if (shooter->has_rise && t_wall > shi_max(shooter->t_match, 0) + energy_balance_margin) {
        SHI_TRY(shi_segment_run(wall, shi_max(shooter->t_match, wall->t), least_radius, error));
        wall->slope_from_energy = true;
    }
    return shi_segment_run(wall, t_wall, least_radius, error);
}

sheath_status shi_shoot_wall(shi_shooter *shooter, double outer_curvature,
                             double outer_curvature_error, sheath_error *error)
{
    const shi_shooting_setup *setup = &shooter->setup;
    shi_segment *wall = &shooter->wall;
    const double t_wall = shi_t_at_height(&setup->charge, setup->charge.depth);
    const double t_start = shi_minimum_start_t(setup, t_wall);
    if (!setup->geometry)
        shooter->distance_min = 0;
    else if (!(shooter->distance_min > 0))
        shooter->distance_min = sqrt(setup->charge.depth);
    shi_search search = shi_search_start(0, INFINITY);
    for (double move;;) {
        shi_segment_reset(wall, setup, SHI_SEGMENT_WALL, t_start, t_wall);
        wall->outer_curvature = outer_curvature;
        wall->outer_curvature_error = outer_curvature_error;
        SHI_TRY(run_wall(shooter, t_wall, error));
        if (hits_target(wall, 0, &move))
            break;
        const bool too_far_out = wall->t == t_wall && wall->distance > 0;
        if (!shi_search_advance(&search, &shooter->distance_min, too_far_out,
                                shooter->distance_min + move)) {
            SHI_TRY(check_miss(wall, 0, error));
            break;
        }
    }
    shooter->miss = 0;
    correct_for_miss(shooter, wall, 0);
    shooter->distance_min -= wall->distance / wall->distance_sensitivity;
    return SHEATH_OK;
}

// An algebraic tail may start 1e7 Debye lengths out, where rounding moves its end by more than a
// small wall allows. So the last corrections keep its outer part, and shift it at points ever
// closer in. A shift is harmless there, being tiny beside the radius.
static sheath_status restart_tail(shi_shooter *shooter, shi_segment *restart, double target,
                                  sheath_error *error)
{
    shi_segment *tail = &shooter->tail;
    const double target_radius = shooter->setup.radius + target;
    const double least_radius = least_radius_share * target_radius;
    for (double move; !hits_target(tail, target, &move);) {
        const double restart_radius = shi_segment_radius(restart) / restart_radius_ratio;
        if (restart_radius <= target_radius)
            break;
        shi_segment_rewind(tail, restart);
        SHI_TRY(shi_segment_run(tail, shooter->t_match, restart_radius, error));
        *restart = *tail;
        SHI_TRY(shi_segment_run(tail, shooter->t_match, least_radius, error));
        if (hits_target(tail, target, &move) || restart->t == shooter->t_match)
            break;
        const double shift = move * restart->distance_sensitivity;
        const double relative_shift = fabs(shift) / shi_segment_radius(restart);
        restart->distance += shift;
        restart->slope_error += relative_shift;
        restart->curvature_error += relative_shift * restart->curvature;
        shooter->restart_error += relative_shift * -restart->potential.phi;
        shi_segment_rewind(tail, restart);
        SHI_TRY(shi_segment_run(tail, shooter->t_match, least_radius, error));
    }
    return check_miss(tail, target, error);
}

static sheath_status shoot_tail(shi_shooter *shooter, sheath_error *error)
{
    const shi_shooting_setup *setup = &shooter->setup;
    shi_segment *tail = &shooter->tail;
    const double target = shooter->rise.distance, t_match = shooter->t_match;
    double planar_length;
    const double t_start = shi_tail_start_t(setup, t_match, &planar_length);
    double length =
        shi_max(planar_length + shooter->tail_extra_length, least_length_share * planar_length);
    shi_search search = shi_search_start(0, INFINITY);
    shooter->restart_error = 0;
    for (double move;;) {
        shi_segment_reset(tail, setup, SHI_SEGMENT_TAIL, t_start, t_match);
        shooter->asymptote = shi_start_in_tail(tail, target + length);
        shi_segment start = *tail;
        SHI_TRY(
            shi_segment_run(tail, t_match, least_radius_share * (setup->radius + target), error));
        if (hits_target(tail, target, &move)) {
            length += move;
            break;
        }
        const bool too_far_out = tail->t == t_match && tail->distance > target;
        if (fabs(move) < length_rounding * length ||
            !shi_search_advance(&search, &length, too_far_out, length + move)) {
            SHI_TRY(restart_tail(shooter, &start, target, error));
            break;
        }
    }
    shooter->tail_extra_length = length - planar_length;
    correct_for_miss(shooter, tail, target);
    return SHEATH_OK;
}

sheath_status shi_shoot_outward(shi_shooter *shooter, double slope_min, sheath_error *error)
{
    const shi_shooting_setup *setup = &shooter->setup;
    const double t_match = shooter->t_match;
    const double t_start = shooter->has_rise ? shi_minimum_start_t(setup, t_match) : t_match;
    if (setup->charge.depth == 0)
        shooter->distance_min = shooter->miss = 0;
    shi_segment_reset(&shooter->rise, setup, SHI_SEGMENT_RISE, t_start, t_match);
    SHI_TRY(shi_start_at_minimum(&shooter->rise, shooter->distance_min, slope_min, error));
    SHI_TRY(shi_segment_run(&shooter->rise, t_match, 0, error));
    return shoot_tail(shooter, error);
}

void shi_shooter_free(shi_shooter *shooter)
{
    shi_segment_free(&shooter->wall);
    shi_segment_free(&shooter->rise);
    shi_segment_free(&shooter->tail);
}
