// One quantity of a solution at given distances.
#include "base/fp_guard.h"
#include "base/subnormal.h"
#include "core/solution.h"

#include <math.h>

static double ion_flux_at(const sheath_solution *solution, double distance)
{
    const sheath_summary *summary = &solution->summary;
    if (solution->ion_flux)
        return solution->ion_flux(solution, distance);
    const double nearness = summary->geometry ? summary->radius / (summary->radius + distance) : 1;
    return summary->flux_ion * nearness * (summary->geometry == SHEATH_SPHERICAL ? nearness : 1);
}

sheath_status sheath_solution_quantity(const sheath_solution *solution, int quantity, size_t count,
                                       const double *distance, double *values, sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(solution);
    SHI_TRY(shi_check_range("quantity", quantity, 0, SHEATH_QUANTITY_ION_SPEED, error));
    if (count)
        SHI_REQUIRE(values);
    const bool flows = quantity > SHEATH_QUANTITY_ION_DENSITY;
    if (flows && solution->summary.model == SHEATH_MODEL_PAPER)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "quantity asks for the ions' flow, which the paper's model does not keep");
    double *out[SHEATH_QUANTITY_ION_DENSITY + 1] = {0};
    out[flows ? SHEATH_QUANTITY_ION_DENSITY : quantity] = values;
    SHI_TRY(sheath_solution_profile(solution, count, distance, out[0], out[1], out[2], out[3],
                                    out[4], error));
    for (size_t i = 0; i < count; i++) {
        if (quantity == SHEATH_QUANTITY_FIELD)
            values[i] = 0 - values[i];
        else if (quantity == SHEATH_QUANTITY_ION_FLUX)
            values[i] = shi_flushed(ion_flux_at(solution, distance[i]));
        else if (flows && values[i] > 0)
            values[i] = shi_flushed(ion_flux_at(solution, distance[i]) / values[i]);
    }
    return SHEATH_OK;
}
