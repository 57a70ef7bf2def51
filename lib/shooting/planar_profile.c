#include "shooting/planar_profile.h"

#include "shooting/shooter.h"

static sheath_status trace(shi_shooter *shooter, double slope_wall, double tolerance,
                           sheath_solution *solution, sheath_error *error)
{
    const bool has_vc = shooter->course.charge.depth > 0;
    const double inherited = solution->summary.error_estimate;
    for (;;) {
        shi_shooter_aim(shooter);
        if (has_vc)
            SHI_TRY(shi_shoot_wall(shooter, 0, 0, error));
        SHI_TRY(shi_shoot_outward(shooter, has_vc ? 0 : slope_wall, error));
        double estimate;
        SHI_TRY(shi_shooter_assemble(shooter, solution, &estimate, error));
        solution->summary.error_estimate = inherited + estimate;
        if (solution->summary.error_estimate <= tolerance)
            return SHEATH_OK;
        SHI_TRY(shi_tighten(&shooter->course, inherited + estimate, tolerance, error));
    }
}

sheath_status shi_planar_profile(const shi_charge *charge, double slope_wall,
                                 const sheath_options *options, sheath_solution *solution,
                                 sheath_error *error)
{
    shi_stepper stepper;
    SHI_TRY(shi_stepper_open(&stepper, options, SHI_SEGMENT_DIMENSION, error));
    shi_shooter shooter = {.course = {.charge = *charge,
                                      .radius = 1,
                                      .stepper = &stepper,
                                      .accuracy = shi_first_accuracy(options->tolerance),
                                      .record = true}};
    const sheath_status status = trace(&shooter, slope_wall, options->tolerance, solution, error);
    shi_shooter_free(&shooter);
    shi_stepper_close(&stepper);
    return status;
}
