// The upper convex hull of a cubic spline, between one of its ends and any position.
#ifndef SHI_HULL_H
#define SHI_HULL_H

#include "numerics/spline.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct shi_hull_point {
    shi_location place;
    double value;
} shi_hull_point;

// The run of a point on a convex stretch.
#define SHI_NO_RUN SIZE_MAX

// A concave arc within one cell, or a corner. Slopes are taken along the direction of travel, so
// they fall from each node to the next. Nodes never change once made: every hull on the way
// shares them.
typedef struct shi_hull_node {
    const struct shi_hull_node *parent; // towards the origin
    bool corner;
    shi_hull_point start; // a corner has nothing else
    double end;           // z where the arc stops being concave, or leaves the cell
    double start_slope;   // of the arc itself
    double end_slope;
    double slope; // of the hull as it comes from the parent
    double entry; // z where it touches this node
    double entry_value;
    double parent_exit;  // z where it leaves the parent
    size_t run;          // shared by nodes with no convex stretch between them
    shi_hull_point peak; // the highest point so far
} shi_hull_node;

typedef struct shi_hull {
    const shi_spline *spline;
    double sign;               // the hull is that of sign times the spline
    double direction;          // 1 from the first knot, -1 from the last
    shi_hull_node *node;       // the origin, the last knot, the end, and at most one for each cell
    const shi_hull_node *last; // the corner at the end
    const shi_hull_node **own; // each cell's arc, or null
    const shi_hull_node **ahead; // the newest node on entering each cell, and the outer cell
} shi_hull;

// Lays a hull out in the caller's memory.
size_t shi_hull_bytes(size_t cells);
shi_hull shi_hull_in(void *memory, const shi_spline *spline, double sign, double direction);

// Call it whenever the spline changes. Each of the two points is an end of the spline, or lies in
// the outer cell.
void shi_hull_build(shi_hull *hull, shi_hull_point origin, shi_hull_point end);

// The hull from the origin to `end`, as a chain that starts at `nodes[0]`, the corner at `end`.
void shi_hull_reach(const shi_hull *hull, shi_hull_point end, shi_hull_node nodes[2]);

// Where the node has this slope, or the end of it that comes nearest.
shi_hull_point shi_hull_touch(const shi_hull *hull, const shi_hull_node *node, double slope);

#endif
