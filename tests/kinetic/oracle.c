#include "kinetic/oracle.h"

#include <float.h>

#define SQRT_PI 1.772453850905516027298167483341145183L
#define SAMPLES 120

// Just past the range that the library searches, as a root at its end may fall either way.
#define SHALLOWEST 0.999e-6
#define DEEPEST 2.002e6

// 1 - sqrt(pi) z erfcx(z), by its asymptotic series.
static real asymptotic_deficit(real z)
{
    real sum = 0;
    for (int k = 24; k >= 1; k--)
        sum = (2 * k - 1) / (2 * z * z) * (1 - sum);
    return sum;
}

static real erfcx(real z)
{
    return z > 10 ? (1 - asymptotic_deficit(z)) / (SQRT_PI * z) : expl(z * z) * erfcl(z);
}

// The integral of erfcx(sqrt(eta)) from 0 to z^2.
static real erfcx_integral(real z)
{
    const real less_one = fabsl(z) < 1 ? expm1l(z * z) * erfcl(z) - erfl(z) : erfcx(z) - 1;
    return less_one + 2 * z / SQRT_PI;
}

static real signed_root(int side, real height)
{
    return side == SHEATH_SIDE_WALL ? -sqrtl(height) : sqrtl(height);
}

static real emitted(const oracle *o, int side, real height)
{
    return o->flux * sqrtl(o->coldness) / 2 * erfcx(signed_root(side, o->coldness * height));
}

static real plasma(const oracle *o, int side, real height)
{
    const real kept = o->boltzmann ? 1 : erfcl(-signed_root(side, height)) / 2;
    return o->plasma_density * expl(height - o->depth) * kept;
}

static real collected(const oracle *o)
{
    return o->plasma_density * expl(-o->depth);
}

real oracle_electrons(const oracle *o, int side, real height)
{
    return emitted(o, side, height) + plasma(o, side, height);
}

real oracle_ions(const oracle *o, real height)
{
    return 1 / sqrtl(1 + 2 * o->mu * (o->depth - height));
}

// The electrons' density, integrated from the minimum.
static real electron_integral(const oracle *o, int side, real height)
{
    const real root = signed_root(side, height);
    const real from_wall =
        o->flux / (2 * sqrtl(o->coldness)) * erfcx_integral(sqrtl(o->coldness) * root);
    if (o->boltzmann)
        return from_wall - plasma(o, side, height) * expm1l(-height);
    if (height < 1)
        return from_wall + collected(o) / 2 * erfcx_integral(-root);
    return from_wall + plasma(o, side, height) - collected(o) * (0.5L + root / SQRT_PI);
}

// From `height` to the edge.
static real ion_integral(const oracle *o, real height)
{
    return 2 * (o->depth - height) / (1 + 1 / oracle_ions(o, height));
}

real oracle_integral(const oracle *o, int side, real height)
{
    return electron_integral(o, side, height) - electron_integral(o, SHEATH_SIDE_PLASMA, o->depth) +
           ion_integral(o, height);
}

real oracle_bohm_mu(const oracle *o)
{
    const real z = sqrtl(o->coldness * o->depth);
    const real deficit = z > 10 ? asymptotic_deficit(z) : 1 - SQRT_PI * z * erfcx(z);
    const real from_cut = o->boltzmann ? 0 : collected(o);
    return plasma(o, SHEATH_SIDE_PLASMA, o->depth) +
           (from_cut - o->flux * o->coldness * deficit) / (2 * SQRT_PI * sqrtl(o->depth));
}

real oracle_net_current(const oracle *o, double mass_ratio)
{
    return o->flux + SQRT_PI * sqrtl(2 / (mass_ratio * o->mu)) - collected(o);
}

oracle oracle_from_summary(const sheath_kinetic_params *params, const sheath_summary *summary)
{
    const bool limited = summary->regime == SHEATH_SPACE_CHARGE_LIMITED;
    const real barrier = limited ? logl((real)params->emission / summary->flux_escaping) : 0;
    return (oracle){
        .boltzmann = params->electrons == SHEATH_ELECTRONS_BOLTZMANN,
        .coldness = params->temperature_ratio,
        .depth = -summary->phi_min,
        .flux = summary->flux_escaping,
        .plasma_density = summary->plasma_density,
        .mu = 1 / ((real)summary->mach * summary->mach),
        .rise = barrier / params->temperature_ratio,
    };
}

// The neutral state in which as much of `emission` escapes as a flat minimum allows.
static oracle state_at(const sheath_kinetic_params *params, real depth, real emission)
{
    // Every quantity is linear in the two populations, so take each alone at density 1.
    oracle o = {params->electrons == SHEATH_ELECTRONS_BOLTZMANN,
                params->temperature_ratio,
                depth,
                1,
                0,
                0,
                0};
    oracle other = o;
    other.flux = 0;
    other.plasma_density = 1;
    o.flux = 1 / emitted(&o, 0, depth);
    other.plasma_density = 1 / plasma(&other, 0, depth);
    const real rate[2] = {oracle_bohm_mu(&o), oracle_bohm_mu(&other)};
    const real charge[2] = {electron_integral(&o, 0, depth), electron_integral(&other, 0, depth)};
    const real most = fminl(emission / o.flux, 1);
    real low = 0, high = most;
    for (int i = 0; i == 0 || (i < 200 && high - low > LDBL_EPSILON * high); i++) {
        const real share = i == 0 ? most : (low + high) / 2;
        o.mu = params->mach > 0 ? 1 / ((real)params->mach * params->mach)
                                : share * rate[0] + (1 - share) * rate[1];
        const bool passes = o.mu > 0 && 2 * depth / (1 + sqrtl(1 + 2 * o.mu * depth)) >
                                            share * charge[0] + (1 - share) * charge[1];
        *(passes ? &low : &high) = share;
    }
    o.flux = low == most ? emission : o.flux * low;
    o.plasma_density = other.plasma_density * (1 - low);
    return o;
}

static real imbalance(const sheath_kinetic_params *params, real depth, oracle *o)
{
    if (params->wall == SHEATH_WALL_BIASED) {
        *o = state_at(params, depth, INFINITY);
        o->rise = params->phi_wall + depth;
        return logl(o->flux / params->emission) + o->coldness * o->rise;
    }
    *o = state_at(params, depth, params->emission);
    o->rise = o->flux < params->emission ? logl(params->emission / o->flux) / o->coldness : 0;
    return oracle_net_current(o, params->mass_ratio) - params->net_current;
}

// `along` runs from 0 to 1 towards the wall, and crowds samples towards both ends.
static real height_along(const oracle *o, int side, real along)
{
    const real s = sinl(SQRT_PI * SQRT_PI / 2 * along);
    const real root = side == SHEATH_SIDE_WALL ? s * s : 1 - s * s;
    return (side == SHEATH_SIDE_WALL ? o->rise : o->depth) * root * root;
}

// The first integral's least value between two samples, by ternary search.
static real bottom_of_dip(const oracle *o, int side, real low, real high)
{
    real left = 0;
    for (int i = 0; i < 50; i++) {
        const real third = (high - low) / 3;
        left = oracle_integral(o, side, height_along(o, side, low + third));
        if (left < oracle_integral(o, side, height_along(o, side, high - third)))
            high -= third;
        else
            low += third;
    }
    return left;
}

// False if the first integral is negative on this side, or comes too close to zero to tell.
static bool integral_is_positive(const oracle *o, int side)
{
    const real edge = electron_integral(o, SHEATH_SIDE_PLASMA, o->depth);
    const real noise = 200 * LDBL_EPSILON * (o->depth + sqrtl(o->depth));
    // It must fall to zero at a flat minimum, which ends_are_clear looks at.
    const bool flat = side == SHEATH_SIDE_PLASMA && o->rise > 0;
    real peak = 0, before = 0, last = 0;
    for (int i = 1; i <= (flat ? SAMPLES - 1 : SAMPLES); i++) {
        const real height = height_along(o, side, (real)i / SAMPLES);
        const real value = electron_integral(o, side, height) - edge + ion_integral(o, height);
        if (!(value > -noise))
            return false;
        if (last < before && last < value && peak > 1000 * noise &&
            bottom_of_dip(o, side, (real)(i - 2) / SAMPLES, (real)i / SAMPLES) <
                1e-6L * peak + noise)
            return false;
        peak = fmaxl(peak, value);
        before = last;
        last = value;
    }
    return peak > 1000 * noise && (side == SHEATH_SIDE_PLASMA || last > 1e-6L * peak + noise);
}

// Ions must outweigh electrons just inside the edge, and electrons ions at a flat minimum.
static bool ends_are_clear(const oracle *o)
{
    const real drop = 1e-2L * fminl(o->depth, 1);
    const real net = oracle_ions(o, o->depth - drop) - oracle_electrons(o, 0, o->depth - drop);
    const real at_minimum = oracle_electrons(o, 0, 0) - oracle_ions(o, 0);
    return net > 1e-2L * drop * drop && (o->rise == 0 || at_minimum > 0);
}

static oracle_root judge(const oracle *o, bool marginal)
{
    unsigned faults = 0;
    if (o->depth < 1.002 * SHALLOWEST || o->depth > 0.998 * DEEPEST)
        faults |= 1U << SHEATH_REASON_NO_STEADY_STATE | 1U << SHEATH_REASON_CURRENT_UNREACHABLE;
    const real bohm_mu = oracle_bohm_mu(o);
    if (!marginal && bohm_mu < o->mu + 1e-11L)
        faults |= 1U << SHEATH_REASON_BELOW_BOHM;
    if (!ends_are_clear(o) || !integral_is_positive(o, SHEATH_SIDE_PLASMA))
        faults |= 1U << SHEATH_REASON_MACH_TOO_LOW;
    if (2 * o->mu * (o->rise - o->depth) > 1 - 1e-10L)
        faults |= 1U << SHEATH_REASON_IONS_REFLECTED;
    if (o->rise > 0 && 2 * o->mu * (o->rise - o->depth) < 1 + 1e-10L &&
        !integral_is_positive(o, SHEATH_SIDE_WALL))
        faults |= 1U << SHEATH_REASON_NO_STEADY_STATE;
    return (oracle_root){o->depth, faults == 0, faults};
}

static oracle_root bisect(const sheath_kinetic_params *params, real low, real high, bool rising)
{
    oracle o;
    for (int i = 0; i < 64; i++) {
        const real middle = (low + high) / 2;
        *((imbalance(params, middle, &o) > 0) == rising ? &high : &low) = middle;
    }
    return judge(&o, params->mach == 0);
}

int oracle_roots(const sheath_kinetic_params *params, double deepest, double ratio,
                 oracle_root roots[ORACLE_MAX_ROOTS])
{
    const bool biased = params->wall == SHEATH_WALL_BIASED;
    real depth = fmaxl(biased ? -params->phi_wall : 0, SHALLOWEST);
    int count = 0;
    oracle o = state_at(params, depth, params->emission);
    if (biased && depth == -params->phi_wall && o.flux >= params->emission * (1 - 1e-12L)) {
        roots[count] = judge(&o, params->mach == 0);
        // Where the roots fold, this one ends at the limit, and rounding decides which side that
        // is.
        roots[count++].clearly_a_sheath &=
            state_at(params, depth, INFINITY).flux >= params->emission * (1 + 1e-12L);
    }
    if (biased && params->emission == 0)
        return count;
    bool positive = imbalance(params, depth, &o) > 0;
    while (depth < fmin(deepest, DEEPEST) && count < ORACLE_MAX_ROOTS) {
        const real next = fminl(depth * ratio, DEEPEST);
        if ((imbalance(params, next, &o) > 0) != positive) {
            positive = !positive;
            roots[count++] = bisect(params, depth, next, positive);
        }
        depth = next;
    }
    return count;
}
