#include "shooting/segment_start.h"

#include "numerics/elementary.h"
#include "numerics/hermite.h"

#include <math.h>

static double net_above_minimum(const shi_charge *charge, shi_segment_kind kind, double height)
{
    const sheath_side side = kind == SHI_SEGMENT_WALL ? SHEATH_SIDE_WALL : SHEATH_SIDE_PLASMA;
    return charge->net(charge->model, side, charge->phi_min + height, height);
}

double shi_minimum_start_time(const shi_course *course, shi_segment_kind kind, double t_goal)
{
    const shi_charge *charge = &course->charge;
    double scale = shi_min(charge->layer, shi_segment_place(charge, kind, t_goal).height);
    const double net = net_above_minimum(charge, kind, 0);
    if (course->geometry && net > 0)
        scale = shi_min(scale, net * course->radius * course->radius / 2);
    return shi_segment_time(charge, kind, shi_min(course->accuracy, 1e-4) * scale);
}

// The densities are linear in sqrt(height) here. Sampling them at 4/9 and 1/9 of the height makes
// the slope and the width exact to that order.
sheath_status shi_start_at_minimum(shi_segment *leg, double distance, double slope,
                                   sheath_error *error)
{
    const shi_course *course = leg->course;
    const shi_charge *charge = &course->charge;
    const double height = leg->place.height;
    const double sign = shi_segment_sign(leg);
    const double early_net = net_above_minimum(charge, leg->kind, height / 9);
    const double gain = height * net_above_minimum(charge, leg->kind, height * 4 / 9);
    const double width =
        2 * height / (slope + sqrt(shi_max(slope * slope + 2 * early_net * height, 0)));
    const double bend = (int)course->geometry * width / (course->radius + distance);
    const double kept = exp(-bend);
    leg->first_slope = slope;
    leg->curvature = -slope * slope / 2 * expm1(-2 * bend);
    leg->slope = sqrt(shi_max(slope * slope * kept * kept + 2 * gain, slope * slope / 4));
    leg->distance = distance + sign * width;
    leg->slope_error = bend * bend + bend * fabs(gain) / (leg->slope * leg->slope);
    leg->tangent_distance = leg->kind == SHI_SEGMENT_RISE ? -width / leg->slope : 1;
    leg->tangent_energy = slope * kept * kept;
    if (!course->record)
        return SHEATH_OK;
    // A parabola with the right slope at the minimum and the right height at its end.
    const shi_span span = {
        .width = sign * width,
        .offset = charge->phi_min,
        .coefficients = {0, slope, (height - slope * width) / (width * width)},
        .slope = leg->slope,
        .width_error = width * bend,
    };
    return shi_segment_record(leg, &span, error);
}

// (slope / phi)^2 in a plane; exact while the net density is quadratic in phi.
static double planar_rate_squared(const shi_charge *charge, double phi)
{
    const double sample = phi * 2 / 3;
    return charge->net(charge->model, SHEATH_SIDE_PLASMA, sample, sample - charge->phi_min) /
           sample;
}

double shi_tail_start_time(const shi_course *course, double t_goal, double *length)
{
    const shi_charge *charge = &course->charge;
    const double near = shi_min(-shi_segment_place(charge, SHI_SEGMENT_TAIL, t_goal).phi, 1);
    // A profile needs the start itself to be negligible; a summary, only what is left of its error.
    const double accuracy = shi_min(course->accuracy, 1e-4);
    const double far = near * (course->record ? accuracy : cbrt(accuracy * accuracy));
    const double k = sqrt(charge->edge_linear) + 1e-30;
    const double bend = shi_max(planar_rate_squared(charge, -far) - k * k, 1e-20 * k * k) / far;
    *length = 2 / k * (asinh(k / sqrt(bend * far)) - asinh(k / sqrt(bend * near)));
    return log((-charge->phi_min - far) / far);
}

shi_tail shi_start_in_tail(shi_segment *leg, double distance)
{
    const shi_course *course = leg->course;
    const double depth = -leg->place.phi;
    const double radius = course->radius + distance;
    const double planar = sqrt(planar_rate_squared(&course->charge, -depth));
    const double spreading = course->geometry ? (int)course->geometry / (2 * radius) : 0;
    const double rate = planar + spreading;
    leg->distance = distance;
    leg->slope = rate * depth;
    leg->curvature = depth * depth * spreading * (planar + spreading / 2);
    leg->slope_error =
        0.3 * shi_min(planar, spreading) / rate + 0.1 * depth / shi_min(-leg->goal.phi, 1);
    leg->curvature_error = 0.5 * leg->curvature;
    leg->tangent_distance = 1;
    leg->tangent_energy = course->geometry ? -leg->slope * depth * spreading / radius : 0;

    const double k = sqrt(course->charge.edge_linear);
    const bool algebraic = planar > 1.5 * k;
    const double reach = algebraic ? 2 / (rate - k) : course->geometry ? radius : 1 / k;
    return (shi_tail){.rate = k, .power = (rate - k) * reach, .reach = reach};
}
