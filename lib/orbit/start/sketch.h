// A sketch of the sheath from probe theory, as a start for Newton's method.
#ifndef SHI_SKETCH_H
#define SHI_SKETCH_H

#include "orbit/density/state.h"

typedef struct shi_sketch {
    const shi_populations *populations;
    shi_stage stage; // with the supplies that go with it
    double phi_wall;
    double phi_base;     // what the plasma sees: the virtual cathode if there is one, else the wall
    double phi_edge;     // where the presheath meets the sheath
    double thickness;    // of the sheath
    double edge_width;   // of the layer in which the repelled particles vanish
    double saturation;   // the escaping flux over its space-charge limit
    double temperature;  // of the electrons that make a virtual cathode
    double distance_min; // to that, or zero
} shi_sketch;

static inline const shi_domain *shi_sketch_domain(const shi_sketch *sketch)
{
    return &sketch->populations->orbit->domain;
}

// sketch.c

// For a curved wall in an unbounded plasma, at a stage with the whole charge.
shi_sketch shi_sketch_draw(const shi_populations *populations, const shi_stage *stage);

// sketch_shape.c

// The potential of a unit charge density that ends with no field at `thickness`.
double shi_uniform_sheath(const shi_domain *domain, double thickness, double distance);

// Without emission.
double shi_sketch_wall_slope(const shi_sketch *sketch);

// The distance to the sheath's edge.
double shi_sketch_edge(const shi_sketch *sketch);

double shi_sketch_potential(const shi_sketch *sketch, double distance);

#endif
