// Levenberg and Marquardt's method, for equations that hardly fix the potential.
//
// A broad virtual cathode can change its depth and its place, and still meet the equations but for
// faint standing waves. Newton's method would follow the mesh's noise along those two directions.
// Here they are held, and the misfit is made as small as the rest of the potential can make it.
#include "numerics/dense.h"
#include "numerics/elementary.h"
#include "orbit/nonlinear/system.h"

#include <string.h>

// A step is held back as if each unknown's change added this much of itself to the misfit. A sound
// direction changes the misfit by about as much as the potential, and the two weak ones by 1e-7.
static const double least_hold = 0.01;
// The factors on that after a whole step that lowers the sum of squares, and after any other.
static const double hold_cut = 1.0 / 3, hold_growth = 2;
// The densities have kinks at which a descent would stall. So a step may multiply the least sum so
// far by the first. Beyond that it is shortened by the second.
static const double allowed_rise = 100, damping_cut = 0.4;
// A step is idle unless it takes the least sum to this share.
static const double progress = 0.8;
// The closest potential is found once its misfit is this share of the last step allowed.
static const double small_misfit = 0.03;
// A fit that leaves more than this, in Te, has failed.
static const double greatest_misfit = 3e-3;
// The smoothest potential weighs its bends by this much, beyond so many Debye lengths.
static const double bend_weight = 0.01, wall_layer = 2;
// Forming the normal equations costs as much as summing their order cubed over this many quads.
static const double forming_per_quad = 150;

enum {
    MAX_STEPS = 40,
    MAX_IDLE_STEPS = 6,
    VECTORS = 5
};

typedef struct fit {
    shi_orbit_solver *solver;
    shi_system system;
    size_t bends;  // that count beside the misfit
    double *first; // the unknowns on entry
    double *base;  // those from which a step starts
    double *step;  // to subtract
    double *trial;
    double *best;
} fit;

// How well one potential fits.
typedef struct score {
    double squares;
    double misfit; // the largest, without the bends
} score;

// A bend is the second derivative at coefficient i + 1, against the logarithm of the distance.
static void weigh_bend(const shi_state *state, size_t i, double weight[3])
{
    double x[3];
    for (size_t k = 0; k < 3; k++)
        x[k] = shi_domain_distance(&state->domain, shi_spline_centre(&state->potential, i + k));
    const double before = log1p(x[1]) - log1p(x[0]), after = log1p(x[2]) - log1p(x[1]);
    const double scale = bend_weight / (1 + pow(wall_layer / x[1], 2)) / sqrt((before + after) / 2);
    weight[0] = scale / before;
    weight[2] = scale / after;
    weight[1] = -weight[0] - weight[2];
}

static double bend(const double weight[3], const double *coefficient)
{
    return weight[0] * coefficient[0] + weight[1] * coefficient[1] + weight[2] * coefficient[2];
}

// Replaces the inertia by its LU factors. It is positive, so it needs no pivots.
static void factor_inertia(shi_system *system, size_t coefficients)
{
    shi_band_row *band = system->inertia;
    for (size_t k = 0; k < coefficients; k++) {
        for (size_t i = k + 1; i < shi_band_end(k, coefficients); i++) {
            band[i][SHI_REACH + k - i] /= band[k][SHI_REACH];
            for (size_t j = k + 1; j < shi_band_end(k, coefficients); j++)
                band[i][SHI_REACH + j - i] -=
                    band[i][SHI_REACH + k - i] * band[k][SHI_REACH + j - k];
        }
    }
}

static void subtract_equation(shi_system *system, size_t target, double factor, size_t source)
{
    const size_t order = system->order;
    for (size_t j = 0; factor != 0 && j < order; j++)
        system->jacobian[target * order + j] -= factor * system->jacobian[source * order + j];
    system->residual[target] -= factor * system->residual[source];
}

// Divides the equations by the inertia. The residual is then the misfit: the potential that its
// stray charge would make in a gas, which means the same on any mesh.
static void screen(shi_system *system, size_t coefficients)
{
    for (size_t i = 0; i < coefficients; i++)
        for (size_t j = shi_band_start(i); j < i; j++)
            subtract_equation(system, i, system->inertia[i][SHI_REACH + j - i], j);
    for (size_t i = coefficients; i-- > 0;) {
        for (size_t j = i + 1; j < shi_band_end(i, coefficients); j++)
            subtract_equation(system, i, system->inertia[i][SHI_REACH + j - i], j);
        subtract_equation(system, i, 1 - 1 / system->inertia[i][SHI_REACH], i);
    }
}

// Call it once after each assembly.
static score measure(fit *f)
{
    const shi_state *state = f->solver->state;
    screen(&f->system, state->potential.cells + 3);
    score found = {0, 0};
    for (size_t i = 0; i < f->system.order; i++) {
        found.squares += pow(f->system.residual[i], 2);
        found.misfit = shi_max(found.misfit, fabs(f->system.residual[i]));
    }
    for (size_t i = 0; i < f->bends; i++) {
        double weight[3];
        weigh_bend(state, i, weight);
        found.squares += pow(bend(weight, state->potential.coefficient + i), 2);
    }
    return found;
}

// Puts the matrix in the system's factors, and the right side in the step.
static void form_normal_equations(fit *f, double hold)
{
    shi_system *system = &f->system;
    const shi_state *state = f->solver->state;
    const size_t order = system->order;
    f->solver->work_left -= pow((double)order, 3) / forming_per_quad;
    SHI_KERNEL_PICK(shi_dense_gram, state->simd)(order, system->jacobian, system->factors);
    memset(f->step, 0, order * sizeof *f->step);
    for (size_t i = 0; i < order; i++) {
        system->factors[i * order + i] += hold * hold;
        for (size_t j = 0; j < order; j++)
            f->step[j] += system->jacobian[i * order + j] * system->residual[i];
    }
    for (size_t i = 0; i < f->bends; i++) {
        double weight[3];
        weigh_bend(state, i, weight);
        for (size_t j = 0; j < 3; j++) {
            f->step[i + j] += weight[j] * bend(weight, f->base + i);
            for (size_t k = 0; k < 3; k++)
                system->factors[(i + j) * order + i + k] += weight[j] * weight[k];
        }
    }
}

// Returns the step's largest change in the potential, or infinity if there is no step.
static double find_step(fit *f, double hold)
{
    const shi_state *state = f->solver->state;
    shi_state_get(state, f->base);
    form_normal_equations(f, hold);
    if (!shi_system_factor(&f->system, f->solver))
        return INFINITY;
    shi_system_solve(&f->system, state, f->step);
    double size = 0;
    for (size_t i = 0; i < state->potential.cells + 3; i++)
        size = shi_max(size, fabs(f->step[i]));
    return size;
}

static score try_step(fit *f, double damping)
{
    for (size_t i = 0; i < f->system.order; i++)
        f->trial[i] = f->base[i] - damping * f->step[i];
    shi_state_set(f->solver->state, f->trial);
    return shi_system_assemble(&f->system, f->solver) ? measure(f) : (score){INFINITY, INFINITY};
}

// Returns the misfit of the best unknowns.
static double iterate(fit *f, double tolerance)
{
    shi_orbit_solver *solver = f->solver;
    if (!shi_system_start(&f->system, solver))
        return INFINITY;
    factor_inertia(&f->system, solver->state->potential.cells + 3);
    score best = measure(f);
    double hold = least_hold;
    for (int steps = 0, idle = 0;
         steps < MAX_STEPS && idle < MAX_IDLE_STEPS && solver->work_left > 0;) {
        const double size = find_step(f, hold);
        if (isinf(size))
            break;
        double damping = 1;
        score found = try_step(f, damping);
        while (++steps < MAX_STEPS && !(found.squares <= allowed_rise * best.squares)) {
            damping *= damping_cut;
            found = try_step(f, damping);
        }
        const bool better = found.squares < best.squares;
        idle = found.squares < progress * best.squares ? 0 : idle + 1;
        hold = shi_max(least_hold, hold * (better && damping == 1 ? hold_cut : hold_growth));
        if (better) {
            best = found;
            shi_state_get(solver->state, f->best);
        }
        if (size <= tolerance && (f->bends > 0 || best.misfit < small_misfit * tolerance))
            break;
    }
    return best.misfit;
}

sheath_status shi_orbit_least_squares(shi_orbit_solver *solver, double tolerance)
{
    shi_state *state = solver->state;
    fit f = {.solver = solver,
             .bends = solver->scheme.effort == SHI_SMOOTHEST_FIT ? state->potential.cells + 1 : 0};
    f.first = shi_system_lay_out(&f.system, solver, VECTORS);
    if (!f.first)
        return SHEATH_OUT_OF_MEMORY;
    f.base = f.first + f.system.order;
    f.step = f.base + f.system.order;
    f.trial = f.step + f.system.order;
    f.best = f.trial + f.system.order;
    shi_state_get(state, f.first);
    shi_state_get(state, f.best);
    state->misfit = iterate(&f, tolerance);
    const bool fits = state->misfit < greatest_misfit;
    shi_state_set(state, fits ? f.best : f.first);
    shi_state_update(state);
    return fits ? SHEATH_OK : SHEATH_NOT_CONVERGED;
}
