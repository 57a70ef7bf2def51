// sheath_solve for the paper's model: picks the planar or the curved solver.
#include "core/solution.h"
#include "paper/curved.h"
#include "shooting/planar_profile.h"

static sheath_status solve_planar(shi_paper *paper, const sheath_options *options,
                                  sheath_solution *solution, sheath_error *error)
{
    sheath_trial trial;
    SHI_TRY(shi_planar_solve(paper, options->tolerance, &trial, error));
    shi_paper_summarize(paper, trial.slope_wall, &solution->summary);
    const shi_charge charge = shi_paper_charge(paper);
    return shi_planar_profile(&charge, trial.slope_wall, options, solution, error);
}

static sheath_status solve_curved(shi_paper *paper, const sheath_options *options,
                                  sheath_solution *solution, sheath_error *error)
{
    shi_stepper stepper;
    SHI_TRY(shi_stepper_open(&stepper, options, SHI_SEGMENT_DIMENSION, error));
    shi_curved curved = shi_curved_start(paper, &stepper, options->tolerance);
    const sheath_status status = shi_curved_solve(&curved, solution, error);
    shi_shooter_free(&curved.shooter);
    shi_stepper_close(&stepper);
    shi_paper_summarize(paper, curved.trial.slope_wall, &solution->summary);
    solution->summary.error_estimate = curved.estimate;
    return status;
}

sheath_status shi_paper_solve(const sheath_options *options, sheath_solution *solution,
                              sheath_error *error)
{
    shi_paper *paper = (shi_paper *)solution->context;
    return (paper->emitter.geometry == SHEATH_CARTESIAN ? solve_planar : solve_curved)(
        paper, options, solution, error);
}
