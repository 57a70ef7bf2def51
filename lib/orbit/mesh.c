#include "orbit/mesh.h"

#include "numerics/elementary.h"

#include <stdlib.h>

// A cell at a boundary spans at most this many screening lengths, and 1 / this much of the domain.
static const double boundary_width = 0.3, least_boundary_division = 30;
// No cell is wider than this share of its radius, or than the gap over this many.
static const double widest_over_radius = 0.3, least_cells = 6;
// One pass divides a cell's width by a factor within these; the wall's cell may shrink more.
static const double least_shrinkage = 0.7, most_shrinkage = 5, most_at_wall = 16;
// One pass moves the cut of an unbounded plasma out by at most this factor.
static const double most_extension = 30;

// A cell may be this much wider than its neighbour, as a fraction.
static const double grading = 0.33;

// Where an unbounded plasma is cut at the latest, in Debye lengths.
static const double farthest = 1e13;

// The width wanted in each of the old cells, and at each old knot once grading is allowed for.
typedef struct sizing {
    const sheath_orbit_params *params;
    size_t cells;
    double *distance;
    double *in_cell;
    double *at_knot;
} sizing;

// Densities have a square-root edge at a boundary, and may vary on a short Debye length there.
static void grade(sizing *sizes, const shi_orbit_solver *solver)
{
    const sheath_orbit_params *params = sizes->params;
    const double emitted = params->emission * pow(params->temperature_ratio, 1.5);
    const double widest = solver->extent / least_boundary_division;
    double *first = sizes->at_knot;
    double *last = sizes->at_knot + sizes->cells;
    *first = shi_min(widest, boundary_width / sqrt(solver->charge_scale *
                                                   (emitted + shi_orbit_screening(params))));
    *last = shi_orbit_is_unbounded(params)
                ? INFINITY
                : shi_min(widest, boundary_width /
                                      sqrt(solver->charge_scale * shi_orbit_screening(params)));
    for (size_t k = 1; k < sizes->cells; k++)
        first[k] = INFINITY;
    for (size_t k = 0; k < sizes->cells; k++) {
        const double rise = grading * (sizes->distance[k + 1] - sizes->distance[k]);
        first[k] = shi_min(first[k], sizes->in_cell[k]);
        first[k + 1] = shi_min(shi_min(first[k + 1], sizes->in_cell[k]), first[k] + rise);
    }
    for (size_t k = sizes->cells; k-- > 0;)
        first[k] = shi_min(first[k],
                           first[k + 1] + grading * (sizes->distance[k + 1] - sizes->distance[k]));
}

static double width_at(const sizing *sizes, size_t cell, double distance)
{
    const sheath_orbit_params *params = sizes->params;
    double width = sizes->in_cell[cell];
    width = shi_min(width, sizes->at_knot[cell] + grading * (distance - sizes->distance[cell]));
    width =
        shi_min(width, sizes->at_knot[cell + 1] + grading * (sizes->distance[cell + 1] - distance));
    if (!shi_orbit_is_planar(params))
        width = shi_min(width, widest_over_radius * (params->radius + distance));
    if (!shi_orbit_is_unbounded(params))
        width = shi_min(width, params->gap / least_cells);
    return width;
}

// The integral of 1/width. With a spline, it puts a knot wherever that has grown by `spacing`.
static double march(const sizing *sizes, shi_spline *spline, double spacing)
{
    double count = 0;
    size_t placed = 1;
    for (size_t cell = 0; cell < sizes->cells; cell++) {
        const double end = sizes->distance[cell + 1];
        for (double distance = sizes->distance[cell]; distance < end;) {
            const double next = shi_min(distance + width_at(sizes, cell, distance) / 4, end);
            const double width = width_at(sizes, cell, (distance + next) / 2);
            count += (next - distance) / width;
            for (; spline && placed < spline->cells && (double)placed * spacing <= count; placed++)
                spline->knot[placed] = shi_orbit_coordinate(
                    sizes->params, next - (count - (double)placed * spacing) * width);
            distance = next;
        }
    }
    return count;
}

static shi_state *build(sizing *sizes, const shi_orbit_solver *solver)
{
    grade(sizes, solver);
    const double count = march(sizes, NULL, 0);
    const size_t cells = (size_t)shi_min(ceil(count), 0.5 * SHI_MAX_CELLS);
    shi_state *state = shi_state_create(sizes->params, solver->problem->base.simd, cells);
    if (!state)
        return NULL;
    march(sizes, &state->potential, count / (double)cells);
    state->potential.knot[0] = shi_orbit_coordinate(sizes->params, 0);
    state->potential.knot[cells] = shi_orbit_coordinate(sizes->params, solver->extent);
    shi_spline_prepare(&state->potential);
    return state;
}

shi_state *shi_mesh_first(const shi_orbit_solver *solver, const sheath_orbit_params *params)
{
    sizing sizes = {params, 1, (double[]){0, solver->extent}, (double[]){INFINITY},
                    (double[]){0, 0}};
    return build(&sizes, solver);
}

static shi_state *with_potential(shi_state *state, const shi_state *source)
{
    if (!state)
        return NULL;
    shi_spline *spline = &state->potential;
    const double source_end = source->potential.knot[source->potential.cells];
    for (size_t i = 0; i < spline->cells + 3; i++) {
        const double y = shi_spline_centre(spline, i);
        if (y > source_end && shi_orbit_is_unbounded(&state->params))
            spline->coefficient[i] = shi_state_point(source, y).value;
        else
            shi_spline_copy_coefficient(spline, i, &source->potential);
    }
    state->smooth = source->smooth;
    shi_state_update(state);
    return state;
}

// Roughness over what is allowed. Near its barrier, a cold species feels much smaller errors.
static double excess_at(const shi_state *state, size_t knot, shi_allowance allowed)
{
    const sheath_orbit_params *params = &state->params;
    const double phi = state->potential.piece[knot][0];
    double scale = 3 * shi_state_amplitude(state);
    if (params->emission > 0)
        scale = shi_min(scale,
                        10 * (1 / params->temperature_ratio + phi - shi_state_lowest(state).value));
    if (params->ions == SHEATH_IONS_MAXWELLIAN)
        scale = shi_min(scale, 3 * (params->ion_temperature + fabs(phi)));
    scale = shi_min(scale, fabs(shi_orbit_stopping_potential(params) - phi));
    return shi_spline_roughness(&state->potential, knot) /
           (allowed.absolute * shi_min(scale, 1) + allowed.relative * fabs(phi));
}

double shi_mesh_excess(const shi_state *state, shi_allowance allowed)
{
    double excess = 0;
    for (size_t knot = 1; knot < state->potential.cells; knot++)
        excess = shi_max(excess, excess_at(state, knot, allowed));
    return excess;
}

// How much narrower a cell should be.
static double shrinkage(const shi_state *state, size_t cell, shi_allowance allowed)
{
    const double before = cell > 0 ? excess_at(state, cell, allowed) : 0;
    const double after =
        cell + 1 < state->potential.cells ? excess_at(state, cell + 1, allowed) : 0;
    const double excess = shi_max(before, after);
    // The first cell holds a square-root edge, whose error falls more slowly.
    const double order = cell == 0 && excess > 1 ? 2.5 : 4;
    return shi_min(shi_max(pow(excess, 1 / order), least_shrinkage),
                   cell == 0 ? most_at_wall : most_shrinkage);
}

double shi_mesh_tail_error(const shi_state *state)
{
    if (!shi_orbit_is_unbounded(&state->params))
        return 0;
    const shi_spline *spline = &state->potential;
    const double halfway = shi_state_point(state, 4 * spline->knot[spline->cells]).value;
    return fabs(halfway / shi_orbit_area(&state->params, 0.5) -
                spline->coefficient[spline->cells + 2]);
}

shi_state *shi_mesh_adapt(shi_orbit_solver *solver, shi_allowance allowed)
{
    const shi_state *source = solver->state;
    const double tail_excess = shi_mesh_tail_error(source) / allowed.absolute;
    if (tail_excess > 0.5)
        solver->extent =
            shi_min(solver->extent * shi_min(4 * tail_excess, most_extension), farthest);
    const size_t cells = source->potential.cells;
    double *memory = malloc((3 * cells + 2) * sizeof *memory);
    if (!memory)
        return NULL;
    sizing sizes = {&source->params, cells, memory, memory + cells + 1, memory + 2 * cells + 1};
    for (size_t k = 0; k <= cells; k++)
        sizes.distance[k] = shi_orbit_distance(sizes.params, source->potential.knot[k]);
    for (size_t k = 0; k < cells; k++)
        sizes.in_cell[k] =
            (sizes.distance[k + 1] - sizes.distance[k]) / shrinkage(source, k, allowed);
    // The extent may have grown.
    sizes.in_cell[cells - 1] *= solver->extent / sizes.distance[cells];
    sizes.distance[cells] = solver->extent;
    shi_state *state = build(&sizes, solver);
    free(memory);
    return with_potential(state, source);
}

shi_state *shi_mesh_split(const shi_state *state, size_t parts)
{
    const shi_spline *whole = &state->potential;
    shi_state *split = shi_state_create(&state->params, state->simd, parts * whole->cells);
    if (!split)
        return NULL;
    for (size_t k = 0; k <= parts * whole->cells; k++)
        split->potential.knot[k] = shi_spline_position(
            whole, (shi_location){k / parts, (double)(k % parts) / (double)parts});
    shi_spline_prepare(&split->potential);
    return with_potential(split, state);
}
