// The paper's residual: how far a trial curve is from the energy balance and from the sheath edge.
#include "base/fp_guard.h"
#include "base/sized.h"
#include "paper/paper.h"

#include <math.h>

sheath_residual shi_paper_residual(const shi_paper *paper, const sheath_trial *trial)
{
    const shi_emitter *emitter = &paper->emitter;
    const bool has_vc = shi_paper_has_vc(paper);
    sheath_residual residual = {
        .slope_sign_ok = has_vc == (trial->slope_wall < 0),
        .has_vc = has_vc,
        .left_wall = trial->slope_wall * trial->slope_wall / 2 - trial->curvature_wall,
        .right_wall = shi_paper_integral(paper, &emitter->at_wall),
        .left_vc = has_vc ? -trial->curvature_vc : 0,
        .right_vc = has_vc ? shi_paper_integral(paper, &emitter->at_vc) : 0,
        .phi_term = fabs(trial->phi_end),
        .slope_term = fabs(trial->slope_end),
    };
    residual.total = fabs(residual.left_wall - residual.right_wall) +
                     fabs(residual.left_vc - residual.right_vc) + residual.phi_term +
                     residual.slope_term;
    return residual;
}

sheath_status sheath_paper_residual(const sheath_context *context, const sheath_trial *trial,
                                    sheath_residual *residual, sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_TRY(shi_context_check(context, &shi_paper_model, error));
    SHI_TRY(shi_context_check_mach(context, error));
    sheath_trial given;
    SHI_TRY(SHI_READ(&given, trial));
    SHI_TRY(shi_check_range("slope_wall", given.slope_wall, -1e100, 1e100, error));
    SHI_TRY(shi_check_range("curvature_wall", given.curvature_wall, 0, 1e100, error));
    SHI_TRY(shi_check_range("curvature_vc", given.curvature_vc, 0, 1e100, error));
    SHI_TRY(shi_check_range("phi_end", given.phi_end, -1e100, 1e100, error));
    SHI_TRY(shi_check_range("slope_end", given.slope_end, -1e100, 1e100, error));
    const sheath_residual result = shi_paper_residual((const shi_paper *)context, &given);
    return SHI_WRITE(residual, &result);
}
