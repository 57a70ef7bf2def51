// Which equations a sheath has to meet, and how well rounding lets it.
#include "kinetic/physics/trial.h"

#include "kinetic/physics/ions.h"

// The relative rounding error of a sum of a few fluxes, and of the densities' slopes at the edge.
#define FLUX_ROUNDING (8 * DBL_EPSILON)
#define SLOPE_ROUNDING 4e-15

// A first integral that misses its aim by this share of the emission's part is not at a root.
#define FIELD_MISSED 1e-3

void shi_kinetic_problem_set(shi_kinetic_problem *problem, const shi_problem *given,
                             const shi_kinetic_choices *choices, bool at_limit)
{
    const shi_edge_rule edge = choices->edge == SHEATH_EDGE_SOURCE ? SHI_EDGE_SOURCE
                               : choices->mach > 0                 ? SHI_EDGE_GIVEN
                                                                   : SHI_EDGE_MARGINAL;
    *problem = (shi_kinetic_problem){.given = given,
                                     .track = choices->track,
                                     .boltzmann = choices->electrons == SHEATH_ELECTRONS_BOLTZMANN,
                                     .edge = edge,
                                     .mach = choices->mach,
                                     .mach_is_least = choices->edge == SHEATH_EDGE_MACH_AT_LEAST &&
                                                      choices->mach > 0,
                                     .integral_edge = choices->integral_edge,
                                     .at_limit = at_limit,
                                     .all_cold = true,
                                     .coldest = INFINITY};
    for (size_t i = 0; i < given->ion_count; i++) {
        const bool cold = given->ions[i].temperature == 0;
        problem->all_cold &= cold;
        problem->any_cold |= cold && given->ions[i].share > 0;
    }
    for (int kind = 0; kind < SHI_EMISSION_KINDS; kind++) {
        if (given->emission[kind].strength == 0 &&
            !(kind == SHI_THERMIONIC && (given->schottky > 0 || at_limit)))
            continue;
        const double temperature = 1 / given->emission[kind].coldness;
        problem->emits = true;
        problem->emission_kinds[problem->emission_count++] = kind;
        problem->coldest = shi_min(problem->coldest, temperature);
        problem->hottest = shi_max(problem->hottest, temperature);
    }
    for (int kind = 0; kind < SHI_PLASMA_KINDS; kind++) {
        if (given->plasma[kind].share > 0)
            problem->plasma_kinds[problem->plasma_count++] = kind;
    }
    if (!problem->emits)
        problem->coldest = problem->hottest = 1;
    problem->classic =
        problem->all_cold && edge != SHI_EDGE_SOURCE && shi_problem_is_classic(given);
    if (edge == SHI_EDGE_GIVEN)
        problem->free_source = shi_source_of_mach(&given->ions[0], choices->mach, 0).phi;
}

void shi_trial_start(shi_trial *trial, const shi_kinetic_problem *problem, shi_kinetic *sheath)
{
    const shi_problem *given = problem->given;
    sheath->shape = SHEATH_SHAPE_ION_SHEATH;

    sheath->integral_min = sheath->integral_source = sheath->integral_wall = 0;
    sheath->electron_slope = sheath->error = sheath->plateau_error = 0;
    sheath->ion_count = given->ion_count;
    for (size_t i = 0; i < given->ion_count; i++)
        sheath->ions[i] = given->ions[i];
    for (int kind = 0; kind < SHI_EMISSION_KINDS; kind++)
        sheath->populations[kind] =
            (shi_population){SHI_EMITTED_ELECTRONS, given->emission[kind].coldness, 0, 0, 1};
    for (int kind = 0; kind < SHI_PLASMA_KINDS; kind++)
        sheath->populations[SHI_FIRST_PLASMA + kind] =
            (shi_population){SHI_PLASMA_ELECTRONS, given->plasma[kind].coldness, 0, 0, 1};
    trial->problem = problem;
    trial->sheath = sheath;
    memset(trial->x, 0, sizeof trial->x);
    memset(trial->mismatch, 0, sizeof trial->mismatch);
    trial->slip = trial->integral_noise = trial->emission_cost = 0;
    trial->forms.depth = NAN;
    trial->jacobian.known = false;
}

static void add(shi_equations *equations, shi_unknown unknown, shi_equation equation)
{
    equations->unknown[equations->count] = unknown;
    equations->equation[equations->count++] = equation;
}

shi_equations shi_trial_equations(const shi_trial *trial)
{
    const shi_kinetic_problem *problem = trial->problem;
    const sheath_shape shape = trial->sheath->shape;
    const bool biased = shi_is_biased(problem);
    shi_equations equations = {0};
    if (!biased)
        add(&equations, shi_shape_falls(shape) ? SHI_UNKNOWN_WALL : SHI_UNKNOWN_DEPTH,
            SHI_EQUATION_CURRENT);
    if (shape == SHEATH_SHAPE_VIRTUAL_CATHODE)
        add(&equations,
            biased && problem->given->phi_wall >= 0 ? SHI_UNKNOWN_DEPTH : SHI_UNKNOWN_RISE,
            SHI_EQUATION_FIELD);
    else if (shape == SHEATH_SHAPE_ION_SHEATH && problem->at_limit)
        add(&equations, SHI_UNKNOWN_LIMIT, SHI_EQUATION_FIELD);
    else if (shape == SHEATH_SHAPE_ION_SHEATH && trial->x[SHI_UNKNOWN_GAIN] > 0)
        add(&equations, SHI_UNKNOWN_GAIN, SHI_EQUATION_FIELD);
    if (shape == SHEATH_SHAPE_ELECTRON_SHEATH)
        add(&equations, SHI_UNKNOWN_DEPTH, SHI_EQUATION_EDGE);
    else if (!shi_shape_falls(shape) && shi_source_is_unknown(problem))
        add(&equations, SHI_UNKNOWN_SOURCE, SHI_EQUATION_EDGE);
    return equations;
}

static double current_noise(const shi_trial *trial)
{
    const shi_problem *given = trial->problem->given;
    const shi_kinetic *sheath = trial->sheath;
    const double escaping = sheath->flux_escaping;
    const bool as_given = escaping == given->emission[SHI_THERMIONIC].strength;
    const double noise = FLUX_ROUNDING * ((as_given ? 0 : escaping) + sheath->flux_ion +
                                          sheath->flux_plasma * (1 + sheath->depth));
    return noise / shi_current_scale(given, sheath);
}

// In a very shallow sheath the electrons' slopes are large, and may nearly cancel.
static double edge_noise(const shi_trial *trial)
{
    const shi_kinetic *sheath = trial->sheath;
    if (shi_shape_falls(sheath->shape))
        return SLOPE_ROUNDING;
    return SLOPE_ROUNDING +
           DBL_EPSILON *
               fabs(sheath->plasma_density * trial->forms.plasma_moments.slope / sheath->ion_slope);
}

double shi_trial_noise(const shi_trial *trial, shi_equation equation)
{
    if (equation == SHI_EQUATION_CURRENT)
        return current_noise(trial);
    if (equation == SHI_EQUATION_EDGE)
        return edge_noise(trial);
    return trial->integral_noise / (trial->emission_cost + fabs(trial->sheath->integral_min));
}

// The wall's slope goes as the square root of the emission's distance from the limit, which would
// turn rounding into 1e-8. So within rounding of the limit, it is at the limit.
static bool is_at_limit(const shi_trial *trial)
{
    const shi_kinetic *sheath = trial->sheath;
    if (sheath->shape == SHEATH_SHAPE_ION_SHEATH)
        return trial->x[SHI_UNKNOWN_GAIN] == 0 &&
               fabs(sheath->integral_min) <= 2 * trial->integral_noise;
    return sheath->phi_wall < 0 && fabs(sheath->rise) /
                                           shi_min(trial->problem->coldest, sheath->depth) *
                                           trial->emission_cost <=
                                       2 * trial->integral_noise;
}

void shi_trial_finish(shi_trial *trial)
{
    shi_kinetic *sheath = trial->sheath;
    if (shi_shape_falls(sheath->shape)) {
        sheath->integral_min = sheath->integral_edge;
        return;
    }
    const double gain = trial->x[SHI_UNKNOWN_GAIN];
    const bool solved =
        sheath->shape == SHEATH_SHAPE_VIRTUAL_CATHODE || trial->problem->at_limit || gain > 0;
    const double wanted = shi_integral_of_gain(trial->problem->given, gain);
    if (solved && !(fabs(sheath->integral_min - wanted) <=
                    FIELD_MISSED * (trial->emission_cost + wanted) + 8 * trial->integral_noise))
        return;
    if (is_at_limit(trial)) {
        sheath->shape = SHEATH_SHAPE_ION_SHEATH;
        trial->x[SHI_UNKNOWN_RISE] = 0;
        trial->jacobian.known = false;
        shi_trial_evaluate(trial);
        sheath->integral_min = 0;
    } else if (solved) {
        // Near the limit the gain fixes the field better than the cancelling charges do.
        sheath->integral_min = wanted;
    }
}
