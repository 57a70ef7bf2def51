// The state at trial values of the unknowns, and how far it is from meeting each equation.
#include "kinetic/trial.h"

#include "kinetic/expansion.h"
#include "kinetic/ions.h"

// The logarithm of a thermionic flux far above any that can escape. It keeps a trial finite.
#define MOST_LOG_FLUX 200.0

// The ions' slope at the edge outgrows their density over the sheath if their source is lower than
// this share of the depth, and is then better not split off.
#define LEAST_SOURCE_FOR_TANGENT 1e-4

// A Bohm margin within this share of the slopes is marginal. Near the edge its rounding would
// outweigh the net density itself.
#define MARGIN_ROUNDING 1e-14

// What is wanted of each population's density.
typedef struct view {
    shi_region region;
    shi_kinetic_level edge;
    int order;    // of the integral; see term.h
    double shift; // from the edge to the minimum; zero if no integral is wanted
} view;

typedef struct moments {
    double density; // at the edge
    double slope;
    double integral;
    double size; // of the numbers that the integral was rounded from
} moments;

SHI_INLINE void add_term(shi_term *term, const view *seen, moments *sum)
{
    sum->density += term->value;
    sum->slope += term->slope;
    if (seen->shift == 0)
        return;
    shi_term_prepare(term, seen->shift);
    sum->integral += shi_term_integral(term, seen->order, seen->shift, &sum->size);
}

SHI_INLINE moments moments_of(const shi_population *population, const view *seen)
{
    shi_term terms[SHI_POPULATION_TERMS];
    moments sum = {0};
    const int count = shi_population_terms(population, seen->region, seen->edge, terms);
    add_term(&terms[0], seen, &sum);
    if (count > 1)
        add_term(&terms[1], seen, &sum);
    return sum;
}

SHI_INLINE void add_moments(moments *sum, moments part, double factor)
{
    sum->density += factor * part.density;
    sum->slope += factor * part.slope;
    sum->integral += factor * part.integral;
    sum->size += fabs(factor) * part.size;
}

static void place_potentials(const shi_trial *trial)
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
static double source_of(const shi_trial *trial)
{
    const shi_kinetic_problem *problem = trial->problem;
    const shi_kinetic *sheath = trial->sheath;
    if (sheath->shape == SHEATH_SHAPE_ELECTRON_SHEATH)
        return -sheath->depth;
    const bool inverse = sheath->shape == SHEATH_SHAPE_INVERSE_SHEATH;
    if (problem->edge != SHI_EDGE_GIVEN)
        return inverse ? 0 : shi_source_is_unknown(problem) ? trial->x[SHI_UNKNOWN_SOURCE] : NAN;
    const double source =
        sheath->phi_wall > problem->free_source
            ? shi_source_of_mach(&problem->given->ions[0], problem->mach, sheath->phi_wall)
            : problem->free_source;
    return inverse && !problem->any_cold ? source : shi_max(source, 1 / SHI_HIGHEST_SOURCE);
}

// Scales each species to its share of the edge. `particles` is their flux in the electrons' unit.
static moments place_ions(shi_kinetic *sheath, view seen, double *particles)
{
    moments sum = {0};
    seen.edge.below_source = sheath->phi_source;
    seen.region.above_source = sheath->phi_source <= 0;
    sheath->flux_ion = *particles = 0;
    for (size_t i = 0; i < sheath->ion_count; i++) {
        const shi_ion *ion = &sheath->ions[i];
        shi_population population = shi_ion_population(ion, sheath->phi_source, sheath->phi_wall);
        const moments own = moments_of(&population, &seen);
        const double per_density = 1 / own.density;
        sheath->mach[i] = shi_ion_crossing_flux(ion, &population) * per_density;
        shi_population_scale(&population, ion->share * per_density);
        sheath->populations[SHI_FIRST_ION + i] = population;
        add_moments(&sum, own, ion->share * per_density);
        const double flux = ion->share * sheath->mach[i] * shi_ion_flux_unit(ion->mass_ratio);
        sheath->flux_ion += flux;
        *particles += flux / ion->charge;
    }
    return sum;
}

// The plasma's electrons for a plasma_density of 1, with the flux that arrives and the
// secondaries'.
static moments place_plasma(const shi_kinetic_problem *problem, shi_kinetic *sheath,
                            const view *seen, double *arriving, double *secondaries)
{
    const shi_problem *given = problem->given;
    moments sum = {0};
    *arriving = *secondaries = 0;
    for (int kind = 0; kind < SHI_PLASMA_KINDS; kind++) {
        const shi_plasma_electrons *own = &given->plasma[kind];
        shi_population *population = &sheath->populations[SHI_FIRST_PLASMA + kind];
        if (own->share == 0)
            continue;
        *population = (shi_population){
            problem->boltzmann ? SHI_BOLTZMANN_ELECTRONS : SHI_PLASMA_ELECTRONS, own->coldness,
            own->share, own->share * shi_exp(-own->coldness * sheath->depth) / 2,
            1 - given->reflection};
        add_moments(&sum, moments_of(population, seen), 1);
        const double flux = shi_electron_flux(population);
        *arriving += flux;
        *secondaries += flux * (given->yields.count
                                    ? shi_mean_yield(given, own->coldness, shi_max(sheath->rise, 0))
                                    : given->emission[SHI_SECONDARY].strength);
    }
    return sum;
}

static double thermionic_flux(const shi_trial *trial)
{
    const shi_problem *given = trial->problem->given;
    const double gain = trial->x[SHI_UNKNOWN_GAIN];
    if (trial->problem->at_limit)
        return trial->x[SHI_UNKNOWN_LIMIT];
    return gain == 0 ? given->emission[SHI_THERMIONIC].strength
                     : exp(shi_min(given->log_thermionic + gain, MOST_LOG_FLUX));
}

// The electrons' moments, and what the field's equation needs of them.
typedef struct electrons {
    moments emitted;
    moments plasma; // for a plasma_density of 1
} electrons;

// One kind of emitted electrons for each unit of the flux that leaves the wall.
typedef struct unit_emission {
    moments per_flux;
    double escaping;
} unit_emission;

SHI_INLINE unit_emission place_emitted(shi_kinetic *sheath, int kind, double coldness,
                                       const view *seen)
{
    const double escaping = sheath->rise == 0 ? 1 : shi_exp_or_infinity(-coldness * sheath->rise);
    const double whole = sqrt(coldness);
    const shi_population population = {SHI_EMITTED_ELECTRONS, coldness, whole, whole * escaping / 2,
                                       1};
    sheath->populations[kind] = population;
    return (unit_emission){moments_of(&population, seen), escaping};
}

// Secondaries are in proportion to the plasma's density, which makes up the edge's neutrality.
static electrons place_electrons(const shi_trial *trial, const view *seen, double ions)
{
    const shi_problem *given = trial->problem->given;
    shi_kinetic *sheath = trial->sheath;
    double arriving, *emitted = sheath->emitted;
    electrons all = {
        .plasma = place_plasma(trial->problem, sheath, seen, &arriving, &emitted[SHI_SECONDARY])};
    emitted[SHI_THERMIONIC] = thermionic_flux(trial);
    emitted[SHI_PHOTO] = given->emission[SHI_PHOTO].strength;
    emitted[SHI_ION_INDUCED] = given->emission[SHI_ION_INDUCED].strength * ions;
    unit_emission units[SHI_EMISSION_KINDS];
    double fixed = 0, proportional = all.plasma.density;
    for (int kind = 0; kind < SHI_EMISSION_KINDS; kind++) {
        if (emitted[kind] == 0)
            continue;
        units[kind] = place_emitted(sheath, kind, given->emission[kind].coldness, seen);
        *(kind == SHI_SECONDARY ? &proportional : &fixed) +=
            emitted[kind] * units[kind].per_flux.density;
    }
    sheath->plasma_density = (1 - fixed) / proportional;
    sheath->flux_plasma = sheath->plasma_density * arriving * (1 - given->reflection);
    for (int kind = 0; kind < SHI_PLASMA_KINDS; kind++)
        shi_population_scale(&sheath->populations[SHI_FIRST_PLASMA + kind], sheath->plasma_density);
    emitted[SHI_SECONDARY] *= sheath->plasma_density;
    sheath->flux_escaping = 0;
    for (int kind = 0; kind < SHI_EMISSION_KINDS; kind++) {
        shi_population_scale(&sheath->populations[kind], emitted[kind]);
        if (emitted[kind] == 0)
            continue;
        sheath->flux_escaping += emitted[kind] * units[kind].escaping;
        add_moments(&all.emitted, units[kind].per_flux, emitted[kind]);
    }
    return all;
}

// ln(a / b), also where the ratio overflows. It is minus infinity unless `a` is positive.
static double log_ratio(double a, double b)
{
    const double ratio = a / b;
    if (!(a > 0))
        return -INFINITY;
    return ratio > 0 && isnormal(ratio) ? log(ratio) : log(a) - log(shi_max(b, 0));
}

static double current_mismatch(const shi_problem *given, const shi_kinetic *sheath)
{
    const double surplus = (sheath->flux_escaping - given->net_current) + sheath->flux_ion;
    if (given->net_current > 0)
        return (surplus - sheath->flux_plasma) / shi_current_scale(given, sheath);
    // Nearly a straight line in the potentials, which root finders like.
    return log_ratio(surplus, sheath->flux_plasma);
}

// The integral of a density's change from the edge, whatever the order.
static double change_integral(moments own, const view *seen)
{
    const shi_tangent tangent = shi_tangent_of(own.density, own.slope, seen->order);
    return own.integral +
           shi_tangent_integral((shi_tangent){tangent.value - own.density, tangent.slope},
                                seen->shift);
}

// The first integral is linear in the emission if the ions are held. So the mismatch is the
// logarithm of the emission that would meet the equation, over that which there is.
static void weigh_field(shi_trial *trial, const view *seen, electrons all, moments ions)
{
    shi_kinetic *sheath = trial->sheath;
    const double plasma = sheath->plasma_density;
    sheath->integral_min =
        all.emitted.integral + plasma * all.plasma.integral - ions.integral +
        shi_tangent_integral(shi_tangent_of(0, sheath->bohm_margin, seen->order), seen->shift);
    trial->integral_noise =
        SHI_INTEGRAL_ROUNDING * (all.emitted.size + fabs(plasma) * all.plasma.size + ions.size);
    trial->emission_cost =
        shi_max(all.emitted.density / all.plasma.density * change_integral(all.plasma, seen) -
                    change_integral(all.emitted, seen),
                0);
    const double wanted = shi_integral_of_gain(trial->problem->given, trial->x[SHI_UNKNOWN_GAIN]);
    trial->mismatch[SHI_EQUATION_FIELD] =
        log_ratio(trial->emission_cost + sheath->integral_min, trial->emission_cost + wanted);
}

// Both forms are about the Bohm margin over the ions' slope.
static void weigh_edge(shi_trial *trial)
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
    trial->mismatch[SHI_EQUATION_EDGE] = margin / fabs(sheath->ion_slope);
}

static view view_of(const shi_kinetic *sheath)
{
    const bool falls = shi_shape_falls(sheath->shape);
    const bool steep = sheath->phi_source < LEAST_SOURCE_FOR_TANGENT * sheath->depth;
    return (view){.region.side = falls ? SHEATH_SIDE_WALL : SHEATH_SIDE_PLASMA,
                  .edge = shi_kinetic_edge(sheath),
                  .order = sheath->depth > SHI_NEAR_SHIFT ? 0
                           : steep                        ? 1
                                                          : 2,
                  .shift = falls ? 0 : -sheath->depth};
}

void shi_trial_evaluate(shi_trial *trial)
{
    shi_kinetic *sheath = trial->sheath;
    place_potentials(trial);
    sheath->phi_source = source_of(trial);
    const bool ions_last = isnan(sheath->phi_source);
    const view seen = view_of(sheath);
    double particles = 0;
    moments ions = {0};
    if (!ions_last)
        ions = place_ions(sheath, seen, &particles);
    const electrons all = place_electrons(trial, &seen, particles);
    sheath->electron_slope = all.emitted.slope + sheath->plasma_density * all.plasma.slope;
    if (ions_last) {
        sheath->phi_source = 0.5 / shi_max(sheath->electron_slope, 1 / SHI_HIGHEST_SOURCE);
        ions = place_ions(sheath, seen, &particles);
    }
    sheath->ion_slope = ions.slope;
    weigh_edge(trial);
    if (!shi_shape_falls(sheath->shape))
        weigh_field(trial, &seen, all, ions);
    if (!shi_is_biased(trial->problem))
        trial->mismatch[SHI_EQUATION_CURRENT] = current_mismatch(trial->problem->given, sheath);
}
