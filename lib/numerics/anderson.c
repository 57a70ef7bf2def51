#include "numerics/anderson.h"

#include "numerics/dense.h"

#include <string.h>

enum {
    DEPTH = 15
};

// Added to the normal equations, as a share of their diagonal, so that noise is not fitted.
static const double ridge = 1e-3;

size_t shi_anderson_bytes(size_t order)
{
    return 2 * order * (DEPTH + 1) * sizeof(double);
}

shi_anderson shi_anderson_in(void *memory, size_t order)
{
    return (shi_anderson){order, 0, memory, (double *)memory + (DEPTH + 1) * order};
}

void shi_anderson_forget(shi_anderson *mixer)
{
    mixer->count = 0;
}

void shi_anderson_mix(shi_anderson *mixer, double *x, const double *step)
{
    const size_t order = mixer->order, count = mixer->count;
    memmove(mixer->x + order, mixer->x, count * order * sizeof *x);
    memmove(mixer->step + order, mixer->step, count * order * sizeof *x);
    memcpy(mixer->x, x, order * sizeof *x);
    memcpy(mixer->step, step, order * sizeof *x);
    mixer->count += count < DEPTH;
    double normal[DEPTH * DEPTH] = {0}, share[DEPTH] = {0};
    size_t pivot[DEPTH];
    for (size_t i = 0; i < order; i++) {
        for (size_t k = 0; k < count; k++) {
            const double change = step[i] - mixer->step[(k + 1) * order + i];
            share[k] += change * step[i];
            normal[k * count + k] += ridge * change * change;
            for (size_t l = 0; l < count; l++)
                normal[k * count + l] += change * (step[i] - mixer->step[(l + 1) * order + i]);
        }
    }
    const bool mixes = count > 0 && shi_dense_factor_portable(count, normal, pivot);
    if (mixes)
        shi_dense_solve_portable(count, normal, pivot, share);
    for (size_t i = 0; i < order; i++) {
        const double plain = x[i] += step[i];
        for (size_t k = 0; mixes && k < count; k++)
            x[i] -= share[k] *
                    (plain - mixer->x[(k + 1) * order + i] - mixer->step[(k + 1) * order + i]);
    }
}
