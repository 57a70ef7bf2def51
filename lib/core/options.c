#include "core/options.h"

#include "base/sized.h"

sheath_status shi_options_read(const sheath_options *options, const shi_model *model,
                               sheath_options *complete, sheath_error *error)
{
    *complete = (sheath_options){.size = sizeof *complete};
    if (options)
        SHI_TRY(SHI_READ(complete, options));
    SHI_TRY(shi_check_optional("tolerance", complete->tolerance, 1e-12, 0.01, error));
    SHI_TRY(shi_check_optional("stepper_order", complete->stepper_order, 1, 16, error));
    SHI_TRY(shi_check_optional("max_steps", complete->max_steps, 1, 1e7, error));
    if (complete->tolerance == 0)
        complete->tolerance = model->default_tolerance;
    if (complete->stepper_order == 0)
        complete->stepper_order = 4;
    if (complete->max_steps == 0)
        complete->max_steps = 100000;
    return SHEATH_OK;
}
