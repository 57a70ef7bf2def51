// The orbit integrals: an eight-point Gauss rule on a batch of panels, one panel in each lane.
#include "numerics/elementary.h"
#include "orbit/panels.h"

#include <math.h>

enum {
    POINTS = 8
};

static const double abscissa[POINTS] = {
    0.019855071751231884, 0.10166676129318664, 0.2372337950418355, 0.4082826787521751,
    0.5917173212478249,   0.7627662049581645,  0.8983332387068134, 0.9801449282487681};
static const double rule_weight[POINTS] = {
    0.05061426814518813, 0.11119051722668724, 0.15685332293894363, 0.181341891689181,
    0.181341891689181,   0.15685332293894363, 0.11119051722668724, 0.05061426814518813};

// Below this, B is rounding noise, and its inverse root would swamp the derivatives.
static const double least_barrier = 1e-18;

SHI_INLINE double cubic(double term[4][SHI_PANEL_BATCH], size_t i, double v)
{
    return term[0][i] + v * (term[1][i] + v * (term[2][i] + v * term[3][i]));
}

SHI_INLINE void add_point(shi_panel_batch *b, size_t i, int point, bool cylinder, bool flux)
{
    const double u = abscissa[point];
    const double v = b->map[0][i] + u * (b->map[1][i] + u * b->map[2][i]);
    const double energy = cubic(b->energy, i, v);
    double term = rule_weight[point] * b->weight[i] * (b->map[1][i] + 2 * u * b->map[2][i]) *
                  (b->momentum[1][i] + 2 * v * b->momentum[2][i]) * shi_exp(-energy);
    if (cylinder) {
        const double momentum = b->momentum[0][i] + v * (b->momentum[1][i] + v * b->momentum[2][i]);
        term /= sqrt(shi_max(momentum, 1e-300));
    }
    double response = term;
    if (flux) {
        b->energy_integral[i] += term * energy;
    } else {
        const double barrier = cubic(b->barrier, i, v);
        const double speed = sqrt(shi_max(barrier, least_barrier));
        response = barrier > least_barrier ? term / (SHI_SQRT_PI * speed) : 0;
        term *= shi_erfcx(speed);
    }
    const double z = b->z[0][i] + v * b->z[1][i];
    b->integral[i] += term;
    b->moment[0][i] += response;
    b->moment[1][i] += response * z;
    b->moment[2][i] += response * z * z;
    b->moment[3][i] += response * z * z * z;
}

SHI_INLINE void integrate(shi_panel_batch *batch, size_t count, bool cylinder, bool flux)
{
    for (size_t first = 0; first < count; first += SHI_PANEL_LANES) {
#pragma omp simd
        for (size_t i = first; i < first + SHI_PANEL_LANES; i++) {
            batch->integral[i] = batch->energy_integral[i] = 0;
            batch->moment[0][i] = batch->moment[1][i] = 0;
            batch->moment[2][i] = batch->moment[3][i] = 0;
        }
        for (int point = 0; point < POINTS; point++) {
#pragma omp simd
            for (size_t lane = 0; lane < SHI_PANEL_LANES; lane++)
                add_point(batch, first + lane, point, cylinder, flux);
        }
    }
}

// Constant flags give each case a loop without branches.
void SHI_KERNEL(shi_panel_integrate)(shi_panel_batch *batch, size_t count, bool cylinder, bool flux)
{
    if (flux && cylinder)
        integrate(batch, count, true, true);
    else if (flux)
        integrate(batch, count, false, true);
    else if (cylinder)
        integrate(batch, count, true, false);
    else
        integrate(batch, count, false, false);
}
