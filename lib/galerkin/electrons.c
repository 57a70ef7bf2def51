// The electrons' supplies and densities at a trial potential.
#include "galerkin/poisson.h"

#include "core/schottky.h"

// Derivatives by the inputs are differences over this many e-foldings of the coldest electrons.
static const double difference_step = 1e-5;
// A height above the minimum counts as at least this, where a density's derivative is infinite.
static const double least_height = 1e-18;
// A change of one e-folding in a density of 1 counts as this change in the potential.
static const double log_weight = 0.3;
// Odds that have gained this many e-foldings are certainty.
static const double most_folds = 50;

bool shi_electrons_exist(const shi_poisson *poisson, int kind)
{
    const shi_problem *problem = poisson->problem;
    if (kind >= SHI_EMISSION_KINDS)
        return problem->plasma[kind - SHI_EMISSION_KINDS].share > 0;
    return problem->emission[kind].strength > 0 ||
           (kind == SHI_THERMIONIC && (poisson->at_limit || problem->schottky > 0));
}

// Returns the secondaries that they release.
static double supply_plasma(const shi_poisson *poisson, const double *input, int own,
                            shi_supply *supply)
{
    const shi_problem *problem = poisson->problem;
    const shi_gyration *gyration = poisson->gyration;
    const int kind = SHI_EMISSION_KINDS + own;
    const double coldness = problem->plasma[own].coldness;
    const double whole = problem->plasma[own].share * exp(input[SHI_LOG_DENSITY]);
    shi_population *population = supply->population + kind;
    *population = (shi_population){
        poisson->boltzmann ? SHI_BOLTZMANN_ELECTRONS : SHI_PLASMA_ELECTRONS, coldness, whole,
        whole * exp(coldness * input[SHI_PHI_MIN]) / 2, 1 - problem->reflection};
    const double arriving =
        shi_electron_flux(population) * (gyration ? gyration->passing[kind] : 1);
    supply->kept += supply->crossing[kind] = population->absorbed * arriving;
    if (whole == 0)
        return 0;
    return arriving *
           (gyration ? gyration->yield[own]
                     : shi_mean_yield(problem, coldness, input[SHI_PHI_WALL] - input[SHI_PHI_MIN]));
}

// Models how the escaping share follows the wall's slope, and is 1 at the slope that the orbits
// saw. Without it, an iteration in a magnetic field overshoots the space-charge limit from either
// side.
static double extraction(const shi_poisson *poisson, int kind, double slope)
{
    const shi_gyration *gyration = poisson->gyration;
    if (!gyration || gyration->passing[kind] >= 1)
        return 1;
    const double share = gyration->passing[kind];
    const double folds = gyration->pull * sqrt(poisson->problem->emission[kind].coldness) *
                         (fmax(slope, 0) - fmax(gyration->slope[kind], 0));
    return 1 / (share + (1 - share) * exp(-fmin(folds, most_folds)));
}

static shi_supply supply_at(const shi_poisson *poisson, const double *input)
{
    const shi_problem *problem = poisson->problem;
    const shi_emission *given = problem->emission;
    const double ions = exp(input[SHI_LOG_ION_FLUX]);
    shi_supply supply = {.emitted[SHI_PHOTO] = given[SHI_PHOTO].strength};
    for (int own = 0; own < SHI_PLASMA_KINDS; own++)
        supply.emitted[SHI_SECONDARY] += supply_plasma(poisson, input, own, &supply);
    supply.emitted[SHI_ION_INDUCED] =
        given[SHI_ION_INDUCED].strength * ions * poisson->ions_per_charge;
    if (poisson->at_limit) {
        supply.emitted[SHI_THERMIONIC] = exp(input[SHI_WALL_FIELD]);
        supply.slope = poisson->limit_slope;
    } else {
        const shi_schottky_point field = shi_schottky_at(problem, input[SHI_WALL_FIELD]);
        supply.slope = field.slope;
        supply.emitted[SHI_THERMIONIC] = problem->schottky > 0
                                             ? exp(problem->log_thermionic + field.log_gain)
                                             : given[SHI_THERMIONIC].strength;
    }
    const double factor = exp(poisson->log_emission - poisson->feedback * input[SHI_LOG_ION_FLUX]);
    for (int kind = 0; kind < SHI_EMISSION_KINDS; kind++) {
        supply.emitted[kind] *= factor;
        const double emitted = supply.emitted[kind] * extraction(poisson, kind, supply.slope);
        const double over =
            emitted * exp(given[kind].coldness * (input[SHI_PHI_MIN] - input[SHI_PHI_WALL]));
        supply.population[kind] = shi_emitted_population(given[kind].coldness, emitted, over);
        supply.escaping += supply.crossing[kind] =
            over * (poisson->gyration ? poisson->gyration->passing[kind] : 1);
    }
    const double current =
        problem->net_current * (problem->net_current > 0 ? exp(poisson->log_emission) : 1);
    supply.mismatch =
        problem->wall == SHEATH_WALL_BIASED
            ? input[SHI_PHI_WALL] - problem->phi_wall
            : log((supply.kept + fmax(current, 0)) / (supply.escaping + ions + fmax(-current, 0)));
    return supply;
}

static void find_rates(shi_poisson *poisson)
{
    const shi_supply *base = &poisson->supply;
    double coldest = 1;
    for (int kind = 0; kind < SHI_EMISSION_KINDS; kind++)
        coldest = fmax(coldest, base->emitted[kind] > 0 ? base->population[kind].coldness : 1);
    for (int i = 0; i < SHI_INPUTS; i++) {
        double input[SHI_INPUTS];
        memcpy(input, poisson->input, sizeof input);
        input[i] += difference_step / (i < SHI_SCALARS ? 1 : coldest);
        const double step = input[i] - poisson->input[i];
        const shi_supply moved = supply_at(poisson, input);
        for (int kind = 0; kind < SHI_ELECTRON_KINDS; kind++) {
            const double ratio = moved.population[kind].crossing / base->population[kind].crossing;
            poisson->rate[kind][i] =
                isnormal(base->population[kind].crossing) ? log(ratio) / step : 0;
        }
        poisson->rate[SHI_SLOPE_RATE][i] = (moved.slope - base->slope) / step;
        poisson->rate[SHI_MISMATCH_RATE][i] = (moved.mismatch - base->mismatch) / step;
    }
    // This holds even where the density at the minimum underflows.
    for (int kind = SHI_EMISSION_KINDS; kind < SHI_ELECTRON_KINDS; kind++) {
        poisson->rate[kind][SHI_LOG_DENSITY] = 1;
        poisson->rate[kind][SHI_PHI_MIN] = base->population[kind].coldness;
    }
}

void shi_poisson_set(shi_poisson *poisson, const double *x, bool rates)
{
    memmove(poisson->phi.coefficient, x, poisson->rows * sizeof *x);
    shi_spline_update(&poisson->phi);
    poisson->lowest = shi_spline_lowest(&poisson->phi);
    memcpy(poisson->input, x + poisson->rows, SHI_SCALARS * sizeof *x);
    poisson->input[SHI_PHI_WALL] = x[0];
    poisson->input[SHI_PHI_MIN] = shi_spline_value(&poisson->phi, poisson->lowest);
    poisson->supply = supply_at(poisson, poisson->input);
    if (rates)
        find_rates(poisson);
}

shi_electrons shi_electrons_at(const shi_poisson *poisson, const shi_population *population,
                               double phi, bool inside)
{
    const shi_level level = {phi, shi_max(phi - poisson->input[SHI_PHI_MIN], least_height), 0,
                             poisson->input[SHI_PHI_WALL] - phi};
    const shi_region region = {inside ? SHEATH_SIDE_WALL : SHEATH_SIDE_PLASMA, false};
    shi_term terms[SHI_POPULATION_TERMS];
    const int count = shi_population_terms(population, region, level, terms);
    shi_electrons sum = {0};
    for (const shi_term *term = terms; term < terms + count; term++) {
        sum.density += term->value;
        sum.slope += term->slope;
        if (term->kind == SHI_TERM_WHOLE)
            continue;
        const double weight = count == 1 ? 2 - population->absorbed : -population->absorbed;
        sum.one_way = term->value / weight;
        sum.one_way_slope = term->slope / weight;
    }
    return sum;
}

double shi_poisson_step_size(const shi_poisson *poisson, const double *step)
{
    double size = 0, change[SHI_INPUTS] = {[SHI_PHI_WALL] = step[0]};
    for (size_t i = 0; i < poisson->rows; i++)
        size = shi_max(size, fabs(step[i]));
    memcpy(change, step + poisson->rows, SHI_SCALARS * sizeof *step);
    change[SHI_PHI_MIN] = shi_spline_combine(&poisson->phi, poisson->lowest, step);
    for (int kind = 0; kind < SHI_ELECTRON_KINDS; kind++) {
        double folds = 0;
        for (int i = 0; i < SHI_INPUTS; i++)
            folds += poisson->rate[kind][i] * change[i];
        if (poisson->supply.population[kind].whole > 0)
            size = shi_max(size, log_weight * fabs(folds));
    }
    return size;
}
