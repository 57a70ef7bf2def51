// A solution's summary and profile against the oracle's root.
#include "kinetic/checks.h"

#include <stdio.h>

// What a summary promises, whatever the profile's tolerance.
#define SUMMARY_TOLERANCE 1e-9
// Conditions that the summary's own numbers must meet are held to this.
#define RESIDUAL 1e-11
// An error below the least tolerance that can be asked for is not held against the estimate.
#define LEAST_TOLERANCE 1e-12
// An escaping flux below this changes no digit of the potential.
#define NEGLIGIBLE 1e-16
// The relative rounding of a root in doubles.
#define ROOT_ROUNDING 1e-14
// See escape_blur.
#define CHARGE_ROUNDING 1e-15
#define SMALL_FLUX_TOLERANCE 1e-6
// The greatest flux, at the least temperature.
#define MOST_EMITTED_DENSITY 1e24
// Fluxes below this may have been rounded to zero.
#define UNDERFLOW 1e-290

static bool agrees(const char *name, double actual, double expected, double tolerance,
                   const char **fault)
{
    static char text[200];
    if (*fault || fabs(actual - expected) <= tolerance + UNDERFLOW)
        return true;
    snprintf(text, sizeof text, "%s is wrong (%.17g, off by %.2g of %.2g)", name, actual,
             actual - expected, tolerance);
    *fault = text;
    return false;
}

#define AGREES(field, scale)                                                                       \
    agrees(#field, summary->field, own.field, SUMMARY_TOLERANCE *(scale), &fault)

static double slope_at_wall(const oracle *o)
{
    const oracle_place wall = oracle_wall(o);
    const real size = sqrtl(2 * fmaxl(oracle_integral(o, wall), 0));
    return (double)(wall.side == SHEATH_SIDE_WALL ? -size : size);
}

static real net_at_wall(const oracle *o)
{
    const oracle_probe wall = {oracle_wall(o), DENSITY, 0};
    return oracle_all_electrons(o, wall) - oracle_all_ions(o, wall);
}

// The charge of one sign in the first integral at the wall, which sets its rounding.
static double gross_integral(const oracle *o)
{
    const real ions = oracle_all_ions(o, (oracle_probe){oracle_wall(o), DENSITY, 0});
    return (double)((o->depth + o->rise) * fmaxl(1, ions));
}

// Where the wall's electrons are nearly all that there are, neutrality leaves the plasma's as a
// difference. It carries a root's rounding times their exponent, which is this many times RESIDUAL.
static double blur_of(const oracle *o)
{
    const real exponent =
        lesser(greater(o->wall / oracle_coldest(o), 10), log(MOST_EMITTED_DENSITY));
    return (double)greater(1, ROOT_ROUNDING * exponent / (RESIDUAL * o->plasma_density));
}

// The ions' flux changes this many times faster than the potentials, whose absolute error is what
// is bounded. It goes as a power of a shallow depth, and as an exponential where they must climb.
static double steepness(const oracle *o)
{
    const real shallow =
        greater(1, SHALLOW / greater(o->family == ION_FAMILY ? o->depth : o->wall, ORACLE_FLAT));
    real most = o->family == ION_FAMILY ? shallow : 1;
    for (const oracle_ions *ion = o->ions; ion < o->ions + o->ion_count; ion++) {
        if (ion->temperature > 0 && o->wall > o->source)
            most = greater(most, shallow * o->wall * ion->charge / ion->temperature);
    }
    return (double)most;
}

// On the inverse branch, what escapes changes with the wall's potential over the emission's
// temperature. A virtual cathode fixes it by a difference of charges, to their rounding or, where
// next to nothing escapes, to a few digits fewer.
static double escape_blur(const oracle *o, double flux)
{
    if (o->family != ION_FAMILY)
        return (double)lesser(greater(1, o->wall / oracle_coldest(o)), -log(DBL_MIN));
    const double rounding = CHARGE_ROUNDING / sqrt(fmin((double)o->depth, 1));
    return o->rise > 0 ? fmax(1, fmin(rounding / flux, SMALL_FLUX_TOLERANCE) / SUMMARY_TOLERANCE)
                       : 1;
}

// The wall's current fixes a small flux only to the rounding of the large ones, and then to what
// the error of its barrier, in its temperature, explains. The result is over SUMMARY_TOLERANCE.
static double balance_blur(const oracle *o, double flux, real barrier_error)
{
    real gross;
    oracle_net_current(o, &gross);
    if (o->params->wall == SHEATH_WALL_BIASED)
        return 0;
    return (double)lesser(ROOT_ROUNDING * gross, 2 * flux * fabsl(barrier_error)) /
           SUMMARY_TOLERANCE;
}

static const char *check_values(const oracle *o, const sheath_summary *summary)
{
    const sheath_summary own = oracle_summary(o);
    const double scale = fmax(1, fmax(-own.phi_min, own.phi_wall));
    const char *fault = NULL;
    AGREES(phi_wall, scale);
    AGREES(phi_min, scale);
    AGREES(phi_source, fmax(scale, own.phi_source));
    const double steep = steepness(o);
    AGREES(mach, own.mach * steep);
    AGREES(flux_ion, own.flux_ion * steep);
    AGREES(flux_ion_induced, own.flux_ion_induced * steep);
    AGREES(flux_thermionic, own.flux_thermionic);
    const double blur = fmax(1, blur_of(o) * RESIDUAL / SUMMARY_TOLERANCE);
    AGREES(plasma_density, own.plasma_density * blur);
    AGREES(
        flux_escaping,
        own.flux_escaping * blur * fmax(escape_blur(o, own.flux_escaping), own.phi_wall) +
            balance_blur(o, own.flux_escaping, (summary->phi_wall - o->wall) / oracle_coldest(o)));
    const double arriving =
        blur + balance_blur(o, own.flux_plasma, summary->phi_min - own.phi_min) /
                   fmax(own.flux_plasma, UNDERFLOW);
    AGREES(flux_plasma, own.flux_plasma * arriving);
    AGREES(flux_secondary, own.flux_secondary * arriving);
    if (own.flux_escaping > UNDERFLOW)
        AGREES(energy_escaping, own.energy_escaping + scale);
    if (own.flux_plasma > UNDERFLOW)
        AGREES(energy_plasma, own.energy_plasma + scale);
    if (own.flux_ion > UNDERFLOW)
        AGREES(energy_ion, own.energy_ion * (o->ion_count > 1 ? steep : 1) + scale);
    for (int k = 0; k < o->ion_count; k++) {
        AGREES(species_flux[k], own.species_flux[k] * steep);
        AGREES(species_energy[k], own.species_energy[k] + (double)o->ions[k].charge * scale);
    }
    const double bohm = o->family == ION_FAMILY ? (double)oracle_bohm_mach(o) : 0;
    // Marginal ions that the wall turns back have a speed that is an exponential of their source.
    const double exponent = bohm > 0 ? fmax(-log(bohm), 1) : 1;
    agrees("mach_bohm", summary->mach_bohm, bohm, SUMMARY_TOLERANCE * bohm * (steep + exponent - 1),
           &fault);
    const double slope = slope_at_wall(o);
    agrees("slope_wall^2", summary->slope_wall * fabs(summary->slope_wall), slope * fabs(slope),
           SUMMARY_TOLERANCE * slope * slope * fmax(1, own.phi_wall) +
               RESIDUAL * gross_integral(o) +
               4 * fabs((double)((summary->phi_wall - o->wall) * net_at_wall(o))),
           &fault);
    return fault;
}

static const char *check_wall_condition(const oracle *o, const sheath_summary *summary)
{
    const sheath_kinetic_params *p = o->params;
    const double ions = (double)(summary->flux_ion * SQRT_PI * sqrtl(2 / o->mass_ratio));
    const double gross =
        summary->flux_plasma * blur_of(o) + fabs(p->net_current) + ions * (steepness(o) - 1);
    const char *fault = NULL;
    if (p->wall == SHEATH_WALL_BIASED)
        agrees("the bias", summary->phi_wall, p->phi_wall, summary->phi_wall == 0 ? ORACLE_FLAT : 0,
               &fault);
    else
        agrees("the net current", summary->flux_escaping + ions - summary->flux_plasma,
               p->net_current, RESIDUAL * gross, &fault);
    return fault;
}

static bool has_right_shape(const oracle *o, const sheath_summary *summary)
{
    if (summary->regime != (summary->slope_wall < 0) && summary->slope_wall != 0)
        return false;
    if (o->family == ION_FAMILY)
        return summary->shape == summary->regime;
    // The shape chose the family, and so is proved, unless the electrons are Boltzmann's. They make
    // an electron sheath if next to no emission escapes.
    if (o->params->electrons == SHEATH_ELECTRONS_KINETIC || summary->slope_wall == 0)
        return true;
    return summary->shape == SHEATH_SHAPE_ELECTRON_SHEATH
               ? summary->flux_escaping < NEGLIGIBLE
               : summary->flux_thermionic + o->params->photo_flux + summary->flux_secondary +
                         summary->flux_ion_induced >
                     0;
}

const char *check_summary(const oracle *o, const sheath_summary *summary)
{
    static char text[80];
    const char *fault = check_wall_condition(o, summary);
    if (fault)
        return fault;
    if (!has_right_shape(o, summary))
        return "the shape or the regime is wrong";
    fault = check_values(o, summary);
    // A flat potential has no inside in which to fail.
    const unsigned faults =
        fault || summary->phi_wall + summary->slope_wall == 0 ? 0 : oracle_judge(o, 1).certain;
    if (!faults)
        return fault;
    snprintf(text, sizeof text, "it is no sheath (%s)", sheath_reason_name(__builtin_ctz(faults)));
    return text;
}

// The least change of potential over which a density can change by its own size.
static double span_at(const oracle *o, oracle_place at)
{
    real span = fminl(fminl(fabsl(at.phi), at.height), fabsl(o->source - at.phi));
    if (at.side == SHEATH_SIDE_WALL || at.phi > -30)
        span = fminl(span, at.side == SHEATH_SIDE_WALL ? oracle_coldest(o) : 1);
    for (int k = 0; k < o->ion_count && at.phi > o->source; k++)
        span = fminl(span, fminl(o->ions[k].temperature / o->ions[k].charge, o->wall - at.phi));
    return (double)span;
}

// Poisson's equation by central differences. The step moves the potential by a thousandth of its
// span.
static const char *check_poisson(const sheath_solution *solution, const oracle *o, double x,
                                 oracle_place place, double net)
{
    const sheath_point at = point_of(solution, x);
    const double span = span_at(o, place), energy = at.slope * at.slope / 2;
    // On a plateau both the slope and the charge vanish, and the Debye length is the scale.
    const double longest =
        place.side == SHEATH_SIDE_WALL || o->params->temperature_ratio < 1 ? fmin(x, 0.01) : x;
    const double step = fmin(1e-3 * fmin(span / fabs(at.slope), sqrt(span / fabs(net))), longest);
    if (!(step > 1e-9 * x && step * fabs(at.slope) > 1e-11 * fmax(at.phi, (double)o->depth)))
        return NULL;
    const sheath_point left = point_of(solution, x - step), right = point_of(solution, x + step);
    if (!(fabs((right.phi - left.phi) / (2 * step) - at.slope) < 1e-4 * fabs(at.slope)))
        return "the slope is not the potential's derivative";
    const char *fault = NULL;
    agrees("the curvature", (right.slope - left.slope) / (2 * step), net,
           1e-4 * (fabs(net) + energy / span) + 1e-14, &fault);
    return fault;
}

static const char *check_point(const sheath_solution *solution, const oracle *o, double x,
                               bool is_accurate)
{
    const sheath_point at = point_of(solution, x);
    const int side = at.slope < 0 ? SHEATH_SIDE_WALL : oracle_edge(o).side;
    // Thin layers lie at the minimum, so the height counts from where the library has that.
    const real depth = o->family == ION_FAMILY ? -summary_of(solution).phi_min : o->depth;
    const oracle_probe here = {{side, at.phi, at.phi + depth}, DENSITY, 0};
    // A double that holds phi cannot resolve a thinner layer.
    if (!(span_at(o, here.at) > 1e-6 * fmax(at.phi, (double)o->depth)))
        return NULL;
    const double plasma =
        (double)(oracle_population(o, BULK, here) + oracle_population(o, HOT, here));
    const double electrons = (double)oracle_all_electrons(o, here);
    const double ions = (double)oracle_all_ions(o, here);
    const char *fault = NULL;
    agrees("n_plasma", at.n_plasma, plasma, 1e-7 * electrons, &fault);
    agrees("n_emitted", at.n_emitted, electrons - plasma, 1e-7 * electrons, &fault);
    agrees("n_ion", at.n_ion, ions, 1e-7 * ions, &fault);
    // The outer end of a falling potential is right only to the absolute tolerance.
    if (fault || !is_accurate || (o->family != ION_FAMILY && at.phi < 1e-7))
        return fault;
    const double integral = (double)oracle_integral(o, here.at);
    if (!agrees("slope^2 / 2", at.slope * at.slope / 2, integral,
                1e-6 * integral + 1e-12 * (double)(o->depth + o->rise), &fault))
        return fault;
    return check_poisson(solution, o, x, here.at, electrons - ions);
}

static oracle_place random_place(const oracle *o, uint64_t *seed)
{
    const real share =
        random_below(seed, 2) ? random_uniform(seed, 0.001, 0.999) : random_log(seed, 1e-4, 0.1);
    if (o->family != ION_FAMILY)
        return (oracle_place){SHEATH_SIDE_WALL, share * o->wall, share * o->wall + o->depth};
    if (o->rise > 0 && random_below(seed, 3) == 0)
        return (oracle_place){SHEATH_SIDE_WALL, share * o->rise - o->depth, share * o->rise};
    return (oracle_place){SHEATH_SIDE_PLASMA, -share * o->depth, (1 - share) * o->depth};
}

static real distance_to(const oracle *o, oracle_place at, real tolerance)
{
    const oracle_place wall = oracle_wall(o);
    if (at.side == SHEATH_SIDE_WALL)
        return oracle_distance(o, at, wall, tolerance);
    const oracle_place inner = {SHEATH_SIDE_WALL, -o->depth, 0}, outer = {at.side, -o->depth, 0};
    return oracle_distance(o, outer, at, tolerance) +
           (o->rise > 0 ? oracle_distance(o, inner, wall, tolerance) : 0);
}

// Near the space-charge limit, rounding the emission moves the wall's slope, and so the profile.
static double shift_near_limit(const oracle *o, const sheath_summary *summary)
{
    const double slope = slope_at_wall(o);
    if (o->family != ION_FAMILY || slope * slope > 1e-6 * gross_integral(o))
        return 0;
    return 2 * fabs((summary->slope_wall - slope) / (double)net_at_wall(o));
}

static const char *check_distance(const oracle *o, const sheath_solution *solution, uint64_t *seed,
                                  bool *measured)
{
    const sheath_summary summary = summary_of(solution);
    const oracle_place at = random_place(o, seed);
    const double bound = fmax(summary.error_estimate, LEAST_TOLERANCE) * fmax(1, -summary.phi_min);
    const double slope = (double)sqrtl(2 * oracle_integral(o, at));
    const double x = (double)distance_to(o, at, bound / slope / 10);
    const char *fault = NULL;
    *measured = isfinite(x);
    // The oracle's first integral is a small difference where the sheath is shallow.
    const double rounding = DBL_EPSILON + (double)(50 * EPSILON * fabsl(at.phi)) / (slope * slope);
    if (*measured)
        agrees("the profile", point_of(solution, x).phi, (double)at.phi,
               bound + slope * (rounding * x + shift_near_limit(o, &summary)), &fault);
    return fault;
}

const char *check_profile(const oracle *o, const sheath_solution *solution, bool is_accurate,
                          uint64_t *seed, bool *measured)
{
    const sheath_summary summary = summary_of(solution);
    const double bound = summary.error_estimate * fmax(1, -summary.phi_min);
    const double x_min = o->family == ION_FAMILY ? summary.distance_min : 0;
    const sheath_point far = point_of(solution, 1e300);
    const char *fault = NULL;
    agrees("phi at the wall", point_of(solution, 0).phi, summary.phi_wall, bound, &fault);
    agrees("phi at the minimum", point_of(solution, fmin(summary.distance_min, 1e300)).phi,
           summary.phi_min, bound, &fault);
    agrees("phi far away", far.phi, 0, bound, &fault);
    agrees("the edge's electron density", far.n_emitted + far.n_plasma, 1, 1e-12, &fault);
    agrees("the edge's ion density", far.n_ion, 1, 1e-12, &fault);
    if (fault || (summary.phi_min == 0 && summary.slope_wall == 0))
        return fault;
    const double drop = o->family == ION_FAMILY ? -summary.phi_min : summary.phi_wall;
    const double width = o->family == INVERSE_FAMILY ? fmin(summary.distance_min / 30, 1)
                                                     : pow(drop, drop > 1 ? 0.75 : -0.25);
    for (int k = 0; k < 6 && !fault; k++) {
        const double x = k < 2 && x_min > 0 ? x_min * random_uniform(seed, 0.01, 1)
                                            : x_min + width * random_log(seed, 0.01, 30);
        fault = check_point(solution, o, x, is_accurate);
    }
    return fault ? fault : check_distance(o, solution, seed, measured);
}
