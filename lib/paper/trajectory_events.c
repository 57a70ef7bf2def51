// Finds where a curve of the initial-value problem is lowest, and where it leaves the model's
// range.
#include "numerics/root.h"
#include "paper/trajectory.h"

#include <float.h>
#include <math.h>

// Above this potential exp(phi) rules, and the curve diverges within the distance in which its
// present slope would raise it by the second number.
static const double runaway_phi = 10;
static const double runaway_rise = 2;
// The curve ends when what is left of it is below the first share of its length, or when the
// potential that is left is below the second share of its height.
static const double end_distance_share = 1e-10;
static const double end_height_share = 1e4 * DBL_EPSILON;

typedef enum quantity {
    HEIGHT,
    SLOPE
} quantity;

static double quantity_at(const shi_trajectory *path, quantity which, double x)
{
    const shi_knot at = shi_hermite_at(path->coefficients, x);
    return which == SLOPE ? at.slope : at.value;
}

// Where the height or the slope changes sign, between two distances from the step's start.
static double zero_of(const shi_trajectory *path, quantity which, double low, double high)
{
    const double first = quantity_at(path, which, low), last = quantity_at(path, which, high);
    if ((first > 0) == (last > 0))
        return fabs(first) < fabs(last) ? low : high;
    shi_root root = shi_root_start(low, first, high, last);
    for (double x; shi_root_next(&root, DBL_EPSILON * high, &x);)
        shi_root_update(&root, x, quantity_at(path, which, x));
    return shi_root_best(&root);
}

// The ion density or exp(phi) diverges before the ions stop, so the steps can only close in on that
// end. The last test is that the field is too strong for the ions' charge to turn the curve back.
static bool ions_stop(const shi_trajectory *path, double distance)
{
    const shi_paper *paper = path->paper;
    const double mach = paper->base.mach, slope = path->to.slope;
    const double phi = paper->emitter.phi_vc + path->to.value;
    const double ion_energy = mach * mach / 2 - phi;
    const double rise_left = phi > runaway_phi ? shi_min(ion_energy, runaway_rise) : ion_energy;
    const double negligible =
        end_distance_share * shi_max(distance, 1) * slope + end_height_share * path->to.value;
    return slope > 0 && rise_left < negligible && slope * slope > 4 * mach * sqrt(2 * rise_left);
}

double shi_trajectory_find_events(shi_trajectory *path, double width, sheath_summary *summary)
{
    const bool has_minimum = path->from.slope < 0 && path->to.slope > 0;
    double low_at = has_minimum ? zero_of(path, SLOPE, 0, width) : width;
    double low = has_minimum ? quantity_at(path, HEIGHT, low_at) : path->to.value;
    if (low < -path->grazing_depth) {
        summary->end_reason = SHEATH_REASON_BELOW_MINIMUM;
        const bool has_maximum = path->from.slope > 0 && path->to.slope < 0;
        const double falls_from = has_maximum ? zero_of(path, SLOPE, 0, width) : 0;
        width = low_at = zero_of(path, HEIGHT, falls_from, low_at);
        low = 0;
    } else if (ions_stop(path, path->start + width)) {
        summary->end_reason = SHEATH_REASON_IONS_REFLECTED;
    }
    // A later dip must be clearly lower, or rounding would choose among an oscillation's minima.
    const bool later_dip = has_minimum && summary->distance_min < path->start;
    if (low < path->lowest - (later_dip ? path->grazing_depth : 0)) {
        path->lowest = low;
        summary->distance_min = path->start + low_at;
    }
    return width;
}
