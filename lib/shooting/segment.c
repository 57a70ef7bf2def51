#include "shooting/segment.h"

#include "numerics/elementary.h"
#include "numerics/hermite.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

// The first three restart from zero at each step, so that a short step keeps its digits.
enum {
    DISTANCE,
    LOG_SLOPE,
    CURVATURE,
    TANGENT_DISTANCE,
    TANGENT_SLOPE
};

// A leg during one step.
typedef struct stride {
    shi_segment *leg;
    shi_place place; // of the trial step's end
    double slope;
    shi_span span;
} stride;

static double ceiling_of(const shi_charge *charge, shi_segment_kind kind)
{
    return kind == SHI_SEGMENT_WALL ? charge->phi_ceiling : 0;
}

double shi_segment_time(const shi_charge *charge, shi_segment_kind kind, double height)
{
    return log(height / (ceiling_of(charge, kind) - (charge->phi_min + height)));
}

shi_place shi_segment_place(const shi_charge *charge, shi_segment_kind kind, double t)
{
    const double ceiling = ceiling_of(charge, kind);
    const double odds = exp(t);
    const double share = 1 / (1 + odds);
    const double rest = (ceiling - charge->phi_min) * share;
    const double height = rest * odds;
    return (shi_place){t < 0 ? charge->phi_min + height : ceiling - rest, height, height * share};
}

static double net_at(const shi_segment *leg, double phi, double height)
{
    const shi_charge *charge = &leg->course->charge;
    const sheath_side side = leg->kind == SHI_SEGMENT_WALL ? SHEATH_SIDE_WALL : SHEATH_SIDE_PLASMA;
    return charge->net(charge->model, side, phi, height);
}

double shi_segment_net(const shi_segment *leg, shi_place place)
{
    return net_at(leg, place.phi, place.height);
}

static double radius_at(const shi_segment *leg, double advance)
{
    return leg->course->radius + leg->distance + advance;
}

static double slope_at(const shi_segment *leg, shi_place place, const double *y)
{
    if (!leg->anchored)
        return leg->slope * exp(y[LOG_SLOPE]);
    const shi_charge *charge = &leg->course->charge;
    return sqrt(2 * (charge->integral(charge->model, place.phi, place.height) + leg->anchor +
                     leg->curvature + y[CURVATURE]));
}

// The tangent's slope part is whichever changes least: that of slope^2/2 on a rise, else that of
// log(slope). This is the first over the one carried.
static double energy_per_tangent(const shi_segment *leg, double slope)
{
    return leg->kind == SHI_SEGMENT_RISE ? 1 : slope * slope;
}

static int derivatives(double t, const double *y, double *dydt, void *system)
{
    const shi_segment *leg = ((const stride *)system)->leg;
    const shi_place place = shi_segment_place(&leg->course->charge, leg->kind, t);
    const double net = shi_segment_net(leg, place);
    const double radius = radius_at(leg, y[DISTANCE]);
    const int n = (int)leg->course->geometry;
    const double inverse_radius = n == 0 ? 0 : radius > 0 ? 1 / radius : NAN;
    const double slope = slope_at(leg, place, y);
    const double inverse_slope = 1 / slope;
    const double pace = shi_segment_sign(leg) * place.rate * inverse_slope;
    const double drive = place.rate * net * inverse_slope * inverse_slope;
    const double damping = n * inverse_radius * pace;
    const double shift = y[TANGENT_DISTANCE] * inverse_radius;
    dydt[DISTANCE] = pace;
    dydt[LOG_SLOPE] = leg->anchored ? 0 : drive - damping;
    dydt[CURVATURE] = (leg->kind == SHI_SEGMENT_RISE ? damping : -damping) * slope * slope;
    if (leg->kind == SHI_SEGMENT_RISE) {
        dydt[TANGENT_DISTANCE] = -pace * y[TANGENT_SLOPE] * inverse_slope * inverse_slope;
        dydt[TANGENT_SLOPE] = damping * (shift * slope * slope - y[TANGENT_SLOPE]);
    } else {
        dydt[TANGENT_DISTANCE] = -pace * y[TANGENT_SLOPE];
        dydt[TANGENT_SLOPE] = damping * (shift + y[TANGENT_SLOPE]) - 2 * drive * y[TANGENT_SLOPE];
    }
    return 0;
}

static double second_derivative(void *system, double x, double value, double slope)
{
    const stride *step = system;
    const shi_course *course = step->leg->course;
    const double height = value + (step->span.offset - course->charge.phi_min);
    const double net = net_at(step->leg, value + step->span.offset, shi_max(height, 0));
    return course->geometry ? net - (int)course->geometry * slope / radius_at(step->leg, x) : net;
}

static shi_knot knot_at(stride *step, shi_place place, double x, double slope)
{
    const double value = step->span.offset == 0 ? place.phi : place.height;
    const double signed_slope = shi_segment_sign(step->leg) * slope;
    return (shi_knot){value, signed_slope, second_derivative(step, x, value, signed_slope)};
}

// Returns the relative error of the polynomial's slope.
static double fit_span(stride *step, double width)
{
    const shi_segment *leg = step->leg;
    shi_span *span = &step->span;
    span->width = width;
    span->offset = leg->place.height < fabs(leg->place.phi) ? leg->course->charge.phi_min : 0;
    span->slope = shi_max(leg->slope, step->slope);
    span->fit_error = shi_hermite_fit(knot_at(step, leg->place, 0, leg->slope),
                                      knot_at(step, step->place, width, step->slope), width,
                                      second_derivative, step, span->coefficients);
    return SHI_HERMITE_SLOPE_GAIN * span->fit_error / fabs(width * span->slope);
}

// The share of a relative error here that reaches the results. Errors fade along every leg.
static void weigh(const stride *step, double *slope_weight, double *distance_weight)
{
    const shi_segment *leg = step->leg;
    const double height = step->place.height;
    if (leg->kind == SHI_SEGMENT_TAIL) {
        *slope_weight = *distance_weight = step->place.phi / leg->goal.phi;
        return;
    }
    const double inherited = leg->first_slope / step->slope;
    *slope_weight =
        sqrt(height / shi_min(leg->course->charge.layer, leg->goal.height)) + inherited * inherited;
    *distance_weight = sqrt(height / leg->goal.height);
}

static double allowed(const shi_course *course, double weight)
{
    // The cap keeps the error estimates themselves trustworthy.
    const double cap = shi_min(course->accuracy * (course->record ? 1e3 : 1e5), 1e-3);
    return shi_min(course->accuracy / shi_min(weight, 1), cap);
}

static double relative_error(const shi_step *from, const shi_step *trial, int component)
{
    const double size = shi_max(fabs(from->y[component]), fabs(trial->y[component]));
    return size > 0 ? fabs(trial->y_error[component]) / size : 0;
}

static double judge(void *system, const shi_step *from, const shi_step *trial)
{
    stride *step = system;
    const shi_segment *leg = step->leg;
    const shi_course *course = leg->course;
    step->place = shi_segment_place(&course->charge, leg->kind, trial->t);
    step->slope = slope_at(leg, step->place, trial->y);
    const double width = trial->y[DISTANCE];
    const bool advances = leg->kind == SHI_SEGMENT_RISE ? width > 0 : width < 0;
    if (!advances || !(step->slope > 0) || (course->geometry && radius_at(leg, width) <= 0))
        return INFINITY;
    double slope_weight, distance_weight;
    weigh(step, &slope_weight, &distance_weight);
    double in_slope = fabs(trial->y_error[LOG_SLOPE]);
    // The tangent's derivative can cancel, which leaves more rounding in it.
    if (course->exact_tangent)
        in_slope = shi_max(in_slope, shi_max(relative_error(from, trial, TANGENT_DISTANCE),
                                             relative_error(from, trial, TANGENT_SLOPE)) -
                                         1e-13);
    // Rounding t puts this much noise into the error estimates of a step, however short.
    const double noise = 8 * DBL_EPSILON * (2 + fabs(trial->t));
    const double excess =
        shi_max(shi_max(in_slope / allowed(course, slope_weight),
                        relative_error(from, trial, DISTANCE) /
                            shi_max(allowed(course, distance_weight), noise)),
                relative_error(from, trial, CURVATURE) /
                    shi_max(allowed(course, distance_weight * distance_weight), noise));
    if (excess > 1 || !course->record)
        return excess;
    // The fit's estimate is for a polynomial two degrees lower, and has a floor of rounding.
    const double fit_allowed =
        20 * allowed(course, slope_weight) + 1e-13 / fabs(trial->t - from->t);
    return shi_max(excess, fit_span(step, width) / fit_allowed);
}

// A change in slope^2/2 persists in a plane, and spreads out with the radius elsewhere.
static void carry_errors(shi_segment *leg, const stride *step, const shi_step *taken)
{
    const int n = (int)leg->course->geometry;
    const double radius = radius_at(leg, taken->y[DISTANCE]);
    const double spread = n == 0 ? 1 : radius_at(leg, 0) / radius;
    const double fall = leg->slope / step->slope;
    const double before = leg->slope_error;
    leg->slope_error = before * fall * fall * spread * spread * (n == 2 ? spread : 1) +
                       fabs(taken->y_error[LOG_SLOPE]) +
                       (n == 0 ? 0 : n * fabs(taken->y_error[DISTANCE]) / radius);
    if (leg->anchored)
        leg->slope_error = (leg->anchor_error + leg->curvature_error) / (step->slope * step->slope);
    leg->curvature_error +=
        fabs(taken->y_error[CURVATURE]) + taken->y[CURVATURE] * (before + leg->slope_error) / 2;
}

static sheath_status accept(stride *step, shi_step *taken, sheath_error *error)
{
    shi_segment *leg = step->leg;
    const double slope_error = leg->slope_error;
    carry_errors(leg, step, taken);
    step->span.width_error = fabs(taken->y_error[DISTANCE]) +
                             fabs(taken->y[DISTANCE]) * (slope_error + leg->slope_error) / 2;
    leg->t = taken->t;
    leg->place = step->place;
    leg->slope = step->slope;
    leg->distance += taken->y[DISTANCE];
    leg->curvature += taken->y[CURVATURE];
    leg->tangent_distance = taken->y[TANGENT_DISTANCE];
    leg->tangent_energy = taken->y[TANGENT_SLOPE] * energy_per_tangent(leg, leg->slope);
    taken->y[DISTANCE] = taken->y[LOG_SLOPE] = taken->y[CURVATURE] = 0;
    return shi_segment_record(leg, &step->span, error);
}

sheath_status shi_segment_run(shi_segment *leg, double t_end, double least_radius,
                              sheath_error *error)
{
    stride step = {.leg = leg};
    // Errors relax at up to 3 per unit of t in the tail and 1 elsewhere, which bounds a stable
    // step.
    const double largest = leg->kind == SHI_SEGMENT_TAIL ? 1.6 : 3.5;
    shi_march march = {.stepper = leg->course->stepper,
                       .rhs = derivatives,
                       .judge = judge,
                       .system = &step,
                       .now = {.t = leg->t},
                       .size = leg->course->record ? 0.5 : largest * 0.7,
                       .largest = largest};
    march.now.y[TANGENT_DISTANCE] = leg->tangent_distance;
    march.now.y[TANGENT_SLOPE] = leg->tangent_energy / energy_per_tangent(leg, leg->slope);
    while (leg->t != t_end && !(leg->course->geometry && radius_at(leg, 0) < least_radius)) {
        SHI_TRY(shi_march_step(&march, t_end, error));
        SHI_TRY(accept(&step, &march.now, error));
    }
    return SHEATH_OK;
}

void shi_segment_reset(shi_segment *leg, const shi_course *course, shi_segment_kind kind, double t,
                       double t_goal)
{
    *leg = (shi_segment){.course = course,
                         .kind = kind,
                         .t = t,
                         .place = shi_segment_place(&course->charge, kind, t),
                         .goal = shi_segment_place(&course->charge, kind, t_goal),
                         .spans = leg->spans,
                         .span_capacity = leg->span_capacity};
}

sheath_status shi_segment_record(shi_segment *leg, const shi_span *span, sheath_error *error)
{
    if (!leg->course->record)
        return SHEATH_OK;
    if (leg->span_count == leg->span_capacity) {
        const size_t capacity = leg->span_capacity ? 2 * leg->span_capacity : 64;
        shi_span *spans = realloc(leg->spans, capacity * sizeof *spans);
        if (!spans)
            return SHI_NO_MEMORY(error);
        leg->spans = spans;
        leg->span_capacity = capacity;
    }
    leg->spans[leg->span_count++] = *span;
    return SHEATH_OK;
}

void shi_segment_free(shi_segment *leg)
{
    free(leg->spans);
    leg->spans = NULL;
    leg->span_count = leg->span_capacity = 0;
}
