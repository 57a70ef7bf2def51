// Searches for the fold: the wall slope at which the mismatch is least, without a virtual cathode.
//
// That slope is positive, not zero: a steeper start moves the whole sheath inward, where curvature
// helps more. The least Mach number is the one at which the mismatch vanishes at the fold.
#include "numerics/root.h"
#include "paper/curved.h"

#include <math.h>

// A wall is small if the rise ends more than this many of its radii from it.
static const double small_wall_radii = 0.5;
// At a small wall the slope is lowered by the first factor at a time, down to the second share of
// the vacuum slope.
static const double descent_factor = 0.85;
static const double descent_end = 0.01;
// The slope is raised by a factor that starts at the first of these and is squared each time, until
// it reaches the second.
static const double first_growth = 1.1;
static const double largest_growth = 1e30;
// The last fold is a safe start only above this share of the vacuum slope.
static const double least_guess = 0.05;
// The steps leave a relative error of this many step tolerances in the fold's slope.
static const double error_per_step_tolerance = 20;
// A mismatch this many times a negligible one is far from a sheath's. Only its value is wanted
// then, and only to the second share, which settles long before the slope does.
static const double far_from_sheath = 1e4;
static const double rough_accuracy = 1e-3;

// The wall slope of a sphere in vacuum, which is more than a cylinder's.
static double vacuum_slope(const shi_paper *paper)
{
    return -paper->emitter.phi_wall / paper->radius;
}

// A wall much smaller than its sheath has further folds at lower slopes. They never matter, so
// there the search comes down in short steps, and stops at the first.
static double next_lower_slope(const shi_curved *curved)
{
    const bool small_wall =
        curved->shooter.rise.distance > small_wall_radii * curved->paper->radius;
    const bool still_steep = curved->slope_min > descent_end * vacuum_slope(curved->paper);
    return small_wall && still_steep ? descent_factor * curved->slope_min : 0;
}

// Brackets a zero of the mismatch's derivative. It leaves `root` empty if the mismatch is least at
// a slope of zero.
static sheath_status bracket_fold(shi_curved *curved, shi_root *root, sheath_error *error)
{
    const shi_mismatch *mismatch = &curved->mismatch;
    SHI_TRY(shi_curved_measure_mismatch(curved, error));
    const bool descending = mismatch->per_slope > 0;
    double growth = first_growth;
    while (curved->slope_min > 0 && growth < largest_growth) {
        const double slope = curved->slope_min, derivative = mismatch->per_slope;
        curved->slope_min = descending ? next_lower_slope(curved) : growth * slope;
        SHI_TRY(shi_curved_measure_mismatch(curved, error));
        if ((mismatch->per_slope > 0) != descending) {
            *root = shi_root_start(curved->slope_min, mismatch->per_slope, slope, derivative);
            return SHEATH_OK;
        }
        if (!descending)
            growth *= growth;
    }
    return descending ? SHEATH_OK
                      : SHI_FAIL(error, SHEATH_NOT_CONVERGED, "no wall slope is steep enough");
}

static sheath_status search_fold(shi_curved *curved, sheath_error *error)
{
    const shi_mismatch *mismatch = &curved->mismatch;
    const shi_shooter *shooter = &curved->shooter;
    const double slope_tolerance =
        SHI_SEARCH_SHARE * curved->tolerance * shi_min(-curved->paper->emitter.phi_wall, 1);
    shi_root root = {0};
    SHI_TRY(bracket_fold(curved, &root, error));
    for (;;) {
        const double bracket = fabs(root.x[0] - root.x[1]);
        const double noise =
            curved->slope_min *
            (error_per_step_tolerance * shooter->setup.step_tolerance + shooter->miss);
        curved->slope_error = (mismatch->per_slope == 0 ? 0 : bracket) + noise;
        const double negligible = shi_curved_negligible_mismatch(curved, INFINITY);
        const double possible_fall = fabs(mismatch->per_slope) * bracket;
        const bool value_known = possible_fall <= negligible;
        const bool rough_value_serves = fabs(mismatch->value) > far_from_sheath * negligible &&
                                        possible_fall < rough_accuracy * fabs(mismatch->value);
        if (rough_value_serves || (value_known && bracket <= slope_tolerance) ||
            !shi_root_next(&root, value_known ? slope_tolerance : 0, &curved->slope_min))
            return SHEATH_OK;
        SHI_TRY(shi_curved_measure_mismatch(curved, error));
        shi_root_update(&root, curved->slope_min, mismatch->per_slope);
    }
}

sheath_status shi_curved_find_fold(shi_curved *curved, sheath_error *error)
{
    shi_curved_prepare(curved);
    const double vacuum = vacuum_slope(curved->paper);
    curved->slope_min = curved->fold_guess > least_guess * vacuum ? curved->fold_guess : vacuum;
    // The fold is a zero of a derivative, so that must be as accurate as the result.
    curved->shooter.setup.control_sensitivity = true;
    const sheath_status status = search_fold(curved, error);
    curved->shooter.setup.control_sensitivity = false;
    curved->fold_guess = curved->slope_min;
    return status;
}
