#include "numerics/newton.h"

#include "numerics/dense.h"
#include "numerics/elementary.h"

#include <math.h>

// A damped step must shorten the next by this share of what a linear problem would.
static const double required_fall = 0.25;
// The damping factor falls by the first after a failure, and recovers by the second. A step damped
// under the third is taken all the same, which carries it over a kink in the equations.
static const double damping_cut = 3, damping_recovery = 4, least_damping = 0.05;
// A Jacobian serves again while its steps shrink by this factor.
static const double fast_fall = 0.15;

enum {
    VECTORS = 4
};

typedef struct newton {
    const shi_dense_system *system;
    double *factors, *row_scale, *step, *next, *trial;
    size_t *pivot;
} newton;

size_t shi_newton_bytes(size_t order)
{
    return order * ((order + VECTORS) * sizeof(double) + sizeof(size_t));
}

void shi_fix_unknown(size_t order, size_t i, double excess, double *residual, double *jacobian)
{
    residual[i] = excess;
    for (size_t j = 0; jacobian && j < order; j++)
        jacobian[i * order + j] = i == j;
}

// Rows of one size make pivoting meaningful on a graded mesh.
static bool factor(const newton *n)
{
    const size_t order = n->system->order;
    for (size_t i = 0; i < order; i++) {
        double largest = 0, *row = n->factors + i * order;
        for (size_t j = 0; j < order; j++)
            largest = shi_max(largest, fabs(row[j]));
        n->row_scale[i] = 1 / largest;
        SHI_KERNEL_PICK(shi_dense_scale, n->system->simd)(order, n->row_scale[i], row);
    }
    return SHI_KERNEL_PICK(shi_dense_factor, n->system->simd)(order, n->factors, n->pivot);
}

// The step from x, and its size, which is infinite if there is none.
static double find_step(const newton *n, const double *x, bool new_jacobian, double *step)
{
    const shi_dense_system *system = n->system;
    const size_t order = system->order;
    memset(step, 0, order * sizeof *step);
    if (new_jacobian)
        memset(n->factors, 0, order * order * sizeof *n->factors);
    if (!system->assemble(system->data, x, step, new_jacobian ? n->factors : NULL) ||
        (new_jacobian && !factor(n)))
        return INFINITY;
    double sum = 0;
    for (size_t i = 0; i < order; i++)
        sum += step[i] *= -n->row_scale[i];
    SHI_KERNEL_PICK(shi_dense_solve, system->simd)(order, n->factors, n->pivot, step);
    return isfinite(sum) ? system->size(system->data, step) : INFINITY;
}

static void move(size_t order, const double *from, double factor, const double *step, double *to)
{
    for (size_t i = 0; i < order; i++)
        to[i] = from[i] + factor * step[i];
}

bool shi_newton(const shi_dense_system *system, double *x, double tolerance, int max_steps)
{
    const size_t order = system->order;
    double *vector = (double *)system->workspace + order * order;
    const newton n = {system,
                      system->workspace,
                      vector,
                      vector + order,
                      vector + 2 * order,
                      vector + 3 * order,
                      (size_t *)(vector + VECTORS * order)};
    double damping = 1, size = find_step(&n, x, true, n.step);
    bool fresh = true;
    for (int steps = 0; size > tolerance; steps++) {
        if (steps == max_steps || isinf(size))
            return false;
        move(order, x, damping, n.step, n.trial);
        const double left = find_step(&n, n.trial, false, n.next);
        const bool better =
            left <= (1 - required_fall * damping) * size ||
            (damping * size < least_damping * shi_min(size, 1) && fresh && isfinite(left));
        if (!better && fresh) {
            damping /= damping_cut;
            continue;
        }
        if (better)
            memcpy(x, n.trial, order * sizeof *x);
        damping = shi_min(damping_recovery * damping, 1);
        fresh = !(left <= fast_fall * size);
        memcpy(n.step, n.next, order * sizeof *x);
        size = fresh ? find_step(&n, x, true, n.step) : left;
    }
    move(order, x, 1, n.step, x);
    return true;
}
