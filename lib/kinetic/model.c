// The kinetic model behind the shared pure functions.
#include "kinetic/profile/expansion.h"

static void densities(const sheath_context *context, sheath_side side, size_t count,
                      const double *phi, const double *height, shi_densities out)
{
    SHI_KERNEL_PICK(shi_kinetic_densities, context->simd)
    (shi_kinetic_of(context), side, count, phi, height, out);
}

// Those potentials that lie in (from, to], each from the expansion at one end of a stretch.
static void integrals_near(const shi_kinetic *sheath, const shi_stretch *stretch, int end,
                           double from, double to, size_t count, const double *phi, double *value)
{
    shi_expansion expansion;
    bool expanded = false;
    for (size_t i = 0; i < count; i++) {
        if (!(phi[i] > from && phi[i] <= to))
            continue;
        if (!expanded)
            shi_expand(sheath, stretch, end, &expansion);
        expanded = true;
        value[i] = shi_expansion_integral(&expansion, phi[i] - expansion.phi, NULL);
    }
}

static void first_integral(const sheath_context *context, sheath_side side, size_t count,
                           const double *phi, double *value)
{
    const shi_kinetic *sheath = shi_kinetic_of(context);
    if (side == SHEATH_SIDE_PLASMA && !shi_shape_falls(sheath->shape)) {
        const shi_stretch outer = shi_outer_stretch(sheath);
        const bool parted = sheath->wall_over_source > 0;
        integrals_near(sheath, &outer, 0, -INFINITY, -sheath->depth / 2, count, phi, value);
        integrals_near(sheath, &outer, 1, -sheath->depth / 2,
                       parted ? sheath->phi_source : INFINITY, count, phi, value);
        if (!parted)
            return;
        // Past the source, the plasma's side goes on as the ions climb.
        shi_stretch beyond = shi_source_stretch(sheath);
        shi_expansion edge;
        shi_expand_at_edge(sheath, &edge);
        beyond.integrals[1] = shi_expansion_integral(&edge, sheath->phi_source, NULL);
        beyond.region.above_source = true;
        integrals_near(sheath, &beyond, 1, sheath->phi_source, INFINITY, count, phi, value);
        return;
    }
    shi_stretch stretches[SHI_MAX_WALL_STRETCHES];
    const int parts = shi_wall_stretches(sheath, stretches);
    for (size_t i = 0; i < count && parts == 0; i++)
        value[i] = sheath->integral_min;
    for (int k = 0; k < parts; k++)
        integrals_near(sheath, &stretches[k], 0, k == 0 ? -INFINITY : sheath->phi_source,
                       k + 1 < parts ? sheath->phi_source : INFINITY, count, phi, value);
}

// Cold ions stop at their source. Warm ones climb past it only as far as the wall turns them back.
static double ceiling(const sheath_context *context)
{
    const shi_kinetic *sheath = shi_kinetic_of(context);
    for (size_t i = 0; i < sheath->ion_count; i++) {
        if (sheath->ions[i].temperature == 0 && sheath->ions[i].share > 0)
            return shi_beam_ceiling(sheath->phi_source);
    }
    return shi_max(sheath->phi_source, sheath->phi_wall * (1 + SHI_WALL_ROUNDING));
}

const shi_model shi_kinetic_model = {
    .id = SHEATH_MODEL_KINETIC,
    .name = "kinetic",
    .context_size = sizeof(shi_kinetic_context),
    .solve = shi_kinetic_solve,
    .default_tolerance = 1e-9,
    .densities = densities,
    .first_integral = first_integral,
    .ceiling = ceiling,
};
