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
            value *= (m == without ? 1 : at - rule->at[m]) / (rule->at[k] - rule->at[m]);
    }
    return value;
}

shi_segment_rule shi_segment_rule_of(size_t count)
{
    shi_segment_rule rule = {.count = count};
    shi_node node[SHI_MAX_NODES];
    shi_gauss_legendre(count, node);
    for (size_t k = 0; k < SHI_MAX_NODES; k++) {
        rule.at[k] = node[k % count].at;
        rule.weight[k] = k < count ? node[k].weight : 0;
    }
    for (size_t k = 0; k < count; k++) {
        rule.first[k] = lagrange(&rule, k, k, 0);
        rule.last[k] = lagrange(&rule, k, k, 1);
    }
    for (size_t k = 0; k < count; k++) {
        for (size_t l = 0; l < count; l++) {
            rule.transport[k][l] = rule.last[k] * rule.last[l];
            for (size_t m = 0; m < count; m++)
                rule.transport[k][l] -=
                    m == k ? 0 : rule.weight[l] * lagrange(&rule, k, m, rule.at[l]);
        }
    }
    return rule;
}

// The kinetic energy along an arm, as a cubic in the distance from some point of it. Near a turning
// point that keeps its digits.
typedef struct descent {
    double z, rate; // in the cell, at that point and for each unit of distance
    double kinetic[4];
} descent;

// The least distance over which the kinetic energy can rise by so much.
static double reach(const descent *d, double rise)
{
    const double slope = fabs(d->kinetic[1]);
    return 2 * rise / (slope + sqrt(slope * slope + 4 * fabs(d->kinetic[2]) * rise));
}

static descent descent_at(const shi_spline *phi, shi_location place, double sign, double kinetic)
{
    const double *piece = phi->piece[place.cell], rate = sign / shi_spline_width(phi, place.cell);
    return (descent){place.z,
                     rate,
                     {kinetic, -rate * shi_cubic_slope(piece, place.z),
                      -rate * rate * shi_cubic_curvature(piece, place.z) / 2,
                      -rate * rate * rate * piece[3]}};
}

static double flight_length(const shi_slab *model, const descent *d, double collisions)
{
    if (model->frequency == 0)
        return collisions / model->per_length;
    const double time = collisions / model->frequency;
    return time * (sqrt(2 * d->kinetic[0]) + fabs(d->kinetic[1]) * time / 2);
}

// Between two roots of the distance from the top. Returns the time that it takes, or NaN.
static double lay_segment(const shi_segment_rule *restrict rule, descent d, double low, double high,
                          shi_segment *restrict segment)
{
    double time = 0;
    for (size_t first = 0; first < rule->count; first += 4) {
        for (size_t k = first; k < first + 4; k++) {
            const double further = (high - low) * rule->at[k], move = further * (2 * low + further);
            segment->z[k] = d.z + d.rate * move;
            segment->square[k] = 2 * shi_cubic(d.kinetic, move);
            segment->time[k] =
                2 * (low + further) * (high - low) * rule->weight[k] / sqrt(segment->square[k]);
        }
        time += (segment->time[first] + segment->time[first + 1]) +
                (segment->time[first + 2] + segment->time[first + 3]);
    }
    return time;
}

bool shi_arm_lay(const shi_slab_orbit *orbit, shi_location top, double kinetic, shi_arm *arm)
{
    const shi_slab *model = orbit->plasma->model;
    const shi_spline *phi = &orbit->plasma->poisson.phi;
    const shi_location lowest = orbit->plasma->poisson.lowest;
    const double span = shi_spline_span(phi, top, lowest), sign = span > 0 ? 1 : -1;
    const double thermal = orbit->most_energy * model->temperature;
    const double gain = speed_step * sqrt(model->temperature);
    descent d = descent_at(phi, top, sign, kinetic);
    // The distance from the top to the nearest point, real or not, at which the speed vanishes
    // again.
    const double scale = kinetic > 0 ? reach(&d, kinetic) : fabs(d.kinetic[1] / (2 * d.kinetic[2]));
    double collisions = 0, from = 0;
    size_t cell = top.cell;
    for (arm->count = 0; from < fabs(span) && arm->count < SHI_MAX_SEGMENTS; arm->count++) {
        shi_segment *segment = arm->segment + arm->count;
        const double edge = fabs(shi_spline_span(
            phi, top, cell == lowest.cell ? lowest : (shi_location){cell + (span > 0), 0}));
        const double energy = d.kinetic[0];
        segment->cell = cell;
        segment->thermal = energy < thermal;
        if (!segment->thermal && collisions > most_collisions)
            break;
        const double length =
            segment->thermal
                ? reach(&d, gain * (sqrt(2 * energy) + gain / 2))
                : flight_length(model, &d, first_collisions + collision_growth * collisions);
        const double to = shi_min(shi_min(edge, distance_growth * from + scale), from + length);
        const double time = lay_segment(&orbit->rule, d, sqrt(from), sqrt(to), segment);
        if (!isfinite(time))
            return false;
        if (2 * energy >= thermal)
            collisions += model->frequency * time + model->per_length * (to - from);
        shi_location next = {cell, d.z + d.rate * (to - from)};
        if (to == edge && cell != lowest.cell)
            next = span > 0 ? (shi_location){cell + 1, 0} : (shi_location){cell - 1, 1};
        d = descent_at(phi, next, sign, shi_cubic(d.kinetic, to - from));
        cell = next.cell;
        from = to;
    }
    arm->ends_early = from < fabs(span);
    return arm->count < SHI_MAX_SEGMENTS;
}

void shi_arm_shrink(const shi_slab_orbit *orbit, double share, shi_arm *arm)
{
    const shi_poisson *poisson = &orbit->plasma->poisson;
    for (shi_segment *g = arm->segment; g < arm->segment + arm->count; g++) {
        for (size_t k = 0; k < orbit->rule.count; k++) {
            const shi_location place = {g->cell, g->z[k]};
            const double move = share * shi_spline_span(&poisson->phi, place, poisson->lowest);
            const double gain = -2 * move * shi_spline_slope(&poisson->phi, place) / g->square[k];
            g->z[k] += move / shi_spline_width(&poisson->phi, g->cell);
            g->square[k] *= 1 + gain;
            g->time[k] *= 1 - share - gain / 2;
        }
    }
}
