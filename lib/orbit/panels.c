// Cuts bands into panels on which the integrand is smooth, and adds up what the kernel returns.
#include "orbit/panels.h"

#include "numerics/elementary.h"

#include <math.h>

// Far more than any band needs; the bound is for potentials that are not finite.
enum {
    MAX_CUTS = 200
};

typedef struct edge {
    double v;
    double momentum;
    double energy;
    double barrier;
} edge;

static edge edge_at(const shi_band *band, double v)
{
    return (edge){v, shi_max(shi_cubic(band->momentum, v), 0), shi_cubic(band->energy, v),
                  shi_max(shi_cubic(band->barrier, v), 0)};
}

// Whether sqrt(L) comes nearer to its branch point than sqrt(B) does.
static bool momentum_is_sharper(const edge *low, const edge *high)
{
    return low->momentum * shi_max(low->barrier, high->barrier) <=
           shi_min(low->barrier, high->barrier) * high->momentum;
}

// A change of variable removes one square root, so the other must be mild, or vanish with it.
static double fraction_for_roots(const edge *low, const edge *high)
{
    if (high->barrier < low->barrier)
        return high->momentum > 3 * low->momentum && low->barrier > 3 * high->barrier ? 0.5 : 1;
    const double milder = shi_max(low->momentum / high->momentum, low->barrier / high->barrier);
    return milder < 1.0 / 30 && milder > 1e-7 && high->barrier > 1e-10 ? 1.0 / 25 : 1;
}

// erfcx(s) varies on the scale 1 + s.
static double fraction_for_barrier(const edge *low, const edge *high)
{
    const double least = shi_min(low->barrier, high->barrier);
    const double allowed = 10 + 14 * least;
    const double most = shi_max(low->barrier, high->barrier);
    if (most <= allowed)
        return 1;
    return high->barrier < low->barrier ? 0.9 : 0.9 * (allowed - least) / (most - least);
}

// How much of the range from `low` to `high` one panel should try to cover.
static double fraction_to_keep(const shi_panel_sum *sum, const edge *low, const edge *high)
{
    const double allowed_rise = 4 + 0.9 * shi_max(low->energy, 0);
    const double rise = high->energy - low->energy;
    double fraction = rise > allowed_rise ? 0.95 * allowed_rise / rise : 1;
    fraction = shi_min(fraction, fraction_for_barrier(low, high));
    if (sum->cylinder && fraction == 1)
        return fraction_for_roots(low, high);
    return fraction;
}

// The root at the low end over the sum of the roots at both ends, for the sharper square root.
static double root_share(const shi_panel_sum *sum, const edge *low, const edge *high)
{
    const bool momentum = sum->cylinder && momentum_is_sharper(low, high);
    const double first = momentum ? low->momentum : low->barrier;
    const double last = momentum ? high->momentum : high->barrier;
    if (first <= 2 * last && last <= 2 * first)
        return 0.5;
    return sqrt(first) / (sqrt(first) + sqrt(last));
}

static void queue(shi_panel_sum *sum, const shi_band *band, const edge *low, const edge *high)
{
    shi_panel_batch *batch = &sum->batch;
    const size_t i = sum->waiting++;
    // This map makes the sharper root linear in the abscissa.
    const double share = root_share(sum, low, high);
    batch->map[0][i] = low->v;
    batch->map[1][i] = (high->v - low->v) * 2 * share;
    batch->map[2][i] = (high->v - low->v) * (1 - 2 * share);
    for (size_t j = 0; j < 3; j++)
        batch->momentum[j][i] = band->momentum[j];
    for (size_t j = 0; j < 4; j++) {
        batch->energy[j][i] = band->energy[j];
        batch->barrier[j][i] = band->barrier[j];
    }
    batch->z[0][i] = band->place.z;
    batch->z[1][i] = band->drift;
    batch->weight[i] = band->weight;
    sum->cell[i] = band->place.cell;
    if (sum->waiting == SHI_PANEL_BATCH)
        shi_panel_flush(sum);
}

void shi_panel_add(shi_panel_sum *sum, const shi_band *band)
{
    const edge end = edge_at(band, band->length);
    edge low = edge_at(band, 0);
    edge high = end;
    for (int cut = 0; cut < MAX_CUTS; cut++) {
        const double fraction = fraction_to_keep(sum, &low, &high);
        if (fraction < 1) {
            high = edge_at(band, low.v + fraction * (high.v - low.v));
            continue;
        }
        queue(sum, band, &low, &high);
        if (high.v == end.v || high.energy > SHI_ENERGY_CUTOFF)
            return;
        low = high;
        high = end;
    }
    sum->integral = NAN;
}

// The kernel works on whole groups of lanes, so the last group is filled with empty panels.
static void pad(shi_panel_batch *batch, size_t count)
{
    for (size_t i = count; i % SHI_PANEL_LANES != 0; i++) {
        for (size_t j = 0; j < 3; j++)
            batch->map[j][i] = batch->momentum[j][i] = 0;
        for (size_t j = 0; j < 4; j++)
            batch->energy[j][i] = batch->barrier[j][i] = 0;
        batch->z[0][i] = batch->z[1][i] = batch->weight[i] = 0;
    }
}

void shi_panel_flush(shi_panel_sum *sum)
{
    shi_panel_batch *batch = &sum->batch;
    pad(batch, sum->waiting);
    SHI_KERNEL_PICK(shi_panel_integrate, sum->simd)(batch, sum->waiting, sum->cylinder, sum->flux);
    for (size_t i = 0; i < sum->waiting; i++) {
        sum->integral += batch->integral[i];
        sum->energy_integral += batch->energy_integral[i];
        sum->response += batch->moment[0][i];
        if (sum->gradient && sum->cell[i] < sum->spline->cells) {
            double moment[4];
            for (size_t j = 0; j < 4; j++)
                moment[j] = sum->gradient_scale * batch->moment[j][i];
            shi_spline_scatter(sum->spline, sum->cell[i], moment, sum->gradient);
        }
    }
    sum->panels += sum->waiting;
    sum->waiting = 0;
}
