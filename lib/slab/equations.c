// The slab's equations on one mesh, and Newton's method for them.
#include "slab/orbits.h"

#include "numerics/newton.h"

#include <stdlib.h>

// Cold ions carry standing waves, which the mesh excites where it begins to resolve them.
// This penalty on them doubles with each level.
static const double ripple_penalty = 0.003;

typedef struct system_data {
    shi_plasma *plasma;
    bool fixed;
    shi_slab_orbit orbit;
    double workspace[];
} system_data;

static shi_tangent source_shape(const shi_plasma *plasma, shi_location place)
{
    const shi_slab *model = plasma->model;
    const shi_poisson *poisson = &plasma->poisson;
    if (!model->follows_electrons)
        return (shi_tangent){shi_slab_table(model, shi_spline_position(&poisson->phi, place)), 0};
    shi_tangent shape = {0};
    for (int kind = SHI_EMISSION_KINDS; kind < SHI_ELECTRON_KINDS; kind++) {
        const shi_electrons own = shi_electrons_at(
            poisson, poisson->supply.population + kind, shi_spline_value(&poisson->phi, place),
            shi_spline_span(&poisson->phi, place, poisson->lowest) > 0);
        shape.value += own.density;
        shape.slope += own.slope;
    }
    return shape;
}

// Turns values at the cell's points into the terms of the cubic through them.
static void interpolate(const shi_node *rule, double term[4])
{
    for (int order = 1; order < 4; order++) {
        for (int k = 3; k >= order; k--)
            term[k] = (term[k] - term[k - 1]) / (rule[k].at - rule[k - order].at);
    }
    for (int order = 2; order >= 0; order--) {
        for (int k = order; k < 3; k++)
            term[k] -= rule[order].at * term[k + 1];
    }
}

void shi_plasma_set(shi_plasma *plasma, const double *x, bool rates)
{
    shi_poisson *poisson = &plasma->poisson;
    poisson->problem = &plasma->conditions.problem;
    poisson->log_emission = plasma->conditions.log_emission;
    poisson->feedback = plasma->conditions.feedback;
    poisson->log_permittivity = plasma->conditions.log_permittivity;
    poisson->at_limit = plasma->conditions.at_limit;
    poisson->limit_slope = plasma->conditions.limit_slope;
    shi_poisson_set(poisson, x, rates);
    plasma->flux = exp(poisson->input[SHI_LOG_ION_FLUX]) / shi_slab_flux_unit(plasma->model);
    memcpy(plasma->scattering.coefficient, x + shi_first_scattering(plasma),
           (plasma->order - shi_first_scattering(plasma)) * sizeof *x);
    shi_spline_update(&plasma->scattering);
    double total = 0;
    for (size_t cell = 0; cell < poisson->phi.cells; cell++) {
        for (size_t k = 0; k < SHI_CELL_POINTS; k++) {
            const shi_tangent shape =
                source_shape(plasma, (shi_location){cell, poisson->rule[k].at});
            plasma->source[cell][k] = shape.value;
            plasma->source_slope[cell][k] = shape.slope;
            total += poisson->rule[k].weight * shi_spline_width(&poisson->phi, cell) * shape.value;
        }
        interpolate(poisson->rule, plasma->source[cell]);
        interpolate(poisson->rule, plasma->source_slope[cell]);
    }
    for (size_t i = 0; i < 4 * poisson->phi.cells; i++) {
        plasma->source[i / 4][i % 4] *= plasma->flux / total;
        plasma->source_slope[i / 4][i % 4] *= plasma->flux / total;
    }
}

// A source that follows the electrons keeps its total.
static void keep_total(const shi_plasma *plasma, double *jacobian)
{
    const shi_poisson *poisson = &plasma->poisson;
    double growth[SHI_SLAB_ROWS] = {0};
    for (size_t cell = 0; cell < poisson->phi.cells; cell++) {
        for (const shi_node *node = poisson->rule; node < poisson->rule + SHI_CELL_POINTS; node++)
            shi_spline_scatter(&poisson->phi, (shi_location){cell, node->at},
                               node->weight * shi_spline_width(&poisson->phi, cell) *
                                   shi_cubic(plasma->source_slope[cell], node->at) / plasma->flux,
                               growth);
    }
    for (double *row = jacobian; row < jacobian + plasma->order * plasma->order;
         row += plasma->order) {
        for (size_t j = 0; j < poisson->rows; j++)
            row[j] -= row[poisson->rows + SHI_LOG_ION_FLUX] * growth[j];
    }
}

// The ions' density is 1 at the midplane. Poisson's equation gives it there better than the orbits.
static void normalise(const shi_plasma *plasma, double *residual, double *jacobian)
{
    const shi_spline *phi = &plasma->poisson.phi;
    const size_t own = plasma->poisson.rows + SHI_LOG_ION_FLUX, last = phi->cells - 1;
    const double per_square =
        exp(plasma->poisson.log_permittivity) * pow(shi_spline_width(phi, last), -2);
    double *row = jacobian ? jacobian + own * plasma->order : NULL;
    residual[own] = shi_poisson_far_density(&plasma->poisson, row) -
                    per_square * shi_cubic_curvature(phi->piece[last], 1) - 1;
    for (size_t k = 0; row && k < 4; k++)
        row[last + k] -= per_square * (2 * phi->basis[last][8 + k] + 6 * phi->basis[last][12 + k]);
}

// The last two coefficients are zero, so the potential and the field vanish at the midplane. Their
// equations together fix the electrons' density.
static void close_midplane(const shi_plasma *plasma, const double *x, double *residual,
                           double *jacobian)
{
    const size_t rows = plasma->poisson.rows, order = plasma->order, own = rows + SHI_LOG_DENSITY;
    for (size_t i = rows - 2; i < rows; i++) {
        residual[own] += residual[i];
        for (size_t j = 0; jacobian && j < order; j++)
            jacobian[own * order + j] += jacobian[i * order + j];
        shi_fix_unknown(order, i, x[i], residual, jacobian);
    }
}

// The ions' flux then makes their density at the midplane the electrons'.
static void fix_potential(const shi_plasma *plasma, double *residual, double *jacobian)
{
    const size_t order = plasma->order, rows = plasma->poisson.rows;
    residual[rows + SHI_LOG_ION_FLUX] = residual[rows + SHI_LOG_DENSITY];
    if (jacobian)
        memcpy(jacobian + (rows + SHI_LOG_ION_FLUX) * order,
               jacobian + (rows + SHI_LOG_DENSITY) * order, order * sizeof *jacobian);
    for (size_t i = 0; i < rows + SHI_LOG_ION_FLUX; i++)
        shi_fix_unknown(order, i, 0, residual, jacobian);
}

static bool assemble(void *pointer, const double *x, double *residual, double *jacobian)
{
    system_data *data = pointer;
    shi_plasma *plasma = data->plasma;
    shi_orbit_sums sums = {.residual = residual, .jacobian = jacobian};
    shi_plasma_set(plasma, x, jacobian);
    if (!shi_add_orbits(plasma, &data->orbit, &sums, &plasma->traps))
        return false;
    for (size_t i = 0; i < plasma->poisson.rows; i++)
        plasma->density[i] = -residual[i];
    plasma->energy = sums.heat / sums.flux;
    if (jacobian && plasma->model->follows_electrons)
        keep_total(plasma, jacobian);
    normalise(plasma, residual, jacobian);
    shi_poisson_add(&plasma->poisson, plasma->poisson.rows, plasma->order, residual, jacobian);
    for (size_t knot = 1; knot < plasma->poisson.phi.cells; knot++)
        shi_poisson_damp(&plasma->poisson, knot, ldexp(ripple_penalty, plasma->level),
                         plasma->order, residual, jacobian);
    shi_poisson_close(&plasma->poisson, plasma->order, residual, jacobian);
    close_midplane(plasma, x, residual, jacobian);
    if (data->fixed)
        fix_potential(plasma, residual, jacobian);
    return true;
}

static double step_size(void *pointer, const double *step)
{
    const shi_plasma *plasma = ((const system_data *)pointer)->plasma;
    return shi_max(shi_poisson_step_size(&plasma->poisson, step),
                   fabs(step[plasma->poisson.rows + SHI_LOG_ION_FLUX]));
}

sheath_status shi_plasma_solve(shi_plasma *plasma, double tolerance, int max_steps, bool fixed)
{
    system_data *data = malloc(sizeof *data + shi_newton_bytes(plasma->order));
    if (!data)
        return SHEATH_OUT_OF_MEMORY;
    data->plasma = plasma;
    data->fixed = fixed;
    const shi_dense_system system = {
        plasma->order, assemble, step_size, data, plasma->model->base.simd, data->workspace};
    const bool solved = shi_newton(&system, plasma->x, tolerance, max_steps);
    free(data);
    shi_plasma_set(plasma, plasma->x, false);
    return solved ? SHEATH_OK : SHEATH_NOT_CONVERGED;
}
