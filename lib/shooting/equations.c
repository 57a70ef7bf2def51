// Poisson's equation with t as the independent variable, and its linearisation in the shooting
// parameter. These are equations 1 to 5 of doc/shooting.md.
#include "shooting/step.h"

int shi_segment_equations(double t, const double *y, double *dydt, void *system)
{
    const shi_segment *segment = ((const shi_segment_step *)system)->segment;
    const shi_charge *charge = &segment->setup->charge;
    const shi_potential at = shi_potential_at(charge, t);
    const double net = shi_net_density(charge, at.phi, at.height);
    const double radius = shi_segment_radius(segment) + y[SHI_Y_DISTANCE];
    const int n = (int)segment->setup->geometry;
    // A step that crosses the axis gets NaN, and so is rejected.
    const double inverse_radius = n == 0 ? 0 : radius > 0 ? 1 / radius : NAN;
    const double slope = shi_step_slope(segment, at, y);
    const double inverse_slope = 1 / slope;

    const double dr_dt = shi_segment_sign(segment) * at.dphi_dt * inverse_slope;
    const double charge_term = at.dphi_dt * net * inverse_slope * inverse_slope;
    const double geometric_term = n * inverse_radius * dr_dt;
    const bool outward = segment->kind == SHI_SEGMENT_RISE;
    dydt[SHI_Y_DISTANCE] = dr_dt;
    dydt[SHI_Y_LOG_SLOPE] = segment->slope_from_energy ? 0 : charge_term - geometric_term;
    dydt[SHI_Y_CURVATURE] = (outward ? geometric_term : -geometric_term) * slope * slope;

    const double of_log_radius = y[SHI_Y_DISTANCE_SENSITIVITY] * inverse_radius;
    if (outward) {
        const double of_energy = y[SHI_Y_SLOPE_SENSITIVITY];
        dydt[SHI_Y_DISTANCE_SENSITIVITY] = -dr_dt * of_energy * inverse_slope * inverse_slope;
        dydt[SHI_Y_SLOPE_SENSITIVITY] =
            geometric_term * (of_log_radius * slope * slope - of_energy);
    } else {
        const double of_log_slope = y[SHI_Y_SLOPE_SENSITIVITY];
        dydt[SHI_Y_DISTANCE_SENSITIVITY] = -dr_dt * of_log_slope;
        dydt[SHI_Y_SLOPE_SENSITIVITY] =
            geometric_term * (of_log_radius + of_log_slope) - 2 * charge_term * of_log_slope;
    }
    return 0;
}
