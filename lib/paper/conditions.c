// The paper's two conditions for a sheath.
#include "base/fp_guard.h"
#include "base/sized.h"
#include "paper/paper.h"

sheath_status sheath_paper_conditions(const sheath_context *context, sheath_conditions *conditions,
                                      sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_TRY(shi_context_check(context, &shi_paper_model, error));
    const shi_paper *paper = (const shi_paper *)context;
    const sheath_conditions result = {
        .mach_flat = shi_mach_of(shi_paper_mu_flat(paper, 0)),
        .mach_bohm = shi_mach_of(paper->mu_bohm),
        .condition1 = shi_paper_integral(paper, &paper->emitter.at_vc),
        .condition2 = paper->edge_linear,
    };
    return SHI_WRITE(conditions, &result);
}
