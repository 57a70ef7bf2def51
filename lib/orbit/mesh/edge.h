// A mesh that moves with a sharp sheath edge.
//
// Where the wall's potential is many temperatures of the particles that it repels, those vanish
// within a layer much thinner than the sheath. On a fixed mesh, Newton's method could move that
// layer by only its own width in a step. So one coefficient in the layer is held, and the stretch
// of the sheath takes its place as an unknown.
#ifndef SHI_EDGE_H
#define SHI_EDGE_H

#include "orbit/density/state.h"

typedef struct shi_edge {
    size_t index;  // of the coefficient that is held; zero if the edge is not sharp
    double energy; // the repelled particles' temperature over their charge
    double log_w;  // at the edge, before any stretch
} shi_edge;

// The edge counts as sharp if the sheath's potential is over `least_ratio` of those temperatures.
shi_edge shi_edge_find(const shi_state *state, double least_ratio);

// Gives the state these knots, with the sheath thicker by about the share `stretch`. The presheath
// grows with the edge's radius.
void shi_edge_stretch(const shi_edge *edge, const double *knots, double stretch, shi_state *state);

#endif
