#include "orbit/density/state.h"

#include "numerics/elementary.h"

#include <stdlib.h>

// Errors are measured against a potential's range, but not against less than this.
static const double least_amplitude = 1e-3;

static double charge_sign(shi_family family)
{
    return family == SHI_IONS ? 1 : -1;
}

shi_state *shi_state_create(const shi_populations *populations, const shi_stage *stage,
                            size_t cells)
{
    shi_state *state =
        malloc(sizeof *state + shi_spline_bytes(cells) + SHI_FAMILIES * shi_hull_bytes(cells));
    if (!state)
        return NULL;
    state->populations = *populations;
    state->domain = populations->orbit->domain;
    state->simd = populations->orbit->base.simd;
    state->stage = *stage;
    state->potential = shi_spline_in(state + 1, cells);
    state->potential.knot[cells + 1] = shi_domain_infinity(&state->domain);
    char *memory = (char *)(state + 1) + shi_spline_bytes(cells);
    for (shi_family family = 0; family < SHI_FAMILIES; family++)
        state->hull[family] =
            shi_hull_in(memory + family * shi_hull_bytes(cells), &state->potential,
                        charge_sign(family), family == SHI_EMITTED ? 1 : -1);
    for (size_t i = 0; i < populations->count; i++) {
        const shi_orbit_population *member = populations->member + i;
        state->maxwellian[i] =
            (shi_maxwellian){.hull = state->hull + member->family,
                             .geometry = state->domain.geometry,
                             .simd = state->simd,
                             .inverse_temperature = member->charge / member->temperature,
                             .absorbed = member->absorbed};
    }
    return state;
}

void shi_state_get(const shi_state *state, double *unknowns)
{
    const size_t count = state->potential.cells + 3;
    memcpy(unknowns, state->potential.coefficient, count * sizeof *unknowns);
    memcpy(unknowns + count, state->stage.supply, state->populations.unknowns * sizeof *unknowns);
}

void shi_state_set(shi_state *state, const double *unknowns)
{
    const size_t count = state->potential.cells + 3;
    memcpy(state->potential.coefficient, unknowns, count * sizeof *unknowns);
    memcpy(state->stage.supply, unknowns + count, state->populations.unknowns * sizeof *unknowns);
}

double shi_stage_log_density(const shi_stage *stage, const shi_populations *populations,
                             size_t index, double *rate)
{
    const shi_orbit_population *member = populations->member + index;
    double gain = member->supply == SHI_SUPPLY_GIVEN ? 0 : stage->supply[member->unknown];
    double gain_rate = member->supply != SHI_SUPPLY_GIVEN;
    if (member->supply == SHI_SUPPLY_SCHOTTKY) {
        const shi_schottky_point point = shi_schottky_at(&populations->orbit->problem, gain);
        gain = point.log_gain;
        gain_rate = point.log_gain_rate;
    }
    if (rate)
        *rate = gain_rate;
    const bool staged = member->family == SHI_EMITTED && member->kind <= SHI_PHOTO;
    return member->log_density + gain + (staged ? stage->log_emission : 0);
}

// A spline is monotonic wherever its coefficients are.
static void find_trend(shi_state *state)
{
    const double *coefficient = state->potential.coefficient;
    size_t i = state->potential.cells + 2;
    state->trend = (coefficient[i] != 0 ? coefficient[i] : coefficient[i - 1]) < 0 ? 1 : -1;
    while (i > 0 && state->trend * (coefficient[i] - coefficient[i - 1]) >= 0)
        i--;
    state->trend_start = shi_domain_is_planar(&state->domain) ? SIZE_MAX : i;
}

void shi_state_update(shi_state *state)
{
    const shi_populations *populations = &state->populations;
    for (size_t i = 0; i < populations->count; i++)
        state->maxwellian[i].log_density =
            shi_stage_log_density(&state->stage, populations, i, NULL);
    shi_spline_update(&state->potential);
    find_trend(state);
    const size_t cells = state->potential.cells;
    const double phi = state->potential.coefficient[0];
    const shi_hull_point outside = {
        {shi_domain_is_unbounded(&state->domain) ? cells : cells - 1, 1}, 0};
    if (populations->count > 0 && populations->member->family == SHI_EMITTED)
        shi_hull_build(state->hull + SHI_EMITTED, (shi_hull_point){{0, 0}, -phi}, outside);
    shi_hull_build(state->hull + SHI_PLASMA, outside, (shi_hull_point){{0, 0}, -phi});
    shi_hull_build(state->hull + SHI_IONS, outside, (shi_hull_point){{0, 0}, phi});
}

shi_hull_point shi_state_point(const shi_state *state, double y)
{
    const shi_spline *spline = &state->potential;
    const double end = spline->knot[spline->cells];
    if (y > end && shi_domain_is_unbounded(&state->domain)) {
        // Infinity itself is the plasma's source, and no point may fall on it.
        const double z = shi_min((y - end) / shi_spline_width(spline, spline->cells), 1 - 1e-9);
        const double fall = pow(1 - z, shi_state_tail_power(state) / 2.0);
        return (shi_hull_point){{spline->cells, z}, spline->coefficient[spline->cells + 2] * fall};
    }
    const shi_location place = shi_spline_locate(spline, shi_min(y, end));
    return (shi_hull_point){place, shi_spline_value(spline, place)};
}

shi_hull_point shi_state_lowest(const shi_state *state)
{
    const shi_hull_point peak = state->hull[SHI_PLASMA].last->peak;
    return (shi_hull_point){peak.place, 0 - peak.value};
}

shi_hull_point shi_state_highest(const shi_state *state)
{
    return state->hull[SHI_IONS].last->peak;
}

double shi_state_amplitude(const shi_state *state)
{
    const double range = shi_state_highest(state).value - shi_state_lowest(state).value;
    return shi_min(shi_max(range, least_amplitude), 1);
}

bool shi_state_returns_to_a_barrier(const shi_state *state)
{
    const shi_spline *spline = &state->potential;
    bool risen = false;
    for (size_t k = 1; k < spline->cells + 3; k++) {
        const double rise = spline->coefficient[k] - spline->coefficient[k - 1];
        if (risen && rise < 0)
            return true;
        risen = risen || rise > 0;
    }
    return risen && spline->coefficient[0] > 0;
}

bool shi_state_has_twin_wells(const shi_state *state)
{
    const double *phi = state->potential.coefficient;
    const double level = shi_state_lowest(state).value / 2;
    int wells = 0;
    for (size_t k = 1; k < state->potential.cells + 2; k++)
        wells += phi[k] < level && phi[k] < phi[k - 1] && phi[k] < phi[k + 1];
    return wells > 1;
}

double shi_state_wall_slope(const shi_state *state, double gradient[2])
{
    const shi_spline *spline = &state->potential;
    const double scale = shi_domain_dy_dr(&state->domain, 1) / shi_spline_width(spline, 0);
    for (size_t k = 0; gradient && k < 2; k++)
        gradient[k] = scale * spline->basis[0][4 + k];
    return scale * spline->piece[0][1];
}

static double beam_density(const shi_state *state, size_t index, shi_hull_point at)
{
    const double area = shi_domain_area(&state->domain, shi_state_nearness(state, at.place));
    return exp(state->maxwellian[index].log_density) /
           (area * sqrt(state->populations.stopping_potential - at.value));
}

// The highest barrier that a smooth state has at the end of `arrival`.
static shi_hull_point smooth_peak(const shi_hull *hull, const shi_hull_node *arrival)
{
    const shi_hull_point source = hull->node->start, highest = hull->last->peak;
    if (hull->direction * shi_spline_span(hull->spline, highest.place, arrival->start.place) > 0)
        return highest;
    return source.value > arrival->start.value ? source : arrival->start;
}

// Along a trend, a point is its own barrier for the repelled particles, and none for electrons that
// have passed a virtual cathode. That saves finding a tangent. False if it does not apply.
static bool reach_by_trend(const shi_state *state, shi_family family, shi_hull_point at,
                           shi_hull_node *arrival)
{
    const shi_hull *hull = state->hull + family;
    const bool escaped =
        family == SHI_EMITTED && state->trend > 0 && hull->last->peak.place.cell < at.place.cell;
    const bool repelled = family == (state->trend > 0 ? SHI_PLASMA : SHI_IONS);
    if (at.place.cell < state->trend_start || at.place.cell >= state->potential.cells ||
        (!repelled && !escaped))
        return false;
    *arrival = (shi_hull_node){.parent = escaped ? hull->last : NULL,
                               .corner = true,
                               .start = at,
                               .slope = escaped ? -INFINITY : INFINITY,
                               .run = SHI_NO_RUN,
                               .peak = escaped ? hull->last->peak : at};
    return true;
}

// Returns how much of the highest barrier on the way is ignored.
static double reach(const shi_state *state, shi_family family, shi_hull_point at,
                    shi_hull_node arrival[2])
{
    at.value *= charge_sign(family);
    if (reach_by_trend(state, family, at, arrival))
        return 0;
    shi_hull_reach(state->hull + family, at, arrival);
    const double peak = arrival->peak.value;
    if (state->stage.smooth)
        arrival->peak = smooth_peak(state->hull + family, arrival);
    return peak - arrival->peak.value;
}

double shi_state_ignored_barrier(const shi_state *state)
{
    double most = 0;
    for (size_t k = 0; state->stage.smooth && k < 4 * state->potential.cells; k++) {
        const shi_location place = {k / 4, (double)(k % 4) / 4};
        const shi_hull_point at = {place, shi_spline_value(&state->potential, place)};
        shi_hull_node arrival[2];
        for (size_t i = 0; i < state->populations.count; i++)
            if (state->populations.member[i].temperature > 0)
                most =
                    shi_max(most, reach(state, state->populations.member[i].family, at, arrival));
    }
    return most;
}

double shi_state_density(const shi_state *state, shi_family family, shi_hull_point at)
{
    double density = 0;
    for (size_t i = 0; i < state->populations.count; i++) {
        const shi_orbit_population *member = state->populations.member + i;
        shi_hull_node arrival[2];
        if (member->family != family)
            continue;
        reach(state, family, at, arrival);
        density += member->charge * (member->temperature == 0
                                         ? beam_density(state, i, at)
                                         : shi_maxwellian_density(state->maxwellian + i, arrival));
    }
    return density;
}

// Adds `weight` times the derivative of the logarithm of a population's supply.
static void scatter_supply(const shi_state *state, size_t index, double weight, double *gradient)
{
    const shi_orbit_population *member = state->populations.member + index;
    if (member->supply == SHI_SUPPLY_GIVEN)
        return;
    double rate;
    shi_stage_log_density(&state->stage, &state->populations, index, &rate);
    gradient[state->potential.cells + 3 + member->unknown] += weight * rate;
}

shi_load shi_state_load(const shi_state *state, const shi_band_table *tables, shi_location place,
                        double *gradient)
{
    const shi_hull_point at = {place, shi_spline_value(&state->potential, place)};
    shi_load load = {0, 0, 0, 0};
    shi_hull_node arrival[2];
    const shi_orbit_population *reached = NULL; // the last for which `arrival` was made
    for (size_t i = 0; i < state->populations.count; i++) {
        const shi_orbit_population *member = state->populations.member + i;
        const shi_maxwellian *maxwellian = state->maxwellian + i;
        const double weight = -charge_sign(member->family) * member->charge;
        double density, energy; // the second is over the charge
        if (member->temperature == 0) {
            density = beam_density(state, i, at);
            energy = 2 * (state->populations.stopping_potential - at.value);
            load.response += weight * density / energy;
        } else {
            if (shi_maxwellian_is_absent(maxwellian, tables + i, at))
                continue;
            if (!reached || reached->family != member->family)
                reach(state, member->family, at, arrival);
            reached = member;
            density =
                shi_maxwellian_linearise(maxwellian, tables + i, arrival, weight, gradient, &load);
            const double peak = maxwellian->hull->ahead[place.cell]->peak.value;
            energy = 1 / maxwellian->inverse_temperature + shi_max(peak - arrival->start.value, 0);
        }
        scatter_supply(state, i, weight * density, gradient);
        load.charge += weight * density;
        load.screening += member->charge * density / energy;
    }
    shi_spline_scatter(&state->potential, place, load.response, gradient);
    return load;
}

shi_crossing shi_state_crossing(const shi_state *state, size_t index, const shi_flux_weight *weight,
                                double *gradient)
{
    const shi_orbit_population *member = state->populations.member + index;
    if (gradient)
        memset(gradient, 0, shi_state_order(state) * sizeof *gradient);
    shi_crossing crossing = {log(4 * SHI_PI * member->charge) / 2,
                             state->populations.stopping_potential -
                                 state->potential.coefficient[0]};
    if (member->temperature > 0) {
        crossing = shi_maxwellian_crossing(state->maxwellian + index, weight, gradient);
        crossing.log_flux += log(member->temperature) / 2;
    }
    if (gradient)
        scatter_supply(state, index, 1, gradient);
    crossing.log_flux += state->maxwellian[index].log_density;
    crossing.energy *= member->charge;
    return crossing;
}
