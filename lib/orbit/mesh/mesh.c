#include "orbit/mesh/mesh.h"

#include "numerics/elementary.h"

#include <stdlib.h>

// A cell at a boundary spans at most 1 / this much of the domain.
static const double least_boundary_division = 30;
// A cell's width is limited by its radius and, at a boundary, by the screening length. The limit
// is that length times the grading times this share.
static const double width_share = 0.3 / 0.33;
// The tail lies beyond this many radii.
static const double tail_radii = 5;
// The potential in the tail is under this share of its range.
static const double tail_potential = 0.02;
// The grading in the tail is this many times steeper.
static const double tail_grading = 1.5;
// A gap has at least this many cells.
static const double least_cells = 6;
// One pass divides a cell's width by a factor within these; the wall's cell may shrink more.
static const double least_shrinkage = 0.7, most_shrinkage = 5, most_at_wall = 16;
// A cell's error goes as its width to these powers: the second where it holds a square-root edge.
static const double smooth_order = 4, edge_order = 2.5;
// An error that the third derivative did not show is at a kink, and falls more slowly still.
static const double kink_order = 1.7;
// An unbounded plasma's cut moves out once its error is this share of the allowance. One pass moves
// it by this many times the ratio, up to a limit.
static const double tail_share = 0.5, extension = 4, most_extension = 30;
// With radial ions, that allowance is also relative to this many times the potential there.
static const double radial_tail_factor = 30;
// Where an unbounded plasma is cut at the latest: in Debye lengths, and in radii of a large wall,
// whose coordinate has no digits for more.
static const double farthest = 1e13, farthest_radii = 3e6;
// An error counts for more where it exceeds the allowance times so many of a species' energies.
static const double field_energies = 3, emitted_energies = 10, ion_energies = 3;
// An error near the plasma changes the flux, and so the whole sheath's potential in proportion. In
// the final mesh it counts for more where the local potential is under 1 / this much of that.
static const double leverage = 10;
// A start that has gone astray can ask for cells of almost no width. So that counting them ends, a
// width is at least the first plus the second times its distance, and a stride is at least the
// third times the distance to the nearest old knot.
static const double least_width = 1e-30, least_width_share = 1e-14, least_stride = 1e-3;
// Emitted electrons below this density, in n0, change no potential.
static const double idle_density = 1e-12;

// The width wanted in each of the old cells, and at each old knot once grading is allowed for.
typedef struct sizing {
    const shi_domain *domain;
    double grading;
    size_t cells;
    double *distance;
    double *in_cell;
    double *at_knot;
    double tail; // the distance from which cells may grow faster
} sizing;

// The emitted electrons' part of the inverse square of the screening length at the wall, and the
// lowest temperature among them.
typedef struct emission {
    double screening;
    double temperature;
} emission;

static emission emission_of(const shi_populations *populations, const shi_stage *stage)
{
    emission sum = {0, INFINITY};
    for (size_t i = 0; i < populations->count && populations->member[i].family == SHI_EMITTED;
         i++) {
        const double density = exp(shi_stage_log_density(stage, populations, i, NULL));
        sum.screening += density / populations->member[i].temperature;
        if (density > idle_density)
            sum.temperature = shi_min(sum.temperature, populations->member[i].temperature);
    }
    return sum;
}

double shi_mesh_coldest(const shi_state *state)
{
    const shi_populations *populations = &state->populations;
    const double beam =
        populations->stopping_potential > 0 ? populations->stopping_potential / 10 : 1;
    return shi_min(shi_min(populations->ion_energy, shi_min(beam, 1)),
                   emission_of(populations, &state->stage).temperature);
}

static double grading_in(const sizing *sizes, size_t cell)
{
    return sizes->grading * (sizes->distance[cell] >= sizes->tail ? tail_grading : 1);
}

// Densities have a square-root edge at a boundary, and may vary on a short Debye length there.
static void grade(sizing *sizes, const shi_orbit_solver *solver, const shi_stage *stage)
{
    const double plasma = solver->populations.screening;
    const double emitted = emission_of(&solver->populations, stage).screening;
    const double widest = solver->extent / least_boundary_division;
    const double grading = sizes->grading;
    double *width = sizes->at_knot;
    for (size_t k = 1; k <= sizes->cells; k++)
        width[k] = INFINITY;
    width[0] =
        shi_min(widest, width_share * grading / sqrt(stage->charge_scale * (emitted + plasma)));
    if (!shi_domain_is_unbounded(sizes->domain))
        width[sizes->cells] =
            shi_min(widest, width_share * grading / sqrt(stage->charge_scale * plasma));
    for (size_t k = 0; k < sizes->cells; k++) {
        const double rise = grading_in(sizes, k) * (sizes->distance[k + 1] - sizes->distance[k]);
        width[k] = shi_min(width[k], sizes->in_cell[k]);
        width[k + 1] = shi_min(shi_min(width[k + 1], sizes->in_cell[k]), width[k] + rise);
    }
    for (size_t k = sizes->cells; k-- > 0;)
        width[k] = shi_min(width[k], width[k + 1] + grading_in(sizes, k) * (sizes->distance[k + 1] -
                                                                            sizes->distance[k]));
}

static double width_at(const sizing *sizes, size_t cell, double distance)
{
    const double grading = grading_in(sizes, cell);
    double width = shi_min(sizes->in_cell[cell], sizes->domain->gap / least_cells);
    width = shi_min(width, sizes->at_knot[cell] + grading * (distance - sizes->distance[cell]));
    width =
        shi_min(width, sizes->at_knot[cell + 1] + grading * (sizes->distance[cell + 1] - distance));
    if (!shi_domain_is_planar(sizes->domain))
        width = shi_min(width, width_share * grading * (sizes->domain->radius + distance));
    return shi_max(width, least_width + least_width_share * distance);
}

// The integral of 1/width. With a spline, it puts a knot wherever that has grown by `spacing`.
static double march(const sizing *sizes, shi_spline *spline, double spacing)
{
    double count = 0;
    size_t placed = 1;
    for (size_t cell = 0; cell < sizes->cells; cell++) {
        const double end = sizes->distance[cell + 1];
        for (double distance = sizes->distance[cell]; distance < end;) {
            const double inside = shi_min(distance - sizes->distance[cell], end - distance);
            const double stride =
                shi_max(width_at(sizes, cell, distance) / 4, least_stride * inside);
            const double next = shi_min(distance + stride, end);
            const double width = width_at(sizes, cell, (distance + next) / 2);
            count += (next - distance) / width;
            for (; spline && placed < spline->cells && (double)placed * spacing <= count; placed++)
                spline->knot[placed] = shi_domain_coordinate(
                    sizes->domain, next - (count - (double)placed * spacing) * width);
            distance = next;
        }
    }
    return count;
}

static shi_state *build(sizing *sizes, const shi_orbit_solver *solver, const shi_stage *stage)
{
    grade(sizes, solver, stage);
    const double count = march(sizes, NULL, 0);
    const size_t cells = (size_t)shi_min(ceil(count), 0.5 * SHI_MAX_CELLS);
    shi_state *state = shi_state_create(&solver->populations, stage, cells);
    if (!state)
        return NULL;
    march(sizes, &state->potential, count / (double)cells);
    state->potential.knot[0] = shi_domain_coordinate(sizes->domain, 0);
    state->potential.knot[cells] = shi_domain_coordinate(sizes->domain, solver->extent);
    shi_spline_prepare(&state->potential);
    return state;
}

shi_state *shi_mesh_first(const shi_orbit_solver *solver, const shi_stage *stage, size_t count,
                          const shi_mesh_zone *zones)
{
    double distance[SHI_MAX_ZONES + 2] = {0}, in_cell[SHI_MAX_ZONES + 1],
                                    at_knot[SHI_MAX_ZONES + 2];
    for (size_t k = 0; k <= count; k++) {
        distance[k + 1] = k < count ? shi_min(zones[k].end, solver->extent) : solver->extent;
        in_cell[k] = k < count ? zones[k].width : INFINITY;
    }
    sizing sizes = {.domain = &solver->orbit->domain,
                    .grading = solver->allowed.grading,
                    .cells = count + 1,
                    .distance = distance,
                    .in_cell = in_cell,
                    .at_knot = at_knot,
                    .tail = INFINITY};
    return build(&sizes, solver, stage);
}

// `change`, if not null, is added to the unknowns.
static shi_state *with_potential(shi_state *state, const shi_state *source, const double *change)
{
    if (!state)
        return NULL;
    shi_spline *spline = &state->potential;
    const double source_end = source->potential.knot[source->potential.cells];
    for (size_t i = 0; i < spline->cells + 3; i++) {
        const double y = shi_spline_centre(spline, i);
        if (y > source_end && shi_domain_is_unbounded(&state->domain))
            spline->coefficient[i] = shi_state_point(source, y).value;
        else
            shi_spline_copy_coefficient(spline, i, &source->potential);
        spline->coefficient[i] += change ? change[i] : 0;
    }
    for (size_t i = 0; change && i < state->populations.unknowns; i++)
        state->stage.supply[i] += change[spline->cells + 3 + i];
    shi_state_update(state);
    return state;
}

// Roughness over what is allowed. Near its barrier, a cold species feels much smaller errors.
static double excess_at(const shi_state *state, size_t knot, shi_allowance allowed,
                        double emitted_temperature)
{
    const double phi = state->potential.piece[knot][0];
    double scale = field_energies * shi_state_amplitude(state);
    scale = shi_min(scale,
                    emitted_energies * (emitted_temperature + phi - shi_state_lowest(state).value));
    scale = shi_min(scale, ion_energies * (state->populations.ion_energy + fabs(phi)));
    scale = shi_min(scale, fabs(state->populations.stopping_potential - phi));
    if (allowed.relative == 0) {
        const double low = shi_state_lowest(state).value, high = shi_state_highest(state).value;
        const double repelled = high > -low ? shi_min(state->populations.ion_energy, 1) : 1;
        scale = shi_min(scale, leverage * (repelled + fabs(phi)) / (high - low));
    }
    return shi_spline_roughness(&state->potential, knot) /
           (allowed.absolute * shi_min(scale, 1) + allowed.relative * fabs(phi));
}

double shi_mesh_excess(const shi_state *state, shi_allowance allowed)
{
    const double temperature = emission_of(&state->populations, &state->stage).temperature;
    double excess = 0;
    for (size_t knot = 1; knot < state->potential.cells; knot++)
        excess = shi_max(excess, excess_at(state, knot, allowed, temperature));
    return excess;
}

// How much narrower a cell should be.
static double shrinkage(size_t cell, double excess)
{
    const double order = cell == 0 && excess > 1 ? edge_order : smooth_order;
    return shi_min(shi_max(pow(excess, 1 / order), least_shrinkage),
                   cell == 0 ? most_at_wall : most_shrinkage);
}

static void size_cells(sizing *sizes, const shi_state *state, shi_allowance allowed,
                       const double *errors)
{
    const double temperature = emission_of(&state->populations, &state->stage).temperature;
    double before = 0;
    sizes->distance[0] = 0;
    for (size_t k = 0; k < sizes->cells; k++) {
        const double after =
            k + 1 < sizes->cells ? excess_at(state, k + 1, allowed, temperature) : 0;
        sizes->distance[k + 1] = shi_domain_distance(sizes->domain, state->potential.knot[k + 1]);
        double factor = shrinkage(k, shi_max(before, after));
        if (errors)
            factor = shi_max(factor, shi_min(pow(errors[k], 1 / kink_order), most_at_wall));
        sizes->in_cell[k] = (sizes->distance[k + 1] - sizes->distance[k]) / factor;
        before = after;
    }
}

double shi_mesh_tail_error(const shi_state *state)
{
    if (!shi_domain_is_unbounded(&state->domain))
        return 0;
    const shi_spline *spline = &state->potential;
    const double halfway = shi_state_point(state, spline->knot[spline->cells] -
                                                      3 * shi_spline_width(spline, spline->cells))
                               .value;
    return fabs(ldexp(halfway, -shi_state_tail_power(state)) -
                spline->coefficient[spline->cells + 2]);
}

// In a final mesh, where an unbounded plasma's potential has become small and smooth.
static double tail_start(const shi_state *state, shi_allowance allowed)
{
    if (allowed.relative > 0 || !shi_domain_is_unbounded(&state->domain))
        return INFINITY;
    size_t knot = state->potential.cells - 1;
    while (knot > 0 &&
           fabs(state->potential.piece[knot][0]) < tail_potential * shi_state_amplitude(state))
        knot--;
    return shi_max(shi_domain_distance(&state->domain, state->potential.knot[knot + 1]),
                   tail_radii * state->domain.radius);
}

// The density of radial ions goes as a power of the potential, however small that is.
static double tail_scale(const shi_state *state)
{
    const double phi = state->potential.coefficient[state->potential.cells + 2];
    return shi_populations_has_radial_ions(&state->populations)
               ? shi_min(radial_tail_factor * fabs(phi), 1)
               : 1;
}

shi_state *shi_mesh_adapt(shi_orbit_solver *solver, const double *errors)
{
    const shi_state *source = solver->state;
    const shi_allowance allowed = solver->allowed;
    const double tail_excess =
        shi_mesh_tail_error(source) / (allowed.absolute * tail_scale(source));
    if (tail_excess > tail_share)
        solver->extent = shi_min(solver->extent * shi_min(extension * tail_excess, most_extension),
                                 shi_domain_infinity(&source->domain) == 0
                                     ? farthest
                                     : farthest_radii * source->domain.radius);
    const size_t cells = source->potential.cells;
    double *memory = malloc((3 * cells + 2) * sizeof *memory);
    if (!memory)
        return NULL;
    sizing sizes = {&source->domain,
                    allowed.grading,
                    cells,
                    memory,
                    memory + cells + 1,
                    memory + 2 * cells + 1,
                    tail_start(source, allowed)};
    size_cells(&sizes, source, allowed, errors);
    // The extent may have grown.
    sizes.in_cell[cells - 1] *= solver->extent / sizes.distance[cells];
    sizes.distance[cells] = solver->extent;
    shi_state *state = build(&sizes, solver, &source->stage);
    free(memory);
    return with_potential(state, source, NULL);
}

shi_state *shi_mesh_copy(const shi_orbit_solver *solver, const shi_stage *stage,
                         const shi_spline *source)
{
    shi_state *state = shi_state_create(&solver->populations, stage, source->cells);
    if (!state)
        return NULL;
    memcpy(state->potential.knot, source->knot, (source->cells + 1) * sizeof *source->knot);
    memcpy(state->potential.coefficient, source->coefficient,
           (source->cells + 3) * sizeof *source->coefficient);
    shi_spline_prepare(&state->potential);
    shi_state_update(state);
    return state;
}

static shi_state *split_cells(const shi_state *state, size_t parts, const double *change)
{
    const shi_spline *whole = &state->potential;
    shi_state *split = shi_state_create(&state->populations, &state->stage, parts * whole->cells);
    if (!split)
        return NULL;
    for (size_t k = 0; k <= parts * whole->cells; k++)
        split->potential.knot[k] = shi_spline_position(
            whole, (shi_location){k / parts, (double)(k % parts) / (double)parts});
    shi_spline_prepare(&split->potential);
    return with_potential(split, state, change);
}

shi_state *shi_mesh_split(const shi_state *state, size_t parts)
{
    return split_cells(state, parts, NULL);
}

shi_state *shi_mesh_halve(const shi_state *state, const double *change)
{
    return split_cells(state, 2, change);
}
