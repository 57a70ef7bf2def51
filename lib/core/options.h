#ifndef SHI_OPTIONS_H
#define SHI_OPTIONS_H

#include "core/context.h"

// Checks the caller's options, which may be null, and fills in the model's defaults.
sheath_status shi_options_read(const sheath_options *options, const shi_model *model,
                               sheath_options *complete, sheath_error *error);

// Each model has a narrower range of its own.
// The magnetised model alone takes a tolerance over 0.01.
#define SHI_LOOSEST_TOLERANCE 0.1

static inline __attribute__((unused)) sheath_status
shi_check_tolerance(double tolerance, bool magnetised, sheath_error *error)
{
    return shi_check_optional("tolerance", tolerance, 1e-12,
                              magnetised ? SHI_LOOSEST_TOLERANCE : 0.01, error);
}

#endif
