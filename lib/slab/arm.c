// Parts an arm of an orbit into segments, in each of which everything is smooth. The variable is
// the root of the distance from the top, which is regular at a turning point.
#include "slab/orbits.h"

// A segment gains at most this many thermal speeds while ions are born into the orbit. Later it
// spans at most the second number of collisions, plus the third times those before it.
static const double speed_step = 1.6, first_collisions = 2, collision_growth = 0.5;
// An arm ends after so many collisions.
static const double most_collisions = 30;
// A segment ends at most this many times as far from the top as it begins, plus the top's own
// scale.
static const double distance_growth = 4;

static double lagrange(const shi_segment_rule *rule, size_t k, size_t without, double at)
{
    double value = 1;
    for (size_t m = 0; m < rule->count; m++) {
        if (m != k)
            value *=
                (m == without ? 1 : at - rule->node[m].at) / (rule->node[k].at - rule->node[m].at);
    }
    return value;
}

shi_segment_rule shi_segment_rule_of(size_t count)
{
    shi_segment_rule rule = {.count = count};
    shi_gauss_legendre(count, rule.node);
    for (size_t k = 0; k < count; k++) {
        rule.first[k] = lagrange(&rule, k, k, 0);
        rule.last[k] = lagrange(&rule, k, k, 1);
    }
    for (size_t k = 0; k < count; k++) {
        for (size_t l = 0; l < count; l++) {
            rule.transport[k][l] = rule.last[k] * rule.last[l];
            for (size_t m = 0; m < count; m++)
                rule.transport[k][l] -=
                    m == k ? 0 : rule.node[l].weight * lagrange(&rule, k, m, rule.node[l].at);
        }
    }
    return rule;
}

typedef struct descent {
    const shi_spline *phi;
    shi_location top;
    double kinetic; // there
    double sign;    // of the motion along x
    size_t cell;
    double origin, rate; // in that cell, z is origin + rate times the distance from the top
} descent;

static void enter(descent *d, size_t cell)
{
    const double per_width = 1 / shi_spline_width(d->phi, cell);
    d->cell = cell;
    d->origin = shi_spline_span(d->phi, (shi_location){cell, 0}, d->top) * per_width;
    d->rate = d->sign * per_width;
}

// In the top's own cell the fall is a product, and so keeps its digits.
static double kinetic_at(const descent *d, double distance)
{
    const double *piece = d->phi->piece[d->cell], z = d->origin, move = d->rate * distance;
    if (d->cell != d->top.cell)
        return d->kinetic + (shi_spline_value(d->phi, d->top) - shi_cubic(piece, z + move));
    return d->kinetic -
           move * (shi_cubic_slope(piece, z) + move * (piece[2] + piece[3] * (3 * z + move)));
}

// The least distance over which the potential can fall by so much.
static double reach(const descent *d, double distance, double fall)
{
    const double *piece = d->phi->piece[d->cell], z = d->origin + d->rate * distance;
    const double slope = fabs(shi_cubic_slope(piece, z)),
                 bend = fabs(shi_cubic_curvature(piece, z));
    return 2 * fall / (fabs(d->rate) * (slope + sqrt(slope * slope + 2 * bend * fall)));
}

// The distance from the top to the nearest point, real or not, at which the speed vanishes again.
static double top_scale(const descent *d)
{
    const double *piece = d->phi->piece[d->cell];
    return d->kinetic > 0 ? reach(d, 0, d->kinetic)
                          : fabs(shi_cubic_slope(piece, d->origin) /
                                 (d->rate * shi_cubic_curvature(piece, d->origin)));
}

static double flight_length(const shi_slab *model, const descent *d, double distance, double speed,
                            double collisions)
{
    if (model->frequency == 0)
        return collisions / model->per_length;
    const double time = collisions / model->frequency;
    const double push =
        fabs(d->rate * shi_cubic_slope(d->phi->piece[d->cell], d->origin + d->rate * distance));
    return time * (speed + push * time / 2);
}

// Returns the time that it takes, or NaN.
static double lay_segment(const shi_segment_rule *rule, const descent *d, double from, double to,
                          shi_segment *segment)
{
    const double low = sqrt(from), width = sqrt(to) - low;
    double time = 0;
    segment->cell = d->cell;
    for (size_t k = 0; k < rule->count; k++) {
        const double root = low + width * rule->node[k].at;
        segment->z[k] = d->origin + d->rate * root * root;
        segment->square[k] = 2 * kinetic_at(d, root * root);
        time += segment->time[k] =
            2 * root * width * rule->node[k].weight / sqrt(segment->square[k]);
    }
    return time;
}

bool shi_arm_lay(const shi_slab_orbit *orbit, shi_location top, double kinetic, shi_arm *arm)
{
    const shi_slab *model = orbit->plasma->model;
    const shi_poisson *poisson = &orbit->plasma->poisson;
    const double span = shi_spline_span(&poisson->phi, top, poisson->lowest);
    const double thermal = orbit->most_energy * model->temperature;
    descent d = {&poisson->phi, top, kinetic, .sign = span > 0 ? 1 : -1};
    enter(&d, top.cell);
    const double scale = top_scale(&d);
    double collisions = 0, from = 0;
    for (arm->count = 0; from < fabs(span) && arm->count < SHI_MAX_SEGMENTS; arm->count++) {
        shi_segment *segment = arm->segment + arm->count;
        const double edge =
            d.cell == poisson->lowest.cell ? fabs(span) : ((span > 0) - d.origin) / d.rate;
        const double energy = kinetic_at(&d, from), speed = sqrt(2 * energy);
        const double gain = speed_step * sqrt(model->temperature);
        segment->thermal = energy < thermal;
        if (!segment->thermal && collisions > most_collisions)
            break;
        const double length = segment->thermal
                                  ? reach(&d, from, gain * (speed + gain / 2))
                                  : flight_length(model, &d, from, speed,
                                                  first_collisions + collision_growth * collisions);
        const double to = shi_min(shi_min(edge, distance_growth * from + scale), from + length);
        const double time = lay_segment(&orbit->rule, &d, from, to, segment);
        if (!isfinite(time))
            return false;
        if (2 * energy >= thermal)
            collisions += model->frequency * time + model->per_length * (to - from);
        from = to;
        if (to == edge && d.cell != poisson->lowest.cell)
            enter(&d, span > 0 ? d.cell + 1 : d.cell - 1);
    }
    arm->ends_early = from < fabs(span);
    return arm->count < SHI_MAX_SEGMENTS;
}
