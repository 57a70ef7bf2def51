// The shooting's independent variable, t = log((phi - phi_min) / (ceiling - phi)). It stretches
// both the thin layer at the minimum and the endless tail over many units.
#ifndef SHI_COORDINATE_H
#define SHI_COORDINATE_H

#include "numerics/elementary.h"
#include "shooting/charge.h"

#include <math.h>

// The potential is monotonic on each segment, so it can stand in for the distance.
typedef enum shi_segment_kind {
    SHI_SEGMENT_WALL, // from the minimum in to the wall
    SHI_SEGMENT_RISE, // from the minimum out to the matching point
    SHI_SEGMENT_TAIL  // from near the sheath edge in to the matching point
} shi_segment_kind;

// The potential at one value of t.
typedef struct shi_potential {
    double phi;
    double height; // phi - phi_min
    double dphi_dt;
} shi_potential;

// The potential that t approaches as it goes to infinity.
SHI_INLINE double shi_ceiling(const shi_charge *charge, shi_segment_kind kind)
{
    return kind == SHI_SEGMENT_WALL ? charge->phi_ceiling : 0;
}

SHI_INLINE double shi_t_at_height(const shi_charge *charge, shi_segment_kind kind, double height)
{
    return log(height / (shi_ceiling(charge, kind) - (charge->phi_min + height)));
}

SHI_INLINE shi_potential shi_potential_at(const shi_charge *charge, shi_segment_kind kind, double t)
{
    const double ceiling = shi_ceiling(charge, kind);
    const double ratio = exp(t);
    const double share_above = 1 / (1 + ratio);
    const double below_ceiling = (ceiling - charge->phi_min) * share_above;
    const double height = below_ceiling * ratio;
    const double phi = t < 0 ? charge->phi_min + height : ceiling - below_ceiling;
    return (shi_potential){phi, height, height * share_above};
}

// The net density on the segment's side of the minimum.
SHI_INLINE double shi_net_density(const shi_charge *charge, shi_segment_kind kind, double phi,
                                  double height)
{
    const sheath_side side = kind == SHI_SEGMENT_WALL ? SHEATH_SIDE_WALL : SHEATH_SIDE_PLASMA;
    return charge->net(charge->model, side, phi, height);
}

#endif
