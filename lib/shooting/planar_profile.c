#include "shooting/planar_profile.h"

#include "shooting/shooter.h"
#include "shooting/step_tolerance.h"

static sheath_status shoot_to_tolerance(shi_shooter *shooter, const shi_charge *charge,
                                        double slope_wall, double tolerance,
                                        sheath_solution *solution, sheath_error *error)
{
    const bool has_vc = charge->depth > 0;
    const double model_error = solution->summary.error_estimate;
    shooter->setup.step_tolerance = shi_first_step_tolerance(tolerance);
    for (;;) {
        shi_shooter_prepare(shooter, charge);
        if (has_vc)
            SHI_TRY(shi_shoot_wall(shooter, 0, 0, error));
        SHI_TRY(shi_shoot_outward(shooter, has_vc ? 0 : slope_wall, error));
        double profile_error;
        SHI_TRY(shi_shooter_assemble(shooter, solution, &profile_error, error));
        const double estimate = solution->summary.error_estimate = model_error + profile_error;
        if (estimate <= tolerance)
            return SHEATH_OK;
        SHI_TRY(
            shi_tighten_step_tolerance(&shooter->setup.step_tolerance, estimate, tolerance, error));
    }
}

sheath_status shi_planar_profile(const shi_charge *charge, double slope_wall,
                                 const sheath_options *options, sheath_solution *solution,
                                 sheath_error *error)
{
    shi_stepper stepper;
    SHI_TRY(shi_stepper_open(&stepper, options, SHI_SEGMENT_DIMENSION, error));
    shi_shooter shooter = {.setup = {.radius = 1, .stepper = &stepper, .dense_output = true}};
    const sheath_status status =
        shoot_to_tolerance(&shooter, charge, slope_wall, options->tolerance, solution, error);
    shi_shooter_free(&shooter);
    shi_stepper_close(&stepper);
    return status;
}
