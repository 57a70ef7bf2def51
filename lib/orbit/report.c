// Turns a steady state into the solution type that all models share.
#include "orbit/report.h"

#include "numerics/elementary.h"

// Over this fraction of r, a series of SHI_PIECE_TERMS terms holds a cubic in y to about 1e-13.
static const double widest_piece = 0.05;

static void multiply(double series[SHI_PIECE_TERMS], const double factor[SHI_PIECE_TERMS])
{
    for (int k = SHI_PIECE_TERMS - 1; k >= 0; k--) {
        double sum = 0;
        for (int j = 0; j <= k; j++)
            sum += series[j] * factor[k - j];
        series[k] = sum;
    }
}

// The Taylor series of a cell's z about a distance.
static void expand_z(const shi_state *state, size_t cell, double distance,
                     double z[SHI_PIECE_TERMS])
{
    const sheath_orbit_params *params = &state->params;
    const double width = shi_spline_width(&state->potential, cell);
    const double r = params->radius + distance;
    z[0] = (shi_orbit_coordinate(params, distance) - state->potential.knot[cell]) / width;
    z[1] = shi_orbit_stretch(params, params->radius / r) / width;
    for (int k = 2; k < SHI_PIECE_TERMS; k++)
        z[k] = shi_orbit_is_planar(params) ? 0 : -z[k - 1] * (k + 1) / (k * r);
}

static bool append_piece(const shi_state *state, size_t cell, double start, double end,
                         shi_curve *curve)
{
    const double *piece = state->potential.piece[cell];
    const double origin = (start + end) / 2;
    double z[SHI_PIECE_TERMS];
    expand_z(state, cell, origin, z);
    double series[SHI_PIECE_TERMS] = {0};
    for (int j = 3; j > 0; j--) {
        series[0] += piece[j];
        multiply(series, z);
    }
    return shi_curve_append(curve, end, origin, piece[0], SHI_PIECE_TERMS, series);
}

static bool fill_curve(const shi_state *state, shi_curve *curve)
{
    const sheath_orbit_params *params = &state->params;
    const size_t cells = state->potential.cells;
    double start = 0;
    for (size_t cell = 0; cell < cells; cell++) {
        const double end = cell + 1 == cells && !shi_orbit_is_unbounded(params)
                               ? params->gap
                               : shi_orbit_distance(params, state->potential.knot[cell + 1]);
        while (start < end) {
            const double widest =
                shi_orbit_is_planar(params) ? INFINITY : widest_piece * (params->radius + start);
            const double next = shi_min(start + widest, end);
            if (!append_piece(state, cell, start, next, curve))
                return false;
            start = next;
        }
    }
    if (shi_orbit_is_unbounded(params))
        curve->tail = (shi_tail){.power = params->geometry, .reach = params->radius + start};
    return true;
}

static double distance_of(const shi_state *state, shi_location place)
{
    const sheath_orbit_params *params = &state->params;
    const double y = shi_spline_position(&state->potential, place);
    const double distance = shi_orbit_distance(params, y);
    return shi_orbit_is_unbounded(params) ? distance : shi_min(distance, params->gap);
}

static sheath_summary summarise(const shi_state *state)
{
    const sheath_orbit_params *params = &state->params;
    const shi_hull_point lowest = shi_state_lowest(state);
    const double distance_min = distance_of(state, lowest.place);
    const double length = shi_orbit_is_unbounded(params) ? INFINITY : params->gap;
    const double phi_wall = state->potential.coefficient[0];
    const bool cathode = params->emission > 0 && lowest.value < shi_min(phi_wall, -1e-12);
    const shi_crossing emitted = shi_state_crossing(state, SHI_EMITTED, 0, NULL);
    const shi_crossing plasma = shi_state_crossing(state, SHI_PLASMA, 0, NULL);
    const shi_crossing ions = shi_state_crossing(state, SHI_IONS, 0, NULL);
    return (sheath_summary){
        .geometry = params->geometry,
        .regime = cathode ? SHEATH_SPACE_CHARGE_LIMITED : SHEATH_TEMPERATURE_LIMITED,
        .radius = params->radius,
        .length = length,
        .mach = params->mach,
        .phi_wall = phi_wall,
        .phi_min = lowest.value,
        .slope_wall = state->potential.piece[0][1] / shi_spline_width(&state->potential, 0) *
                      shi_orbit_stretch(params, 1),
        .distance_min = distance_min,
        .plasma_density = params->plasma_density,
        .flux_escaping = exp(emitted.log_flux),
        .flux_plasma = exp(plasma.log_flux),
        .flux_ion = exp(ions.log_flux),
        .energy_escaping = emitted.energy,
        .energy_plasma = plasma.energy,
        .energy_ion = ions.energy};
}

static void densities(const sheath_solution *solution, size_t count, const double *distance,
                      const double *phi, shi_densities out)
{
    (void)phi; // the hulls need the spline's own value, to the last bit
    const shi_state *state = solution->storage;
    double *const outputs[SHI_SPECIES_COUNT] = {out.emitted, out.plasma, out.ion};
    for (size_t i = 0; i < count; i++) {
        const shi_hull_point at =
            shi_state_point(state, shi_orbit_coordinate(&state->params, distance[i]));
        for (shi_species species = 0; species < SHI_SPECIES_COUNT; species++)
            if (outputs[species])
                outputs[species][i] = shi_state_density(state, species, at);
    }
}

sheath_status shi_orbit_report(shi_state *state, double estimate, sheath_solution *solution,
                               sheath_error *error)
{
    solution->storage = state;
    solution->densities = densities;
    solution->summary = summarise(state);
    solution->summary.error_estimate = estimate;
    return fill_curve(state, &solution->potential) ? SHEATH_OK : SHI_NO_MEMORY(error);
}
