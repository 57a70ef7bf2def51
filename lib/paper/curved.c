// The curved sheath to a tolerance: searches, estimates the error, and tightens if need be.
#include "paper/curved.h"

#include <math.h>

shi_curved shi_curved_start(shi_paper *paper, const shi_stepper *stepper, double tolerance)
{
    return (shi_curved){.paper = paper,
                        .tolerance = tolerance,
                        .shooter.course = {.geometry = paper->emitter.geometry,
                                           .radius = paper->radius,
                                           .stepper = stepper}};
}

static double outer_curvature(const shi_curved *curved)
{
    return curved->shooter.rise.curvature + curved->shooter.tail.curvature;
}

// From the wall leg or from the energy balance, whichever is more accurate.
static void find_wall_slope(shi_curved *curved, double mu_share)
{
    const shi_segment *wall = &curved->shooter.wall;
    const shi_paper *paper = curved->paper;
    const double square = wall->slope * wall->slope;
    const double balance_error =
        wall->curvature_error + shi_paper_integral_rounding(paper, &paper->emitter.at_vc) *
                                    shi_min(10 * wall->goal.height / -paper->emitter.phi_vc, 1);
    const bool balanced = balance_error < square * wall->slope_error;
    const double slope =
        balanced ? sqrt(2 * (shi_paper_well_integral(paper) + wall->curvature)) : wall->slope;
    curved->trial.slope_wall = -slope;
    curved->slope_error =
        slope * (mu_share + (balanced ? balance_error / square : wall->slope_error));
}

static void conclude(shi_curved *curved)
{
    const shi_paper *paper = curved->paper;
    const double mach_error = curved->mu_error / shi_paper_mu_scale(paper);
    curved->trial = (sheath_trial){.slope_wall = curved->slope_min,
                                   .curvature_wall = outer_curvature(curved),
                                   .curvature_vc = outer_curvature(curved)};
    if (shi_paper_has_vc(paper)) {
        curved->trial.curvature_wall += curved->shooter.wall.curvature;
        find_wall_slope(curved, curved->mu_error);
    }
    curved->estimate =
        shi_max(mach_error, curved->slope_error / shi_max(1, fabs(curved->trial.slope_wall)));
}

static sheath_status trace_profile(shi_curved *curved, sheath_solution *solution,
                                   sheath_error *error)
{
    shi_course *course = &curved->shooter.course;
    course->record = true;
    const double anchor_error =
        curved->shooter.rise.curvature_error + curved->shooter.tail.curvature_error;
    const sheath_status status =
        shi_curved_shoot(curved, outer_curvature(curved), anchor_error, error);
    course->record = false;
    SHI_TRY(status);
    conclude(curved);
    double estimate;
    SHI_TRY(shi_shooter_assemble(&curved->shooter, solution, &estimate, error));
    curved->estimate = shi_max(estimate, curved->estimate);
    return SHEATH_OK;
}

// In a sweep, carries the curvature integral on from the last two neighbours.
static void predict(shi_curved *curved)
{
    double *gamma = curved->earlier_gamma, *curvature = curved->earlier_curvature;
    curvature[1] = curvature[0];
    curvature[0] = curved->last_curvature;
    const double steps = (curved->paper->gamma - gamma[0]) / (gamma[0] - gamma[1]);
    if (curvature[1] > 0 && fabs(steps) < 2)
        curved->last_curvature += steps * (curvature[0] - curvature[1]);
    gamma[1] = gamma[0];
    gamma[0] = curved->paper->gamma;
}

sheath_status shi_curved_solve(shi_curved *curved, sheath_solution *solution, sheath_error *error)
{
    shi_paper *paper = curved->paper;
    shi_course *course = &curved->shooter.course;
    const double mach_given = paper->base.mach;
    const bool slope_unknown = mach_given != 0 && !shi_paper_has_vc(paper);
    SHI_TRY(shi_paper_check_bohm(paper, error));
    predict(curved);
    // Without a profile, step errors enter only through the curvature integral, of order 1/radius.
    const double leeway = solution ? 1 : shi_max(paper->radius / 2, 1);
    course->accuracy = shi_min(shi_first_accuracy(curved->tolerance) * leeway, 1e-4);
    for (;;) {
        SHI_TRY((slope_unknown ? shi_curved_find_slope : shi_curved_find_mach)(curved, error));
        conclude(curved);
        if (solution && curved->estimate <= curved->tolerance)
            SHI_TRY(trace_profile(curved, solution, error));
        if (curved->estimate <= curved->tolerance)
            return shi_paper_check_flat(paper, mach_given, curved->tolerance, error);
        SHI_TRY(shi_tighten(course, curved->estimate, curved->tolerance, error));
    }
}
