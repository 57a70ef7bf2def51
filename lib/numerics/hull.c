#include "numerics/hull.h"

#include "numerics/elementary.h"

#include <math.h>

enum {
    MAX_TANGENT_STEPS = 60
};

// The slope is good to about the square of the last move of the points of contact, in cells.
static const double tangent_step = 1e-6;

size_t shi_hull_bytes(size_t cells)
{
    return (cells + 3) * sizeof(shi_hull_node) + (2 * cells + 1) * sizeof(const shi_hull_node *);
}

shi_hull shi_hull_in(void *memory, const shi_spline *spline, double sign, double direction)
{
    shi_hull hull = {.spline = spline, .sign = sign, .direction = direction, .node = memory};
    hull.ahead = (const shi_hull_node **)(hull.node + spline->cells + 3);
    hull.own = hull.ahead + spline->cells + 1;
    return hull;
}

static shi_hull_point point_at(const shi_hull *hull, size_t cell, double z)
{
    return (shi_hull_point){{cell, z}, hull->sign * shi_cubic(hull->spline->piece[cell], z)};
}

static double slope_at(const shi_hull *hull, size_t cell, double z)
{
    return hull->direction * hull->sign * shi_cubic_slope(hull->spline->piece[cell], z) /
           shi_spline_width(hull->spline, cell);
}

static double travel(const shi_hull *hull, shi_location from, shi_location to)
{
    return hull->direction * shi_spline_span(hull->spline, from, to);
}

shi_hull_point shi_hull_touch(const shi_hull *hull, const shi_hull_node *node, double slope)
{
    if (node->corner)
        return node->start;
    const size_t cell = node->start.place.cell;
    const double z = node->start.place.z;
    const double excess = (node->start_slope - slope) * shi_spline_width(hull->spline, cell);
    if (excess <= 0)
        return node->start;
    if (slope <= node->end_slope)
        return point_at(hull, cell, node->end);

    // The slope falls by bend t + twist t^2 over a fraction t of the cell.
    const double *piece = hull->spline->piece[cell];
    const double bend = fabs(shi_cubic_curvature(piece, z));
    const double twist = -3 * hull->direction * hull->sign * piece[3];
    const double divisor = bend + sqrt(shi_max(bend * bend + 4 * twist * excess, 0));
    const double length = fabs(node->end - z);
    const double t = 2 * excess < length * divisor ? 2 * excess / divisor : length;
    return point_at(hull, cell, z + hull->direction * t);
}

// Whether `next` carries on from `node` with no convex stretch between them.
static bool adjoins(const shi_hull *hull, const shi_hull_node *node, const shi_hull_node *next)
{
    const shi_location end = {node->start.place.cell, node->end};
    const shi_location start = next->start.place;
    return (double)end.cell + end.z == (double)start.cell + start.z ||
           travel(hull, end, start) <= 0;
}

static double slope_at_start(const shi_hull *hull, const shi_hull_node *node)
{
    if (!node->corner)
        return node->start_slope;
    const shi_location place = node->start.place;
    return place.cell < hull->spline->cells ? slope_at(hull, place.cell, place.z)
                                            : slope_at(hull, place.cell - 1, 1);
}

static shi_hull_point entry_of(const shi_hull_node *node)
{
    return (shi_hull_point){{node->start.place.cell, node->entry}, node->entry_value};
}

static bool hides(const shi_hull *hull, const shi_hull_node *node, const shi_hull_node *next)
{
    if (adjoins(hull, node, next))
        return node->entry == node->end && slope_at_start(hull, next) >= node->slope;
    const shi_hull_point from = entry_of(node);
    const shi_hull_point to = shi_hull_touch(hull, next, node->slope);
    return to.value - from.value >= node->slope * travel(hull, from.place, to.place);
}

// Newton's method on the slope: each step takes the chord between the two points of contact.
static void join_by_tangent(const shi_hull *hull, const shi_hull_node *node, shi_hull_node *next)
{
    shi_hull_point from = entry_of(node);
    shi_hull_point to = shi_hull_touch(hull, next, -INFINITY);
    double low = -INFINITY;
    double high = node->slope;
    double slope = (to.value - from.value) / travel(hull, from.place, to.place);
    for (int step = 0; step < MAX_TANGENT_STEPS; step++) {
        const double before[2] = {from.place.z, to.place.z};
        from = shi_hull_touch(hull, node, slope);
        to = shi_hull_touch(hull, next, slope);
        const double chord = (to.value - from.value) / travel(hull, from.place, to.place);
        if (fabs(from.place.z - before[0]) + fabs(to.place.z - before[1]) < tangent_step)
            break;
        if (chord > slope)
            low = slope;
        else
            high = slope;
        slope = chord >= low && chord <= high ? chord : (low + high) / 2;
    }
    next->slope = slope;
    next->parent_exit = from.place.z;
    next->entry = to.place.z;
    next->entry_value = to.value;
}

static void join_smoothly(const shi_hull *hull, const shi_hull_node *node, shi_hull_node *next)
{
    next->slope = slope_at_start(hull, next);
    next->parent_exit = node->end;
    next->entry = next->start.place.z;
    next->entry_value = next->start.value;
}

static void find_peak(const shi_hull *hull, const shi_hull_node *newest, shi_hull_node *next)
{
    const shi_hull_point top = shi_hull_touch(hull, next, 0);
    next->peak = top.value >= newest->peak.value ? top : newest->peak;
}

static void attach(const shi_hull *hull, const shi_hull_node *newest, shi_hull_node *next)
{
    find_peak(hull, newest, next);
    next->run = newest->run + !adjoins(hull, newest, next);
    while (newest->parent && hides(hull, newest, next))
        newest = newest->parent;
    next->parent = newest;
    if (adjoins(hull, newest, next))
        join_smoothly(hull, newest, next);
    else
        join_by_tangent(hull, newest, next);
}

// Finds the concave part of a cell.
static bool find_arc(const shi_hull *hull, size_t cell, shi_hull_node *arc)
{
    const double first = hull->direction > 0 ? 0 : 1;
    const double limit = 1 - first;
    const double *piece = hull->spline->piece[cell];
    const double bend_first = hull->sign * shi_cubic_curvature(piece, first);
    const double bend_last = hull->sign * shi_cubic_curvature(piece, limit);
    double start = first;
    double end = limit;
    if (bend_first >= 0 && bend_last >= 0)
        return false;
    if (bend_first >= 0 || bend_last >= 0) {
        const double inflection = first + (limit - first) * bend_first / (bend_first - bend_last);
        *(bend_first >= 0 ? &start : &end) = inflection;
    }
    *arc = (shi_hull_node){.start = point_at(hull, cell, start),
                           .end = end,
                           .start_slope = slope_at(hull, cell, start),
                           .end_slope = slope_at(hull, cell, end)};
    return start != end;
}

static shi_hull_node corner_at(shi_hull_point point)
{
    return (shi_hull_node){.corner = true,
                           .start = point,
                           .end = point.place.z,
                           .slope = INFINITY,
                           .entry = point.place.z,
                           .entry_value = point.value,
                           .peak = point};
}

static shi_hull_node *add_corner(const shi_hull *hull, shi_hull_node *newest, shi_hull_point point)
{
    newest[1] = corner_at(point);
    attach(hull, newest, newest + 1);
    return newest + 1;
}

void shi_hull_build(shi_hull *hull, shi_hull_point origin, shi_hull_point end)
{
    const size_t cells = hull->spline->cells;
    const bool forward = hull->direction > 0;
    // The outer cell is no part of the spline, so the hull may have a corner where it starts.
    const shi_hull_point last_knot = point_at(hull, cells - 1, 1);
    shi_hull_node *newest = hull->node;
    *newest = corner_at(origin);
    if (origin.place.cell == cells)
        newest = add_corner(hull, newest, last_knot);
    for (size_t step = 0; step < cells; step++) {
        const size_t cell = forward ? step : cells - 1 - step;
        hull->ahead[cell] = newest;
        hull->own[cell] = NULL;
        if (find_arc(hull, cell, newest + 1)) {
            attach(hull, newest, newest + 1);
            hull->own[cell] = ++newest;
        }
    }
    if (end.place.cell == cells)
        newest = add_corner(hull, newest, last_knot);
    hull->ahead[cells] = forward ? newest : hull->node;
    hull->last = add_corner(hull, newest, end);
}

void shi_hull_reach(const shi_hull *hull, shi_hull_point end, shi_hull_node nodes[2])
{
    const size_t cell = end.place.cell;
    const shi_hull_node *newest = hull->ahead[cell];
    const shi_hull_node *arc = cell < hull->spline->cells ? hull->own[cell] : NULL;
    // Until the hull touches the cell's arc, it passes over it.
    if (arc && hull->direction * (end.place.z - arc->entry) > 0) {
        nodes[1] = *arc;
        if (hull->direction * (arc->end - end.place.z) > 0) {
            nodes[1].end = end.place.z;
            nodes[1].end_slope = slope_at(hull, cell, end.place.z);
            find_peak(hull, newest, &nodes[1]);
        }
        newest = &nodes[1];
    }
    nodes[0] = corner_at(end);
    attach(hull, newest, &nodes[0]);
    if (nodes[0].run != newest->run)
        nodes[0].run = SHI_NO_RUN;
}
