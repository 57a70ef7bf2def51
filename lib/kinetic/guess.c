// Rough values of the unknowns, from which Newton's method starts. The constants here are fits that
// change only how many steps it takes.
#include "kinetic/trial.h"

// The depth of a floating virtual cathode in front of a cold wall, with immobile ions.
#define COLD_WALL_DEPTH 0.914
#define LEAST_DEPTH 0.02
// The electrons' slope at the edge, with a virtual cathode and without.
#define SLOPE_AT_LIMIT 0.9
#define SLOPE_BELOW_LIMIT 1.02
// A source sheath's potential over that of the marginal source.
#define SOURCE_OVER_MARGINAL 2.1
// The least share of the plasma's flux that is taken to be left after reflection and secondaries.
#define LEAST_KEPT 1e-3
// A rise, in the emitted electrons' temperature, for where none seems to be needed.
#define LEAST_RISE 0.05

typedef struct estimate {
    double source;
    double mach; // over that of cold ions of charge 1
    double flux_ion;
    double emitted[SHI_EMISSION_KINDS]; // for secondaries, the yield
    double fixed;                       // the sum of the others
    double coldness;                    // of the hottest emission
} estimate;

static double marginal_source(const shi_problem *given, double electron_slope)
{
    double warmth = 0;
    for (size_t i = 0; i < given->ion_count; i++)
        warmth += given->ions[i].share * given->ions[i].temperature / given->ions[i].charge;
    // It joins 1 / (2 slope) for cold ions to 1 / (pi warmth slope^2) for hot ones.
    return 1 / (electron_slope * (2 + 3.4 * warmth * electron_slope));
}

static estimate estimate_for(const shi_trial *trial, double electron_slope)
{
    const shi_kinetic_problem *problem = trial->problem;
    const shi_problem *given = problem->given;
    estimate e = {.coldness = 1 / problem->hottest};
    e.source = problem->edge == SHI_EDGE_GIVEN ? problem->free_source
                                               : marginal_source(given, electron_slope);
    if (problem->edge == SHI_EDGE_SOURCE)
        e.source *= SOURCE_OVER_MARGINAL;
    for (size_t i = 0; i < given->ion_count; i++) {
        const shi_ion *ion = &given->ions[i];
        e.flux_ion += ion->share * sqrt(2 * ion->charge * e.source + 1.1 * ion->temperature) *
                      shi_ion_flux_unit(ion->mass_ratio);
    }
    e.mach = shi_max(sqrt(2 * e.source), 1);
    for (int kind = 0; kind < SHI_EMISSION_KINDS; kind++)
        e.emitted[kind] = given->emission[kind].strength;
    if (problem->at_limit)
        e.emitted[SHI_THERMIONIC] = 0;
    else if (trial->x[SHI_UNKNOWN_GAIN] > 0)
        e.emitted[SHI_THERMIONIC] =
            shi_exp_or_infinity(given->log_thermionic + trial->x[SHI_UNKNOWN_GAIN]);
    if (given->yields.count)
        e.emitted[SHI_SECONDARY] = shi_mean_yield(given, 1, 0);
    e.emitted[SHI_ION_INDUCED] *= e.flux_ion;
    e.fixed = e.emitted[SHI_THERMIONIC] + e.emitted[SHI_PHOTO] + e.emitted[SHI_ION_INDUCED];
    return e;
}

// The flux that an inverse sheath of no height lets out of a floating wall, and the most that a
// virtual cathode of no depth passes.
static double shallow_flux(double coldness, bool floating)
{
    return 2 / ((floating ? 1 : coldness) + sqrt(coldness));
}

// The flux that a flat minimum of this depth passes.
static double critical_flux(const estimate *e, double depth)
{
    const double slow_ions = SHI_SQRT_TWO_PI * e->mach * depth / (depth + 5);
    const double fast_ions = SHI_SQRT_PI * depth * sqrt(depth) / (depth + 1.8);
    return shallow_flux(e->coldness, false) / (1 + depth / 3) + shi_min(slow_ions, fast_ions);
}

// The rise that cuts the strongest emission down to `escaping`, given the flux that arrives.
static double rise_for(const shi_problem *given, const estimate *e, double escaping,
                       double arriving)
{
    double rise = -INFINITY;
    for (int kind = 0; kind < SHI_EMISSION_KINDS; kind++) {
        const double flux = e->emitted[kind] * (kind == SHI_SECONDARY ? arriving : 1);
        if (flux > escaping)
            rise = shi_max(rise, log(flux / escaping) / given->emission[kind].coldness);
    }
    return rise;
}

static double floating_depth(const shi_problem *given, const estimate *e)
{
    const double depth = COLD_WALL_DEPTH * (1 - 1 / sqrt(e->coldness));
    const double fast = 1 + 0.6 * (1 - 1 / e->mach);
    return shi_max(depth * fast - e->flux_ion +
                       given->net_current * (1 + given->net_current * fabs(given->net_current)),
                   LEAST_DEPTH);
}

static bool guess_ion_sheath(shi_trial *trial, const estimate *e)
{
    const shi_problem *given = trial->problem->given;
    const double kept = 1 - given->reflection - e->emitted[SHI_SECONDARY];
    double depth = -given->phi_wall;
    if (trial->problem->at_limit) {
        trial->x[SHI_UNKNOWN_DEPTH] = floating_depth(given, e);
        trial->x[SHI_UNKNOWN_LIMIT] =
            critical_flux(e, shi_is_biased(trial->problem) ? depth : trial->x[SHI_UNKNOWN_DEPTH]);
        return true;
    }
    if (!shi_is_biased(trial->problem)) {
        const double surplus = e->fixed + e->flux_ion - given->net_current;
        depth = log(shi_max(kept, LEAST_KEPT) / shi_max(surplus, DBL_MIN));
        depth = trial->x[SHI_UNKNOWN_DEPTH] = shi_max(depth, floating_depth(given, e));
    }
    const double arriving = shi_exp(-depth);
    if (!shi_is_biased(trial->problem))
        return depth > floating_depth(given, e);
    return e->fixed + e->emitted[SHI_SECONDARY] * arriving < critical_flux(e, depth);
}

static bool guess_virtual_cathode(shi_trial *trial, const estimate *e)
{
    const shi_problem *given = trial->problem->given;
    const bool biased = shi_is_biased(trial->problem);
    const double least = LEAST_RISE * trial->problem->coldest;
    double depth = biased ? shi_max(-given->phi_wall, 0) : floating_depth(given, e);
    double rise = 0;
    for (int pass = 0; pass < (biased ? 2 : 1); pass++) {
        const double arriving = shi_exp(-depth);
        const double balanced =
            arriving * (1 - given->reflection) - e->flux_ion + given->net_current;
        rise = rise_for(given, e, biased || balanced <= 0 ? critical_flux(e, depth) : balanced,
                        arriving);
        // Half a step, since a deeper minimum passes more.
        if (biased)
            depth = (depth + shi_max(shi_max(rise, 0) - given->phi_wall, 0)) / 2;
    }
    const bool likely = rise > shi_max(given->phi_wall, 0);
    trial->x[SHI_UNKNOWN_DEPTH] = shi_max(depth, least);
    trial->x[SHI_UNKNOWN_RISE] =
        shi_max(biased ? shi_min(rise, depth + given->phi_wall) : rise, least);
    return likely;
}

static bool guess_inverse_sheath(shi_trial *trial, const estimate *e)
{
    const shi_problem *given = trial->problem->given;
    const double arriving = shallow_flux(e->coldness, true);
    const double rise = rise_for(given, e, arriving * (1 - given->reflection), arriving);
    trial->x[SHI_UNKNOWN_WALL] = shi_max(rise, LEAST_RISE * trial->problem->coldest);
    return rise > 0;
}

bool shi_trial_guess(shi_trial *trial, sheath_shape shape)
{
    const bool limited = shape == SHEATH_SHAPE_VIRTUAL_CATHODE || trial->problem->at_limit;
    trial->sheath->shape = shape;
    trial->x[SHI_UNKNOWN_RISE] = 0;
    if (shape != SHEATH_SHAPE_ION_SHEATH)
        trial->x[SHI_UNKNOWN_GAIN] = 0;
    const estimate e = estimate_for(trial, limited ? SLOPE_AT_LIMIT : SLOPE_BELOW_LIMIT);
    trial->x[SHI_UNKNOWN_SOURCE] = e.source;
    if (shape == SHEATH_SHAPE_ION_SHEATH)
        return guess_ion_sheath(trial, &e);
    return shape == SHEATH_SHAPE_VIRTUAL_CATHODE ? guess_virtual_cathode(trial, &e)
                                                 : guess_inverse_sheath(trial, &e);
}

double shi_trial_most_gain(const shi_trial *trial)
{
    const double integral = trial->sheath->integral_min;
    if (trial->problem->at_limit || !(integral > 2 * trial->integral_noise))
        return 0;
    return trial->problem->given->schottky * sqrt(sqrt(2 * integral));
}
