#include "orbit/nonlinear/boundary.h"

#include "numerics/elementary.h"

// A yield that vanishes for every electron still needs a logarithm.
static const double least_yield = 1e-30;

// The logarithm of a sum, with its derivative by the unknowns.
typedef struct log_sum {
    double value;
    double *gradient;
} log_sum;

static log_sum start_sum(const shi_state *state, double constant, double *gradient)
{
    if (gradient)
        memset(gradient, 0, shi_state_order(state) * sizeof *gradient);
    return (log_sum){log(constant), gradient};
}

// Adds `factor` times a population's flux in the electrons' unit.
static void add_flux(const shi_state *state, size_t index, double factor,
                     const shi_flux_weight *weight, log_sum *sum, double *scratch)
{
    factor /= sqrt(state->populations.member[index].mass_ratio);
    if (factor == 0)
        return;
    const double term = log(factor) + shi_state_crossing(state, index, weight, scratch).log_flux;
    const double total = shi_log_sum(sum->value, term);
    const double old_share = exp(sum->value - total), share = exp(term - total);
    for (size_t i = 0; sum->gradient && i < shi_state_order(state); i++)
        sum->gradient[i] = old_share * sum->gradient[i] + share * scratch[i];
    sum->value = total;
}

double shi_current_mismatch(const shi_state *state, double *row, double *scratch)
{
    const size_t order = shi_state_order(state);
    const double current = state->stage.net_current;
    log_sum gain = start_sum(state, shi_max(current, 0), row);
    log_sum loss = start_sum(state, shi_max(-current, 0), scratch + order);
    for (size_t i = 0; i < state->populations.count; i++) {
        const shi_orbit_population *member = state->populations.member + i;
        add_flux(state, i, member->charge * member->absorbed, NULL,
                 member->family == SHI_PLASMA ? &gain : &loss, scratch);
    }
    for (size_t i = 0; i < order; i++)
        row[i] -= loss.gradient[i];
    return gain.value - loss.value;
}

// Above the least energy for its angular momentum, an electron's energy has a gamma distribution.
typedef struct spectrum {
    const shi_problem *problem;
    sheath_geometry geometry; // the shape parameter is 2, 3/2 or 1
    double temperature;
} spectrum;

// The share of that distribution above `e` temperatures, and that share's integral from there on.
static double share_above(sheath_geometry geometry, double e, double *integral)
{
    const double height = shi_exp(-e);
    if (geometry != SHEATH_CYLINDRICAL) {
        const double planar = geometry == SHEATH_CARTESIAN;
        *integral = (1 + planar * (1 + e)) * height;
        return (1 + planar * e) * height;
    }
    const double density = 2 * sqrt(e / SHI_PI) * height;
    const double share = height * shi_erfcx(sqrt(e)) + density;
    *integral = (1.5 - e) * share + e * density;
    return share;
}

// By parts: each rise of the yield counts for the electrons that lie above it.
static double mean_yield(const void *data, double least, double *slope)
{
    const spectrum *s = data;
    const shi_yield_table *table = &s->problem->yields;
    double mean = shi_yield_at(s->problem, least);
    double share = 1, integral = 0;
    *slope = 0;
    for (size_t i = 0; i < table->count; i++) {
        const double before = share, integral_before = integral;
        const double e = shi_max(table->energy[i] - least, 0) / s->temperature;
        share = share_above(s->geometry, e, &integral);
        if (i == 0 || e == 0)
            continue;
        const double rise =
            (table->yield[i] - table->yield[i - 1]) / (table->energy[i] - table->energy[i - 1]);
        mean += rise * s->temperature * (integral_before - integral);
        *slope += rise * (before - share);
    }
    return shi_max(mean, least_yield);
}

// The flux of a family that arrives, weighted by any table of yields.
static double log_arrivals(const shi_state *state, shi_family family, double *row, double *scratch)
{
    const shi_problem *problem = &state->populations.orbit->problem;
    log_sum sum = start_sum(state, 0, row);
    for (size_t i = 0; i < state->populations.count; i++) {
        const shi_orbit_population *member = state->populations.member + i;
        const spectrum arriving = {problem, state->domain.geometry, member->temperature};
        const shi_flux_weight weight = {mean_yield, &arriving, problem->yields.energy,
                                        problem->yields.count};
        const bool tabulated = family == SHI_PLASMA && problem->yields.count > 0;
        if (member->family == family)
            add_flux(state, i, 1, tabulated ? &weight : NULL, &sum, scratch);
    }
    return sum.value;
}

void shi_supplies_start(shi_state *state)
{
    for (size_t unknown = 0; unknown < state->populations.unknowns; unknown++) {
        const shi_supply supply = state->populations.supply[unknown];
        double *value = state->stage.supply + unknown;
        if (supply == SHI_SUPPLY_SECONDARY)
            *value = log_arrivals(state, SHI_PLASMA, NULL, NULL);
        else if (supply == SHI_SUPPLY_ION_INDUCED)
            *value = log_arrivals(state, SHI_IONS, NULL, NULL);
        else if (supply == SHI_SUPPLY_SCHOTTKY)
            *value = shi_min(shi_state_wall_slope(state, NULL), 0);
    }
    shi_state_update(state);
}

// Any other flux of radial ions would leave a standing wave on the far potential's power law.
static double tail_mismatch(const shi_state *state, double *row)
{
    const shi_spline *spline = &state->potential;
    const size_t cell = spline->cells - 1;
    const double rate = shi_state_tail_power(state) * shi_spline_width(spline, cell) /
                        (-2 * shi_spline_width(spline, cell + 1));
    const double phi = spline->coefficient[cell + 3];
    shi_basis_slopes(spline->basis[cell], 1, row + cell);
    row[cell + 3] -= rate;
    for (size_t k = 0; k < 4; k++)
        row[cell + k] /= phi;
    return shi_cubic_slope(spline->piece[cell], 1) / phi - rate;
}

double shi_supply_mismatch(const shi_state *state, size_t unknown, double *row, double *scratch)
{
    const shi_supply supply = state->populations.supply[unknown];
    const double value = state->stage.supply[unknown];
    double *own = row + state->potential.cells + 3 + unknown;
    if (supply == SHI_SUPPLY_SECONDARY || supply == SHI_SUPPLY_ION_INDUCED) {
        const shi_family family = supply == SHI_SUPPLY_SECONDARY ? SHI_PLASMA : SHI_IONS;
        const double arrivals = log_arrivals(state, family, row, scratch);
        *own -= 1;
        return arrivals - value;
    }
    memset(row, 0, shi_state_order(state) * sizeof *row);
    if (supply == SHI_SUPPLY_SCHOTTKY) {
        const shi_schottky_point point = shi_schottky_at(&state->populations.orbit->problem, value);
        *own = -point.slope_rate;
        return shi_state_wall_slope(state, row) - point.slope;
    }
    if (supply == SHI_SUPPLY_RADIAL)
        return tail_mismatch(state, row);
    if (state->stage.at_limit)
        return shi_state_wall_slope(state, row);
    *own = 1;
    return 0;
}
