// A sheath's stretches in their order, from the wall to the plasma or to the source.
#ifndef SHI_KINETIC_LAYOUT_H
#define SHI_KINETIC_LAYOUT_H

#include "kinetic/profile/trace.h"

typedef struct shi_layout {
    double distance_min;
    size_t edge_piece; // in a box, the first piece beyond the sheath's edge
} shi_layout;

// Makes the tracer's curve anew. In a box it goes on to the source, wherever that falls.
sheath_status shi_lay_out(shi_tracer *tracer, shi_layout *layout, sheath_error *error);

// Ends such a curve at `length`, which may be infinite. A box takes up the difference at the
// sheath's edge, where the field is weakest.
sheath_status shi_end_at(shi_tracer *tracer, double length, shi_layout *layout,
                         sheath_error *error);

#endif
