#include "kinetic/profile/expansion.h"

// Above this, a plain sum of the densities keeps enough of the net density's digits.
#define LEAST_PLAIN_NET 1e-2

// Within this depth a smooth net density is a parabola, whose chord gives its slope better than a
// sum.
#define PARABOLIC_DEPTH 1e-8

static shi_level lowest_level(const shi_kinetic *sheath)
{
    if (shi_shape_falls(sheath->shape))
        return shi_kinetic_edge(sheath);
    return (shi_level){-sheath->depth, 0, sheath->phi_source + sheath->depth, sheath->rise};
}

shi_stretch shi_outer_stretch(const shi_kinetic *sheath)
{
    return (shi_stretch){.region = {SHEATH_SIDE_PLASMA, false},
                         .ends = {lowest_level(sheath), shi_kinetic_edge(sheath)},
                         .integrals = {sheath->integral_min, sheath->integral_edge},
                         .width = sheath->depth};
}

static shi_level source_level(const shi_kinetic *sheath)
{
    return (shi_level){sheath->phi_source, sheath->phi_source + sheath->depth, 0,
                       sheath->wall_over_source};
}

int shi_wall_stretches(const shi_kinetic *sheath, shi_stretch stretches[SHI_MAX_WALL_STRETCHES])
{
    const double over_source = sheath->wall_over_source;
    const shi_level lowest = lowest_level(sheath);
    const shi_level wall = {sheath->phi_wall, sheath->rise, -over_source, 0};
    if (lowest.below_wall == 0)
        return 0;
    stretches[0] = (shi_stretch){.region = {SHEATH_SIDE_WALL, lowest.below_source <= 0},
                                 .ends = {lowest, wall},
                                 .integrals = {sheath->integral_min, sheath->integral_wall},
                                 .width = lowest.below_wall};
    if (over_source <= 0 || lowest.below_source <= 0)
        return 1;
    stretches[1] = (shi_stretch){.region = {SHEATH_SIDE_WALL, true},
                                 .ends = {source_level(sheath), wall},
                                 .integrals = {sheath->integral_source, sheath->integral_wall},
                                 .width = over_source};
    stretches[0].ends[1] = stretches[1].ends[0];
    stretches[0].integrals[1] = sheath->integral_source;
    stretches[0].width = lowest.below_source;
    return 2;
}

shi_stretch shi_source_stretch(const shi_kinetic *sheath)
{
    const bool below = sheath->phi_source < 0;
    shi_stretch stretch = {
        .region = {shi_shape_falls(sheath->shape) ? SHEATH_SIDE_WALL : SHEATH_SIDE_PLASMA,
                   sheath->phi_source <= 0},
        .width = fabs(sheath->phi_source)};
    stretch.ends[below] = shi_kinetic_edge(sheath);
    stretch.integrals[below] = sheath->integral_edge;
    stretch.ends[!below] = source_level(sheath);
    return stretch;
}

static void gather_terms(const shi_kinetic *sheath, shi_region region, shi_level base,
                         shi_expansion *expansion)
{
    int count = 0;
    for (size_t i = 0; i < shi_kinetic_count(sheath); i++) {
        shi_population population = sheath->populations[i];
        if (population.whole == 0)
            continue;
        if (i >= SHI_FIRST_ION)
            shi_population_scale(&population, -1);
        count += shi_population_terms(&population, region, base, expansion->terms + count);
        // What has underflowed is no term, and its slope on a barrier would be NaN.
        count -= expansion->terms[count - 1].amplitude == 0;
    }
    shi_expansion_total(expansion, base.phi, count);
}

void shi_expand_at_edge(const shi_kinetic *sheath, shi_expansion *expansion)
{
    gather_terms(sheath, shi_source_stretch(sheath).region, shi_kinetic_edge(sheath), expansion);
    expansion->integral = sheath->integral_edge;
    expansion->net = 0;
    expansion->slope = sheath->bohm_margin;
}

static void expand_from_edge_or_sum(const shi_kinetic *sheath, const shi_stretch *stretch, int end,
                                    shi_expansion *expansion)
{
    const shi_level base = stretch->ends[end];
    const bool outer = stretch->region.side == shi_source_stretch(sheath).region.side;
    if (base.phi == 0 && outer) {
        shi_expand_at_edge(sheath, expansion);
        return;
    }
    gather_terms(sheath, stretch->region, base, expansion);
    // The minimum of a shallow sheath has hardly any charge, and the edge gives it better.
    if (base.height == 0 && fabs(expansion->net) < LEAST_PLAIN_NET &&
        sheath->depth < SHI_NEAR_SHIFT) {
        shi_expand_at_edge(sheath, expansion);
        const double net = shi_expansion_net(expansion, base.phi);
        const double slope = sheath->depth < PARABOLIC_DEPTH
                                 ? shi_expansion_net(expansion, 2 * base.phi) / (2 * base.phi)
                                 : NAN;
        gather_terms(sheath, stretch->region, base, expansion);
        expansion->net = net;
        if (isfinite(slope + expansion->steepness))
            expansion->slope = slope;
    }
    expansion->integral = stretch->integrals[end];
}

void shi_expand(const shi_kinetic *sheath, const shi_stretch *stretch, int end,
                shi_expansion *expansion)
{
    expand_from_edge_or_sum(sheath, stretch, end, expansion);
    // A wall that is hardly above such a minimum has its charge from there in turn.
    if (end == 1 && stretch->region.side == SHEATH_SIDE_WALL && stretch->ends[1].below_wall == 0 &&
        stretch->ends[1].height < PARABOLIC_DEPTH && fabs(expansion->net) < LEAST_PLAIN_NET) {
        shi_expansion lower;
        expand_from_edge_or_sum(sheath, stretch, 0, &lower);
        expansion->net = shi_expansion_net(&lower, stretch->width);
    }
}

double shi_stretch_reach(const shi_kinetic *sheath, const shi_stretch *stretch, int end)
{
    double high = stretch->width / 2;
    if (stretch->integrals[1] > 0) {
        shi_expansion top;
        shi_expand(sheath, stretch, 1, &top);
        high = -shi_expansion_reach(&top, -high);
    }
    return end ? high : stretch->width - high;
}
