// Newton's method, damped by Deuflhard's natural monotonicity test.
#include "numerics/dense.h"
#include "numerics/elementary.h"
#include "solvers/orbit/system.h"

#include <stdlib.h>
#include <string.h>

typedef struct newton {
    shi_search *search;
    shi_system system;
    double *factors;
    size_t *pivot;
    double *first;      // the coefficients on entry
    double *base;       // those from which a step starts
    double *step;       // to subtract
    double *correction; // the next step, as the old factors give it
} newton;

static void *allocate(newton *n, shi_search *search)
{
    const size_t order = search->state->potential.cells + 3;
    double *memory = malloc(order * ((2 * order + 6) * sizeof(double) + sizeof(size_t)));
    if (!memory)
        return NULL;
    double *vectors = memory + 2 * order * order;
    *n = (newton){.search = search,
                  .system = {.order = order,
                             .jacobian = memory,
                             .residual = vectors,
                             .gradient = vectors + order},
                  .factors = memory + order * order,
                  .first = vectors + 2 * order,
                  .base = vectors + 3 * order,
                  .step = vectors + 4 * order,
                  .correction = vectors + 5 * order,
                  .pivot = (size_t *)(vectors + 6 * order)};
    return memory;
}

static void copy(const newton *n, double *to, const double *from)
{
    memcpy(to, from, n->system.order * sizeof *to);
}

static bool factor(newton *n)
{
    double *matrix = n->system.jacobian;
    n->system.jacobian = n->factors;
    n->factors = matrix;
    const double order = (double)n->system.order;
    n->search->work_left -= order * order * order / 1000;
    return SHI_KERNEL_PICK(shi_dense_factor, n->search->state->simd)(n->system.order, matrix,
                                                                     n->pivot);
}

// Returns the largest element of the step that the present residual calls for.
static double solve(const newton *n, double *step)
{
    copy(n, step, n->system.residual);
    SHI_KERNEL_PICK(shi_dense_solve, n->search->state->simd)
    (n->system.order, n->factors, n->pivot, step);
    double size = 0;
    for (size_t i = 0; i < n->system.order; i++)
        size = isnan(step[i]) ? INFINITY : shi_max(size, fabs(step[i]));
    return size;
}

static void move(const newton *n, const double *from, double damping, const double *step)
{
    for (size_t i = 0; i < n->system.order; i++)
        n->search->state->potential.coefficient[i] = from[i] - damping * step[i];
}

static bool iterate(newton *n, double tolerance, int max_steps)
{
    const double *coefficient = n->search->state->potential.coefficient;
    if (!shi_system_assemble(&n->system, n->search))
        return false;
    double damping = 1;
    for (int steps = 0; steps < max_steps && n->search->work_left > 0;) {
        if (!factor(n))
            return false;
        const double size = solve(n, n->step);
        if (size <= tolerance) {
            move(n, coefficient, 1, n->step);
            return true;
        }
        copy(n, n->base, coefficient);
        double left;
        damping = shi_min(1, 4 * damping);
        for (;;) {
            move(n, n->base, damping, n->step);
            steps++;
            left = shi_system_assemble(&n->system, n->search) ? solve(n, n->correction) : INFINITY;
            if (left <= (1 - damping / 4) * size)
                break;
            damping *= left > 4 * size ? 0.25 : 0.5;
            if (damping < 2e-3 || steps >= max_steps)
                return false;
        }
        if (damping == 1 && left <= tolerance) {
            move(n, coefficient, 1, n->correction);
            return true;
        }
    }
    return false;
}

sheath_status shi_search_newton(shi_search *search, double tolerance, int max_steps)
{
    newton n;
    void *memory = allocate(&n, search);
    if (!memory)
        return SHEATH_OUT_OF_MEMORY;
    double *coefficient = search->state->potential.coefficient;
    copy(&n, n.first, coefficient);
    const bool converged = iterate(&n, tolerance, max_steps);
    if (!converged)
        copy(&n, coefficient, n.first);
    shi_state_update(search->state);
    free(memory);
    return converged ? SHEATH_OK : SHEATH_NOT_CONVERGED;
}
