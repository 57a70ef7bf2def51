// The floating virtual cathode that passes one kind of electrons to ions of a given speed.
//
// Neutrality and the wall's current then fix both electron fluxes at any depth, so a flat minimum
// is one equation, and a step on it costs a fraction of a whole trial.
#include "kinetic/one_emitter.h"

#include "kinetic/ions.h"

// The secant's second point, relatively, and the step after which its error is rounding.
#define FIRST_STEP 0.03
#define LAST_STEP 1e-9

enum {
    MAX_STEPS = 12
};

typedef struct balance {
    double flatness; // the first integral at the minimum, over depth^(3/2)
    shi_fluxes fluxes;
    double emitted_share; // of the edge
    double cost;          // see shi_trial
} balance;

static balance balance_at(const shi_kinetic_problem *problem, double root, double surplus)
{
    const shi_problem *given = problem->given;
    const double depth = root * root, kept = 1 - given->reflection, passing = shi_exp(-depth);
    const shi_view view = {
        {SHEATH_SIDE_PLASMA, false}, {0, depth, problem->free_source, 0}, true, 1};
    const shi_population bulk = {SHI_PLASMA_ELECTRONS, 1, 1 / passing, 0.5, kept};
    const shi_population escaping = shi_emitted_population(1 / problem->coldest, 1, 1);
    const shi_population arriving = shi_ion_population(&given->ions[0], problem->free_source, 0);
    const shi_moments plasma = shi_moments_of(&bulk, &view),
                      emitted = shi_moments_of(&escaping, &view);
    const shi_moments ions = shi_moments_of(&arriving, &view);
    const shi_fluxes fluxes = shi_balanced_fluxes(plasma.density, emitted.density, kept, surplus);
    const double integral = fluxes.arriving * plasma.integral + fluxes.escaping * emitted.integral -
                            ions.integral / ions.density;
    const double share = fluxes.escaping * emitted.density;
    return (balance){integral / (depth * root), fluxes, share,
                     share * plasma.integral / plasma.density - fluxes.escaping * emitted.integral};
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

bool shi_solve_one_emitter(shi_trial *trial, double depth)
{
    const shi_kinetic_problem *problem = trial->problem;
    const double surplus = -problem->mach * shi_ion_flux_unit(problem->given->ions[0].mass_ratio);
    double root = sqrt(depth), step = FIRST_STEP * root;
    balance before = balance_at(problem, root - step, surplus),
            now = balance_at(problem, root, surplus);
    for (int i = 0; i < MAX_STEPS && root > 0; i++) {
        const double share = now.flatness / (before.flatness - now.flatness);
        const double flux_change = now.fluxes.escaping - before.fluxes.escaping;
        if (fabs(share * step) < LAST_STEP * root && now.fluxes.escaping > 0) {
            const double depth_change = 2 * root * step;
            const double field_change =
                (now.flatness - before.flatness) * root * root * root / now.cost;
            const double emitted = problem->given->emission[problem->emission_kinds[0]].strength;
            trial->jacobian = jacobian_of(problem, now, field_change / depth_change,
                                          flux_change / (now.fluxes.escaping * depth_change));
            trial->x[SHI_UNKNOWN_DEPTH] = (root + share * step) * (root + share * step);
            trial->x[SHI_UNKNOWN_RISE] =
                problem->coldest * log(emitted / (now.fluxes.escaping + share * flux_change));
            return true;
        }
        step *= share;
        root += step;
        before = now;
        now = balance_at(problem, root, surplus);
    }
    return false;
}
