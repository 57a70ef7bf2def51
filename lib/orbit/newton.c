// Newton's method, damped until the next step is shorter, and pseudo-transient relaxation.
#include "numerics/dense.h"
#include "numerics/elementary.h"
#include "orbit/system.h"

#include <stdlib.h>
#include <string.h>

// Each Newton step first tries this many times the damping factor that the last one needed.
static const double damping_recovery = 4;
// A damped step must shorten the next by this share of what a linear problem would.
static const double required_fall = 0.25;
// If the next step is this many times longer, the damping factor is quartered and not halved.
static const double divergence = 4;
// Newton's method gives up below this damping factor.
static const double least_damping = 2e-3;
// Under these defects the pseudo-time step grows fast, or slowly.
static const double small_defect = 0.15, fair_defect = 0.5;
// The factors on its inverse then, and after a rejected step.
static const double fast_growth = 0.2, slow_growth = 0.6, rejected_cut = 4;
// Under this inverse, a pseudo-time step is as good as Newton's for judging convergence.
static const double newton_like = 0.01;
// Cold ions that have lost this share of their energy count as stopped.
static const double all_but_stopped = 0.95;

typedef struct newton {
    shi_orbit_solver *solver;
    shi_system system;
    double *factors;
    size_t *pivot;
    double *first;      // the coefficients on entry
    double *base;       // those from which a step starts
    double *step;       // to subtract
    double *correction; // the next step, as the old factors give it
} newton;

static void *allocate(newton *n, shi_orbit_solver *solver)
{
    const size_t order = solver->state->potential.cells + 3;
    double *memory = malloc(order * ((2 * order + 7 + SHI_BAND) * sizeof(double) + sizeof(size_t)));
    if (!memory)
        return NULL;
    double *vectors = memory + 2 * order * order;
    *n = (newton){.solver = solver,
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

// Factors the Jacobian plus `inverse_step` times the inertia.
static bool factor(newton *n, double inverse_step)
{
    double *matrix = n->system.jacobian;
    n->system.jacobian = n->factors;
    n->factors = matrix;
    for (size_t i = 0; inverse_step > 0 && i < n->system.order; i++)
        for (size_t j = band_start(i); j < band_end(n, i); j++)
            matrix[i * n->system.order + j] +=
                inverse_step * n->system.inertia[i][SHI_REACH + j - i];
    const double order = (double)n->system.order;
    n->solver->work_left -= order * order * order / 1000;
    return SHI_KERNEL_PICK(shi_dense_factor, n->solver->state->simd)(n->system.order, matrix,
                                                                     n->pivot);
}

// Turns a residual into the step that it calls for, and returns that step's largest element.
static double back_substitute(const newton *n, double *step)
{
    SHI_KERNEL_PICK(shi_dense_solve, n->solver->state->simd)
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
        n->solver->state->potential.coefficient[i] = from[i] - damping * step[i];
}

static bool iterate(newton *n, double tolerance, int max_steps)
{
    const double *coefficient = n->solver->state->potential.coefficient;
    if (!shi_system_start(&n->system, n->solver))
        return false;
    double damping = 1;
    for (int steps = 0; steps < max_steps && n->solver->work_left > 0;) {
        if (!factor(n, 0))
            return false;
        const double size = solve(n, n->step);
        if (size <= tolerance) {
            move(n, coefficient, 1, n->step);
            return true;
        }
        copy(n, n->base, coefficient);
        double left;
        damping = shi_min(1, damping_recovery * damping);
        for (;;) {
            move(n, n->base, damping, n->step);
            steps++;
            left = shi_system_assemble(&n->system, n->solver) ? solve(n, n->correction) : INFINITY;
            if (left <= (1 - required_fall * damping) * size)
                break;
            damping *= left > divergence * size ? 0.25 : 0.5;
            if (damping < least_damping || steps >= max_steps)
                return false;
        }
        if (damping == 1 && left <= tolerance) {
            move(n, coefficient, 1, n->correction);
            return true;
        }
    }
    return false;
}

// One linearised implicit Euler step of length 1/inverse_step. Returns its defect over its size.
static double try_time_step(newton *n, double inverse_step, double *size)
{
    if (!factor(n, inverse_step))
        return INFINITY;
    *size = solve(n, n->step);
    move(n, n->base, 1, n->step);
    if (!shi_system_assemble(&n->system, n->solver))
        return INFINITY;
    copy(n, n->correction, n->system.residual);
    for (size_t i = 0; i < n->system.order; i++)
        for (size_t j = band_start(i); j < band_end(n, i); j++)
            n->correction[i] -= inverse_step * n->system.inertia[i][SHI_REACH + j - i] * n->step[j];
    return back_substitute(n, n->correction) / *size;
}

// The factor on the inverse of the pseudo-time step, after a step with this defect.
static double step_change(double defect)
{
    if (!(defect < 1))
        return rejected_cut;
    if (defect < small_defect)
        return fast_growth;
    return defect < fair_defect ? slow_growth : 1;
}

static bool relax(newton *n, double tolerance, int max_steps, double *inverse_step)
{
    double *coefficient = n->solver->state->potential.coefficient;
    bool assembled = shi_system_start(&n->system, n->solver);
    for (int steps = 0;
         steps < max_steps && n->solver->work_left > 0 && *inverse_step < SHI_MAX_INVERSE_STEP;
         steps++) {
        if (!assembled && !shi_system_assemble(&n->system, n->solver))
            return false;
        copy(n, n->base, coefficient);
        double size = INFINITY;
        const double defect = try_time_step(n, *inverse_step, &size);
        assembled = defect < 1;
        if (assembled && size <= tolerance && *inverse_step < newton_like)
            return true;
        if (!assembled)
            copy(n, coefficient, n->base);
        *inverse_step *= size <= tolerance && assembled ? fast_growth : step_change(defect);
    }
    return false;
}

sheath_status shi_orbit_relax(shi_orbit_solver *solver, double tolerance, int max_steps,
                              double *inverse_step)
{
    newton n;
    void *memory = allocate(&n, solver);
    if (!memory)
        return SHEATH_OUT_OF_MEMORY;
    const bool converged = relax(&n, tolerance, max_steps, inverse_step);
    shi_state_update(solver->state);
    solver->ions_stopped = shi_state_highest(solver->state).value >
                           all_but_stopped * shi_orbit_stopping_potential(&solver->state->params);
    free(memory);
    return converged ? SHEATH_OK : SHEATH_NOT_CONVERGED;
}

sheath_status shi_orbit_newton(shi_orbit_solver *solver, double tolerance, int max_steps)
{
    newton n;
    void *memory = allocate(&n, solver);
    if (!memory)
        return SHEATH_OUT_OF_MEMORY;
    double *coefficient = solver->state->potential.coefficient;
    copy(&n, n.first, coefficient);
    const bool converged = iterate(&n, tolerance, max_steps);
    if (!converged)
        copy(&n, coefficient, n.first);
    shi_state_update(solver->state);
    free(memory);
    return converged ? SHEATH_OK : SHEATH_NOT_CONVERGED;
}
