#include "orbit/maxwellian.h"

#include "numerics/elementary.h"
#include "orbit/panels.h"

#include <math.h>

// One integral over angular momentum, as seen from one point.
typedef struct view {
    const shi_maxwellian *maxwellian;
    shi_hull_point at;
    double w;      // at the point
    double peak;   // the hull's value from which energies count
    double weight; // of the bands being added
    shi_panel_sum sum;
} view;

static double w_at(const shi_spline *spline, shi_location place)
{
    return -shi_spline_position(spline, place);
}

static shi_hull_point signed_point(const shi_maxwellian *maxwellian, shi_hull_point point)
{
    return (shi_hull_point){point.place, maxwellian->hull.sign * point.value};
}

static double momentum_of(const shi_maxwellian *maxwellian, double slope)
{
    return maxwellian->inverse_temperature * maxwellian->hull.direction * slope;
}

// The potential energy at `value`, counted from the source.
static double energy_of(const shi_maxwellian *maxwellian, double value)
{
    return maxwellian->inverse_temperature * (value - maxwellian->hull.node->start.value);
}

// The derivatives will be those of `scale` times the integral.
static void start_view(view *v, const shi_maxwellian *maxwellian, shi_hull_point at, double peak,
                       double scale, double *gradient)
{
    v->maxwellian = maxwellian;
    v->at = at;
    v->w = w_at(maxwellian->hull.spline, at.place);
    v->peak = peak;
    shi_panel_sum *sum = &v->sum; // not assigned whole, which would clear the batch
    sum->spline = maxwellian->hull.spline;
    sum->simd = maxwellian->simd;
    sum->cylinder = maxwellian->geometry == SHEATH_CYLINDRICAL;
    sum->flux = false;
    sum->gradient = gradient;
    sum->gradient_scale = -scale * maxwellian->inverse_temperature * maxwellian->hull.sign;
    sum->integral = sum->energy_integral = sum->response = 0;
    sum->panels = sum->waiting = 0;
}

// The integral of (offset + rate v) dL, which is how E and B grow along a band.
static void accumulate(double start, double offset, double rate, const double momentum[4],
                       double term[4])
{
    term[0] = start;
    term[1] = offset * momentum[1];
    term[2] = offset * momentum[2] + rate * momentum[1] / 2;
    term[3] = (2.0 / 3) * rate * momentum[2];
}

// Completes a band, given L(v), whose barrier starts at `top`. An infinite band ends at the cutoff.
static void add_band(view *v, shi_band *band, shi_hull_point top)
{
    const shi_spline *spline = v->sum.spline;
    const double inverse_temperature = v->maxwellian->inverse_temperature;
    const double w = w_at(spline, top.place);
    const double energy = inverse_temperature * (top.value - v->peak) + w * band->momentum[0];
    if (energy > SHI_ENERGY_CUTOFF)
        return;
    if (band->drift == 0 && w * band->length > SHI_ENERGY_CUTOFF - energy)
        band->length = (SHI_ENERGY_CUTOFF - energy) / w;
    const double rate = -band->drift * shi_spline_width(spline, top.place.cell);
    accumulate(energy, w, rate, band->momentum, band->energy);
    const double lever = shi_spline_span(spline, top.place, v->at.place);
    const double barrier =
        inverse_temperature * (top.value - v->at.value) + lever * band->momentum[0];
    accumulate(shi_max(barrier, 0), lever, rate, band->momentum, band->barrier);
    band->place = top.place;
    band->weight = v->weight;
    shi_panel_add(&v->sum, band);
}

// Barriers that move along the potential from z = outer to z = inner as L grows.
static void add_moving(view *v, size_t cell, double outer, double inner, bool from_rest)
{
    const shi_hull *hull = &v->maxwellian->hull;
    const double *piece = hull->spline->piece[cell];
    const double scale =
        v->maxwellian->inverse_temperature * hull->sign / shi_spline_width(hull->spline, cell);
    shi_band band; // an initialiser would clear it first, which doubles the cost of this function
    band.momentum[0] = from_rest ? 0 : scale * shi_cubic_slope(piece, outer);
    band.momentum[1] = -scale * shi_cubic_curvature(piece, outer);
    band.momentum[2] = 3 * scale * piece[3];
    band.momentum[3] = 0;
    band.length = outer - inner;
    band.drift = -1;
    add_band(v, &band, (shi_hull_point){{cell, outer}, hull->sign * shi_cubic(piece, outer)});
}

static void add_arc(view *v, const shi_hull_node *node, double exit, bool from_rest)
{
    const size_t cell = node->start.place.cell;
    const double inner = shi_min(node->entry, exit);
    double outer = shi_max(node->entry, exit);
    if (from_rest)
        outer = shi_min(outer, shi_hull_touch(&v->maxwellian->hull, node, 0).place.z);
    // sqrt(B) has a kink where the barrier passes the point.
    if (cell == v->at.place.cell && v->at.place.z > inner && v->at.place.z < outer) {
        add_moving(v, cell, outer, v->at.place.z, from_rest);
        add_moving(v, cell, v->at.place.z, inner, false);
    } else if (outer > inner) {
        add_moving(v, cell, outer, inner, from_rest);
    }
}

// Where the point is its own barrier, B is zero, and the integral from `momentum` on is closed.
static double unhindered(const view *v, double momentum)
{
    const double transverse = v->w * momentum;
    const double height =
        exp(-v->maxwellian->inverse_temperature * (v->at.value - v->peak) - transverse);
    return height *
           (v->sum.cylinder ? sqrt(SHI_PI / v->w) * shi_erfcx(sqrt(transverse)) : 1 / v->w);
}

// A plane has one barrier for all orbits: a band of unit measure along which nothing changes.
static void add_planar(view *v, shi_hull_point top)
{
    const double inverse_temperature = v->maxwellian->inverse_temperature;
    const shi_band band = {.momentum = {0, 1},
                           .energy = {inverse_temperature * (top.value - v->peak)},
                           .barrier = {inverse_temperature * (top.value - v->at.value)},
                           .length = 1,
                           .weight = v->weight,
                           .place = top.place};
    shi_panel_add(&v->sum, &band);
}

// The measure of transverse states, less the factor that the panels supply.
static double measure(const view *v)
{
    if (v->maxwellian->geometry == SHEATH_CARTESIAN)
        return 1;
    return v->sum.cylinder ? sqrt(v->w / SHI_PI) : v->w;
}

// Adds the orbits that pass over a hull. With `arrival`, it ends at the point of view.
static void add_hull(view *v, const shi_hull_node *last, bool arrival, double weight)
{
    v->weight = weight * measure(v);
    if (v->maxwellian->geometry == SHEATH_CARTESIAN) {
        add_planar(v, last->peak);
        return;
    }
    double onward = momentum_of(v->maxwellian, -INFINITY);
    double exit = 0;
    for (const shi_hull_node *node = last; node; node = node->parent) {
        const double inward = momentum_of(v->maxwellian, node->slope);
        const double low = shi_max(shi_min(inward, onward), 0);
        const double high = shi_max(inward, onward);
        if (high > 0 && !node->corner)
            add_arc(v, node, exit, low == 0);
        else if (high > low && arrival && node == last)
            v->sum.integral += v->weight * (unhindered(v, low) - unhindered(v, high));
        else if (high > low)
            add_band(v, &(shi_band){.momentum = {low, 1}, .length = high - low}, node->start);
        onward = inward;
        exit = node->parent_exit;
    }
}

void shi_maxwellian_trace(shi_maxwellian *maxwellian, shi_hull_point source, shi_hull_point sink)
{
    shi_hull_build(&maxwellian->hull, signed_point(maxwellian, source));
    shi_hull_reach(&maxwellian->hull, signed_point(maxwellian, sink), maxwellian->crossing);
}

// Raising the potential at the source is the same as lowering it everywhere else.
static void scatter_source(const shi_maxwellian *maxwellian, double weight, double *gradient)
{
    shi_spline_scatter_value(maxwellian->hull.spline, maxwellian->hull.node->start.place,
                             weight * maxwellian->inverse_temperature * maxwellian->hull.sign,
                             gradient);
}

// The highest barrier that a smooth maxwellian has met at the end of `arrival`.
static shi_hull_point smooth_peak(const shi_maxwellian *maxwellian, const shi_hull_node *arrival)
{
    const shi_hull_point source = maxwellian->hull.node->start;
    const shi_hull_point highest = maxwellian->crossing->peak;
    const double beyond =
        shi_spline_span(maxwellian->hull.spline, highest.place, arrival->start.place);
    if (maxwellian->hull.direction * beyond > 0)
        return highest;
    return source.value > arrival->start.value ? source : arrival->start;
}

double shi_maxwellian_ignored_barrier(const shi_maxwellian *maxwellian, shi_hull_point at)
{
    shi_hull_node arrival[2];
    shi_hull_reach(&maxwellian->hull, signed_point(maxwellian, at), arrival);
    return arrival->peak.value - smooth_peak(maxwellian, arrival).value;
}

// Orbits that arrive come back past the point as well, unless they cross the domain.
static double integrate_density(view *v, const shi_maxwellian *maxwellian, shi_hull_point at,
                                double weight, double *gradient)
{
    shi_hull_node arrival[2];
    shi_hull_reach(&maxwellian->hull, signed_point(maxwellian, at), arrival);
    if (maxwellian->smooth)
        arrival->peak = smooth_peak(maxwellian, arrival);
    const double peak = arrival->peak.value;
    const double scale = maxwellian->density * exp(-energy_of(maxwellian, peak));
    start_view(v, maxwellian, signed_point(maxwellian, at), peak, weight * scale, gradient);
    if (gradient && scale < 1e-20)
        return 0;
    add_hull(v, arrival, true, 1);
    add_hull(v, maxwellian->crossing, false, -0.5);
    shi_panel_flush(&v->sum);
    return scale * v->sum.integral;
}

double shi_maxwellian_density(const shi_maxwellian *maxwellian, shi_hull_point at)
{
    view v;
    return integrate_density(&v, maxwellian, at, 0, NULL);
}

double shi_maxwellian_linearise(shi_maxwellian *maxwellian, shi_hull_point at, double weight,
                                double *gradient)
{
    view v;
    const double density = integrate_density(&v, maxwellian, at, weight, gradient);
    shi_spline_scatter_value(maxwellian->hull.spline, at.place,
                             v.sum.gradient_scale * (v.sum.integral - v.sum.response), gradient);
    scatter_source(maxwellian, weight * density, gradient);
    maxwellian->work += v.sum.panels;
    return density;
}

double shi_maxwellian_energy(const shi_maxwellian *maxwellian, shi_hull_point at)
{
    const double peak = maxwellian->hull.ahead[at.place.cell]->peak.value;
    return 1 / maxwellian->inverse_temperature +
           shi_max(peak - signed_point(maxwellian, at).value, 0);
}

static void integrate_flux(view *v, const shi_maxwellian *maxwellian, double scale,
                           double *gradient)
{
    const shi_hull_point wall = {{0, 0},
                                 maxwellian->hull.sign * maxwellian->hull.spline->piece[0][0]};
    start_view(v, maxwellian, wall, maxwellian->crossing->peak.value, scale, gradient);
    v->sum.flux = true;
    add_hull(v, maxwellian->crossing, false, 1);
    shi_panel_flush(&v->sum);
}

shi_crossing shi_maxwellian_crossing(const shi_maxwellian *maxwellian, double weight,
                                     double *gradient)
{
    view v;
    integrate_flux(&v, maxwellian, 0, NULL);
    if (gradient) {
        integrate_flux(&v, maxwellian, weight / v.sum.integral, gradient);
        scatter_source(maxwellian, weight, gradient);
    }
    // Beyond E, an orbit carries one temperature radially and half for each direction that L omits.
    const double thermal = 2 - 0.5 * (int)maxwellian->geometry;
    const double excess = thermal + v.sum.energy_integral / v.sum.integral;
    return (shi_crossing){.log_flux = log(v.sum.integral) - energy_of(maxwellian, v.peak),
                          .energy =
                              excess / maxwellian->inverse_temperature + (v.peak - v.at.value)};
}
