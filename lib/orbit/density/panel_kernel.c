// Cuts bands into panels on which a Gauss rule is enough, and sums the rules.
#include "numerics/elementary.h"
#include "orbit/density/panels.h"

#include <math.h>

// The four-point rule, then the two halves of the eight-point rule.
static const double abscissa[3][SHI_RULE_NODES] = {
    SHI_GAUSS_FOUR_ABSCISSAS,
    {0.019855071751231884, 0.10166676129318664, 0.2372337950418355, 0.4082826787521751},
    {0.5917173212478249, 0.7627662049581645, 0.8983332387068134, 0.9801449282487681}};
static const double rule_weight[3][SHI_RULE_NODES] = {
    SHI_GAUSS_FOUR_WEIGHTS,
    {0.05061426814518813, 0.11119051722668724, 0.15685332293894363, 0.181341891689181},
    {0.181341891689181, 0.15685332293894363, 0.11119051722668724, 0.05061426814518813}};

// What a rule can take with an error near exp(-cutoff): at the reference energy, and more for each
// temperature above it. They follow from the rules' errors for an exponential and a branch point.
typedef struct limit {
    double base;
    double growth;
} limit;

static const limit rise_for_four = {0.3, 0.12}, rise_for_eight = {4, 0.9};    // of E
static const limit ratio_for_four = {1.5, 0.2}, ratio_for_eight = {3.8, 0.7}; // of B
static const limit momentum_ratio_for_four = {1.3, 0.1};                      // in a cylinder

// If sqrt(B) is smooth, the integrand varies with B on the scale of B plus this.
static const double smooth_scale = 0.25;
// With its root mapped away, a panel may span B from b to this plus that times b.
static const double barrier_span = 10, barrier_growth = 14;
// A map removes one square root. The other is mild if its argument changes by less than the first
// factor, and vanishes with the first root if by more than the second.
static const double mild_ratio = 30, vanishing_ratio = 1e7;
// With the two roots at opposite ends, a panel is halved if both arguments change by this factor.
static const double opposed_ratio = 3;
// A root whose argument changes by less than this factor needs no map.
static const double unmapped_ratio = 2;
// A cut aims this far short of the limit, since the band is not quite linear.
static const double cut_margin = 0.9;
// Below the first, B has no effect on the integral. Below the second it is rounding noise, and its
// inverse root would swamp the derivatives.
static const double idle_barrier = 1e-10, least_barrier = 1e-18;

// Orbits with less than this L are too few to matter.
static const double idle_momentum = 1e-14;

// Far more than any band needs; the bound is for potentials that are not finite.
enum {
    MAX_CUTS = 200
};

// A candidate panel, with B at its edges.
typedef struct span {
    shi_band_edge low;
    shi_band_edge high;
    double barrier[2];
} span;

SHI_INLINE shi_band_edge edge_at(const shi_band *band, double v)
{
    return (shi_band_edge){v, shi_max(shi_cubic(band->momentum, v), 0), shi_cubic(band->energy, v)};
}

// Without a sum the point is far away, and B is as good as constant.
SHI_INLINE double barrier_at(const shi_panel_sum *sum, const shi_band_edge *edge)
{
    return sum ? shi_max(edge->energy - sum->energy - sum->w * edge->momentum, 0) : 1;
}

SHI_INLINE double allowed(limit rule, const shi_band *band, const shi_band_edge *low)
{
    return rule.base + rule.growth * shi_max(low->energy - band->reference, 0);
}

SHI_INLINE bool within_ratio(double a, double b, double ratio)
{
    return shi_max(a, b) <= ratio * shi_min(a, b);
}

SHI_INLINE bool barrier_is_mild(const double barrier[2], bool smooth, double ratio)
{
    const double shift = smooth ? smooth_scale : 0;
    return within_ratio(barrier[0] + shift, barrier[1] + shift, ratio);
}

SHI_INLINE bool four_points_do(const shi_band *band, const span *s, bool smooth)
{
    return s->high.energy - s->low.energy <= allowed(rise_for_four, band, &s->low) &&
           barrier_is_mild(s->barrier, smooth, allowed(ratio_for_four, band, &s->low)) &&
           (!band->cylinder || within_ratio(s->low.momentum, s->high.momentum,
                                            allowed(momentum_ratio_for_four, band, &s->low)));
}

SHI_INLINE double fraction_for_roots(const shi_band *band, const span *s)
{
    // The map takes L to be nearly linear, which it is not where a peak is close to an inflection.
    if (s->high.momentum > opposed_ratio * s->low.momentum + idle_momentum &&
        shi_cubic_slope(band->momentum, s->high.v) >
            opposed_ratio * shi_cubic_slope(band->momentum, s->low.v))
        return 1 / opposed_ratio;
    if (s->barrier[1] < s->barrier[0])
        return s->high.momentum > opposed_ratio * s->low.momentum &&
                       s->barrier[0] > opposed_ratio * s->barrier[1]
                   ? 0.5
                   : 1;
    if (s->barrier[1] <= idle_barrier)
        return 1;
    const double milder =
        shi_min(s->high.momentum / s->low.momentum, s->barrier[1] / s->barrier[0]);
    return milder > mild_ratio && milder < vanishing_ratio ? 1 / (cut_margin * mild_ratio) : 1;
}

// erfcx(s) varies on the scale 1 + s.
SHI_INLINE double fraction_for_barrier(const double barrier[2])
{
    const double least = shi_min(barrier[0], barrier[1]);
    const double most = shi_max(barrier[0], barrier[1]);
    const double reach = barrier_span + barrier_growth * least;
    if (most <= reach)
        return 1;
    return barrier[1] < barrier[0] ? cut_margin : cut_margin * (reach - least) / (most - least);
}

// How much of a span one panel of eight points should try to cover.
SHI_INLINE double fraction_to_keep(const shi_band *band, const span *s)
{
    const double most = allowed(rise_for_eight, band, &s->low);
    const double rise = s->high.energy - s->low.energy;
    const double fraction =
        shi_min(rise > most ? cut_margin * most / rise : 1, fraction_for_barrier(s->barrier));
    return band->cylinder && fraction == 1 ? fraction_for_roots(band, s) : fraction;
}

// Makes the span one panel that starts at its low edge and reaches towards `end`.
SHI_INLINE void cut(const shi_band *band, const shi_panel_sum *sum, double end, span *s)
{
    s->barrier[0] = barrier_at(sum, &s->low);
    for (int cuts = 0; cuts < MAX_CUTS; cuts++) {
        s->high = edge_at(band, end);
        s->barrier[1] = barrier_at(sum, &s->high);
        const double fraction = fraction_to_keep(band, s);
        if (!(fraction < 1))
            return;
        end = s->low.v + fraction * (end - s->low.v);
    }
}

SHI_INLINE bool is_last(const shi_band *band, const span *s, double end)
{
    return !(s->high.v < end && s->high.energy < band->reference + SHI_ENERGY_CUTOFF);
}

// The root at the low edge over the sum of the roots at both, for the sharper of sqrt(L) and
// sqrt(B). One half asks for no map.
SHI_INLINE double root_share(const shi_band *band, const span *s)
{
    double first = s->barrier[0], last = s->barrier[1];
    if (band->cylinder &&
        s->low.momentum * shi_max(first, last) <= shi_min(first, last) * s->high.momentum) {
        // L's tangent puts the map's branch point where the integrand has its own.
        first = s->low.momentum;
        last =
            first + shi_max(shi_cubic_slope(band->momentum, s->low.v), 0) * (s->high.v - s->low.v);
    }
    return within_ratio(first, last, unmapped_ratio) ? 0.5
                                                     : sqrt(first) / (sqrt(first) + sqrt(last));
}

SHI_INLINE void fill_basis(const shi_band *band, const double v[SHI_RULE_NODES],
                           shi_gauss_rule *gauss)
{
    // The outer cell has no coefficients.
    static const double nothing[16] = {0};
    const bool inside = band->place.cell < band->spline->cells;
    const double *basis = inside ? band->spline->basis[band->place.cell] : nothing;
    gauss->cell = inside ? band->place.cell : 0;
    for (int i = 0; i < SHI_RULE_NODES; i++)
        shi_basis_values(basis, band->place.z - (band->moving ? v[i] : 0), gauss->basis[i]);
}

// The map from the abscissa to v makes the sharper root linear.
static void fill(const shi_band *restrict band, const span *s, double share, int rule,
                 shi_gauss_rule *restrict gauss)
{
    const double start = s->low.v;
    const double linear = (s->high.v - start) * 2 * share;
    const double square = (s->high.v - start) * (1 - 2 * share);
    double v[SHI_RULE_NODES];
#pragma omp simd
    for (int i = 0; i < SHI_RULE_NODES; i++) {
        const double u = abscissa[rule][i];
        v[i] = start + u * (linear + u * square);
        gauss->momentum[i] = shi_cubic(band->momentum, v[i]);
        gauss->energy[i] = shi_cubic(band->energy, v[i]);
        gauss->weight[i] = rule_weight[rule][i] * (linear + 2 * u * square) *
                           shi_cubic_slope(band->momentum, v[i]) * shi_exp(-gauss->energy[i]);
    }
    if (band->cylinder) {
#pragma omp simd
        for (int i = 0; i < SHI_RULE_NODES; i++)
            gauss->weight[i] /= sqrt(shi_max(gauss->momentum[i], 1e-300));
    }
    fill_basis(band, v, gauss);
}

// Returns the number of rules.
SHI_INLINE size_t make_rule(const shi_band *band, const span *s, bool smooth, shi_gauss_rule *rules)
{
    if (four_points_do(band, s, smooth)) {
        fill(band, s, 0.5, 0, rules);
        return 1;
    }
    const double share = root_share(band, s);
    fill(band, s, share, 1, rules);
    fill(band, s, share, 2, rules + 1);
    return 2;
}

size_t SHI_KERNEL(shi_band_tabulate)(const shi_band *band, double from, double to,
                                     shi_panel *panels)
{
    span s = {.low = edge_at(band, from)};
    for (size_t count = 1;; count++, s.low = s.high) {
        shi_panel *panel = panels + count - 1;
        cut(band, NULL, to, &s);
        panel->low = s.low;
        panel->high = s.high;
        panel->rules = make_rule(band, &s, false, panel->gauss);
        panel->allowed_ratio =
            allowed(panel->rules == 1 ? ratio_for_four : ratio_for_eight, band, &s.low);
        if (is_last(band, &s, to) || count == SHI_BAND_PANELS)
            return count;
    }
}

SHI_INLINE void scatter(const shi_gauss_rule *gauss, const double response[SHI_RULE_NODES],
                        double scale, double *gradient)
{
#pragma omp simd
    for (size_t k = 0; k < 4; k++)
        gradient[gauss->cell + k] +=
            scale * ((response[0] * gauss->basis[0][k] + response[1] * gauss->basis[1][k]) +
                     (response[2] * gauss->basis[2][k] + response[3] * gauss->basis[3][k]));
}

void SHI_KERNEL(shi_panel_flush)(shi_panel_sum *sum)
{
    double barrier[SHI_RULE_BATCH * SHI_RULE_NODES], term[SHI_RULE_BATCH * SHI_RULE_NODES];
    for (size_t q = 0; q < sum->waiting; q++) {
        const shi_gauss_rule *gauss = sum->gauss[q];
#pragma omp simd
        for (size_t i = 0; i < SHI_RULE_NODES; i++) {
            barrier[SHI_RULE_NODES * q + i] =
                gauss->energy[i] - sum->energy - sum->w * gauss->momentum[i];
            term[SHI_RULE_NODES * q + i] = sum->weight[q] * gauss->weight[i];
        }
    }
    double integral = 0, response = 0;
#pragma omp simd reduction(+ : integral, response)
    for (size_t i = 0; i < SHI_RULE_NODES * sum->waiting; i++) {
        const double speed = sqrt(shi_max(barrier[i], least_barrier));
        integral += term[i] * shi_erfcx(speed);
        term[i] = barrier[i] > least_barrier ? term[i] / (SHI_SQRT_PI * speed) : 0;
        response += term[i];
    }
    for (size_t q = 0; sum->gradient && q < sum->waiting; q++)
        scatter(sum->gauss[q], term + SHI_RULE_NODES * q, sum->gradient_scale, sum->gradient);
    sum->integral += integral;
    sum->response += response;
    sum->work += sum->waiting;
    sum->waiting = 0;
}

SHI_INLINE void make_room(shi_panel_sum *sum)
{
    if (sum->waiting + 2 > SHI_RULE_BATCH)
        SHI_KERNEL(shi_panel_flush)(sum);
}

SHI_INLINE void queue(shi_panel_sum *sum, const shi_gauss_rule *rules, size_t count, double weight)
{
    // Two always fit, and writing both saves a branch.
    for (size_t k = 0; k < 2; k++) {
        sum->gauss[sum->waiting + k] = rules + k;
        sum->weight[sum->waiting + k] = weight;
    }
    sum->waiting += count;
}

void SHI_KERNEL(shi_band_add)(shi_panel_sum *sum, const shi_band *band, shi_band_use use,
                              double from, double to)
{
    span s = {.low = edge_at(band, from)};
    for (int panels = 0; panels < MAX_CUTS; panels++, s.low = s.high) {
        cut(band, sum, to, &s);
        make_room(sum);
        shi_gauss_rule *rules = sum->own + sum->waiting;
        queue(sum, rules, make_rule(band, &s, use.smooth, rules), use.weight);
        if (is_last(band, &s, to))
            return;
    }
    sum->integral = NAN;
}

void SHI_KERNEL(shi_band_add_tabulated)(shi_panel_sum *sum, const shi_band *band, shi_band_use use,
                                        const shi_panel *panels, size_t count)
{
    for (const shi_panel *panel = panels; panel < panels + count; panel++) {
        const double barrier[2] = {barrier_at(sum, &panel->low), barrier_at(sum, &panel->high)};
        if (barrier_is_mild(barrier, use.smooth, panel->allowed_ratio)) {
            make_room(sum);
            queue(sum, panel->gauss, panel->rules, use.weight);
        } else {
            SHI_KERNEL(shi_band_add)(sum, band, use, panel->low.v, panel->high.v);
        }
    }
}
