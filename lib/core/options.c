#include "core/options.h"

#include "base/sized.h"
#include "base/threads.h"

sheath_status shi_options_read(const sheath_options *options, const shi_model *model,
                               sheath_options *complete, sheath_error *error)
{
    *complete = (sheath_options){.size = sizeof *complete};
    if (options)
        SHI_TRY(SHI_READ(complete, options));
    SHI_TRY(shi_check_tolerance(complete->tolerance, model->id == SHEATH_MODEL_MAGNETISED, error));
    SHI_TRY(shi_check_optional("stepper_order", complete->stepper_order, 1, 16, error));
    SHI_TRY(shi_check_optional("max_steps", complete->max_steps, 1, 1e7, error));
    SHI_TRY(shi_check_optional("threads", complete->threads, 1, SHI_MAX_THREADS, error));
    SHI_TRY(shi_check_range("reserved", complete->reserved, 0, 0, error));
    if (complete->tolerance == 0)
        complete->tolerance = model->default_tolerance;
    if (complete->stepper_order == 0)
        complete->stepper_order = 4;
    if (complete->max_steps == 0)
        complete->max_steps = 100000;
    return SHEATH_OK;
}
