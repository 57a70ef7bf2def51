// A model of how the ions' density answers a small change of the potential. It only steers the
// iteration, and so leaves no trace in the solution.
//
// Over many gyroradii the ions answer as guiding centres, and by their polarisation. Over less than
// one, slow ions answer as a Boltzmann gas and fast ones as a beam, a little downstream, as Landau
// damping has it:
//
//     dn / n = F centres + (1 - F) (beam - 1 / T - lag d/dx),   F = 1 / (1 + T k^2 rho^2).
//
// T counts their flow towards the wall too. The beam and the lag fade beyond a gyroradius from the
// wall, where the gyration is adiabatic.
#include "magnetised/layer.h"

#include "numerics/dense.h"

#include <stdlib.h>

// T has these shares of the ions' temperature and of their squared flow. Near the wall the lag is
// the third times x / T. They are fitted to the rate at which the iteration's true error falls.
static const double thermal_share = 0.25, flow_share = 1.7, lag_share = 1.2;

enum {
    BAND = 7
};

// For each row, its entries from three columns before the diagonal.
typedef struct bands {
    double mass[SHI_MAX_ORDER][BAND];
    double filtered[SHI_MAX_ORDER][BAND]; // the part that multiplies F
    size_t pivot[SHI_MAX_ORDER];
    double filter[]; // the inverse of F, times the mass
} bands;

static void estimate_density(const shi_layer *layer, double *density)
{
    const shi_spline *phi = &layer->poisson.phi;
    for (size_t i = 0; i < layer->poisson.rows; i++) {
        density[i] = i < layer->near_rows ? layer->ion_rows[i] / shi_spline_area(phi, i)
                                          : shi_ion_centres(layer, -fabs(layer->x[i])).value;
    }
}

static void add_point(shi_layer *layer, const shi_sample_point *at, double density, bands *b)
{
    const shi_magnetised *model = layer->model;
    const shi_spline *phi = &layer->poisson.phi;
    const size_t cell = at->place.cell, rows = layer->poisson.rows;
    const shi_tangent centres = shi_ion_centres(layer, -fabs(at->phi));
    const double flow = flow_share * pow(model->sine * layer->ions->mach / density, 2);
    const double temperature = thermal_share * model->problem.ions->temperature + flow;
    const double weight = at->weight * density, rate = 1 / shi_spline_width(phi, cell);
    const double x = shi_spline_position(phi, at->place);
    const double gyroradii = pow(x / model->gyroradius, 2) / model->problem.ions->mass_ratio;
    const double lag = lag_share * (x + layer->mesh.scale) / (temperature + gyroradii / 2);
    const double beam = 2 * flow / (temperature * temperature * (1 + 2 * gyroradii));
    double slopes[4];
    shi_basis_slopes(phi->basis[cell], at->place.z, slopes);
    for (size_t k = 0; k < 4; k++) {
        for (size_t l = 0; l < 4; l++) {
            const double mass = weight * at->basis[k] * at->basis[l];
            const double polarisation =
                weight * (layer->permittivity - 1) * rate * rate * slopes[k] * slopes[l];
            const double ripple = mass * beam - weight * lag * rate * at->basis[k] * slopes[l];
            b->mass[cell + k][3 + l - k] += mass;
            b->filtered[cell + k][3 + l - k] +=
                mass * centres.slope / centres.value - polarisation - ripple;
            b->filter[(cell + k) * rows + cell + l] += mass + temperature * polarisation;
            layer->response[(cell + k) * rows + cell + l] += ripple;
        }
    }
}

static void add_column(shi_layer *layer, const bands *b, size_t column)
{
    const size_t rows = layer->poisson.rows;
    double padded[SHI_MAX_ORDER + BAND] = {0}, *smooth = padded + 3;
    for (size_t k = 0; k < BAND; k++)
        padded[column + k] = b->mass[column][k];
    SHI_KERNEL_PICK(shi_dense_solve, layer->model->base.simd)(rows, b->filter, b->pivot, smooth);
    for (size_t i = 0; i < layer->near_rows; i++) {
        for (size_t k = 0; k < BAND; k++)
            layer->response[i * rows + column] += b->filtered[i][k] * padded[i + k];
    }
}

bool shi_model_response(shi_layer *layer)
{
    const shi_poisson *poisson = &layer->poisson;
    const size_t rows = poisson->rows;
    bands *b = calloc(1, sizeof *b + rows * rows * sizeof *b->filter);
    if (!b)
        return false;
    double density[SHI_MAX_ORDER];
    estimate_density(layer, density);
    memset(layer->response, 0, rows * rows * sizeof *layer->response);
    for (size_t cell = 0; cell < poisson->phi.cells; cell++) {
        shi_sample_point points[2 * SHI_CELL_POINTS];
        const size_t count = shi_poisson_points(poisson, cell, points);
        for (const shi_sample_point *at = points; at < points + count; at++)
            add_point(layer, at, shi_spline_combine(&poisson->phi, at->place, density), b);
    }
    const bool regular =
        SHI_KERNEL_PICK(shi_dense_factor, layer->model->base.simd)(rows, b->filter, b->pivot);
    for (size_t column = 0; regular && column < rows; column++)
        add_column(layer, b, column);
    free(b);
    return true;
}
