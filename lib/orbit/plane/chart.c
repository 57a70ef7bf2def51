#include "orbit/plane/chart.h"

#include "numerics/dense.h"

enum {
    MOST = SHI_GAP_MAX_UNKNOWNS,
    MOST_ITERATIONS = 12
};

// These are in coordinates.
static const double difference_step = 1e-7;
static const double converged = 1e-14;
static const double most_rounding = 1e-7; // a correction that has stopped shrinking
// The curve may leave its tangent by this share of a step, or by the second at a corner.
static const double most_bend = 0.4, most_corner = 0.01;
// The scale of the limit's logarithm, which makes its coordinate nearly linear.
static const double limit_scale = 16;

double shi_gap_coldest(const shi_gap_particles *particles)
{
    double coldest = shi_min(particles->stop, 1);
    for (int i = 0; i < particles->count; i++)
        coldest = shi_min(coldest, 1 / fabs(particles->stream[i].coldness));
    return coldest;
}

static double *value_of(shi_gap_state *state, const shi_gap_unknown *unknown)
{
    switch (unknown->kind) {
    case SHI_GAP_WALL_POTENTIAL:
        return &state->level[0].base;
    case SHI_GAP_ROOT_SLOPE:
        return &state->root_slope;
    case SHI_GAP_LOG_LIMIT:
        return &state->log_limit;
    default:
        return &state->level[unknown->level].offset;
    }
}

static void add(shi_gap_chart *chart, shi_gap_unknown_kind kind, int level, double scale)
{
    chart->unknown[chart->count++] = (shi_gap_unknown){kind, level, scale};
}

static void rebase(shi_gap_level *level, double base)
{
    *level = (shi_gap_level){base, shi_gap_rise((shi_gap_level){base, 0}, *level)};
}

// A turn is measured from the nearest of the wall, the reservoir and the level that stops cold
// ions.
static void add_turn(shi_gap_chart *chart, const shi_gap_particles *particles, int i)
{
    shi_gap_state *state = &chart->origin;
    shi_gap_level *level = state->level + i;
    const double wall = shi_gap_wall(state);
    const double from_wall = fabs(shi_gap_rise(state->level[0], *level));
    const double from_reservoir = fabs(shi_gap_phi(*level));
    const double from_stop = shi_gap_rise(*level, (shi_gap_level){particles->stop, 0});
    if (from_stop < shi_min(from_wall, from_reservoir)) {
        rebase(level, particles->stop);
        add(chart, SHI_GAP_TURN_OFFSET, i, from_stop * DBL_EPSILON);
        return;
    }
    const bool at_wall =
        from_wall < from_reservoir || (from_wall == from_reservoir && i < state->last - 1);
    rebase(level, at_wall ? wall : 0);
    const shi_gap_region region = shi_gap_region_at(particles, state, i, *level);
    shi_expansion expansion;
    shi_gap_expand(particles, &region, *level, &expansion);
    add(chart, at_wall ? SHI_GAP_TURN_FROM_WALL : SHI_GAP_TURN_OFFSET, i,
        shi_min(shi_gap_steady_shift(&expansion), wall == 0 ? INFINITY : fabs(wall)));
}

static void list_unknowns(shi_gap_chart *chart)
{
    const shi_gap *gap = chart->gap;
    const shi_gap_state *state = &chart->origin;
    const double wall = fabs(shi_gap_wall(state));
    shi_gap_particles particles;
    shi_gap_particles_of(gap, state, &particles);
    const double coldest = shi_gap_coldest(&particles);
    if (gap->problem->wall != SHEATH_WALL_BIASED)
        add(chart, SHI_GAP_WALL_POTENTIAL, 0, state->last == 1 ? shi_min(wall, coldest) : coldest);
    for (int i = 1; i < state->last; i++) {
        if (i != state->crest - 1)
            add_turn(chart, &particles, i);
    }
    const double root_slope = sqrt((state->last == 1 ? wall : wall + coldest) / gap->length);
    if (gap->find_limit)
        add(chart, SHI_GAP_LOG_LIMIT, 0, limit_scale);
    else if (shi_gap_has_schottky(gap, state))
        add(chart, SHI_GAP_ROOT_SLOPE, 0, shi_min(root_slope, 1 / gap->problem->schottky));
    else if (state->last == 1)
        add(chart, SHI_GAP_ROOT_SLOPE, 0, root_slope);
}

static void locate(const shi_gap_chart *chart, const double *coordinate, shi_gap_state *state)
{
    *state = chart->origin;
    for (int k = 0; k < chart->count; k++) {
        const shi_gap_unknown *unknown = chart->unknown + k;
        double *value = value_of(state, unknown);
        *value = *value * cosh(coordinate[k]) + hypot(*value, unknown->scale) * sinh(coordinate[k]);
        if (unknown->kind == SHI_GAP_TURN_FROM_WALL)
            state->level[unknown->level].base = shi_gap_wall(state);
    }
    if (state->crest > 0)
        state->level[state->crest - 1] = state->level[state->crest + 1];
}

static void coordinates_of(const shi_gap_chart *chart, shi_gap_state state, double *coordinate)
{
    shi_gap_state origin = chart->origin;
    for (int k = 0; k < chart->count; k++) {
        const shi_gap_unknown *unknown = chart->unknown + k;
        if (unknown->level > 0)
            rebase(state.level + unknown->level, unknown->kind == SHI_GAP_TURN_FROM_WALL
                                                     ? shi_gap_wall(&state)
                                                     : origin.level[unknown->level].base);
        coordinate[k] = asinh(*value_of(&state, unknown) / unknown->scale) -
                        asinh(*value_of(&origin, unknown) / unknown->scale);
    }
}

// The field vanishes at both ends of a stretch between turns, the wall's field suits its emission,
// and the current is the one given.
static void find_mismatches(const shi_gap_chart *chart, const double *coordinate, double *mismatch)
{
    const shi_gap *gap = chart->gap;
    shi_gap_state state;
    shi_gap_layout layout;
    double change[SHI_GAP_MAX_LEVELS];
    locate(chart, coordinate, &state);
    shi_gap_changes(gap, &state, &layout, change);
    for (int i = 1; i < state.last - 1; i++) {
        if (i != state.crest - 1)
            *mismatch++ = change[i] / shi_gap_rise(state.level[i], state.level[i + 1]);
    }
    if (state.last > 1 && shi_gap_sets_wall_field(gap, &state))
        *mismatch++ = change[0] + shi_gap_given_integral(&state);
    if (gap->problem->wall != SHEATH_WALL_BIASED)
        *mismatch = shi_gap_current_mismatch(gap, &layout.particles);
}

// The mismatches and their Jacobian, in rows of one size. The last row is left for the caller.
typedef struct linear_system {
    double matrix[MOST * MOST];
    double side[MOST];
} linear_system;

static void linearise(const shi_gap_chart *chart, double *coordinate, linear_system *system)
{
    const int count = chart->count;
    if (count == 1)
        return;
    find_mismatches(chart, coordinate, system->side);
    for (int k = 0; k < count; k++) {
        // A turn that has only just come in may move one way alone.
        const int level = chart->unknown[k].level;
        const double step =
            level ? -shi_gap_direction(&chart->origin, level) * difference_step : difference_step;
        const double kept = coordinate[k];
        double moved[MOST] = {0};
        coordinate[k] += step;
        find_mismatches(chart, coordinate, moved);
        coordinate[k] = kept;
        for (int row = 0; row < count - 1; row++)
            system->matrix[row * count + k] = (moved[row] - system->side[row]) / step;
    }
    for (int row = 0; row < count - 1; row++) {
        double size = 0;
        for (int k = 0; k < count; k++)
            size += fabs(system->matrix[row * count + k]);
        for (int k = 0; k < count; k++)
            system->matrix[row * count + k] /= size;
        system->side[row] /= size;
    }
}

// Returns the length of the solution with the determinant's sign, or NaN.
static double solve(const shi_gap_chart *chart, linear_system system, const double *last_row,
                    double last_side, double *solution)
{
    const size_t count = (size_t)chart->count;
    size_t pivot[MOST];
    memcpy(system.matrix + (count - 1) * count, last_row, count * sizeof *last_row);
    system.side[count - 1] = last_side;
    if (!shi_dense_factor_portable(count, system.matrix, pivot))
        return NAN;
    shi_dense_solve_portable(count, system.matrix, pivot, system.side);
    double length = 0;
    bool negative = false;
    for (size_t k = 0; k < count; k++) {
        length = hypot(length, solution[k] = system.side[k]);
        negative ^= (system.matrix[k * count + k] < 0) != (pivot[k] != k);
    }
    return negative ? -length : length;
}

// The tangent of positive handedness. Returns the size of its part along `guide`, or NaN.
static double find_tangent(const shi_gap_chart *chart, const linear_system *system,
                           const double *guide, double *tangent)
{
    const double length = solve(chart, *system, guide, 1, tangent);
    for (int k = 0; k < chart->count; k++)
        tangent[k] /= length;
    return 1 / fabs(length);
}

void shi_gap_chart_reverse(shi_gap_chart *chart)
{
    for (int k = 0; k < chart->count; k++)
        chart->tangent[k] = -chart->tangent[k];
    chart->behind = -chart->behind;
    chart->handedness = -chart->handedness;
}

bool shi_gap_chart_open(const shi_gap *gap, const shi_gap_state *origin,
                        const shi_gap_state *before, shi_gap_chart *chart)
{
    *chart = (shi_gap_chart){.gap = gap, .origin = *origin, .handedness = 1};
    list_unknowns(chart);
    double guide[MOST] = {0};
    linear_system system = {{0}, {0}};
    linearise(chart, guide, &system);
    memset(system.side, 0, sizeof system.side);
    double best = 0;
    for (int k = 0; k < chart->count; k++) {
        double tangent[MOST] = {0};
        guide[k] = 1;
        const double part = find_tangent(chart, &system, guide, tangent);
        guide[k] = 0;
        if (part > best) {
            best = part;
            memcpy(chart->tangent, tangent, sizeof tangent);
        }
    }
    if (before)
        coordinates_of(chart, *before, guide);
    for (int k = 0; k < chart->count; k++)
        chart->behind += guide[k] * chart->tangent[k];
    if (chart->behind > 0)
        shi_gap_chart_reverse(chart);
    return best > 0;
}

static double farthest_move(const shi_gap_state *from, const shi_gap_state *to)
{
    double farthest = 0;
    for (int i = 0; i < from->last; i++)
        farthest = shi_max(farthest, fabs(shi_gap_rise(from->level[i], to->level[i])));
    return farthest;
}

double shi_gap_chart_move(const shi_gap_chart *chart, double step, shi_gap_state *state)
{
    double coordinate[MOST] = {0}, correction[MOST] = {0};
    double last = INFINITY, allowed = shi_max(most_bend * fabs(step), most_corner);
    for (int k = 0; k < chart->count; k++)
        coordinate[k] = step * chart->tangent[k];
    locate(chart, coordinate, state);
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
        linear_system system = {{0}, {0}};
        linearise(chart, coordinate, &system);
        const double size = fabs(solve(chart, system, chart->tangent, 0, correction));
        if (!(size <= allowed))
            return NAN;
        const shi_gap_state before = *state;
        for (int k = 0; k < chart->count; k++)
            coordinate[k] -= correction[k];
        locate(chart, coordinate, state);
        if (size < converged || (size < most_rounding && size > last / 2))
            return farthest_move(&before, state);
        allowed -= size;
        last = size;
    }
    return NAN;
}
