#include "orbit/plane/layout.h"

#include "numerics/rising.h"

// The search for necks samples the net density at shifts that grow by this factor.
static const double scan_factor = 2;
// Near a barrier a density changes as a square root, by its own size over one layer. The net
// density is steady within this share of the shift at which that would cancel it.
static const double steady_share = 0.05;
// Cold ions count as stopped within this share of their energy.
static const double stopping_margin = 1e-13;
// A hill within this share of its height of the ions' barrier may count as a wave or not.
static const double crest_margin = 1e-9;

void shi_gap_expand_leg(const shi_gap_layout *layout, int leg, int end, shi_expansion *expansion)
{
    const shi_gap_node *base = layout->node + leg + end;
    shi_gap_expand(&layout->particles, &layout->node[leg].region, base->level, expansion);
    if (base->kind == SHI_GAP_NECK)
        expansion->net = 0;
}

double shi_gap_steady_shift(const shi_expansion *expansion)
{
    const double imbalance = shi_max(fabs(expansion->net) / expansion->magnitude, DBL_EPSILON);
    return steady_share * shi_expansion_layer(expansion) * imbalance * imbalance;
}

// Parts the leg that holds this level. False if the layout is full.
static bool split(shi_gap_layout *layout, int leg, shi_gap_node_kind kind, shi_gap_level level)
{
    if (layout->last + 1 == SHI_GAP_MAX_NODES)
        return false;
    shi_gap_node *node = layout->node + leg;
    memmove(node + 1, node, (size_t)(++layout->last - leg) * sizeof *node);
    node[1].kind = kind;
    node[1].level = level;
    return true;
}

static bool spans(const shi_gap_layout *layout, int leg, shi_gap_level level)
{
    const double before = shi_gap_rise(layout->node[leg].level, level);
    const double after = shi_gap_rise(level, layout->node[leg + 1].level);
    return (before > 0 && after > 0) || (before < 0 && after < 0);
}

static void place_kinks(const shi_gap_state *state, shi_gap_layout *layout)
{
    const shi_gap_particles *particles = &layout->particles;
    layout->last = state->last;
    for (int i = 0; i <= state->last; i++)
        layout->node[i] =
            (shi_gap_node){.kind = i > 0 && i < state->last ? SHI_GAP_TURN : SHI_GAP_END,
                           .level = state->level[i],
                           .stretch = i};
    for (int leg = 0; leg < layout->last; leg++) {
        shi_gap_node *node = layout->node + leg;
        node->region = shi_gap_region_at(particles, state, node->stretch, node->level);
        for (shi_family family = 0; family < SHI_FAMILIES; family++) {
            const shi_gap_level barrier = node->region.barrier[family];
            if (particles->thermal[family] && spans(layout, leg, barrier))
                (void)split(layout, leg, SHI_GAP_KINK, barrier); // every kink fits
        }
        const shi_gap_region beyond =
            shi_gap_region_at(particles, state, node->stretch, node[1].level);
        for (shi_family family = 0; family < SHI_FAMILIES; family++)
            node->region.climbs[family] |= beyond.climbs[family];
    }
}

static double net_density(void *expansion, double shift)
{
    return shi_expansion_net(expansion, shift);
}

// Looks from one end of a leg to its middle. NaN if there is no neck.
static double find_neck(shi_expansion *expansion, double reach, bool from_neck)
{
    shi_sample before = {0, expansion->net};
    double distance = from_neck
                          ? steady_share * shi_min(shi_expansion_layer(expansion), fabs(reach))
                          : shi_gap_steady_shift(expansion);
    while (before.x != reach) {
        const shi_sample here =
            shi_sample_at(net_density, expansion, copysign(shi_min(distance, fabs(reach)), reach));
        if (before.f * reach < 0 && here.f * reach >= 0)
            return shi_root_between(net_density, expansion, before, here, 0);
        before = here;
        distance *= scan_factor;
    }
    return NAN;
}

// Unless some family climbs, the net density falls as the potential rises, and there is no neck.
static bool may_have_neck(const shi_gap *gap, const shi_gap_region *region)
{
    return gap->problem->ion_count > 0 &&
           (region->climbs[SHI_EMITTED] || region->climbs[SHI_PLASMA] || region->climbs[SHI_IONS]);
}

// A leg that has been parted is searched again, so that it may have several.
static bool place_necks(const shi_gap *gap, shi_gap_layout *layout)
{
    for (int half = 0; half < 2 * layout->last; half++) {
        const int leg = half / 2, end = half % 2;
        if (!may_have_neck(gap, &layout->node[leg].region))
            continue;
        shi_expansion expansion;
        shi_gap_expand_leg(layout, leg, end, &expansion);
        shi_gap_level level = layout->node[leg + end].level;
        level.offset += find_neck(&expansion, (end ? -0.5 : 0.5) * shi_gap_leg_rise(layout, leg),
                                  layout->node[leg + end].kind == SHI_GAP_NECK);
        if (!spans(layout, leg, level))
            continue;
        if (!split(layout, leg, SHI_GAP_NECK, level))
            return false;
        half -= end;
    }
    return true;
}

static void integrate_legs(shi_gap_layout *layout)
{
    for (int leg = 0; leg < layout->last; leg++) {
        shi_gap_node *node = layout->node + leg;
        node->change = node->change_size = 0;
        for (int end = 0; end < 2; end++) {
            const double sign = end ? -1 : 1;
            shi_expansion expansion;
            double noise;
            shi_gap_expand_leg(layout, leg, end, &expansion);
            const double part = shi_expansion_integral(
                &expansion, sign * shi_gap_leg_rise(layout, leg) / 2, &noise);
            node->change += sign * part;
            node->change_size += fabs(part) + noise / SHI_INTEGRAL_ROUNDING;
        }
    }
}

void shi_gap_changes(const shi_gap *gap, const shi_gap_state *state, shi_gap_layout *layout,
                     double change[SHI_GAP_MAX_LEVELS])
{
    shi_gap_particles_of(gap, state, &layout->particles);
    place_kinks(state, layout);
    integrate_legs(layout);
    memset(change, 0, SHI_GAP_MAX_LEVELS * sizeof *change);
    for (int leg = 0; leg < layout->last; leg++)
        change[layout->node[leg].stretch] += layout->node[leg].change;
}

static void give(shi_gap_node *node, double integral)
{
    node->integral = integral;
    node->size = 0;
}

static void give_integrals(const shi_gap *gap, const shi_gap_state *state, shi_gap_layout *layout)
{
    double change = 0;
    for (int i = 0; i <= layout->last; i++) {
        layout->node[i].integral = 0;
        layout->node[i].size = layout->node[i].kind == SHI_GAP_TURN ? 0 : INFINITY;
        change += layout->node[i].change;
    }
    if (shi_gap_sets_wall_field(gap, state))
        give(layout->node, shi_gap_given_integral(state));
    else if (state->last == 1)
        give(layout->node + (change < 0 ? layout->last : 0), shi_gap_given_integral(state));
    if (state->plateau.integral > 0)
        give(layout->node + state->plateau.node, state->plateau.integral);
}

// Each node takes its first integral from the side on which less is rounded.
static void spread_integrals(shi_gap_layout *layout, int step)
{
    for (int i = step > 0 ? 0 : layout->last; i + step >= 0 && i + step <= layout->last;
         i += step) {
        const shi_gap_node *from = layout->node + i, *leg = from - (step < 0);
        shi_gap_node *to = layout->node + i + step;
        const double size = from->size + fabs(from->integral) + leg->change_size;
        if (size < to->size) {
            to->integral = from->integral + step * leg->change;
            to->size = size;
        }
    }
}

// A hill's height above the ions' barrier, over that above the minimum behind it.
static double excess_height(const shi_gap_state *state, const shi_gap_particles *particles, int i)
{
    const shi_gap_level *hill = state->level + i;
    const shi_gap_region region = shi_gap_region_at(particles, state, i, *hill);
    return shi_gap_rise(region.barrier[SHI_IONS], *hill) / shi_gap_rise(hill[1], *hill);
}

int shi_gap_sunken_hill(const shi_gap_state *state, const shi_gap_particles *particles,
                        double margin)
{
    for (int i = state->rises ? 3 : 2; i < state->last - 1; i += 2) {
        if (i != state->crest && excess_height(state, particles, i) < margin)
            return i;
    }
    return 0;
}

static shi_gap_fault check_levels(const shi_gap_state *state, const shi_gap_particles *particles)
{
    if (state->log_limit < SHI_LOG_IDLE_FLUX)
        return SHI_GAP_LOST;
    for (int i = 0; i < state->last; i++) {
        if (shi_gap_direction(state, i) * shi_gap_rise(state->level[i], state->level[i + 1]) > 0 ||
            shi_gap_is_level(state))
            continue;
        return i == 0                 ? SHI_GAP_LEAVES_AT_WALL
               : i == state->last - 1 ? SHI_GAP_LEAVES_AT_RESERVOIR
                                      : SHI_GAP_LOST;
    }
    for (int i = 0; i < state->last; i++) {
        if (shi_gap_phi(state->level[i]) >= particles->stop * (1 - (i ? stopping_margin : 0)))
            return SHI_GAP_STOPS_IONS;
    }
    if (!particles->thermal[SHI_IONS])
        return SHI_GAP_SOUND;
    if (state->crest > 0 && excess_height(state, particles, state->crest) > crest_margin)
        return SHI_GAP_CREST_RISES;
    return shi_gap_sunken_hill(state, particles, -crest_margin) ? SHI_GAP_HILL_SINKS
                                                                : SHI_GAP_SOUND;
}

// At a turn, the charge must bend the potential the right way.
static bool bends_rightly(const shi_gap_state *state, const shi_gap_layout *layout, int leg)
{
    shi_expansion expansion;
    shi_gap_expand_leg(layout, leg, 0, &expansion);
    return shi_gap_direction(state, layout->node[leg].stretch) * expansion.net > 0;
}

static shi_gap_fault check_integrals(const shi_gap *gap, const shi_gap_state *state,
                                     const shi_gap_layout *layout)
{
    if (shi_gap_is_level(state))
        return SHI_GAP_SOUND;
    for (int i = 0; i <= layout->last; i++) {
        const shi_gap_node *node = layout->node + i;
        if (!isfinite(node->size))
            return SHI_GAP_LOST;
        const bool turns = node->kind == SHI_GAP_TURN || (i == 0 && gap->find_limit);
        if (turns ? bends_rightly(state, layout, i) : node->integral > 0)
            continue;
        return turns || node->kind != SHI_GAP_END ? SHI_GAP_STALLS
               : i == 0                           ? SHI_GAP_TURNS_AT_WALL
                                                  : SHI_GAP_TURNS_AT_RESERVOIR;
    }
    return SHI_GAP_SOUND;
}

shi_gap_fault shi_gap_lay_out(const shi_gap *gap, const shi_gap_state *state,
                              shi_gap_layout *layout)
{
    shi_gap_particles_of(gap, state, &layout->particles);
    const shi_gap_fault fault = check_levels(state, &layout->particles);
    if (fault != SHI_GAP_SOUND)
        return fault;
    place_kinks(state, layout);
    if (!place_necks(gap, layout))
        return SHI_GAP_LOST;
    integrate_legs(layout);
    give_integrals(gap, state, layout);
    spread_integrals(layout, 1);
    spread_integrals(layout, -1);
    return check_integrals(gap, state, layout);
}
