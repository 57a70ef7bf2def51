// Why a wall in a magnetic field has no answer.
#include "magnetised/layer.h"

#include "core/options.h"

// A table's rounding may leave the ions' response this share over the electrons'.
static const double table_slack = 0.02, mach_slack = 1e-6;

static sheath_status check_chodura(const shi_layer *layer, sheath_error *error)
{
    const shi_magnetised *model = layer->model;
    const double electrons = shi_far_electrons(layer, 0).slope;
    if (model->speed_count && layer->ions->slope > (1 + table_slack) * electrons)
        return SHI_NO_SHEATH(error, SHEATH_REASON_BELOW_BOHM,
                             "the table of parallel speeds has too many slow ions for Chodura's "
                             "condition: its mean of Te / (m v^2) is %.4g, over %.4g",
                             layer->ions->slope, electrons);
    if (model->mach > 0 && !model->mach_is_least &&
        layer->ions->mach > (1 + mach_slack) * model->mach)
        return SHI_NO_SHEATH(
            error, SHEATH_REASON_BELOW_BOHM,
            "mach = %.6g is below the %.4g that Chodura's condition asks along the "
            "field; leave it out to get the marginal value",
            model->mach, layer->ions->mach);
    return SHEATH_OK;
}

sheath_status shi_layer_check(const shi_layer *layer, sheath_error *error)
{
    const shi_problem *problem = &layer->model->problem;
    const shi_emission *emission = problem->emission;
    const double most = exp(layer->log_ion_flux) * (1 + emission[SHI_ION_INDUCED].strength) +
                        emission[SHI_THERMIONIC].strength + emission[SHI_PHOTO].strength;
    if (problem->net_current > most && problem->schottky == 0 && !layer->model->at_limit &&
        !shi_electrons_exist(&layer->poisson, SHI_SECONDARY))
        return SHI_NO_SHEATH(error, SHEATH_REASON_CURRENT_UNREACHABLE,
                             "the net current is %.3g times what the ions and all the emission "
                             "carry; give a smaller one, or a bias",
                             problem->net_current / most);
    return layer->converged ? check_chodura(layer, error) : SHEATH_OK;
}

sheath_status shi_layer_explain(const shi_layer *layer, double estimate, double tolerance,
                                sheath_error *error)
{
    const shi_magnetised *model = layer->model;
    const shi_potential_unit unit = model->problem.unit;
    if (estimate < SHI_LOOSEST_TOLERANCE)
        return SHI_FAIL(
            error, SHEATH_NOT_CONVERGED,
            "the potential's error is estimated at %.3g Te/e, over the tolerance of %.2g; "
            "give a larger tolerance, of up to 0.1",
            estimate, tolerance);
    if (layer->x[0] > log(model->sine))
        return SHI_FAIL(
            error, SHEATH_NOT_CONVERGED,
            "no steady potential was found with the wall near %.3g %s, above the %.3g %s "
            "that the magnetic presheath alone takes at this angle; try a more negative wall",
            layer->x[0] * unit.per_te, unit.name, log(model->sine) * unit.per_te, unit.name);
    return SHI_FAIL(
        error, SHEATH_NOT_CONVERGED,
        "the potential and the orbits did not come to agree; a stronger field, warmer ions "
        "or less emission may settle");
}
