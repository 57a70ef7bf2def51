// The states that meet the wall's condition, from a scan in one variable.
#include "kinetic/oracle/states.h"

// Just past the range that the library searches, as a root at its end may fall either way.
#define CLASSIC_SHALLOWEST (0.999L * SHALLOW)
#define DEEPEST 2.002e6L
// The logarithm of a density from which the steps of a profile may overflow.
#define LEAST_OVERFLOW 128
// The library takes a wall whose first integral is this near zero to be at the limit. Below this
// depth its series make that a share of the depth.
#define AT_LIMIT 1e-14L
#define SERIES_DEPTH (1.0L / 128)

// The same for the mean charge density.
static real at_limit(real depth)
{
    return AT_LIMIT / (depth > SERIES_DEPTH ? lesser(depth, 1) : 1);
}

static real least_depth(const sheath_kinetic_params *params, oracle_family family)
{
    return family == ION_FAMILY && oracle_is_classic(params) ? CLASSIC_SHALLOWEST
                                                             : ORACLE_SHALLOWEST;
}

// Boltzmann electrons are densest at the wall, and an electron sheath's Maxwellian at the edge.
// Ions that turn back just before the wall make a piece of the profile as short as a greater
// density would.
static real log_of_density(const oracle *o)
{
    if (o->params->electrons == SHEATH_ELECTRONS_BOLTZMANN)
        return o->wall - (o->over > 0 ? 2 * logl(lesser(o->over, 1)) : 0);
    return o->family == ION_FAMILY ? 0 : o->depth;
}

static void add_root(const oracle *o, int fineness, oracle_roots *roots)
{
    const unsigned out_of_range =
        1U << SHEATH_REASON_NO_STEADY_STATE | 1U << SHEATH_REASON_CURRENT_UNREACHABLE;
    const sheath_kinetic_params *p = o->params;
    oracle_faults faults = oracle_judge(o, fineness);
    const real size = o->family == ION_FAMILY ? o->depth : o->rise;
    const bool is_lost =
        p->electrons == SHEATH_ELECTRONS_BOLTZMANN && o->family == ION_FAMILY && size < SHALLOW;
    // The library does not follow a wall further up once nothing escapes from it.
    const bool is_sealed = p->wall != SHEATH_WALL_BIASED && o->family == ION_FAMILY &&
                           o->wall > 0 && oracle_summary(o).flux_escaping == 0 && faults.possible;
    if (is_lost || is_sealed || size < 1.002L * least_depth(p, o->family) ||
        size > 0.998L * DEEPEST || (o->family >= ELECTRON_FAMILY && o->depth < 10 * ORACLE_FLAT) ||
        log_of_density(o) >
            (o->family >= ELECTRON_FAMILY ? ORACLE_HIGHEST_BARRIER : log(DBL_MAX) - 10))
        faults.possible |= out_of_range;
    if (o->family != ION_FAMILY && is_mach_given(o) && o->source == NO_FALL)
        faults.possible |= 1U << SHEATH_REASON_BELOW_BOHM;
    roots->overflows |= log_of_density(o) > LEAST_OVERFLOW;
    if (roots->count < ORACLE_MAX_ROOTS) {
        roots->root[roots->count].follows_gap = roots->has_gaps;
        roots->root[roots->count].depth = o->depth;
        roots->root[roots->count].wall = o->wall;
        roots->root[roots->count++].faults = faults;
    }
}

// Steps are short where the potentials are of the order of the plasma's temperatures.
static real next_variable(real variable, int fineness)
{
    const real ratio = variable < 1e-7L ? 30 : variable < 1e-3L || variable > 100 ? 4 : 1.5L;
    return lesser(variable * powl(ratio, 1.0L / fineness), DEEPEST);
}

static void scan(search *s, real first, real last, int fineness, oracle_roots *roots)
{
    const real least = least_depth(s->o.params, s->o.family);
    real variable = first, value = imbalance(variable, s);
    const real first_value = isnan(value) ? -1 : value;
    while (variable < last && roots->count < ORACLE_MAX_ROOTS) {
        const real next = variable > 0 ? next_variable(variable, fineness) : least;
        const real next_value = imbalance(next, s);
        roots->has_gaps |= isnan(value) || (value == -1 && s->o.params->wall == SHEATH_WALL_BIASED);
        roots->hides_root |= roots->has_gaps && roots->count == 0 && next < SHALLOW &&
                             s->o.family == ION_FAMILY && next_value * first_value < 0;
        roots->outweighed |= s->o.plasma_density < 0;
        roots->turns_back |= s->o.wall > s->o.source && oracle_has_cold_ions(&s->o);
        roots->starves |= s->o.is_starved;
        if (!isnan(value + next_value) && (value > 0) != (next_value > 0)) {
            const bool jumps =
                isnan(oracle_zero_between(imbalance, s, variable, value, next, next_value));
            roots->has_gaps |= jumps;
            roots->overflows |= jumps && log_of_density(&s->o) > LEAST_OVERFLOW;
            if (!jumps)
                add_root(&s->o, fineness, roots);
        }
        variable = next;
        value = next_value;
    }
}

static real positive_bias(const sheath_kinetic_params *params)
{
    return params->phi_wall > ORACLE_FLAT ? params->phi_wall : 0;
}

static bool is_possible(const oracle *o)
{
    const bool kinetic = o->params->electrons == SHEATH_ELECTRONS_KINETIC;
    switch (o->family) {
    case INVERSE_FAMILY:
        return is_mach_given(o) || !oracle_has_cold_ions(o);
    case ELECTRON_FAMILY:
        return kinetic && !oracle_has_cold_ions(o);
    case FAST_ION_FAMILY:
        return kinetic && is_mach_given(o) && has_emitters(o);
    default:
        return true;
    }
}

oracle_family oracle_family_of(const sheath_kinetic_params *params, const sheath_summary *summary)
{
    if (summary->shape <= SHEATH_SHAPE_VIRTUAL_CATHODE)
        return ION_FAMILY;
    if (summary->shape == SHEATH_SHAPE_INVERSE_SHEATH ||
        params->electrons == SHEATH_ELECTRONS_BOLTZMANN)
        return INVERSE_FAMILY;
    return summary->phi_source < 0 ? ELECTRON_FAMILY : FAST_ION_FAMILY;
}

oracle_roots oracle_search(const sheath_kinetic_params *params, oracle_family family,
                           double deepest, int fineness)
{
    search s = start_search(params, family);
    oracle_roots roots = {0};
    const real last = lesser(deepest, DEEPEST), least = least_depth(params, family);
    if (!is_possible(&s.o))
        return roots;
    if (params->wall != SHEATH_WALL_BIASED) {
        scan(&s, least, last, fineness, &roots);
    } else if (family != ION_FAMILY) {
        if (params->phi_wall >= -ORACLE_FLAT && settle_positive_wall(&s, positive_bias(params)))
            add_root(&s.o, fineness, &roots);
    } else {
        const real depth = fmax(-params->phi_wall, 0);
        const real at_wall = depth > 0 ? imbalance(0, &s) : -1;
        if (at_wall > -at_limit(depth) || (at_wall > -1 && !has_emitters(&s.o))) {
            add_root(&s.o, fineness, &roots);
            // Where the roots fold, this one ends at the limit, and rounding decides on which side.
            if (at_wall < at_limit(depth))
                roots.root[0].faults.possible |= 1U << SHEATH_REASON_NO_STEADY_STATE;
        }
        if (has_emitters(&s.o))
            scan(&s, depth >= least ? 0 : least - depth, last - depth, fineness, &roots);
    }
    roots.overflows |= s.overflows;
    return roots;
}

// False for ions so cold, and a wall so near their source's potential, that the share which the
// wall turns back is lost in a long double's rounding. Also for an electron sheath with next to no
// barrier.
static bool can_resolve(const sheath_kinetic_params *params, const sheath_summary *summary)
{
    const oracle o = oracle_start(params, ION_FAMILY);
    const real wall = summary->phi_wall;
    if (summary->phi_source < 0 && summary->phi_source > -10 * NO_DEPTH)
        return false;
    // A given speed fixes the first species' share, and with it that of any that is not far colder.
    const bool given = is_mach_given(&o) && fabs(summary->mach / params->mach - 1) < 1e-9;
    const real first = o.ions[0].temperature / o.ions[0].charge;
    for (const oracle_ions *ion = o.ions; ion < o.ions + o.ion_count; ion++) {
        const real spread = ion->temperature / ion->charge;
        if (spread > 0 && spread < 1e-7L * (given && first > 0 ? lesser(first, wall) : wall) &&
            fabsl(wall - summary->phi_source) < 100 * spread)
            return false;
    }
    return true;
}

typedef struct claim {
    const sheath_kinetic_params *params;
    real passing; // the flux of plasma electrons over the barrier, at density 1
} claim;

static real passing_shortfall(real depth, void *data)
{
    const claim *c = data;
    const real share = c->params->hot_share, hot = share > 0 ? c->params->hot_temperature : 1;
    return logl(c->passing /
                ((1 - share) * expl(-depth) + share * sqrtl(hot) * expl(-depth / hot)));
}

// With fast ions, a summary gives the electrons' barrier only through their flux.
static real barrier_of(const sheath_kinetic_params *params, const sheath_summary *summary)
{
    claim c = {params,
               (real)summary->flux_plasma / summary->plasma_density / (1 - params->reflection)};
    const real depth = oracle_zero_near(passing_shortfall, &c, 1, 2);
    return isnan(depth) ? 1e-16L : depth;
}

// Within rounding of the limit, the two may differ on whether the wall is the minimum.
static bool confirm_biased(search *s, const sheath_summary *summary)
{
    const real depth = -summary->phi_min, bias = s->o.params->phi_wall;
    const real slack = summary->slope_wall == 0 ? at_limit(depth) : 1e-16L;
    if (summary->shape == SHEATH_SHAPE_ION_SHEATH && imbalance(0, s) > -slack)
        return true;
    return !isnan(
               oracle_zero_beside(imbalance, s, depth + lesser(bias, 0), greater(depth, 1e-3L))) ||
           (bias < 0 && s->claimed_rise < ORACLE_SHALLOWEST &&
            fabsl(imbalance(0, s)) < at_limit(depth));
}

oracle_verdict oracle_confirm(const sheath_kinetic_params *params, const sheath_summary *summary,
                              oracle *o)
{
    if (!can_resolve(params, summary))
        return BEYOND_PRECISION;
    search s = start_search(params, oracle_family_of(params, summary));
    const bool on_ion_branch = s.o.family == ION_FAMILY;
    s.source = fabs(summary->phi_source);
    s.trusts_start = true;
    const real barrier = s.depth =
        s.o.family == FAST_ION_FAMILY ? barrier_of(params, summary) : s.source;
    s.claimed_rise = (real)summary->phi_wall - summary->phi_min;
    const real depth = -summary->phi_min;
    bool found;
    if (params->wall != SHEATH_WALL_BIASED) {
        const real variable = on_ion_branch ? depth : summary->phi_wall;
        found = !isnan(oracle_zero_beside(imbalance, &s, variable, greater(variable, 1e-6L))) ||
                !isnan(oracle_zero_beside(imbalance, &s, variable, variable));
    } else if (!on_ion_branch) {
        found = settle_positive_wall(&s, positive_bias(params));
    } else {
        found = confirm_biased(&s, summary);
    }
    // Where the edge hardly fixes the barrier, there is no root to follow from one wall to the
    // next.
    if (!found && s.o.family >= ELECTRON_FAMILY && params->wall != SHEATH_WALL_BIASED) {
        s.holds_depth = true;
        s.depth = barrier;
        found = fabsl(imbalance(summary->phi_wall, &s)) < ORACLE_RESIDUAL;
    }
    *o = s.o;
    return found                                        ? CONFIRMED
           : on_ion_branch && depth < ORACLE_SHALLOWEST ? BEYOND_PRECISION
                                                        : NO_SUCH_ROOT;
}
