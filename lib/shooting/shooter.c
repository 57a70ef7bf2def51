#include "shooting/shooter.h"

#include "numerics/elementary.h"
#include "numerics/root.h"
#include "numerics/search.h"
#include "shooting/segment_start.h"

#include <math.h>

static const double last_time = 64;
static const double finest_accuracy = 1e-15;

// Dividing by the potential keeps the function of one size along the tail.
static double relative_net(const shi_charge *charge, double t)
{
    const shi_place place = shi_segment_place(charge, SHI_SEGMENT_RISE, t);
    return charge->net(charge->model, SHEATH_SIDE_PLASMA, place.phi, place.height) / -place.phi;
}

void shi_shooter_aim(shi_shooter *shooter)
{
    const shi_course *course = &shooter->course;
    const shi_charge *charge = &course->charge;
    const double lowest =
        shi_min(course->accuracy, 1e-4) * shi_min(charge->layer, -charge->phi_min);
    const double first_time = shi_segment_time(charge, SHI_SEGMENT_RISE, lowest);
    double t = first_time;
    double net = relative_net(charge, t);
    // Only a model without the mirror symmetry can have electrons in excess away from the minimum.
    while (net <= 0 && !charge->integral && t < 8)
        net = relative_net(charge, t += 0.5);
    shooter->has_rise = net > 0;
    shooter->t_joint = first_time;
    if (!shooter->has_rise)
        return;
    double beyond = shi_max(t, 0) + 2;
    double net_beyond;
    while ((net_beyond = relative_net(charge, beyond)) > 0 && beyond < last_time) {
        t = beyond;
        net = net_beyond;
        beyond *= 2;
    }
    shi_root root = shi_root_start(t, net, beyond, shi_min(net_beyond, 0));
    while (shi_root_next(&root, 1e-3, &t))
        shi_root_update(&root, t, relative_net(charge, t));
    shooter->t_joint = root.f[0] > 0 ? root.x[0] : root.x[1];
}

// Whether an inward leg has ended close enough to `target`. If not, proposes by how much to move
// its start, from Newton's method on the logarithm of the radius.
static bool lands(const shi_segment *leg, double target, double *move)
{
    const shi_course *course = leg->course;
    const double miss = leg->distance - target;
    const double radius = course->radius + leg->distance;
    const double energy = leg->slope * leg->slope;
    *move = -miss;
    if (!course->geometry)
        return true;
    // A leg that was stopped short is continued as a vacuum cylinder would be.
    const double left = fabs(leg->goal.phi - leg->place.phi) / (radius * leg->slope);
    const double shift = leg->tangent_distance / radius;
    *move = -(log1p(miss / (course->radius + target)) - left) /
            (shift + left * (shift + leg->tangent_energy / energy));
    const double share = shi_min(shi_max(2 * leg->curvature / energy, 0.01), 1);
    return left == 0 && fabs(miss) * share <= course->accuracy * radius + 4e-16 * fabs(target);
}

// Slides the leg's end to `target` along the family of its neighbours.
static void slide(shi_shooter *shooter, shi_segment *leg, double target)
{
    if (!leg->course->geometry)
        return;
    const double miss = leg->distance - target;
    const double gain = -miss * leg->tangent_energy / leg->tangent_distance;
    leg->slope += gain / leg->slope;
    leg->curvature += gain;
    leg->slope_error += 0.02 * fabs(gain) / (leg->slope * leg->slope);
    leg->curvature_error += 0.02 * fabs(gain);
    shooter->miss = shi_max(shooter->miss, fabs(miss) / (leg->course->radius + target));
}

// A search that rounding has ended still serves if it came close; slide() counts the rest.
static sheath_status settle(const shi_segment *leg, double target, sheath_error *error)
{
    if (fabs(leg->distance - target) <= 1e-4 * (leg->course->radius + target) &&
        leg->place.phi == leg->goal.phi)
        return SHEATH_OK;
    return SHI_FAIL(error, SHEATH_NOT_CONVERGED, "shooting found no curve through the %s",
                    leg->kind == SHI_SEGMENT_WALL ? "wall" : "sheath's steepest point");
}

static sheath_status run_wall(shi_shooter *shooter, double t_start, double t_wall,
                              sheath_error *error)
{
    const shi_course *course = &shooter->course;
    shi_segment *leg = &shooter->wall;
    const double anchor = leg->anchor, anchor_error = leg->anchor_error;
    const double least_radius = course->radius / 4;
    shi_segment_reset(leg, course, SHI_SEGMENT_WALL, t_start, t_wall);
    leg->anchor = anchor;
    leg->anchor_error = anchor_error;
    SHI_TRY(shi_start_at_minimum(leg, shooter->distance_min, 0, error));
    if (course->charge.integral && shooter->has_rise && t_wall > shi_max(shooter->t_joint, 0) + 1) {
        SHI_TRY(shi_segment_run(leg, shi_max(shooter->t_joint, t_start), least_radius, error));
        leg->anchored = true;
    }
    return shi_segment_run(leg, t_wall, least_radius, error);
}

sheath_status shi_shoot_wall(shi_shooter *shooter, double anchor, double anchor_error,
                             sheath_error *error)
{
    const shi_course *course = &shooter->course;
    shi_segment *leg = &shooter->wall;
    const double t_wall = shi_segment_time(&course->charge, SHI_SEGMENT_WALL, course->charge.depth);
    const double t_start = shi_minimum_start_time(course, SHI_SEGMENT_WALL, t_wall);
    leg->anchor = anchor;
    leg->anchor_error = anchor_error;
    if (!course->geometry)
        shooter->distance_min = 0;
    else if (!(shooter->distance_min > 0))
        shooter->distance_min = sqrt(course->charge.depth);
    shi_search search = shi_search_start(0, INFINITY);
    for (double move;;) {
        SHI_TRY(run_wall(shooter, t_start, t_wall, error));
        if (lands(leg, 0, &move))
            break;
        if (!shi_search_advance(&search, &shooter->distance_min,
                                leg->t == t_wall && leg->distance > 0,
                                shooter->distance_min + move)) {
            SHI_TRY(settle(leg, 0, error));
            break;
        }
    }
    shooter->miss = 0;
    slide(shooter, leg, 0);
    shooter->distance_min -= leg->distance / leg->tangent_distance;
    return SHEATH_OK;
}

static sheath_status run_tail_from(shi_segment *leg, const shi_segment *saved, double t_end,
                                   double least_radius, sheath_error *error)
{
    shi_span *spans = leg->spans;
    const size_t capacity = leg->span_capacity;
    *leg = *saved;
    leg->spans = spans;
    leg->span_capacity = capacity;
    return shi_segment_run(leg, t_end, least_radius, error);
}

// Rounding a far start moves the tail's end by more than a small wall allows, so the last
// corrections restart from points ever closer in.
static sheath_status reshoot_inner_tail(shi_shooter *shooter, shi_segment from, double target,
                                        sheath_error *error)
{
    shi_segment *leg = &shooter->tail;
    const double radius = shooter->course.radius, end_radius = radius + target;
    double move;
    while (!lands(leg, target, &move) && radius + from.distance > 10 * end_radius) {
        SHI_TRY(run_tail_from(leg, &from, shooter->t_joint,
                              sqrt((radius + from.distance) * end_radius), error));
        from = *leg;
        SHI_TRY(shi_segment_run(leg, shooter->t_joint, end_radius / 4, error));
        if (lands(leg, target, &move))
            break;
        const double shift = move * from.tangent_distance;
        from.distance += shift;
        shooter->restart_error += fabs(shift * from.place.phi) / (radius + from.distance);
        SHI_TRY(run_tail_from(leg, &from, shooter->t_joint, end_radius / 4, error));
    }
    return SHEATH_OK;
}

static sheath_status shoot_tail(shi_shooter *shooter, sheath_error *error)
{
    const shi_course *course = &shooter->course;
    shi_segment *leg = &shooter->tail;
    const double target = shooter->rise.distance;
    double planar_length;
    const double t_start = shi_tail_start_time(course, shooter->t_joint, &planar_length);
    double length = shi_max(planar_length + shooter->tail_excess, planar_length / 4);
    shi_search search = shi_search_start(0, INFINITY);
    shooter->restart_error = 0;
    for (double move;;) {
        shi_segment_reset(leg, course, SHI_SEGMENT_TAIL, t_start, shooter->t_joint);
        shooter->beyond = shi_start_in_tail(leg, target + length);
        const shi_segment start = *leg;
        SHI_TRY(shi_segment_run(leg, shooter->t_joint, (course->radius + target) / 4, error));
        if (lands(leg, target, &move)) {
            length += move;
            break;
        }
        if (fabs(move) < 1e-14 * length ||
            !shi_search_advance(&search, &length,
                                leg->t == shooter->t_joint && leg->distance > target,
                                length + move)) {
            SHI_TRY(reshoot_inner_tail(shooter, start, target, error));
            SHI_TRY(settle(leg, target, error));
            break;
        }
    }
    shooter->tail_excess = length - planar_length;
    slide(shooter, leg, target);
    return SHEATH_OK;
}

sheath_status shi_shoot_outward(shi_shooter *shooter, double slope_min, sheath_error *error)
{
    const shi_course *course = &shooter->course;
    const double t_joint = shooter->t_joint;
    if (course->charge.depth == 0)
        shooter->distance_min = shooter->miss = 0;
    shi_segment_reset(&shooter->rise, course, SHI_SEGMENT_RISE,
                      shooter->has_rise ? shi_minimum_start_time(course, SHI_SEGMENT_RISE, t_joint)
                                        : t_joint,
                      t_joint);
    SHI_TRY(shi_start_at_minimum(&shooter->rise, shooter->distance_min, slope_min, error));
    SHI_TRY(shi_segment_run(&shooter->rise, t_joint, 0, error));
    return shoot_tail(shooter, error);
}

void shi_shooter_free(shi_shooter *shooter)
{
    shi_segment_free(&shooter->wall);
    shi_segment_free(&shooter->rise);
    shi_segment_free(&shooter->tail);
}

double shi_first_accuracy(double tolerance)
{
    return tolerance / 50;
}

sheath_status shi_tighten(shi_course *course, double estimate, double tolerance,
                          sheath_error *error)
{
    if (course->accuracy <= finest_accuracy)
        return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                        "rounding keeps the error estimate at %.3g, above tolerance = %.3g",
                        estimate, tolerance);
    course->accuracy =
        shi_max(course->accuracy * shi_max(tolerance / estimate / 4, 1e-3), finest_accuracy);
    return SHEATH_OK;
}
