#include "orbit/plane/branch.h"

#include "numerics/rising.h"

// A first integral may be changed by this share of the numbers that it was summed from.
static const double most_change = 1e-11;
// Only one under this share of them is changed at all.
static const double most_slack = 1e-4;
// Before any of a plateau is made flat, the first integral there is cut by this factor.
static const double deepest_cut = 1e-12;
// A net density under this share of the densities is rounding.
static const double neutral = 8 * DBL_EPSILON;
// The net density is taken for linear within this share of a layer.
static const double linear_share = 0.1;

static double rounded_size(const shi_gap_layout *layout, int node)
{
    return shi_max(layout->node[node].size,
                   layout->node[node - (node == layout->last)].change_size);
}

// The end or neck with the weakest field, if that is near none; else -1.
static int slackest_node(const shi_gap_layout *layout)
{
    double slack = most_slack;
    int slackest = -1;
    for (int i = 0; i <= layout->last; i++) {
        const shi_gap_node *node = layout->node + i;
        const double size = rounded_size(layout, i);
        if (node->kind != SHI_GAP_TURN && node->integral > 0 && node->integral <= slack * size) {
            slack = node->integral / size;
            slackest = i;
        }
    }
    return slackest;
}

typedef struct fit {
    const shi_gap_search *search;
    shi_gap_trial *trial;
} fit;

static double excess_length(void *data, double log_integral)
{
    const fit *f = data;
    const shi_gap *gap = f->search->gap;
    shi_gap_state *state = &f->trial->state;
    shi_gap_layout layout;
    state->plateau.integral = exp(log_integral);
    if (shi_gap_lay_out(gap, state, &layout) != SHI_GAP_SOUND)
        return NAN;
    f->trial->lengths = shi_gap_measure(gap, state, &layout, f->search->accuracy);
    return f->trial->lengths.total / gap->length - 1;
}

// How far from a node lies a neutral level on which the potential could rest.
static double distance_to_rest(const shi_gap_layout *layout, int node, double integral)
{
    const int end = node == layout->last;
    shi_expansion expansion;
    shi_gap_expand_leg(layout, node - end, end, &expansion);
    const double net = fabs(expansion.net) <= neutral * expansion.magnitude ? 0 : expansion.net;
    if (net == 0 && (integral == 0 || expansion.slope == INFINITY))
        return 0;
    if (!(expansion.slope > 0 && isfinite(expansion.slope)))
        return INFINITY;
    const double distance = fabs(net) / expansion.slope + sqrt(2 * integral / expansion.slope);
    return distance < linear_share * shi_expansion_layer(&expansion) ? distance : INFINITY;
}

static bool flatten(const shi_gap_search *search, const shi_gap_layout *layout,
                    shi_gap_trial *trial)
{
    shi_gap_plateau *plateau = &trial->state.plateau;
    const double distance = distance_to_rest(layout, plateau->node, plateau->integral);
    plateau->error = 2 * distance;
    plateau->flat = search->gap->length - trial->lengths.total;
    trial->lengths.total = search->gap->length;
    return distance <= search->ripple;
}

static bool fit_plateau(const shi_gap_search *search, shi_gap_trial *trial)
{
    shi_gap_layout layout;
    if (shi_gap_lay_out(search->gap, &trial->state, &layout) != SHI_GAP_SOUND)
        return false;
    if (trial->lengths.total == 0)
        return flatten(search, &layout, trial);
    const int slackest = trial->state.plateau.node = slackest_node(&layout);
    if (slackest < 0)
        return false;
    const shi_gap_node *node = layout.node + slackest;
    const double change = most_change * rounded_size(&layout, slackest);
    fit f = {search, trial};
    const shi_sample high = shi_sample_at(excess_length, &f, log(node->integral + change));
    const shi_sample low = shi_sample_at(
        excess_length, &f, log(shi_max(node->integral - change, deepest_cut * node->integral)));
    if (low.f < 0 && change > node->integral)
        return flatten(search, &layout, trial);
    if (!(high.f < 0 && low.f >= 0))
        return false;
    shi_root_between(excess_length, &f, low, high, search->accuracy);
    return trial->lengths.total > 0;
}

bool shi_gap_fit_plateau(const shi_gap_search *search, shi_gap_trial *trial)
{
    shi_gap_trial fitted = *trial;
    if (!fit_plateau(search, &fitted))
        return false;
    *trial = fitted;
    return true;
}
