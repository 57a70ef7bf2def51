#ifndef SHI_OPTIONS_H
#define SHI_OPTIONS_H

#include "core/context.h"

// Checks the caller's options, which may be null, and fills in the model's defaults.
sheath_status shi_options_read(const sheath_options *options, const shi_model *model,
                               sheath_options *complete, sheath_error *error);

#endif
