// The state at trial values of the unknowns, and how far it is from meeting each equation.
#include "kinetic/physics/trial.h"

#include "kinetic/physics/ions.h"
#include "kinetic/profile/expansion.h"

// The logarithm of a thermionic flux far above any that can escape. It keeps a trial finite.
#define MOST_LOG_FLUX 200.0

// The ions' slope at the edge outgrows their density over the sheath if their source is lower than
// this share of the depth, and is then better not split off.
#define LEAST_SOURCE_FOR_TANGENT 1e-4

// A minimum can be flat where next to nothing escapes. The emission's cost counts as at least this
// many roundings of the first integral, which keeps the mismatch finite there.
#define LEAST_COST 1e4

// A Bohm margin within this share of the slopes is marginal. Near the edge its rounding would
// outweigh the net density itself.
#define MARGIN_ROUNDING 1e-14
// Fast ions have next to no slope, so an electron sheath's margin is weighed against no less than
// this share of the plasma electrons' slope.
#define LEAST_EDGE_SCALE 1e-4

SHI_INLINE void place_potentials(const shi_trial *trial)
{
    shi_kinetic *sheath = trial->sheath;
    const double *x = trial->x;
    const bool biased = shi_is_biased(trial->problem);
    const double bias = trial->problem->given->phi_wall;
    if (shi_shape_falls(sheath->shape)) {
        sheath->phi_wall = !biased ? x[SHI_UNKNOWN_WALL] : bias < SHI_LEAST_DROP ? 0 : bias;
        sheath->depth = sheath->shape == SHEATH_SHAPE_ELECTRON_SHEATH ? x[SHI_UNKNOWN_DEPTH] : 0;
        sheath->rise = sheath->phi_wall + sheath->depth;
        return;
    }
    // Of a biased wall's two, the smaller is the unknown, so that it keeps its digits.
    sheath->rise = biased && bias >= 0 ? bias + x[SHI_UNKNOWN_DEPTH] : x[SHI_UNKNOWN_RISE];
    sheath->depth = biased && bias < 0 ? x[SHI_UNKNOWN_RISE] - bias : x[SHI_UNKNOWN_DEPTH];
    sheath->phi_wall = biased ? bias : sheath->rise - sheath->depth;
}

// NaN for cold ions at the marginal Mach number, whose source follows from the electrons.
SHI_INLINE shi_source source_of(const shi_trial *trial)
{
    const shi_kinetic_problem *problem = trial->problem;
    const double wall = trial->sheath->phi_wall;
    const bool falls = shi_shape_falls(trial->sheath->shape);
    if (problem->edge != SHI_EDGE_GIVEN) {
        const double phi = falls                            ? 0 - trial->sheath->depth
                           : shi_source_is_unknown(problem) ? trial->x[SHI_UNKNOWN_SOURCE]
                                                            : NAN;
        return shi_source_at(phi, wall);
    }
    const shi_source source =
        wall > problem->free_source
            ? shi_source_of_mach(&problem->given->ions[0], problem->mach, wall)
            : shi_source_at(problem->free_source, wall);
    const bool may_be_edge = falls && !problem->any_cold;
    return may_be_edge || source.phi > 0 ? source : shi_source_at(1 / SHI_HIGHEST_SOURCE, wall);
}

SHI_INLINE void set_source(shi_kinetic *sheath, shi_source source)
{
    sheath->phi_source = source.phi;
    sheath->wall_over_source = source.under_wall;
}

// Scales each species to its share of the edge. `particles` is their flux in the electrons' unit.
SHI_INLINE shi_moments place_ions(shi_kinetic *sheath, shi_view view, double *particles)
{
    shi_moments sum = {0};
    view.edge.below_source = sheath->phi_source;
    sheath->flux_ion = *particles = 0;
    for (size_t i = 0; i < sheath->ion_count; i++) {
        const shi_ion *ion = &sheath->ions[i];
        shi_population population =
            shi_ion_population(ion, sheath->wall_over_source, sheath->phi_wall);
        const shi_moments own = shi_moments_of(&population, &view);
        const double per_density = 1 / own.density;
        sheath->mach[i] = shi_ion_crossing_flux(ion, &population) * per_density;
        shi_population_scale(&population, ion->share * per_density);
        sheath->populations[SHI_FIRST_ION + i] = population;
        shi_moments_add(&sum, own, ion->share * per_density);
        const double flux = ion->share * sheath->mach[i] * shi_ion_flux_unit(ion->mass_ratio);
        sheath->flux_ion += flux;
        *particles += flux / ion->charge;
    }
    return sum;
}

// Beyond the minimum, the electrons' densities have forms that only the depth changes.
SHI_INLINE void shape_electrons(shi_trial *trial, const shi_view *view)
{
    const shi_kinetic_problem *problem = trial->problem;
    const shi_kinetic *sheath = trial->sheath;
    shi_electron_forms *forms = &trial->forms;
    if (view->integrates && forms->depth == sheath->depth && forms->order == view->order)
        return;
    forms->depth = view->integrates ? sheath->depth : NAN;
    forms->order = view->order;
    shi_moments plasma = {0};
    for (int i = 0; i < problem->plasma_count; i++) {
        const int kind = problem->plasma_kinds[i];
        forms->plasma[kind] = shi_plasma_population(problem, kind, sheath->depth);
        shi_moments_add(&plasma, shi_moments_of(&forms->plasma[kind], view), 1);
        forms->arriving[kind] = shi_electron_flux(&forms->plasma[kind]);
    }
    forms->plasma_moments = plasma;
    for (int i = 0; i < problem->emission_count && view->integrates; i++) {
        const int kind = problem->emission_kinds[i];
        const shi_population escaping =
            shi_emitted_population(problem->given->emission[kind].coldness, 1, 1);
        forms->escaping[kind] = shi_moments_of(&escaping, view);
    }
}

// For a plasma_density of 1.
SHI_INLINE double secondary_flux(const shi_trial *trial)
{
    const shi_problem *given = trial->problem->given;
    double flux = 0;
    for (int i = 0; i < trial->problem->plasma_count; i++) {
        const int kind = trial->problem->plasma_kinds[i];
        flux += trial->forms.arriving[kind] *
                (given->yields.count ? shi_mean_yield(given, given->plasma[kind].coldness,
                                                      shi_max(trial->sheath->rise, 0))
                                     : given->emission[SHI_SECONDARY].strength);
    }
    return flux;
}

SHI_INLINE double thermionic_flux(const shi_trial *trial)
{
    const shi_problem *given = trial->problem->given;
    const double gain = trial->x[SHI_UNKNOWN_GAIN];
    if (trial->problem->at_limit)
        return trial->x[SHI_UNKNOWN_LIMIT];
    return gain == 0 ? given->emission[SHI_THERMIONIC].strength
                     : exp(shi_min(given->log_thermionic + gain, MOST_LOG_FLUX));
}

// Emitted electrons of one kind, or of several.
typedef struct emission {
    shi_moments sum;
    double escaping;
    double passing; // the share of the last kind that escapes
} emission;

// Adds the kind's part for the flux that the state holds.
SHI_INLINE void add_emitted(const shi_trial *trial, int kind, const shi_view *view, emission *all)
{
    shi_kinetic *sheath = trial->sheath;
    const double coldness = trial->problem->given->emission[kind].coldness;
    all->passing = sheath->rise == 0 ? 1 : shi_exp_or_infinity(-coldness * sheath->rise);
    const double escaping = sheath->emitted[kind] * all->passing;
    const shi_population population =
        shi_emitted_population(coldness, sheath->emitted[kind], escaping);
    sheath->populations[kind] = population;
    all->escaping += escaping;
    if (view->integrates)
        shi_moments_add(&all->sum, trial->forms.escaping[kind], escaping);
    else
        shi_moments_add(&all->sum, shi_moments_of(&population, view), 1);
}

// Scales the plasma's electrons, and the secondaries in proportion, to make the edge neutral.
SHI_INLINE void scale_plasma(const shi_trial *trial, emission secondaries, emission *all)
{
    const shi_electron_forms *forms = &trial->forms;
    shi_kinetic *sheath = trial->sheath;
    // A trial with too much other emission has a negative plasma density, which releases nothing.
    const double plasma_share = 1 - all->sum.density;
    const double density = sheath->plasma_density =
        plasma_share /
        (forms->plasma_moments.density + (plasma_share > 0 ? secondaries.sum.density : 0));
    const double releasing = shi_max(density, 0);
    sheath->flux_plasma = 0;
    for (int i = 0; i < trial->problem->plasma_count; i++) {
        const int kind = trial->problem->plasma_kinds[i];
        shi_population population = forms->plasma[kind];
        shi_population_scale(&population, density);
        sheath->populations[SHI_FIRST_PLASMA + kind] = population;
        sheath->flux_plasma += density * forms->arriving[kind] * population.absorbed;
    }
    // What escapes is found anew, as it may have underflowed before it was scaled.
    shi_population *released = &sheath->populations[SHI_SECONDARY];
    sheath->emitted[SHI_SECONDARY] *= releasing;
    released->whole *= releasing;
    released->crossing = released->whole * secondaries.passing / 2;
    shi_moments_add(&all->sum, secondaries.sum, releasing);
    sheath->flux_escaping = all->escaping + sheath->emitted[SHI_SECONDARY] * secondaries.passing;
}

// Returns the moments of all the emitted electrons. `ions` is the flux of those particles.
SHI_INLINE shi_moments place_electrons(shi_trial *trial, const shi_view *view, double ions)
{
    const shi_kinetic_problem *problem = trial->problem;
    const shi_emission *given = problem->given->emission;
    double *emitted = trial->sheath->emitted;
    shape_electrons(trial, view);
    emitted[SHI_THERMIONIC] = thermionic_flux(trial);
    emitted[SHI_PHOTO] = given[SHI_PHOTO].strength;
    emitted[SHI_SECONDARY] = given[SHI_SECONDARY].strength > 0 ? secondary_flux(trial) : 0;
    emitted[SHI_ION_INDUCED] = given[SHI_ION_INDUCED].strength * ions;
    emission all = {0}, secondaries = {0};
    for (int i = 0; i < problem->emission_count; i++) {
        if (problem->emission_kinds[i] != SHI_SECONDARY)
            add_emitted(trial, problem->emission_kinds[i], view, &all);
    }
    if (given[SHI_SECONDARY].strength > 0)
        add_emitted(trial, SHI_SECONDARY, view, &secondaries);
    scale_plasma(trial, secondaries, &all);
    return all.sum;
}

SHI_INLINE double current_mismatch(const shi_problem *given, const shi_kinetic *sheath)
{
    const double surplus = (sheath->flux_escaping - given->net_current) + sheath->flux_ion;
    if (given->net_current > 0)
        return (surplus - sheath->flux_plasma) / shi_current_scale(given, sheath);
    // Nearly a straight line in the potentials, which root finders like.
    return shi_log_ratio(surplus, sheath->flux_plasma);
}

SHI_INLINE void weigh_field(shi_trial *trial, const shi_view *view, shi_moments emitted,
                            shi_moments ions)
{
    shi_kinetic *sheath = trial->sheath;
    const shi_moments plasma = trial->forms.plasma_moments;
    sheath->integral_min =
        sheath->integral_edge + emitted.integral + sheath->plasma_density * plasma.integral -
        ions.integral +
        shi_tangent_integral(shi_tangent_of(0, sheath->bohm_margin, view->order), -sheath->depth);
    trial->integral_noise = SHI_INTEGRAL_ROUNDING *
                            (emitted.size + fabs(sheath->plasma_density) * plasma.size + ions.size);
    trial->emission_cost =
        shi_max(shi_emission_cost(emitted, plasma, view), LEAST_COST * trial->integral_noise);
    trial->mismatch[SHI_EQUATION_FIELD] =
        shi_field_mismatch(trial->problem->given, sheath->integral_min, trial->emission_cost,
                           trial->x[SHI_UNKNOWN_GAIN]);
}

// Both forms are about the Bohm margin over the ions' slope.
SHI_INLINE void weigh_edge(shi_trial *trial)
{
    const shi_kinetic_problem *problem = trial->problem;
    shi_kinetic *sheath = trial->sheath;
    const double source = sheath->phi_source;
    double margin = sheath->bohm_margin = sheath->electron_slope - sheath->ion_slope;
    if (sheath->shape == SHEATH_SHAPE_INVERSE_SHEATH) {
        margin = 0;
    } else if (problem->edge == SHI_EDGE_SOURCE) {
        shi_expansion edge;
        shi_expand_at_edge(sheath, &edge);
        margin = 2 * shi_expansion_integral(&edge, source, NULL) / (source * source);
    }
    if (fabs(sheath->bohm_margin) < MARGIN_ROUNDING * (fabs(sheath->ion_slope) + 1))
        sheath->bohm_margin = 0;
    // As an electron sheath turns into an inverse one, the electrons' slopes grow without bound and
    // cancel.
    const double cancelled = sheath->plasma_density * trial->forms.plasma_moments.slope;
    const bool rounding = sheath->shape == SHEATH_SHAPE_ELECTRON_SHEATH &&
                          fabs(margin) < MARGIN_ROUNDING * (fabs(cancelled) - 1);
    const double least_scale =
        sheath->shape == SHEATH_SHAPE_ELECTRON_SHEATH ? LEAST_EDGE_SCALE * fabs(cancelled) : 0;
    trial->mismatch[SHI_EQUATION_EDGE] =
        rounding ? 0 : margin / shi_max(fabs(sheath->ion_slope), least_scale);
}

SHI_INLINE void weigh_all(shi_trial *trial, shi_view view)
{
    shi_kinetic *sheath = trial->sheath;
    const bool ions_last = isnan(sheath->phi_source);
    double particles = 0;
    shi_moments ions = {0};
    if (!ions_last)
        ions = place_ions(sheath, view, &particles);
    const shi_moments emitted = place_electrons(trial, &view, particles);
    sheath->electron_slope =
        emitted.slope + sheath->plasma_density * trial->forms.plasma_moments.slope;
    if (ions_last) {
        set_source(sheath,
                   shi_source_at(shi_beam_source(sheath->electron_slope), sheath->phi_wall));
        ions = place_ions(sheath, view, &particles);
    }
    sheath->ion_slope = ions.slope;
    weigh_edge(trial);
    if (view.integrates)
        weigh_field(trial, &view, emitted, ions);
    if (!shi_is_biased(trial->problem))
        trial->mismatch[SHI_EQUATION_CURRENT] = current_mismatch(trial->problem->given, sheath);
}

// Each case is compiled apart, which takes the choice of formula out of the populations' loops.
void shi_trial_evaluate(shi_trial *trial)
{
    shi_kinetic *sheath = trial->sheath;
    place_potentials(trial);
    set_source(sheath, source_of(trial));
    sheath->wall_over_source += trial->slip;
    sheath->integral_edge =
        sheath->shape == SHEATH_SHAPE_INVERSE_SHEATH ? 0 : trial->problem->integral_edge;
    const shi_level edge = shi_kinetic_edge(sheath);
    const shi_region outer = {SHEATH_SIDE_PLASMA, false};
    const bool steep = sheath->phi_source < LEAST_SOURCE_FOR_TANGENT * sheath->depth;
    if (shi_shape_falls(sheath->shape))
        weigh_all(trial,
                  (shi_view){.region = {SHEATH_SIDE_WALL, sheath->phi_source <= 0}, .edge = edge});
    else if (sheath->depth > SHI_NEAR_SHIFT)
        weigh_all(trial, (shi_view){outer, edge, true, 0});
    else
        weigh_all(trial, (shi_view){outer, edge, true, steep ? 1 : 2});
}
