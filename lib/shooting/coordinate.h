// The shooting's independent variable, t = log((phi - phi_min) / -phi). It stretches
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

SHI_INLINE double shi_t_at_height(const shi_charge *charge, double height)
{
    return log(height / -(charge->phi_min + height));
}

SHI_INLINE shi_potential shi_potential_at(const shi_charge *charge, double t)
{
    const double ratio = exp(t);
    const double share_above = 1 / (1 + ratio);
    const double below_edge = -charge->phi_min * share_above;
    const double height = below_edge * ratio;
    const double phi = t < 0 ? charge->phi_min + height : -below_edge;
    return (shi_potential){phi, height, height * share_above};
}

SHI_INLINE double shi_net_density(const shi_charge *charge, double phi, double height)
{
    return charge->net(charge->model, phi, height);
}

#endif
