// The virtual cathode of a wall that emits one given flux.
//
// Neutrality and the wall's condition then fix both electron fluxes, so the field at the minimum is
// the only equation, and a step on it costs a fraction of a whole trial.
#include "kinetic/roots/one_emitter.h"

#include "kinetic/physics/ions.h"

// The secant's second point, relatively, and the step after which its error is rounding.
#define FIRST_STEP 0.03
#define LAST_STEP 1e-9

enum {
    MAX_STEPS = 12
};

// The electrons at one depth: the plasma's for a plasma_density of 1, and a unit of escaping flux.
typedef struct forms {
    shi_view view;
    shi_moments plasma, emitted;
    double passing; // the share of the plasma's flux
} forms;

typedef struct balance {
    double mismatch;
    double integral; // at the minimum
    double cost;     // see shi_trial
    shi_fluxes fluxes;
    double emitted_share; // of the edge
} balance;

SHI_INLINE forms forms_at(const shi_kinetic_problem *problem, double depth)
{
    const shi_view view = {
        {SHEATH_SIDE_PLASMA, false}, {0, depth, problem->free_source, 0}, true, 1};
    const shi_population bulk = shi_plasma_population(problem, SHI_BULK, depth);
    const shi_population escaping = shi_emitted_population(1 / problem->coldest, 1, 1);
    return (forms){view, shi_moments_of(&bulk, &view), shi_moments_of(&escaping, &view),
                   2 * bulk.crossing};
}

SHI_INLINE balance balance_of(const shi_kinetic_problem *problem, forms at, double density,
                              double escaping)
{
    shi_moments emitted = {0};
    shi_moments_add(&emitted, at.emitted, escaping);
    if (problem->edge == SHI_EDGE_MARGINAL)
        at.view.edge.below_source = shi_beam_source(density * at.plasma.slope + emitted.slope);
    const shi_population arriving = shi_ion_population(&problem->given->ions[0], 0, 0);
    const shi_moments ions = shi_moments_of(&arriving, &at.view);
    return (balance){.integral = density * at.plasma.integral + emitted.integral -
                                 ions.integral / ions.density,
                     .cost = shi_emission_cost(emitted, at.plasma, &at.view),
                     .fluxes = {density * at.passing, escaping},
                     .emitted_share = emitted.density};
}

typedef balance weigher(const shi_kinetic_problem *problem, double x);

// The secant's last two points, `step` apart. The root is `share` of that step beyond the last.
typedef struct secant {
    double x, step, share;
    balance before, now;
} secant;

SHI_INLINE bool converges(weigher *weigh, const shi_kinetic_problem *problem, double x, double step,
                          secant *s)
{
    *s = (secant){x, step, 0, weigh(problem, x - step), weigh(problem, x)};
    for (int i = 0; i < MAX_STEPS && s->x > 0; i++) {
        s->share = s->now.mismatch / (s->before.mismatch - s->now.mismatch);
        if (fabs(s->share * s->step) < LAST_STEP * s->x)
            return s->now.fluxes.escaping > 0;
        s->step *= s->share;
        s->x += s->step;
        s->before = s->now;
        s->now = weigh(problem, s->x);
    }
    return false;
}

// The first integral over depth^(3/2) is nearly linear in the depth's square root.
static balance weigh_floating(const shi_kinetic_problem *problem, double root)
{
    const shi_problem *given = problem->given;
    const forms at = forms_at(problem, root * root);
    const double per_flux = 1 / at.passing;
    const shi_fluxes fluxes =
        shi_balanced_fluxes(at.plasma.density * per_flux, at.emitted.density, 1 - given->reflection,
                            -problem->mach * shi_ion_flux_unit(given->ions[0].mass_ratio));
    balance found = balance_of(problem, at, fluxes.arriving * per_flux, fluxes.escaping);
    found.mismatch = found.integral / (root * root * root);
    return found;
}

// `field` and `flux` are the slopes against depth, at constant current, of the field's mismatch and
// of the escaping flux's logarithm. At constant depth, the rise lowers that logarithm by the
// coldness.
static shi_jacobian jacobian_of(const shi_kinetic_problem *problem, balance at, double field,
                                double flux)
{
    const double kept = at.fluxes.arriving * (1 - problem->given->reflection);
    const double current_per_flux =
        at.fluxes.escaping / kept + at.emitted_share / (1 - at.emitted_share);
    const shi_vector depth = {{1 / (current_per_flux * field), 1 / field}};
    const shi_vector rise = {{-(flux * depth.at[0] + 1 / current_per_flux), -flux * depth.at[1]}};
    return (shi_jacobian){
        .known = true, .size = {{1, problem->coldest}}, .inverse = {depth, rise, {{0, 0, 1}}}};
}

static double emitted_flux(const shi_kinetic_problem *problem)
{
    return problem->given->emission[problem->emission_kinds[0]].strength;
}

bool shi_solve_floating_emitter(shi_trial *trial, double depth)
{
    const shi_kinetic_problem *problem = trial->problem;
    secant s;
    if (!converges(weigh_floating, problem, sqrt(depth), FIRST_STEP * sqrt(depth), &s))
        return false;
    const double root = s.x + s.share * s.step, depth_change = 2 * s.x * s.step;
    const double flux = s.now.fluxes.escaping, flux_change = flux - s.before.fluxes.escaping;
    const double field_change = (s.now.mismatch - s.before.mismatch) * s.x * s.x * s.x / s.now.cost;
    trial->jacobian = jacobian_of(problem, s.now, field_change / depth_change,
                                  flux_change / (flux * depth_change));
    trial->x[SHI_UNKNOWN_DEPTH] = root * root;
    trial->x[SHI_UNKNOWN_RISE] =
        problem->coldest * log(emitted_flux(problem) / (flux + s.share * flux_change));
    return true;
}

static balance weigh_biased(const shi_kinetic_problem *problem, double rise)
{
    const forms at = forms_at(problem, rise - problem->given->phi_wall);
    const double escaping = emitted_flux(problem) * shi_exp_or_infinity(-rise / problem->coldest);
    balance found =
        balance_of(problem, at, (1 - escaping * at.emitted.density) / at.plasma.density, escaping);
    found.mismatch = shi_field_mismatch(problem->given, found.integral, found.cost, 0);
    return found;
}

void shi_solve_biased_emitter(shi_trial *trial)
{
    const double guess = trial->x[SHI_UNKNOWN_RISE];
    secant s;
    if (!converges(weigh_biased, trial->problem, guess, FIRST_STEP * guess, &s))
        return;
    const double size = s.x + trial->problem->coldest;
    trial->x[SHI_UNKNOWN_RISE] = s.x + s.share * s.step;
    trial->jacobian = (shi_jacobian){
        .known = true,
        .size = {{size}},
        .inverse = {
            {{s.step / (size * (s.now.mismatch - s.before.mismatch))}}, {{0, 1, 0}}, {{0, 0, 1}}}};
}
