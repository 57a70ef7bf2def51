// The kinetic model behind the shared pure functions.
#include "kinetic/kinetic.h"

static void densities(const sheath_context *context, sheath_side side, size_t count,
                      const double *phi, const double *height, shi_densities out)
{
    SHI_KERNEL_PICK(shi_kinetic_densities, context->simd)
    (shi_kinetic_of(context), side, count, phi, height, out);
}

static double first_integral(const sheath_context *context, sheath_side side, double phi)
{
    return shi_kinetic_integral(shi_kinetic_of(context),
                                shi_kinetic_level_at(side, phi, phi - context->phi_min));
}

const shi_model shi_kinetic_model = {
    .id = SHEATH_MODEL_KINETIC,
    .name = "kinetic",
    .context_size = sizeof(shi_kinetic_context),
    .solve = shi_kinetic_solve,
    .default_tolerance = 1e-9,
    .densities = densities,
    .first_integral = first_integral,
};
