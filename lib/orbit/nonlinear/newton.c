// Newton's method, damped until the next step is shorter, and pseudo-transient relaxation.
#include "numerics/elementary.h"
#include "orbit/mesh/edge.h"
#include "orbit/nonlinear/system.h"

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
// The derivative by the sheath's stretch is a difference over this much.
static const double stretch_difference = 1e-4;
// On a moving mesh, steps are measured against the potential plus this many temperatures.
static const double edge_scale = 2;
// No step there is longer than this.
static const double longest_relative_step = 0.7;
// Cold ions that have lost this share of their energy count as stopped.
static const double all_but_stopped = 0.95;

typedef struct newton {
    shi_orbit_solver *solver;
    shi_system system;
    double *first;      // the unknowns on entry
    double *base;       // those from which a step starts
    double *step;       // to subtract
    double *correction; // the next step, as the old factors give it
    double *trial;
    shi_edge edge; // if it has an index, that unknown is the sheath's stretch
    double *knots; // before the stretch
} newton;

enum {
    VECTORS = 6
};

static bool lay_out(newton *n, shi_orbit_solver *solver)
{
    const size_t order = shi_state_order(solver->state);
    n->first = shi_system_lay_out(&n->system, solver, VECTORS);
    if (!n->first)
        return false;
    n->solver = solver;
    n->base = n->first + order;
    n->step = n->base + order;
    n->correction = n->step + order;
    n->trial = n->correction + order;
    n->knots = n->trial + order;
    n->edge.index = 0;
    return true;
}

// Factors the Jacobian plus `inverse_step` times the mass matrix.
static bool factor(newton *n, double inverse_step)
{
    const size_t order = n->system.order;
    double *matrix = n->system.jacobian;
    n->system.jacobian = n->system.factors;
    n->system.factors = matrix;
    for (size_t i = 0; inverse_step > 0 && i < order; i++)
        for (size_t j = shi_band_start(i); j < shi_band_end(i, order); j++)
            matrix[i * order + j] += inverse_step * n->system.mass[i][SHI_REACH + j - i];
    return shi_system_factor(&n->system, n->solver);
}

// What a change in one unknown is measured against. The density of radial ions goes as a power of
// the potential, however small that is.
static double scale_of(const newton *n, size_t i)
{
    if (n->edge.index && i == n->edge.index)
        return 1;
    if (shi_populations_has_radial_ions(&n->solver->populations))
        return n->edge.index ? fabs(n->base[i]) : shi_min(fabs(n->base[i]), 1);
    return n->edge.index ? fabs(n->base[i]) + edge_scale * n->edge.energy : 1;
}

// Turns a residual into the step that it calls for, and returns that step's largest change in the
// potential. The supplies follow the potential, so they need no measure of their own.
static double back_substitute(const newton *n, double *step)
{
    const shi_state *state = n->solver->state;
    shi_system_solve(&n->system, state, step);
    double size = 0;
    for (size_t i = 0; i < state->potential.cells + 3; i++)
        size = isnan(step[i]) ? INFINITY : shi_max(size, fabs(step[i]) / scale_of(n, i));
    return size;
}

static double solve(const newton *n, double *step)
{
    memcpy(step, n->system.residual, n->system.order * sizeof *step);
    return back_substitute(n, step);
}

static void set_unknowns(newton *n, const double *unknowns)
{
    shi_state *state = n->solver->state;
    shi_state_set(state, unknowns);
    if (!n->edge.index)
        return;
    state->potential.coefficient[n->edge.index] = n->first[n->edge.index];
    shi_edge_stretch(&n->edge, n->knots, unknowns[n->edge.index], state);
    shi_system_remesh(&n->system, n->solver);
}

static void move(newton *n, const double *from, double damping, const double *step)
{
    for (size_t i = 0; i < n->system.order; i++)
        n->trial[i] = from[i] - damping * step[i];
    set_unknowns(n, n->trial);
}

// Puts the derivative by the stretch in the held coefficient's column. The old factors are spent.
static bool differentiate_stretch(newton *n)
{
    shi_system *system = &n->system;
    const size_t order = system->order, index = n->edge.index;
    double *jacobian = system->jacobian;
    memcpy(n->correction, system->residual, order * sizeof *n->correction);
    memcpy(n->trial, n->base, order * sizeof *n->trial);
    n->trial[index] += stretch_difference;
    set_unknowns(n, n->trial);
    system->jacobian = system->factors;
    const bool admissible = shi_system_assemble(system, n->solver);
    system->jacobian = jacobian;
    for (size_t i = 0; i < order; i++)
        jacobian[i * order + index] = (system->residual[i] - n->correction[i]) / stretch_difference;
    memcpy(system->residual, n->correction, order * sizeof *n->correction);
    return admissible;
}

// `trial` holds the unknowns.
static bool iterate(newton *n, double tolerance, int max_steps)
{
    if (!shi_system_start(&n->system, n->solver))
        return false;
    double damping = 1;
    for (int steps = 0; steps < max_steps && n->solver->work_left > 0;) {
        memcpy(n->base, n->trial, n->system.order * sizeof *n->base);
        if ((n->edge.index && !differentiate_stretch(n)) || !factor(n, 0))
            return false;
        const double size = solve(n, n->step);
        if (size <= tolerance) {
            move(n, n->base, 1, n->step);
            return true;
        }
        double left;
        damping = shi_min(1, damping_recovery * damping);
        if (n->edge.index)
            damping = shi_min(damping, longest_relative_step / size);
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
            move(n, n->trial, 1, n->correction);
            return true;
        }
    }
    return false;
}

// One linearised implicit Euler step in pseudo-time. Returns its defect over its size.
static double try_time_step(newton *n, double inverse_step, double *size)
{
    const shi_system *system = &n->system;
    if (!factor(n, inverse_step))
        return INFINITY;
    *size = solve(n, n->step);
    move(n, n->base, 1, n->step);
    if (!shi_system_assemble(&n->system, n->solver))
        return INFINITY;
    for (size_t i = 0; i < system->order; i++) {
        n->correction[i] = system->residual[i];
        for (size_t j = shi_band_start(i); j < shi_band_end(i, system->order); j++)
            n->correction[i] -= inverse_step * system->mass[i][SHI_REACH + j - i] * n->step[j];
    }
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
    bool assembled = shi_system_start(&n->system, n->solver);
    if (!assembled)
        *inverse_step = SHI_MAX_INVERSE_STEP;
    for (int steps = 0;
         steps < max_steps && n->solver->work_left > 0 && *inverse_step < SHI_MAX_INVERSE_STEP;
         steps++) {
        if (!assembled && !shi_system_assemble(&n->system, n->solver))
            return false;
        shi_state_get(n->solver->state, n->base);
        double size = INFINITY;
        const double defect = try_time_step(n, *inverse_step, &size);
        assembled = defect < 1;
        if (assembled && size <= tolerance && *inverse_step < newton_like)
            return true;
        if (!assembled)
            shi_state_set(n->solver->state, n->base);
        *inverse_step *= size <= tolerance && assembled ? fast_growth : step_change(defect);
    }
    return false;
}

sheath_status shi_orbit_relax(shi_orbit_solver *solver, double tolerance, int max_steps,
                              double *inverse_step)
{
    newton n;
    if (!lay_out(&n, solver))
        return SHEATH_OUT_OF_MEMORY;
    const bool converged = relax(&n, tolerance, max_steps, inverse_step);
    shi_state_update(solver->state);
    solver->ions_stopped = shi_state_highest(solver->state).value >
                           all_but_stopped * solver->populations.stopping_potential;
    return converged ? SHEATH_OK : SHEATH_NOT_CONVERGED;
}

static sheath_status solve_or_restore(newton *n, double tolerance, int max_steps)
{
    shi_state *state = n->solver->state;
    shi_state_get(state, n->first);
    shi_state_get(state, n->trial);
    if (n->edge.index)
        n->trial[n->edge.index] = 0;
    const bool converged = iterate(n, tolerance, max_steps);
    if (!converged && n->edge.index)
        shi_edge_stretch(&n->edge, n->knots, 0, state);
    if (!converged)
        shi_state_set(state, n->first);
    shi_state_update(state);
    return converged ? SHEATH_OK : SHEATH_NOT_CONVERGED;
}

sheath_status shi_orbit_newton(shi_orbit_solver *solver, double tolerance, int max_steps)
{
    newton n;
    return lay_out(&n, solver) ? solve_or_restore(&n, tolerance, max_steps) : SHEATH_OUT_OF_MEMORY;
}

sheath_status shi_orbit_track_edge(shi_orbit_solver *solver, shi_edge edge, double share,
                                   int max_steps)
{
    newton n;
    const shi_spline *spline = &solver->state->potential;
    if (!lay_out(&n, solver))
        return SHEATH_OUT_OF_MEMORY;
    n.edge = edge;
    memcpy(n.knots, spline->knot, (spline->cells + 1) * sizeof *n.knots);
    SHI_TRY(solve_or_restore(&n, share, max_steps));
    solver->extent = shi_domain_distance(&solver->orbit->domain, spline->knot[spline->cells]);
    return SHEATH_OK;
}
