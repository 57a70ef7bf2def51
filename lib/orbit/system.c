#include "orbit/system.h"

#include "numerics/dense.h"
#include "numerics/elementary.h"

#include <string.h>

typedef struct rule {
    size_t points;
    double abscissa[4];
    double weight[4];
} rule;

// A cell takes its screening from the first point, so that is a central one.
static const rule three_points = {
    3, {0.5, 0.1127016653792583, 0.8872983346207417}, {8.0 / 18, 5.0 / 18, 5.0 / 18}};
static const rule four_points = {
    4,
    {0.33000947820757187, 0.06943184420297371, 0.6699905217924281, 0.9305681557970263},
    {0.3260725774312731, 0.17392742256872692, 0.3260725774312731, 0.17392742256872692}};

// Makes the shortest ripple about 14 times stiffer than screening alone would.
static const double ripple_penalty = 3e-3;

static void clear(size_t count, double *values)
{
    memset(values, 0, count * sizeof *values);
}

static void add_point(shi_system *system, shi_orbit_solver *solver, shi_location place,
                      double weight)
{
    shi_state *state = solver->state;
    const shi_spline *spline = &state->potential;
    const size_t cell = place.cell;
    const double width = shi_spline_width(spline, cell);
    const double nearness = shi_orbit_nearness(&state->params, shi_spline_position(spline, place));
    const double length = width / shi_orbit_stretch(&state->params, nearness); // dr/dz
    const double area = weight * shi_orbit_area(&state->params, nearness);
    const double field = area / length * shi_cubic_slope(spline->piece[cell], place.z);

    clear(system->order, system->gradient);
    const shi_load local = shi_state_load(state, place, system->gradient);
    if (isnan(system->screening[cell]))
        system->screening[cell] = local.screening;
    for (size_t k = 0; k < 4; k++) {
        const double test_slope = shi_cubic_slope(spline->basis[cell][k], place.z);
        const double load =
            solver->charge_scale * area * length * shi_cubic(spline->basis[cell][k], place.z);
        double *row = system->jacobian + (cell + k) * system->order;
        system->residual[cell + k] += field * test_slope + load * local.charge;
        SHI_KERNEL_PICK(shi_dense_add, state->simd)(system->order, load, system->gradient, row);
        for (size_t j = 0; j < 4; j++) {
            const double *trial = spline->basis[cell][j];
            const double stiffness = area / length * test_slope * shi_cubic_slope(trial, place.z);
            row[cell + j] += stiffness;
            system->inertia[cell + k][SHI_REACH + j - k] +=
                stiffness + load * system->screening[cell] * shi_cubic(trial, place.z);
        }
    }
}

// Slow ions support standing waves. Where cells are too wide for them, the shortest ripple that the
// mesh can hold would resonate in their place. A penalty on the jump of the third derivative
// stiffens that ripple, and vanishes faster than the error as the mesh is refined.
static void damp_ripple(shi_system *system, const shi_orbit_solver *solver, size_t knot)
{
    const sheath_orbit_params *params = &solver->state->params;
    const shi_spline *spline = &solver->state->potential;
    const double nearness = shi_orbit_nearness(params, spline->knot[knot]);
    const double volume = shi_orbit_area(params, nearness) * shi_spline_width(spline, knot) /
                          shi_orbit_stretch(params, nearness);
    const double penalty = ripple_penalty * solver->charge_scale *
                           (system->screening[knot - 1] + system->screening[knot]) / 2 * volume;
    double weights[5];
    const double jump = shi_spline_jump(spline, knot, weights);
    for (size_t k = 0; k < 5; k++) {
        system->residual[knot - 1 + k] += penalty * weights[k] * jump;
        double *row = system->jacobian + (knot - 1 + k) * system->order;
        for (size_t j = 0; j < 5; j++)
            row[knot - 1 + j] += penalty * weights[k] * weights[j];
    }
}

static void clear_row(shi_system *system, size_t index)
{
    clear(system->order, system->jacobian + index * system->order);
    clear(SHI_BAND, system->inertia[index]);
    system->inertia[index][SHI_REACH] = 1;
}

static void fix_coefficient(shi_system *system, const shi_state *state, size_t index, double value)
{
    clear_row(system, index);
    system->jacobian[index * system->order + index] = 1;
    system->residual[index] = state->potential.coefficient[index] - value;
}

static double log_sum(double a, double b)
{
    return isinf(a) ? b : shi_max(a, b) + log1p(exp(-fabs(a - b)));
}

// In logarithms the balance of currents is nearly linear in the potentials.
static void balance_currents(shi_system *system, const shi_state *state)
{
    const double current = state->params.net_current;
    double flux[SHI_SPECIES_COUNT];
    for (shi_species species = 0; species < SHI_SPECIES_COUNT; species++)
        flux[species] = shi_state_crossing(state, species, 0, NULL).log_flux;
    flux[SHI_IONS] += log(shi_orbit_ion_unit(&state->params));
    const double loss = log_sum(log_sum(flux[SHI_EMITTED], flux[SHI_IONS]), log(fmax(-current, 0)));
    const double gain = log_sum(flux[SHI_PLASMA], log(fmax(current, 0)));
    system->residual[0] = gain - loss;
    clear_row(system, 0);
    for (shi_species species = 0; species < SHI_SPECIES_COUNT; species++) {
        const double share =
            species == SHI_PLASMA ? exp(flux[species] - gain) : -exp(flux[species] - loss);
        shi_state_crossing(state, species, share, system->jacobian);
    }
}

static void add_boundaries(shi_system *system, const shi_state *state)
{
    const sheath_orbit_params *params = &state->params;
    const size_t last = system->order - 1;
    if (params->wall == SHEATH_WALL_BIASED)
        fix_coefficient(system, state, 0, params->phi_wall);
    else
        balance_currents(system, state);
    if (!shi_orbit_is_unbounded(params)) {
        fix_coefficient(system, state, last, 0);
        return;
    }
    // The potential falls as r^-n.
    const double nearness = shi_orbit_nearness(params, state->potential.knot[last - 2]);
    const double rate =
        params->geometry * nearness / params->radius * shi_orbit_area(params, nearness);
    system->residual[last] += rate * state->potential.coefficient[last];
    system->jacobian[last * system->order + last] += rate;
}

// Rows of one size make pivoting meaningful on a graded mesh.
static bool scale_rows(shi_system *system)
{
    bool finite = true;
    for (size_t i = 0; i < system->order; i++) {
        double *row = system->jacobian + i * system->order;
        const double inverse = 1 / system->inertia[i][SHI_REACH];
        for (size_t j = 0; j < SHI_BAND; j++)
            system->inertia[i][j] *= inverse;
        for (size_t j = 0; j < system->order; j++)
            row[j] *= inverse;
        system->residual[i] *= inverse;
        finite = finite && isfinite(system->residual[i]);
    }
    return finite;
}

static void count_work(shi_orbit_solver *solver)
{
    const double order = (double)solver->state->potential.cells;
    solver->work_left -= order * (30 + order / 4);
    for (size_t species = 0; species < SHI_SPECIES_COUNT; species++) {
        solver->work_left -= (double)solver->state->maxwellian[species].work;
        solver->state->maxwellian[species].work = 0;
    }
}

bool shi_system_start(shi_system *system, shi_orbit_solver *solver)
{
    for (size_t cell = 0; cell < solver->state->potential.cells; cell++)
        system->screening[cell] = NAN;
    return shi_system_assemble(system, solver);
}

bool shi_system_assemble(shi_system *system, shi_orbit_solver *solver)
{
    const rule *gauss = solver->finer_rule ? &four_points : &three_points;
    shi_state *state = solver->state;
    shi_state_update(state);
    if (!(shi_state_highest(state).value < shi_orbit_stopping_potential(&state->params)))
        return false;
    clear(system->order, system->residual);
    memset(system->inertia, 0, system->order * sizeof *system->inertia);
    clear(system->order * system->order, system->jacobian);
    for (size_t cell = 0; cell < state->potential.cells; cell++)
        for (size_t point = 0; point < gauss->points; point++)
            add_point(system, solver, (shi_location){cell, gauss->abscissa[point]},
                      gauss->weight[point]);
    for (size_t knot = 1; knot < state->potential.cells; knot++)
        damp_ripple(system, solver, knot);
    add_boundaries(system, state);
    count_work(solver);
    return scale_rows(system);
}
