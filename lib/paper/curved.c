// The curved solver's outermost loop: it searches, estimates the error, and tightens the step
// tolerance until the estimate meets the caller's.
#include "paper/curved.h"

#include "shooting/step_tolerance.h"

#include <math.h>

// The integral across the well has the whole first integral's rounding error once the depth is
// |phi_vc| over this, and less in proportion in a shallower well.
static const double well_rounding_per_depth = 10;
// A sweep extrapolates by less than this many of its last steps in gamma.
static const double longest_extrapolation = 2;
// Without a profile, step errors enter only through the curvature integral, which falls as
// 1/radius. So above this radius the step tolerance grows in proportion to it.
static const double weak_curvature_radius = 2;
// The error estimates are not trusted at a looser step tolerance.
static const double loosest_step_tolerance = 1e-4;

shi_curved shi_curved_start(shi_paper *paper, const shi_stepper *stepper, double tolerance)
{
    return (shi_curved){.paper = paper,
                        .tolerance = tolerance,
                        .shooter.setup = {.geometry = paper->emitter.geometry,
                                          .radius = paper->radius,
                                          .stepper = stepper}};
}

// The curvature integral from the minimum to infinity.
static double outer_curvature(const shi_curved *curved)
{
    return curved->shooter.rise.curvature + curved->shooter.tail.curvature;
}

static double outer_curvature_error(const shi_curved *curved)
{
    return curved->shooter.rise.curvature_error + curved->shooter.tail.curvature_error;
}

// A field energy taken from the minimum is off by the mismatch that the search has left. Where the
// field has fallen steeply at the wall, that can outweigh it, so it is taken from the edge instead.
static bool mismatch_spoils_wall_slope(const shi_curved *curved)
{
    const shi_paper *paper = curved->paper;
    return curved->shooter.wall.slope_from_energy &&
           fabs(shi_paper_integral_at_vc(paper) + outer_curvature(curved)) >
               outer_curvature_error(curved) +
                   shi_paper_integral_rounding(paper, &paper->emitter.at_vc);
}

static void find_wall_slope_from_edge(shi_curved *curved)
{
    const double slope = shi_paper_slope_from_edge(curved->paper, curved->trial.curvature_wall);
    const double energy_error =
        curved->shooter.wall.curvature_error + outer_curvature_error(curved);
    curved->trial.slope_wall = slope;
    curved->slope_error = -slope * (curved->mu_error + energy_error / (slope * slope));
}

// Otherwise the wall slope comes from the wall segment or from the energy balance,
// whichever is more accurate.
static void find_wall_slope_from_vc(shi_curved *curved)
{
    const shi_segment *wall = &curved->shooter.wall;
    const shi_paper *paper = curved->paper;
    const double square = wall->slope * wall->slope;
    const double rounding_share =
        shi_min(well_rounding_per_depth * wall->end.height / -paper->emitter.phi_vc, 1);
    const double balance_error =
        wall->curvature_error +
        shi_paper_integral_rounding(paper, &paper->emitter.at_vc) * rounding_share;
    const bool use_balance = balance_error < square * wall->slope_error;
    const double slope =
        use_balance ? shi_paper_slope_behind_vc(paper, wall->curvature) : -wall->slope;
    curved->trial.slope_wall = slope;
    curved->slope_error =
        -slope * (curved->mu_error + (use_balance ? balance_error / square : wall->slope_error));
}

// Fills in the trial, and the error estimate of the Mach number and the wall slope.
static void collect_results(shi_curved *curved)
{
    const shi_paper *paper = curved->paper;
    const double mach_error = curved->mu_error / shi_paper_mu_scale(paper);
    curved->trial = (sheath_trial){.slope_wall = curved->slope_min,
                                   .curvature_wall = outer_curvature(curved),
                                   .curvature_vc = outer_curvature(curved)};
    if (shi_paper_has_vc(paper)) {
        curved->trial.curvature_wall += curved->shooter.wall.curvature;
        if (mismatch_spoils_wall_slope(curved))
            find_wall_slope_from_edge(curved);
        else
            find_wall_slope_from_vc(curved);
    }
    curved->estimate =
        shi_max(mach_error, curved->slope_error / shi_max(1, fabs(curved->trial.slope_wall)));
}

// Shoots once more, with dense output, at the Mach number and the slope that were found.
static sheath_status make_profile(shi_curved *curved, sheath_solution *solution,
                                  sheath_error *error)
{
    shi_shooter *shooter = &curved->shooter;
    shooter->setup.dense_output = true;
    const sheath_status status =
        shi_curved_shoot(curved, outer_curvature(curved), outer_curvature_error(curved), error);
    shooter->setup.dense_output = false;
    SHI_TRY(status);
    collect_results(curved);
    double profile_error;
    SHI_TRY(shi_shooter_assemble(shooter, solution, &profile_error, error));
    curved->estimate = shi_max(profile_error, curved->estimate);
    return SHEATH_OK;
}

// In a sweep, extrapolates the curvature integral in gamma from the last two points.
static void guess_curvature(shi_curved *curved)
{
    double *gamma = curved->earlier_gamma, *curvature = curved->earlier_curvature;
    curvature[1] = curvature[0];
    curvature[0] = curved->curvature_guess;
    const double steps = (curved->paper->gamma - gamma[0]) / (gamma[0] - gamma[1]);
    if (curvature[1] > 0 && fabs(steps) < longest_extrapolation)
        curved->curvature_guess += steps * (curvature[0] - curvature[1]);
    gamma[1] = gamma[0];
    gamma[0] = curved->paper->gamma;
}

sheath_status shi_curved_solve(shi_curved *curved, sheath_solution *solution, sheath_error *error)
{
    shi_paper *paper = curved->paper;
    double *step_tolerance = &curved->shooter.setup.step_tolerance;
    const double mach_given = paper->base.mach, tolerance = curved->tolerance;
    const bool only_slope_unknown = mach_given != 0 && !shi_paper_has_vc(paper);
    SHI_TRY(shi_paper_check_bohm(paper, error));
    guess_curvature(curved);
    const double relief = solution ? 1 : shi_max(paper->radius / weak_curvature_radius, 1);
    *step_tolerance = shi_min(shi_first_step_tolerance(tolerance) * relief, loosest_step_tolerance);
    for (;;) {
        SHI_TRY((only_slope_unknown ? shi_curved_find_slope : shi_curved_find_mach)(curved, error));
        collect_results(curved);
        if (solution && curved->estimate <= tolerance)
            SHI_TRY(make_profile(curved, solution, error));
        if (curved->estimate <= tolerance)
            return shi_paper_check_flat(paper, mach_given, tolerance, error);
        SHI_TRY(shi_tighten_step_tolerance(step_tolerance, curved->estimate, tolerance, error));
    }
}
