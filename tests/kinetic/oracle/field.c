// The first integral along a state: whether it stays positive, and the distances that it gives.
#include "kinetic/oracle/oracle.h"

// Samples lie at the shares 1 / (1 + exp(-s)) of a stretch, for s within this reach.
#define REACH 14
#define SAMPLE_STEP 0.7L
// The rounding of an integral, over the charge of one sign in it.
#define ROUNDING (2000 * EPSILON)
// A field that dips to this share of its peak may count as dead.
#define NEARLY 1e-6L
// The same margin for the conditions at the edge.
#define EDGE_MARGIN 1e-10L

// The share of the ions' and the barrier's scales over which a curvature is taken.
#define CURVATURE_STEP 1e-9L

typedef struct field {
    real integral;
    real noise;
} field;

static bool is_flat_at_barrier(const oracle *o)
{
    return o->family == ION_FAMILY && o->rise > 0 && !o->is_starved;
}

// It is summed from the nearer place where it vanishes.
static field field_at(const oracle *o, oracle_place at)
{
    oracle_probe probe = {oracle_edge(o), INTEGRAL, at.phi};
    if (is_flat_at_barrier(o) && (at.side == SHEATH_SIDE_WALL || at.height < o->depth / 2))
        probe = (oracle_probe){{at.side, -o->depth, 0}, INTEGRAL, at.height};
    const real electrons = oracle_all_electrons(o, probe), ions = oracle_all_ions(o, probe);
    return (field){electrons - ions, ROUNDING * fabsl(ions)};
}

real oracle_integral(const oracle *o, oracle_place at)
{
    return field_at(o, at).integral;
}

oracle_place oracle_wall(const oracle *o)
{
    const bool is_minimum = o->family == ION_FAMILY && o->rise == 0;
    return (oracle_place){is_minimum ? SHEATH_SIDE_PLASMA : SHEATH_SIDE_WALL, o->wall, o->rise};
}

// Potentials on one side, over which the densities are smooth.
typedef struct stretch {
    oracle_place low, high;
    real length;
} stretch;

static stretch stretch_of(oracle_place low, oracle_place high)
{
    const bool near_barrier = high.height < fabsl(low.phi);
    return (stretch){low, high, near_barrier ? high.height - low.height : high.phi - low.phi};
}

// The ions' density has a cusp at their source's potential. Returns how many stretches there are.
static int split(const oracle *o, oracle_place low, oracle_place high, stretch parts[2])
{
    const oracle_place cusp = {low.side, o->source, o->source + o->depth};
    const bool passes = low.phi < cusp.phi && cusp.phi < high.phi;
    parts[0] = stretch_of(low, passes ? cusp : high);
    parts[1] = stretch_of(cusp, high);
    return passes ? 2 : 1;
}

static oracle_place place_along(const stretch *along, real s)
{
    const oracle_place end = s < 0 ? along->low : along->high;
    const real way = copysignl(along->length / (1 + expl(fabsl(s))), s < 0 ? 1 : -1);
    return (oracle_place){end.side, end.phi + way, end.height + way};
}

// The tanh-sinh rule, with its step halved until the sum settles twice: once can be by chance.
static real distance_along(const oracle *o, const stretch *along, real tolerance)
{
    real sum = 0, before = INFINITY;
    bool settled = false;
    for (int level = 1; level <= 10; level++) {
        const int last = 9 << (level - 1);
        const real step = ldexpl(1, -level);
        for (int i = level == 1 ? -last : 1 - last; i <= last; i += level == 1 ? 1 : 2) {
            const real s = 3 * sinhl(i * step), share = 1 / (1 + expl(fabsl(s)));
            const real integral = oracle_integral(o, place_along(along, s));
            sum += 3 * coshl(i * step) * share * (1 - share) / sqrtl(2 * integral);
        }
        const real distance = sum * step * along->length;
        const bool settles = level > 2 && fabsl(distance - before) <= tolerance;
        if (isnan(distance) || (settled && settles))
            return distance;
        settled = settles;
        before = distance;
    }
    return NAN;
}

real oracle_distance(const oracle *o, oracle_place low, oracle_place high, real tolerance)
{
    stretch parts[2];
    real distance = 0;
    for (int k = split(o, low, high, parts) - 1; k >= 0; k--)
        distance += parts[k].length > 0 ? distance_along(o, &parts[k], tolerance) : 0;
    return distance;
}

// The first integral's least value between two samples, by ternary search.
static real bottom_of_dip(const oracle *o, const stretch *along, real low, real high)
{
    real left = 0;
    for (int i = 0; i < 30; i++) {
        const real part = 0.45L * (high - low);
        left = oracle_integral(o, place_along(along, low + part));
        if (left < oracle_integral(o, place_along(along, high - part)))
            high -= part;
        else
            low += part;
    }
    return left;
}

typedef struct walk {
    int fineness;
    real peak;
    bool dies;    // the integral is clearly negative somewhere
    bool doubted; // it comes too close to zero to tell
} walk;

static void note_low(walk *w, real integral, real noise)
{
    w->dies |= integral < -noise - NEARLY * NEARLY * w->peak;
    w->doubted |= !(integral > noise + NEARLY * w->peak);
}

// A trace of cold ions can outweigh the electrons within their own temperature of the edge, and
// of their source.
static real ion_layer(const oracle *o, real most)
{
    for (int k = 0; k < o->ion_count; k++)
        most = o->ions[k].temperature > 0 ? lesser(most, o->ions[k].temperature / o->ions[k].charge)
                                          : most;
    return most;
}

// It goes towards the wall, which is downhill on the plasma's side.
static void walk_along(const oracle *o, const stretch *along, walk *w)
{
    const real step =
        (along->low.side == SHEATH_SIDE_WALL ? SAMPLE_STEP : -SAMPLE_STEP) / w->fineness;
    const int last = (int)(REACH / fabsl(step));
    const real layer = ion_layer(o, along->length);
    const int first = -last - (step > 0 && (along->low.phi == 0 || along->low.phi == o->source)
                                   ? (int)(logl(along->length / layer) / fabsl(step))
                                   : 0);
    real before = 0, previous = 0;
    // The field can also die just under a thin layer of the wall's electrons.
    const bool at_wall = step > 0 && along->high.phi == o->wall;
    const int end =
        last + (at_wall ? (int)(logl(greater(along->length / oracle_coldest(o), 1)) / step) : 0);
    for (int i = first; i <= end && !w->dies; i++) {
        const field here = field_at(o, place_along(along, i * step));
        if (!(here.integral > -here.noise))
            note_low(w, here.integral, here.noise);
        if (previous < before && previous < here.integral && before > here.noise)
            note_low(w, bottom_of_dip(o, along, (i - 2) * step, i * step), here.noise);
        if (here.integral > 1000 * here.noise)
            w->peak = greater(w->peak, here.integral);
        before = previous;
        previous = here.integral;
    }
}

static void add_fault(oracle_faults *faults, int reason, bool certain, bool possible)
{
    faults->certain |= (unsigned)certain << reason;
    faults->possible |= (unsigned)(certain || possible) << reason;
}

static void judge_side(const oracle *o, oracle_place low, oracle_place high, int fineness,
                       oracle_faults *faults)
{
    stretch parts[2];
    walk w = {.fineness = fineness};
    const int count = split(o, low, high, parts);
    for (int k = 0; k < count; k++)
        walk_along(o, &parts[k], &w);
    const bool climbs = high.side == SHEATH_SIDE_WALL;
    // The field is weakest where the ions turn, or where the wall's side passes the plasma's
    // potential.
    const oracle_place places[] = {
        high, count > 1 ? parts[1].low : high,
        low.phi < 0 && high.phi > 0 ? (oracle_place){high.side, 0, o->depth} : high};
    for (int k = 0; k < COUNT(places) && climbs; k++) {
        const field there = field_at(o, places[k]);
        note_low(&w, there.integral, there.noise);
    }
    add_fault(faults, climbs ? SHEATH_REASON_NO_STEADY_STATE : SHEATH_REASON_MACH_TOO_LOW, w.dies,
              w.doubted || w.peak == 0);
}

// The field must last between the edge and the source too.
static void judge_source_sheath(const oracle *o, int fineness, oracle_faults *faults)
{
    const oracle_place edge = oracle_edge(o);
    const real end = o->family == ION_FAMILY ? o->source : -o->depth;
    const oracle_place source = {edge.side, end, end + o->depth};
    const stretch along = end > 0 ? stretch_of(edge, source) : stretch_of(source, edge);
    walk w = {.fineness = fineness};
    walk_along(o, &along, &w);
    add_fault(faults, SHEATH_REASON_NO_STEADY_STATE, w.dies, w.doubted);
}

// Just above a barrier, each population's density changes as its flux over its temperature times
// the root of the height. The wall's electrons must outweigh the plasma's.
static void judge_inverse_edge(const oracle *o, oracle_faults *faults)
{
    real weight[2] = {0, 0};
    for (int k = 0; k < POPULATIONS; k++) {
        const oracle_electrons *e = &o->electrons[k];
        if (e->temperature > 0)
            weight[k >= THERMIONIC] += e->flux * e->crossing / e->temperature;
    }
    weight[0] *= 1 + (real)o->params->reflection;
    if (o->params->electrons != SHEATH_ELECTRONS_BOLTZMANN)
        add_fault(faults, SHEATH_REASON_NO_STEADY_STATE, weight[1] < weight[0] * (1 - EDGE_MARGIN),
                  weight[1] < weight[0] * (1 + EDGE_MARGIN));
}

static real net_slope(const oracle *o, real phi)
{
    const oracle_probe probe = {{oracle_edge(o).side, phi, phi + o->depth}, SLOPE, 0};
    return oracle_all_electrons(o, probe) - oracle_all_ions(o, probe);
}

// At a marginal edge the net density's curvature decides, nearer to it than the integral can tell.
static void judge_curvature(const oracle *o, oracle_faults *faults)
{
    const bool falls = o->family != ION_FAMILY;
    const real step =
        CURVATURE_STEP * (falls ? ion_layer(o, o->depth) : lesser(o->depth, o->source));
    const real curvature = net_slope(o, step) - net_slope(o, 0);
    add_fault(faults, falls ? SHEATH_REASON_NO_STEADY_STATE : SHEATH_REASON_MACH_TOO_LOW, false,
              (falls ? curvature : -curvature) < 0);
}

static void judge_bohm(const oracle *o, oracle_faults *faults)
{
    const real ions = oracle_all_ions(o, (oracle_probe){oracle_edge(o), SLOPE, 0});
    const real margin = (oracle_edge_slope(o) - ions) / greater(1, fabsl(ions));
    if (fabsl(margin) < EDGE_MARGIN)
        judge_curvature(o, faults);
    const bool given = o->params->mach > 0 && o->params->edge == SHEATH_EDGE_MACH;
    if (o->params->edge == SHEATH_EDGE_SOURCE || (given && o->family == ION_FAMILY))
        add_fault(faults, given ? SHEATH_REASON_BELOW_BOHM : SHEATH_REASON_NO_BOHM_SPEED,
                  margin < -EDGE_MARGIN, margin < EDGE_MARGIN);
}

oracle_faults oracle_judge(const oracle *o, int fineness)
{
    oracle_faults faults = {0};
    add_fault(&faults, SHEATH_REASON_EXCESS_EMISSION, o->plasma_density < -EDGE_MARGIN,
              o->plasma_density < EDGE_MARGIN);
    if (oracle_has_cold_ions(o))
        add_fault(&faults, SHEATH_REASON_IONS_REFLECTED, o->wall > o->source * (1 + EDGE_MARGIN),
                  o->wall >= o->source * (1 - EDGE_MARGIN));
    oracle_place start = oracle_edge(o);
    if (o->family != INVERSE_FAMILY)
        judge_bohm(o, &faults);
    else if (o->rise > 0)
        judge_inverse_edge(o, &faults);
    if (o->params->edge == SHEATH_EDGE_SOURCE && o->family != INVERSE_FAMILY && !faults.certain)
        judge_source_sheath(o, fineness, &faults);
    if (o->family == ION_FAMILY) {
        start = (oracle_place){SHEATH_SIDE_PLASMA, -o->depth, 0};
        judge_side(o, start, oracle_edge(o), fineness, &faults);
        start.side = SHEATH_SIDE_WALL;
    }
    if (o->rise > 0 && !faults.certain)
        judge_side(o, start, oracle_wall(o), fineness, &faults);
    return faults;
}
