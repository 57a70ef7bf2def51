// Rough values of the unknowns, from which Newton's method starts. The constants here are fits that
// change only how many steps it takes.
#include "kinetic/roots/one_emitter.h"

// With emission at temperature T, a floating virtual cathode's margin is 1 - sqrt(T) - ion flux
// / 2. Its depth goes as the margin with marginal ions, and as the margin's square with very fast
// ones.
#define DEPTH_PER_MARGIN 0.91
#define FAST_DEPTH_PER_MARGIN 0.54
#define LEAST_MARGIN 0.02
// The electrons' slope at the edge, with a virtual cathode and without.
#define SLOPE_AT_LIMIT 0.9
#define SLOPE_BELOW_LIMIT 1.02
// The marginal source is 1 / (slope (2 + this Ti slope)), which joins the cold and hot limits.
#define WARMTH_WEIGHT 3.4
// A source sheath's potential over that of the marginal source.
#define SOURCE_OVER_MARGINAL 2.1
// The ions' mean square speed gains this many of their temperatures.
#define THERMAL_SPEED_WEIGHT 1.1
// The depths at which the critical flux reaches half of its limits for slow and for fast ions, and
// the one at which its shallow limit has halved.
#define SLOW_HALF_DEPTH 5.0
#define FAST_HALF_DEPTH 1.8
#define SHALLOW_HALF_DEPTH 3.0
// The least share of the plasma's flux that is taken to be left after reflection and secondaries.
#define LEAST_KEPT 1e-3
// A rise, in the emitted electrons' temperature, for where none seems to be needed.
#define LEAST_RISE 0.02
// Emission below this share of the escaping flux is left out.
#define NEGLIGIBLE_EMISSION 0.02

typedef struct estimate {
    const shi_problem *given;
    double source;
    double ion_slope;
    double flux_ion;
    double emitted[SHI_EMISSION_KINDS]; // for secondaries, the yield
    double fixed;                       // the sum of the others
    double coldness;                    // of what escapes
} estimate;

static double marginal_source(const shi_problem *given, double electron_slope)
{
    double warmth = 0;
    for (size_t i = 0; i < given->ion_count; i++)
        warmth += given->ions[i].share * given->ions[i].temperature / given->ions[i].charge;
    return 1 / (electron_slope * (2 + WARMTH_WEIGHT * warmth * electron_slope));
}

static void estimate_ions(const shi_kinetic_problem *problem, double electron_slope, estimate *e)
{
    const shi_problem *given = problem->given;
    const double marginal = marginal_source(given, electron_slope);
    e->source = problem->edge == SHI_EDGE_GIVEN    ? problem->free_source
                : problem->edge == SHI_EDGE_SOURCE ? SOURCE_OVER_MARGINAL * marginal
                                                   : marginal;
    e->ion_slope = shi_min(electron_slope * marginal / e->source, electron_slope);
    for (size_t i = 0; i < given->ion_count; i++) {
        const shi_ion *ion = &given->ions[i];
        const double mach =
            i == 0 && problem->edge == SHI_EDGE_GIVEN
                ? problem->mach
                : sqrt(2 * ion->charge * e->source + THERMAL_SPEED_WEIGHT * ion->temperature);
        e->flux_ion += ion->share * mach * shi_ion_flux_unit(ion->mass_ratio);
    }
}

static double emitted_flux(const estimate *e, int kind, double arriving)
{
    return e->emitted[kind] * (kind == SHI_SECONDARY ? arriving : 1);
}

static void estimate_emission(const shi_trial *trial, estimate *e)
{
    const shi_problem *given = e->given;
    for (int kind = 0; kind < SHI_EMISSION_KINDS; kind++)
        e->emitted[kind] = given->emission[kind].strength;
    if (trial->x[SHI_UNKNOWN_GAIN] > 0)
        e->emitted[SHI_THERMIONIC] =
            shi_exp_or_infinity(given->log_thermionic + trial->x[SHI_UNKNOWN_GAIN]);
    if (given->yields.count)
        e->emitted[SHI_SECONDARY] = shi_mean_yield(given, 1, 0);
    e->emitted[SHI_ION_INDUCED] *= e->flux_ion;
    e->fixed = e->emitted[SHI_THERMIONIC] + e->emitted[SHI_PHOTO] + e->emitted[SHI_ION_INDUCED];
    int strongest = SHI_THERMIONIC;
    for (int kind = 1; kind < SHI_EMISSION_KINDS && !trial->problem->at_limit; kind++)
        strongest = emitted_flux(e, kind, 0.5) > emitted_flux(e, strongest, 0.5) ? kind : strongest;
    e->coldness = given->emission[strongest].coldness;
}

// The flux that a flat minimum of this depth passes.
static double critical_flux(const estimate *e, double depth)
{
    const double shallow = 2 / (e->coldness + sqrt(e->coldness)) / (1 + depth / SHALLOW_HALF_DEPTH);
    const double slow_ions =
        SHI_SQRT_TWO_PI / sqrt(e->ion_slope) * depth / (depth + SLOW_HALF_DEPTH);
    const double fast_ions = SHI_SQRT_PI * depth * sqrt(depth) / (depth + FAST_HALF_DEPTH);
    return shallow + shi_min(slow_ions, fast_ions);
}

static double floating_depth(const estimate *e)
{
    const double current = e->given->net_current;
    const double margin =
        shi_max(1 - 1 / sqrt(e->coldness) + (current - e->flux_ion) / 2, LEAST_MARGIN);
    const double slowness = shi_min(e->ion_slope / SLOPE_AT_LIMIT, 1);
    const double depth =
        margin / (slowness / DEPTH_PER_MARGIN + (1 - slowness) / (FAST_DEPTH_PER_MARGIN * margin));
    return depth + (current > 0 ? current * current * current : 0);
}

// Those that meet neutrality and the wall's current, with the electrons' barrier at this depth.
static shi_fluxes balanced_fluxes(const estimate *e, double depth)
{
    const double kept = 1 - e->given->reflection, surplus = e->given->net_current - e->flux_ion;
    const double plasma =
        depth > 0 ? shi_exp_or_infinity(depth) - kept * shi_erfcx(sqrt(depth)) / 2 : 1 - kept / 2;
    const double emitted =
        sqrt(e->coldness) * (depth > 0 ? shi_erfcx(sqrt(e->coldness * depth)) : 1) / 2;
    return shi_balanced_fluxes(plasma, emitted, kept, surplus);
}

// One step of Newton's method for the rise at which several kinds together pass this flux. It also
// sets the coldness of what escapes.
static double shared_rise(estimate *e, shi_fluxes wanted, double rise)
{
    double flux = 0, coldness = 0, root_warmth = 0;
    for (int kind = 0; kind < SHI_EMISSION_KINDS; kind++) {
        const double own = e->given->emission[kind].coldness;
        const double part = e->emitted[kind] > 0
                                ? emitted_flux(e, kind, wanted.arriving) * shi_exp(-own * rise)
                                : 0;
        flux += part;
        coldness += part * own;
        root_warmth += part / sqrt(own);
    }
    e->coldness = flux * flux / (root_warmth * root_warmth);
    return rise + log(flux / wanted.escaping) * flux / coldness;
}

// The rise that cuts the emission down to the flux wanted. It is negative if there is too little.
static double rise_for(estimate *e, shi_fluxes wanted)
{
    double rise = -INFINITY;
    int kinds = 0;
    for (int kind = 0; kind < SHI_EMISSION_KINDS; kind++) {
        const double flux = emitted_flux(e, kind, wanted.arriving);
        if (flux > wanted.escaping)
            rise = shi_max(rise, log(flux / wanted.escaping) / e->given->emission[kind].coldness);
        kinds += flux > NEGLIGIBLE_EMISSION * wanted.escaping;
    }
    return kinds > 1 ? shared_rise(e, wanted, shi_max(rise, 0)) : rise;
}

static bool guess_ion_sheath(shi_trial *trial, const estimate *e)
{
    const shi_problem *given = e->given;
    const bool biased = shi_is_biased(trial->problem);
    const double limit_depth = biased ? -given->phi_wall : floating_depth(e);
    trial->x[SHI_UNKNOWN_DEPTH] = limit_depth;
    if (trial->problem->at_limit) {
        trial->x[SHI_UNKNOWN_LIMIT] = critical_flux(e, limit_depth);
        return true;
    }
    const double surplus = e->fixed + e->flux_ion - given->net_current;
    const double kept = shi_max(1 - given->reflection - e->emitted[SHI_SECONDARY], LEAST_KEPT);
    if (!biased && surplus > 0)
        trial->x[SHI_UNKNOWN_DEPTH] = shi_max(log(kept / surplus), limit_depth);
    const shi_fluxes limit =
        biased ? (shi_fluxes){shi_exp(-limit_depth), critical_flux(e, limit_depth)}
               : balanced_fluxes(e, limit_depth);
    return e->fixed + e->emitted[SHI_SECONDARY] * limit.arriving < limit.escaping;
}

// The rise and the depth are tied by the bias. Each pass takes half a step, since a deeper minimum
// passes more.
static double guess_biased_cathode(estimate *e, double *depth)
{
    const double bias = e->given->phi_wall;
    double rise = 0;
    *depth = shi_max(-bias, 0);
    for (int pass = 0; pass < 2; pass++) {
        rise = rise_for(e, (shi_fluxes){shi_exp(-*depth), critical_flux(e, *depth)});
        *depth = (*depth + shi_max(shi_max(rise, 0) - bias, 0)) / 2;
    }
    return shi_min(rise, *depth + bias);
}

// A second pass, if several kinds escape, uses their mean temperature.
static double guess_floating_rise(estimate *e, bool inverse, double *depth)
{
    double rise = 0, coldness = 0;
    for (int pass = 0; pass < 2 && coldness != e->coldness; pass++) {
        coldness = e->coldness;
        *depth = inverse ? 0 : floating_depth(e);
        shi_fluxes wanted = balanced_fluxes(e, *depth);
        if (!(wanted.escaping > 0 && wanted.arriving > 0))
            wanted = (shi_fluxes){shi_exp(-*depth), critical_flux(e, *depth)};
        rise = pass == 0 ? rise_for(e, wanted) : shared_rise(e, wanted, shi_max(rise, 0));
    }
    return rise;
}

bool shi_trial_guess(shi_trial *trial, sheath_shape shape)
{
    const shi_kinetic_problem *problem = trial->problem;
    const bool limited = shape == SHEATH_SHAPE_VIRTUAL_CATHODE || problem->at_limit;
    const bool inverse = shape == SHEATH_SHAPE_INVERSE_SHEATH;
    trial->sheath->shape = shape;
    trial->x[SHI_UNKNOWN_RISE] = 0;
    trial->jacobian.known = false;
    if (shape != SHEATH_SHAPE_ION_SHEATH)
        trial->x[SHI_UNKNOWN_GAIN] = 0;
    estimate e = {.given = problem->given};
    estimate_ions(problem, limited ? SLOPE_AT_LIMIT : SLOPE_BELOW_LIMIT, &e);
    estimate_emission(trial, &e);
    trial->x[SHI_UNKNOWN_SOURCE] = e.source;
    if (shape == SHEATH_SHAPE_ION_SHEATH)
        return guess_ion_sheath(trial, &e);
    if (!inverse && shi_floats_one_emitter(problem) &&
        shi_solve_floating_emitter(trial, floating_depth(&e)))
        return trial->x[SHI_UNKNOWN_RISE] > 0;
    // Ions that have not fallen carry about half of the marginal flux.
    if (inverse && problem->edge != SHI_EDGE_GIVEN)
        e.flux_ion /= 2;
    const double least = LEAST_RISE * problem->coldest;
    double depth = 0;
    const double rise = shi_is_biased(problem) ? guess_biased_cathode(&e, &depth)
                                               : guess_floating_rise(&e, inverse, &depth);
    trial->x[SHI_UNKNOWN_DEPTH] = depth > 0 ? depth : shi_min(least, LEAST_MARGIN);
    trial->x[inverse ? SHI_UNKNOWN_WALL : SHI_UNKNOWN_RISE] = rise > 0 ? rise : least;
    if (rise > 0 && shi_biases_one_emitter(problem))
        shi_solve_biased_emitter(trial);
    return rise > (shi_is_biased(problem) ? shi_max(problem->given->phi_wall, 0) : 0);
}
