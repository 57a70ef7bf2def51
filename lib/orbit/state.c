#include "orbit/state.h"

#include "core/plasma.h"

#include <stdlib.h>

shi_state *shi_state_create(const sheath_orbit_params *params, shi_simd simd, size_t cells)
{
    shi_state *state = calloc(1, sizeof *state + shi_spline_bytes(cells) +
                                     SHI_SPECIES_COUNT * shi_hull_bytes(cells));
    if (!state)
        return NULL;
    state->params = *params;
    state->simd = simd;
    state->potential = shi_spline_in(state + 1, cells);
    state->potential.knot[cells + 1] = 0; // the outer cell reaches infinity
    char *memory = (char *)(state + 1) + shi_spline_bytes(cells);
    for (size_t species = 0; species < SHI_SPECIES_COUNT; species++) {
        state->maxwellian[species] = (shi_maxwellian){
            .hull = shi_hull_in(memory + species * shi_hull_bytes(cells), &state->potential,
                                species == SHI_IONS ? 1 : -1, species == SHI_EMITTED ? 1 : -1),
            .geometry = (sheath_geometry)params->geometry,
            .simd = simd,
            .inverse_temperature = 1};
    }
    return state;
}

void shi_state_update(shi_state *state)
{
    const sheath_orbit_params *params = &state->params;
    shi_maxwellian *maxwellian = state->maxwellian;
    maxwellian[SHI_EMITTED].inverse_temperature = params->temperature_ratio;
    maxwellian[SHI_EMITTED].density = params->emission * sqrt(params->temperature_ratio);
    maxwellian[SHI_PLASMA].density = params->plasma_density;
    if (params->ions == SHEATH_IONS_MAXWELLIAN) {
        maxwellian[SHI_IONS].inverse_temperature = 1 / params->ion_temperature;
        maxwellian[SHI_IONS].density = 1;
    }

    for (size_t species = 0; species < SHI_SPECIES_COUNT; species++)
        maxwellian[species].smooth = state->smooth;
    shi_spline_update(&state->potential);
    const size_t cells = state->potential.cells;
    const shi_hull_point wall = {{0, 0}, state->potential.coefficient[0]};
    const shi_hull_point outside = {{shi_orbit_is_unbounded(params) ? cells : cells - 1, 1}, 0};
    shi_maxwellian_trace(&maxwellian[SHI_EMITTED], wall, outside);
    shi_maxwellian_trace(&maxwellian[SHI_PLASMA], outside, wall);
    shi_maxwellian_trace(&maxwellian[SHI_IONS], outside, wall);
}

shi_hull_point shi_state_point(const shi_state *state, double y)
{
    const shi_spline *spline = &state->potential;
    const double end = spline->knot[spline->cells];
    if (y > end && shi_orbit_is_unbounded(&state->params)) {
        // Infinity itself is the plasma's source, and no point may fall on it.
        const double z = shi_min(1 - y / end, 1 - 1e-9);
        const double spread = shi_orbit_area(&state->params, sqrt(1 - z));
        return (shi_hull_point){{spline->cells, z},
                                spline->coefficient[spline->cells + 2] / spread};
    }
    const shi_location place = shi_spline_locate(spline, shi_min(y, end));
    return (shi_hull_point){place, shi_spline_value(spline, place)};
}

shi_hull_point shi_state_lowest(const shi_state *state)
{
    const shi_hull_point peak = state->maxwellian[SHI_PLASMA].crossing->peak;
    return (shi_hull_point){peak.place, 0 - peak.value};
}

shi_hull_point shi_state_highest(const shi_state *state)
{
    return state->maxwellian[SHI_IONS].crossing->peak;
}

double shi_state_amplitude(const shi_state *state)
{
    const double range = shi_state_highest(state).value - shi_state_lowest(state).value;
    return shi_min(shi_max(range, 1e-3), 1);
}

double shi_state_ignored_barrier(const shi_state *state)
{
    double most = 0;
    for (size_t k = 0; k < 4 * state->potential.cells; k++) {
        const shi_location place = {k / 4, (double)(k % 4) / 4};
        const shi_hull_point at = {place, shi_spline_value(&state->potential, place)};
        for (size_t species = 0; species < SHI_SPECIES_COUNT; species++)
            if (state->maxwellian[species].density > 0)
                most =
                    shi_max(most, shi_maxwellian_ignored_barrier(&state->maxwellian[species], at));
    }
    return most;
}

// The beam's flux at y, over its density times its speed as it enters.
static double beam_focusing(const shi_state *state, double y)
{
    const sheath_orbit_params *params = &state->params;
    const double entry = params->radius / (params->radius + params->gap);
    return shi_orbit_is_planar(params)
               ? 1
               : shi_orbit_area(params, entry / shi_orbit_nearness(params, y));
}

static double beam_density(const shi_state *state, shi_hull_point at)
{
    const double y = shi_spline_position(&state->potential, at.place);
    const double mach = state->params.mach;
    return beam_focusing(state, y) * shi_ion_density(1 / (mach * mach), at.value);
}

static bool is_beam(const shi_state *state, shi_species species)
{
    return species == SHI_IONS && state->params.ions == SHEATH_IONS_COLD;
}

double shi_state_density(const shi_state *state, shi_species species, shi_hull_point at)
{
    if (is_beam(state, species))
        return beam_density(state, at);
    const shi_maxwellian *maxwellian = &state->maxwellian[species];
    return maxwellian->density > 0 ? shi_maxwellian_density(maxwellian, at) : 0;
}

shi_load shi_state_load(shi_state *state, shi_location place, double *gradient)
{
    const shi_hull_point at = {place, shi_spline_value(&state->potential, place)};
    shi_load load = {0, 0};
    for (size_t species = 0; species < SHI_SPECIES_COUNT; species++) {
        shi_maxwellian *maxwellian = &state->maxwellian[species];
        if (maxwellian->density == 0)
            continue;
        const double density =
            shi_maxwellian_linearise(maxwellian, at, -maxwellian->hull.sign, gradient);
        load.charge -= maxwellian->hull.sign * density;
        load.screening += density / shi_maxwellian_energy(maxwellian, at);
    }
    if (is_beam(state, SHI_IONS)) {
        const double density = beam_density(state, at);
        const double response =
            density / (2 * (shi_orbit_stopping_potential(&state->params) - at.value));
        shi_spline_scatter_value(&state->potential, place, -response, gradient);
        load.charge -= density;
        load.screening += response;
    }
    return load;
}

shi_crossing shi_state_crossing(const shi_state *state, shi_species species, double weight,
                                double *gradient)
{
    const double mach = state->params.mach;
    if (is_beam(state, species))
        return (shi_crossing){.log_flux =
                                  log(mach * beam_focusing(state, state->potential.knot[0])),
                              .energy = mach * mach / 2 - state->potential.coefficient[0]};
    const shi_maxwellian *maxwellian = &state->maxwellian[species];
    if (maxwellian->density == 0)
        return (shi_crossing){.log_flux = -INFINITY};
    shi_crossing crossing = shi_maxwellian_crossing(maxwellian, weight, gradient);
    const double unit = species == SHI_IONS ? 2 * SHI_PI : 1;
    crossing.log_flux += log(maxwellian->density / sqrt(unit * maxwellian->inverse_temperature));
    return crossing;
}
