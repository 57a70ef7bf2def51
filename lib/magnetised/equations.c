// A cheap model of the layer, which is exact at the potential that the orbits last saw: the
// electrons' local formula with the orbits' excess, and ions that respond linearly.
#include "magnetised/layer.h"

#include "numerics/newton.h"

// The plasma is neutral beyond so many times Child's thickness. Nearer, its penalty fades as a
// power.
static const double neutral_from = 5, fading_power = 10;

enum {
    PENALTY_ORDER = 7
};

shi_tangent shi_far_electrons(const shi_layer *layer, double phi)
{
    shi_tangent sum = {0};
    for (int kind = 0; kind < SHI_ELECTRON_KINDS; kind++) {
        const shi_tangent beam = shi_far_beam_at(layer->beam[kind], phi);
        sum.value += layer->amplitude[kind] * beam.value;
        sum.slope += layer->amplitude[kind] * beam.slope;
    }
    for (int own = 0; own < SHI_PLASMA_KINDS; own++) {
        const shi_plasma_electrons *plasma = layer->model->problem.plasma + own;
        const double whole = layer->plasma_density * plasma->share * exp(plasma->coldness * phi);
        sum.value += whole;
        sum.slope += whole * plasma->coldness;
    }
    return sum;
}

// The charge is taken as odd in the potential, so that an iterate above zero comes back.
static void add_far_rows(const shi_layer *layer, double *residual, double *jacobian)
{
    const shi_spline *phi = &layer->poisson.phi;
    for (size_t cell = layer->near_rows - 3; cell < phi->cells; cell++) {
        const double stiffness = layer->permittivity / pow(shi_spline_width(phi, cell), 2);
        shi_sample_point points[2 * SHI_CELL_POINTS];
        const size_t count = shi_poisson_points(&layer->poisson, cell, points);
        for (const shi_sample_point *at = points; at < points + count; at++) {
            const shi_tangent ions = shi_ion_centres(layer, -fabs(at->phi));
            const shi_tangent electrons = shi_far_electrons(layer, -fabs(at->phi));
            const double *basis = phi->basis[cell], z = at->place.z;
            for (size_t row = cell < layer->near_rows ? layer->near_rows : cell; row < cell + 4;
                 row++) {
                const double test = at->weight * at->basis[row - cell];
                residual[row] += test * ((at->phi > 0 ? -1 : 1) * (electrons.value - ions.value) -
                                         stiffness * shi_cubic_curvature(phi->piece[cell], z));
                for (size_t k = 0; jacobian && k < 4; k++)
                    jacobian[row * layer->order + cell + k] +=
                        test * ((electrons.slope - ions.slope) * at->basis[k] -
                                stiffness * (2 * basis[8 + k] + 6 * z * basis[12 + k]));
            }
        }
    }
}

static void add_near_ions(const shi_layer *layer, const double *x, double *residual,
                          double *jacobian)
{
    const size_t rows = layer->poisson.rows;
    for (size_t i = 0; i < layer->near_rows; i++) {
        const double *response = layer->response + i * rows;
        residual[i] -= layer->ion_rows[i];
        for (size_t j = 0; j < rows; j++)
            residual[i] -= response[j] * (x[j] - layer->x[j]);
        for (size_t j = 0; jacobian && j < rows; j++)
            jacobian[i * layer->order + j] -= response[j];
    }
}

// The penalty on ripples is weak at the Debye sheath's edge, where the potential bends sharply.
static double penalty_at(const shi_layer *layer, double x)
{
    const double edge = neutral_from * shi_child_thickness(layer->model, layer->x[0]);
    const double neutral = ldexp(layer->detail->smoothing, PENALTY_ORDER * layer->mesh.cell_bits);
    return layer->penalty + neutral / (1 + pow(edge / x, fading_power));
}

bool shi_layer_assemble(void *data, const double *x, double *residual, double *jacobian)
{
    shi_layer *layer = data;
    shi_poisson *poisson = &layer->poisson;
    const size_t order = layer->order, rows = poisson->rows;
    shi_poisson_set(poisson, x, jacobian);
    if (poisson->lowest.cell + 4 > layer->near_rows)
        return false;
    shi_poisson_add(poisson, layer->near_rows, order, residual, jacobian);
    add_near_ions(layer, x, residual, jacobian);
    for (size_t knot = 1; knot + 2 < layer->near_rows; knot++)
        shi_poisson_damp(poisson, knot, penalty_at(layer, poisson->phi.knot[knot]), order, residual,
                         jacobian);
    add_far_rows(layer, residual, jacobian);
    shi_poisson_close(poisson, order, residual, jacobian);
    shi_fix_unknown(order, rows - 1, x[rows - 1], residual, jacobian);
    shi_fix_unknown(order, rows + SHI_LOG_ION_FLUX,
                    x[rows + SHI_LOG_ION_FLUX] - layer->log_ion_flux, residual, jacobian);
    residual[rows + SHI_LOG_DENSITY] =
        -1 + shi_poisson_far_density(poisson,
                                     jacobian ? jacobian + (rows + SHI_LOG_DENSITY) * order : NULL);
    return true;
}
