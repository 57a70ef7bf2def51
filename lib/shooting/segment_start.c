#include "shooting/segment_start.h"

// The local solutions are trusted only this close to their singular points, at any tolerance.
static const double largest_start_offset = 1e-4;
// The slope is not let fall below this share of the minimum's before the first step.
static const double least_slope_kept = 0.5;
// These stand in for a zero decay rate and a zero quadratic term, so that one formula gives the
// length of exponential and algebraic tails alike.
static const double least_decay_rate = 1e-30;
static const double least_quadratic_share = 1e-20;
// The tail's starting slope has a relative error of about the first of these times the lesser
// part's share of its decay rate, plus the second times phi over the potential's scale.
static const double error_of_adding_rates = 0.3;
static const double error_of_cubic_term = 0.1;
// The curvature integral beyond the tail's start is known only to this share.
static const double error_of_far_curvature = 0.5;
// A tail that decays this many times faster than the linearised equation's is still algebraic.
static const double algebraic_rate_ratio = 1.5;

double shi_start_offset(const shi_shooting_setup *setup)
{
    return shi_min(setup->step_tolerance, largest_start_offset);
}

static double net_above_minimum(const shi_charge *charge, double height)
{
    return shi_net_density(charge, charge->phi_min + height, height);
}

double shi_minimum_start_t(const shi_shooting_setup *setup, double t_end)
{
    const shi_charge *charge = &setup->charge;
    double scale = shi_min(charge->layer, shi_potential_at(charge, t_end).height);
    const double net = net_above_minimum(charge, 0);
    // The start must also be close compared with the radius, over which phi rises by net r^2/2.
    if (setup->geometry && net > 0)
        scale = shi_min(scale, net * setup->radius * setup->radius / 2);
    return shi_t_at_height(charge, shi_start_offset(setup) * scale);
}

// The densities are linear in sqrt(height) here. Sampling them at 4/9 and 1/9 of the height makes
// the slope and the width exact to that order.
sheath_status shi_start_at_minimum(shi_segment *segment, double distance, double slope,
                                   sheath_error *error)
{
    const shi_shooting_setup *setup = segment->setup;
    const shi_charge *charge = &setup->charge;
    const double height = segment->potential.height;
    const double sign = shi_segment_sign(segment);
    const double net_for_width = net_above_minimum(charge, height / 9);
    const double energy_gain = height * net_above_minimum(charge, height * 4 / 9);
    const double width =
        2 * height / (slope + sqrt(shi_max(slope * slope + 2 * net_for_width * height, 0)));
    // The minimum's own field falls as the area r^n grows.
    const double area_growth = (int)setup->geometry * width / (setup->radius + distance);
    const double field_kept = exp(-area_growth);
    const double least_slope = least_slope_kept * slope;
    segment->start_slope = slope;
    segment->curvature = -slope * slope / 2 * expm1(-2 * area_growth);
    segment->slope = sqrt(shi_max(slope * slope * field_kept * field_kept + 2 * energy_gain,
                                  least_slope * least_slope));
    segment->distance = distance + sign * width;
    segment->slope_error = area_growth * area_growth +
                           area_growth * fabs(energy_gain) / (segment->slope * segment->slope);
    segment->distance_sensitivity = segment->kind == SHI_SEGMENT_RISE ? -width / segment->slope : 1;
    segment->energy_sensitivity = slope * field_kept * field_kept;
    if (!setup->dense_output)
        return SHEATH_OK;
    // A parabola with the right slope at the minimum and the right height at its end.
    const shi_dense_step parabola = {
        .width = sign * width,
        .offset = charge->phi_min,
        .coefficients = {0, slope, (height - slope * width) / (width * width)},
        .slope = segment->slope,
        .width_error = width * area_growth,
    };
    return shi_segment_record(segment, &parabola, error);
}

// (slope / phi)^2 in a plane. It is exact while the net density is quadratic in phi.
static double planar_rate_squared(const shi_charge *charge, double phi)
{
    const double sample = phi * 2 / 3;
    return shi_net_density(charge, sample, sample - charge->phi_min) / sample;
}

double shi_tail_start_t(const shi_shooting_setup *setup, double t_end, double *length)
{
    const shi_charge *charge = &setup->charge;
    // `near` and `far` are -phi at the two ends of the stretch whose length is estimated.
    const double near = shi_min(-shi_potential_at(charge, t_end).phi, 1);
    // A profile needs phi at the start to be negligible. A summary needs that only of what is left
    // of the start's error at the matching point, so it can start closer in.
    const double offset = shi_start_offset(setup);
    const double far = near * (setup->dense_output ? offset : cbrt(offset * offset));
    // The length follows from (slope / phi)^2 = k^2 + quadratic |phi|.
    const double k = sqrt(charge->edge_linear) + least_decay_rate;
    const double quadratic =
        shi_max(planar_rate_squared(charge, -far) - k * k, least_quadratic_share * k * k) / far;
    *length = 2 / k * (asinh(k / sqrt(quadratic * far)) - asinh(k / sqrt(quadratic * near)));
    return log((-charge->phi_min - far) / far);
}

shi_tail shi_start_in_tail(shi_segment *segment, double distance)
{
    const shi_shooting_setup *setup = segment->setup;
    const double drop = -segment->potential.phi;
    const double radius = setup->radius + distance;
    // The decay rate slope / |phi| is a plane's, plus that of a factor r^(-n/2).
    const double planar = sqrt(planar_rate_squared(&setup->charge, -drop));
    const double geometric = setup->geometry ? (int)setup->geometry / (2 * radius) : 0;
    const double rate = planar + geometric;
    segment->distance = distance;
    segment->slope = rate * drop;
    segment->curvature = drop * drop * geometric * (planar + geometric / 2);
    segment->slope_error = error_of_adding_rates * shi_min(planar, geometric) / rate +
                           error_of_cubic_term * drop / shi_min(-segment->end.phi, 1);
    segment->curvature_error = error_of_far_curvature * segment->curvature;
    segment->distance_sensitivity = 1;
    segment->energy_sensitivity = setup->geometry ? -segment->slope * drop * geometric / radius : 0;

    // Farther out, phi is exp(-k r) times a power of the distance that continues the slope.
    const double k = sqrt(setup->charge.edge_linear);
    const bool algebraic = planar > algebraic_rate_ratio * k;
    const double reach = algebraic ? 2 / (rate - k) : setup->geometry ? radius : 1 / k;
    return (shi_tail){.rate = k, .power = (rate - k) * reach, .reach = reach};
}
