// Newton's method, damped until the next step is shorter, and pseudo-transient relaxation.
#include "numerics/dense.h"
#include "numerics/elementary.h"
#include "orbit/system.h"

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
    double *memory = malloc(order * ((2 * order + 7 + SHI_BAND) * sizeof(double) + sizeof(size_t)));
    if (!memory)
        return NULL;
    double *vectors = memory + 2 * order * order;
    *n = (newton){.search = search,
                  .system = {.order = order,
                             .jacobian = memory,
                             .residual = vectors,
                             .gradient = vectors + order,
                             .inertia = (double(*)[SHI_BAND])(vectors + 7 * order),
                             .screening = vectors + 6 * order},
                  .factors = memory + order * order,
                  .first = vectors + 2 * order,
                  .base = vectors + 3 * order,
                  .step = vectors + 4 * order,
                  .correction = vectors + 5 * order,
                  .pivot = (size_t *)(vectors + (7 + SHI_BAND) * order)};
    return memory;
}

static void copy(const newton *n, double *to, const double *from)
{
    memcpy(to, from, n->system.order * sizeof *to);
}

static size_t band_start(size_t row)
{
    return row < SHI_REACH ? 0 : row - SHI_REACH;
}

static size_t band_end(const newton *n, size_t row)
{
    return row + SHI_REACH < n->system.order ? row + SHI_REACH + 1 : n->system.order;
}

// Factors the Jacobian plus `drag` times the inertia.
static bool factor(newton *n, double drag)
{
    double *matrix = n->system.jacobian;
    n->system.jacobian = n->factors;
    n->factors = matrix;
    for (size_t i = 0; drag > 0 && i < n->system.order; i++)
        for (size_t j = band_start(i); j < band_end(n, i); j++)
            matrix[i * n->system.order + j] += drag * n->system.inertia[i][SHI_REACH + j - i];
    const double order = (double)n->system.order;
    n->search->work_left -= order * order * order / 1000;
    return SHI_KERNEL_PICK(shi_dense_factor, n->search->state->simd)(n->system.order, matrix,
                                                                     n->pivot);
}

// Turns a residual into the step that it calls for, and returns that step's largest element.
static double back_substitute(const newton *n, double *step)
{
    SHI_KERNEL_PICK(shi_dense_solve, n->search->state->simd)
    (n->system.order, n->factors, n->pivot, step);
    double size = 0;
    for (size_t i = 0; i < n->system.order; i++)
        size = isnan(step[i]) ? INFINITY : shi_max(size, fabs(step[i]));
    return size;
}

static double solve(const newton *n, double *step)
{
    copy(n, step, n->system.residual);
    return back_substitute(n, step);
}

static void move(const newton *n, const double *from, double damping, const double *step)
{
    for (size_t i = 0; i < n->system.order; i++)
        n->search->state->potential.coefficient[i] = from[i] - damping * step[i];
}

static bool iterate(newton *n, double tolerance, int max_steps)
{
    const double *coefficient = n->search->state->potential.coefficient;
    if (!shi_system_start(&n->system, n->search))
        return false;
    double damping = 1;
    for (int steps = 0; steps < max_steps && n->search->work_left > 0;) {
        if (!factor(n, 0))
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

// One linearised implicit Euler step of length 1/drag. Returns its defect over its size.
static double try_time_step(newton *n, double drag, double *size)
{
    if (!factor(n, drag))
        return INFINITY;
    *size = solve(n, n->step);
    move(n, n->base, 1, n->step);
    if (!shi_system_assemble(&n->system, n->search))
        return INFINITY;
    copy(n, n->correction, n->system.residual);
    for (size_t i = 0; i < n->system.order; i++)
        for (size_t j = band_start(i); j < band_end(n, i); j++)
            n->correction[i] -= drag * n->system.inertia[i][SHI_REACH + j - i] * n->step[j];
    return back_substitute(n, n->correction) / *size;
}

static bool relax(newton *n, double tolerance, int max_steps, double *drag)
{
    double *coefficient = n->search->state->potential.coefficient;
    bool assembled = shi_system_start(&n->system, n->search);
    for (int steps = 0; steps < max_steps && n->search->work_left > 0 && *drag < SHI_MAX_DRAG;
         steps++) {
        if (!assembled && !shi_system_assemble(&n->system, n->search))
            return false;
        copy(n, n->base, coefficient);
        double size = INFINITY;
        const double defect = try_time_step(n, *drag, &size);
        assembled = defect < 1;
        if (assembled && size <= tolerance && *drag < 0.01)
            return true;
        if (!assembled)
            copy(n, coefficient, n->base);
        *drag *= !assembled ? 4 : defect < 0.15 || size <= tolerance ? 0.2 : defect < 0.5 ? 0.6 : 1;
    }
    return false;
}

sheath_status shi_search_relax(shi_search *search, double tolerance, int max_steps, double *drag)
{
    newton n;
    void *memory = allocate(&n, search);
    if (!memory)
        return SHEATH_OUT_OF_MEMORY;
    const bool converged = relax(&n, tolerance, max_steps, drag);
    shi_state_update(search->state);
    search->ions_stopped =
        shi_state_highest(search->state).value > 0.95 * shi_orbit_ceiling(&search->state->params);
    free(memory);
    return converged ? SHEATH_OK : SHEATH_NOT_CONVERGED;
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
