#include "kinetic/oracle/states.h"

// A rise that no emitted electron climbs.
#define NO_ESCAPE 1e6L
// The exponential of more than this overflows a long double.
#define OVERFLOWING_BARRIER 1e4L
// The greatest step of a search for a function with one zero, and for one that may have two.
#define STRIDE 1e3L
#define CAREFUL_STRIDE 1.5L

// A wall that is this many of the ions' temperatures high needs their source close below it.
#define NEARLY_COLD 1000

bool is_mach_given(const oracle *o)
{
    return o->params->mach > 0 && o->params->edge != SHEATH_EDGE_SOURCE;
}

static real mach_excess(real source, void *data)
{
    oracle *o = data;
    oracle_set_source(o, source);
    return 1 - o->params->mach / greater(oracle_mach(o), 1e-30L);
}

static real mach_shortfall(real over, void *data)
{
    oracle *o = data;
    oracle_set_over(o, over);
    return 1 - lesser(oracle_mach(o) / o->params->mach, 2);
}

// Positive where electrons outweigh ions, in the derivative at the edge or in the source sheath.
static real edge_excess(const oracle *o)
{
    const bool integrated = o->params->edge == SHEATH_EDGE_SOURCE;
    const real length = o->family == ION_FAMILY ? o->source : -o->depth;
    const oracle_probe probe = {oracle_edge(o), integrated ? INTEGRAL : SLOPE,
                                integrated ? length : 0};
    const real ions = oracle_all_ions(o, probe);
    const real electrons = integrated ? oracle_all_electrons(o, probe) : oracle_edge_slope(o);
    if (isinf(electrons) || isinf(ions))
        return electrons > ions ? 1 : -1;
    // Very fast ions hardly change their density, and the electrons' slopes must then cancel.
    const real least_scale = o->family == FAST_ION_FAMILY ? 1e-6L : 0;
    return (electrons - ions) / (fabsl(ions) + fabsl(electrons) / 100 + least_scale);
}

static real edge_excess_at_source(real source, void *data)
{
    oracle_set_source(data, source);
    return edge_excess(data);
}

static void meet_mach(search *s)
{
    oracle *o = &s->o;
    const real mach = o->params->mach, cold = mach * mach / (2 * o->ions[0].charge);
    if (o->ions[0].temperature == 0 || (s->source_of_mach > 0 && o->wall < s->source_of_mach)) {
        oracle_set_source(o, o->ions[0].temperature == 0 ? cold : s->source_of_mach);
        return;
    }
    const real spread = o->ions[0].temperature / o->ions[0].charge;
    if (o->wall > NEARLY_COLD * spread && mach_shortfall(0, o) < 0)
        oracle_zero_near(mach_shortfall, o, spread, CAREFUL_STRIDE);
    else if (mach_excess(NO_FALL, o) < 0)
        oracle_zero_near(mach_excess, o, greater(cold, o->wall), STRIDE);
    if (o->over < 0)
        s->source_of_mach = o->source;
}

// False if no source meets the edge's condition. Electrons that ions release grow with the ions'
// speed, and make a second zero beyond the first.
static bool meet_edge(search *s)
{
    oracle *o = &s->o;
    real least = 0;
    if (is_mach_given(o)) {
        meet_mach(s);
        least = o->source;
        if (o->params->edge == SHEATH_EDGE_MACH || edge_excess(o) >= 0)
            return true;
    }
    const bool induced = o->params->ion_induced_yield > 0;
    if (s->trusts_start &&
        oracle_zero_beside(edge_excess_at_source, o, s->source, s->source) >= least)
        return true;
    oracle_set_source(o, induced ? NO_FALL : s->source);
    if (o->plasma_density < 0 ||
        (o->params->edge != SHEATH_EDGE_SOURCE && oracle_edge_slope(o) <= 0))
        return false;
    real source = oracle_zero_near(edge_excess_at_source, o, s->source, STRIDE);
    if (isnan(source) && induced)
        source = oracle_zero_near(edge_excess_at_source, o, s->source / 100, CAREFUL_STRIDE);
    s->source = isnan(source) ? s->source : source;
    return source >= least;
}

// The first integral at the barrier, over its depth. It is -1 where there is too much emission for
// any state.
static real flatness(search *s, real depth, real rise, real wall)
{
    oracle *o = &s->o;
    oracle_set_barrier(o, depth, rise, wall);
    if (!meet_edge(s) || o->plasma_density < 0)
        return -1;
    return greater(oracle_mean_charge(o), -0.99L);
}

static real flatness_at_surplus(real surplus, void *data)
{
    search *s = data;
    const real rise = s->least_rise + surplus;
    return flatness(s, s->o.depth, rise, rise - s->o.depth);
}

bool has_emitters(const oracle *o)
{
    real sum = 0;
    for (int k = THERMIONIC; k < POPULATIONS; k++)
        sum += o->electrons[k].temperature;
    return sum > 0;
}

// The wall is the barrier if the field reaches it, and else it rises until the barrier is flat.
static bool settle_ion_sheath(search *s, real depth)
{
    s->o.depth = depth;
    s->least_rise = 0;
    if (s->claimed_rise > 0 && oracle_zero_beside(flatness_at_surplus, s, s->claimed_rise,
                                                  greater(s->claimed_rise, depth / 100)) > 0)
        return true;
    const real at_wall = flatness(s, depth, 0, -depth);
    if (at_wall > -8 * EPSILON || !has_emitters(&s->o))
        return at_wall > -1;
    // Below this rise, one given emission alone outweighs the ions.
    for (const oracle_electrons *e = s->o.electrons + THERMIONIC; e <= s->o.electrons + PHOTO;
         e++) {
        if (e->flux * e->unit_density > 1)
            s->least_rise =
                greater(s->least_rise, e->temperature * logl(e->flux * e->unit_density));
    }
    const real surplus = oracle_zero_near(flatness_at_surplus, s, s->surplus, STRIDE);
    s->surplus = isnan(surplus) ? s->surplus : surplus;
    if (!isnan(surplus))
        return true;
    // Ions may be too slow for any field to reach the barrier. That state has no emission, and its
    // faults say why it is no sheath.
    const bool may_starve = is_mach_given(&s->o) || s->o.params->hot_share > 0;
    const bool starves = may_starve && flatness(s, depth, NO_ESCAPE, -depth) < 0;
    return s->o.is_starved = starves;
}

static real edge_excess_at_depth(real depth, void *data)
{
    oracle *o = data;
    if (depth > OVERFLOWING_BARRIER)
        return 1;
    oracle_set_barrier(o, depth, o->wall + depth, o->wall);
    if (o->over > 0 && o->over < o->source)
        oracle_set_over(o, o->over);
    else
        oracle_set_source(o, o->source);
    return o->plasma_density < 0 ? -1 : edge_excess(o);
}

// Where the wall's electrons outweigh the plasma's at no depth, a barrier of a few of their
// temperatures may still hold back enough of them. There are then two zeros, and this is the
// deeper.
static real electron_sheath_depth(search *s)
{
    oracle *o = &s->o;
    real start = s->depth;
    if (s->holds_depth)
        return fabsl(edge_excess_at_depth(start, o)) < ORACLE_RESIDUAL ? start : NAN;
    if (s->trusts_start && oracle_zero_beside(edge_excess_at_depth, o, start, start) > 0)
        return o->depth;
    if (!s->trusts_start && edge_excess_at_depth(NO_DEPTH, o) > 0) {
        start = 100;
        while (start > s->coldest / 100 && edge_excess_at_depth(start, o) > 0)
            start /= 3;
        if (start <= s->coldest / 100)
            return NAN;
    }
    return oracle_zero_near(edge_excess_at_depth, o, start, STRIDE);
}

bool settle_positive_wall(search *s, real wall)
{
    oracle *o = &s->o;
    oracle_set_barrier(o, 0, wall, wall);
    if (is_mach_given(o) && o->family != ELECTRON_FAMILY)
        meet_mach(s);
    else
        oracle_set_source(o, o->ions[0].temperature > 0 ? 0 : NO_FALL);
    if (o->family == INVERSE_FAMILY)
        return true;
    const real depth = electron_sheath_depth(s);
    if (o->family == ELECTRON_FAMILY && !s->overflows)
        s->overflows = isnan(depth) ? edge_excess_at_depth(ORACLE_HIGHEST_BARRIER, o) < 0
                                    : depth > ORACLE_HIGHEST_BARRIER;
    s->depth = depth > NO_DEPTH ? depth : s->depth;
    return depth > NO_DEPTH;
}

real imbalance(real variable, void *data)
{
    search *s = data;
    const sheath_kinetic_params *p = s->o.params;
    if (p->wall == SHEATH_WALL_BIASED)
        return flatness(s, variable + fmax(-p->phi_wall, 0), variable + fmax(p->phi_wall, 0),
                        p->phi_wall);
    if (!(s->o.family == ION_FAMILY ? settle_ion_sheath : settle_positive_wall)(s, variable))
        return NAN;
    real gross;
    const real net = oracle_net_current(&s->o, &gross);
    return gross > 0 ? (net - p->net_current) / (gross + fabs(p->net_current)) : NAN;
}

search start_search(const sheath_kinetic_params *params, oracle_family family)
{
    search s = {oracle_start(params, family), .source = 0.5L, .depth = 1};
    s.coldest = oracle_coldest(&s.o);
    s.surplus = s.coldest;
    return s;
}

typedef struct bohm_search {
    oracle o;
    real electrons;
} bohm_search;

static real bohm_excess(real source, void *data)
{
    bohm_search *b = data;
    oracle_set_source(&b->o, source);
    return b->electrons / oracle_all_ions(&b->o, (oracle_probe){oracle_edge(&b->o), SLOPE, 0}) - 1;
}

real oracle_bohm_mach(const oracle *o)
{
    bohm_search b = {*o, oracle_edge_slope(o)};
    return isnan(oracle_zero_near(bohm_excess, &b, o->source, STRIDE)) ? NAN : oracle_mach(&b.o);
}
