// The paper's model as the shared solvers see it, and its entry in sheath_solve.
#include "paper/exact.h"

#include "core/plasma.h"
#include "core/solution.h"
#include "paper/curved.h"
#include "shooting/planar_profile.h"

static double net(const void *model, sheath_side side, double phi, double height)
{
    (void)side;
    const shi_paper *paper = model;
    return SHI_KERNEL_PICK(shi_paper_net, paper->base.simd)(paper, phi, height);
}

static double integral(const void *model, double phi, double height)
{
    const shi_paper *paper = model;
    const shi_level level = shi_emitter_level(&paper->emitter, phi, height);
    return shi_paper_integral(paper, &level);
}

shi_charge shi_paper_charge(const shi_paper *paper)
{
    const shi_emitter *emitter = &paper->emitter;
    return (shi_charge){.model = paper,
                        .net = net,
                        .integral = integral,
                        .phi_min = emitter->phi_vc,
                        .depth = emitter->phi_wall - emitter->phi_vc,
                        .layer = shi_min(1 / emitter->temperature_ratio, 1),
                        .edge_linear = paper->edge_linear};
}

bool shi_paper_has_vc(const shi_paper *paper)
{
    return paper->emitter.phi_vc < paper->emitter.phi_wall;
}

double shi_paper_integral_per_mu(const shi_paper *paper)
{
    const double ions = shi_ion_integral(paper->mu, paper->emitter.phi_vc);
    return ions * ions / 2 * shi_ion_density(paper->mu, paper->emitter.phi_vc);
}

double shi_paper_flat_integral(const shi_paper *paper)
{
    return shi_paper_integral(paper, &paper->emitter.at_vc);
}

double shi_paper_mu_scale(const shi_paper *paper)
{
    return 2 * shi_max(paper->mu, 1e-4);
}

void shi_paper_summarize(const shi_paper *paper, double slope_wall, sheath_summary *summary)
{
    const shi_emitter *emitter = &paper->emitter;
    const double mach = paper->base.mach;
    const double depth = emitter->phi_wall - emitter->phi_vc;
    summary->geometry = (int)emitter->geometry;
    summary->regime = depth > 0 ? SHEATH_SPACE_CHARGE_LIMITED : SHEATH_TEMPERATURE_LIMITED;
    summary->radius = paper->radius;
    summary->mach = mach;
    summary->mach_bohm = paper->mu_bohm > 0 ? shi_mach_of(paper->mu_bohm) : 0;
    summary->phi_wall = emitter->phi_wall;
    summary->phi_min = emitter->phi_vc;
    summary->slope_wall = slope_wall;
    summary->plasma_density = paper->plasma;
    summary->flux_plasma = 2 * SHI_SQRT_PI * emitter->flux * paper->plasma;
    summary->flux_escaping = paper->gamma * summary->flux_plasma;
    summary->flux_ion = mach;
    summary->energy_escaping = depth + shi_mean_excess_energy(emitter->geometry, emitter->delta) /
                                           emitter->temperature_ratio;
    summary->energy_plasma = depth + shi_mean_excess_energy(emitter->geometry, -emitter->phi_vc);
    summary->energy_ion = mach * mach / 2 - emitter->phi_wall;
}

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
