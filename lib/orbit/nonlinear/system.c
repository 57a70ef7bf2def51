#include "orbit/nonlinear/system.h"

#include "numerics/dense.h"
#include "numerics/elementary.h"
#include "orbit/nonlinear/boundary.h"

#include <string.h>

enum {
    // A table can take a panel in each cell and so many more, but all tables for only so many.
    SPARE_PANELS = 16,
    MAX_PANELS = 4000,
    OWN_VECTORS = 6
};

// The upwind penalty outweighs a charge that falls as the potential rises, and this share of the
// screening besides.
static const double screening_share = 0.1;
// Densities below these need no relative accuracy: in a plasma, and where one charge is missing,
// so that nothing screens an error.
static const double plasma_floor = 0.1, vacuum_floor = 1e-10;
// Factoring a matrix costs as much as summing its order cubed over this many rules.
static const double factoring_per_rule = 500;

static size_t panel_capacity(const shi_state *state)
{
    const size_t most = MAX_PANELS / (state->populations.count + 1);
    const size_t wanted = state->potential.cells + SPARE_PANELS;
    return wanted < most ? wanted : most;
}

// The workspace is freed before it grows, so that two never count towards the peak.
static bool reserve(shi_orbit_solver *solver, size_t bytes)
{
    if (bytes > solver->workspace_bytes) {
        free(solver->workspace);
        solver->workspace = malloc(bytes);
        solver->workspace_bytes = solver->workspace ? bytes : 0;
    }
    return solver->workspace != NULL;
}

double *shi_system_lay_out(shi_system *system, shi_orbit_solver *solver, size_t vectors)
{
    const shi_state *state = solver->state;
    const size_t order = shi_state_order(state), count = state->populations.count;
    const size_t doubles = order * (2 * (order + SHI_BAND) + OWN_VECTORS + vectors);
    const size_t table = shi_band_table_bytes(state->potential.cells, panel_capacity(state));
    if (!reserve(solver, doubles * sizeof(double) + count * table + order * sizeof(size_t)))
        return NULL;
    system->order = order;
    system->factors = solver->workspace;
    system->jacobian = system->factors + order * order;
    system->mass = (shi_band_row *)(system->jacobian + order * order);
    system->linear = system->mass + order;
    system->residual = (double *)(system->linear + order);
    system->row_scale = system->residual + order;
    system->stiffness = system->row_scale + order;
    system->screening = system->stiffness + order;
    system->scratch = system->screening + order;
    char *tables = (char *)(system->factors + doubles);
    for (size_t i = 0; i < count; i++)
        system->tables[i] =
            shi_band_table_in(tables + i * table, state->potential.cells, panel_capacity(state));
    system->pivot = (size_t *)(tables + count * table);
    return system->scratch + 2 * order;
}

bool shi_system_factor(shi_system *system, shi_orbit_solver *solver)
{
    solver->work_left -= pow((double)system->order, 3) / factoring_per_rule;
    return SHI_KERNEL_PICK(shi_dense_factor, solver->state->simd)(system->order, system->factors,
                                                                  system->pivot);
}

void shi_system_solve(const shi_system *system, const shi_state *state, double *x)
{
    SHI_KERNEL_PICK(shi_dense_solve, state->simd)(system->order, system->factors, system->pivot, x);
}

static void clear(size_t count, double *values)
{
    memset(values, 0, count * sizeof *values);
}

// Rows of one size make pivoting meaningful on a graded mesh.
static void fix_linear_parts(shi_system *system, const shi_state *state, bool upwind)
{
    const size_t cells = state->potential.cells;
    shi_add_laplacian(state, system->screening, system->linear, system->mass);
    for (size_t i = 0; i < cells + 3; i++) {
        system->row_scale[i] = 1 / (system->mass[i][SHI_REACH] + system->linear[i][SHI_REACH]);
        for (size_t j = 0; j < SHI_BAND; j++)
            system->mass[i][j] = system->row_scale[i] * (system->mass[i][j] + system->linear[i][j]);
    }
    shi_add_ripple_penalty(state, system->stiffness, upwind, system->linear);
}

// The first evaluation fixes the penalty and the mass matrix. `system->scratch` holds the charge's
// derivatives.
static void note_stiffness(shi_system *system, const shi_orbit_solver *solver, shi_location place,
                           double weight, const shi_load *load)
{
    const double *nearby = system->scratch + place.cell;
    const double response = nearby[0] + nearby[1] + nearby[2] + nearby[3];
    if (solver->scheme.upwind) {
        system->screening[place.cell] += weight * load->screening;
        system->stiffness[place.cell] +=
            weight * (shi_max(-response, 0) + screening_share * load->screening);
    } else if (system->screening[place.cell] == 0 || place.z == 0.5) {
        system->stiffness[place.cell] = system->screening[place.cell] = load->screening;
    }
}

static void add_charge(shi_system *system, shi_orbit_solver *solver, shi_location place,
                       double weight, bool first)
{
    const shi_state *state = solver->state;
    const shi_metric m = shi_metric_at(state, place);
    const double volume = weight * state->stage.charge_scale * m.area * m.length;
    double tests[4];
    shi_basis_values(state->potential.basis[place.cell], place.z, tests);
    clear(system->order, system->scratch);
    const shi_load load = shi_state_load(state, system->tables, place, system->scratch);
    solver->work_left -= (double)load.work;
    if (first)
        note_stiffness(system, solver, place, weight, &load);
    for (size_t k = 0; k < 4; k++) {
        tests[k] *= volume;
        system->residual[place.cell + k] += tests[k] * load.charge;
    }
    SHI_KERNEL_PICK(shi_dense_add_to_four, state->simd)
    (system->order, tests, system->scratch, system->jacobian + place.cell * system->order);
}

static void add_charges(shi_system *system, shi_orbit_solver *solver, bool first)
{
    const shi_state *state = solver->state;
    const bool plasma = solver->orbit->problem.ion_count > 0 && solver->orbit->plasma_density > 0;
    const shi_density_accuracy accuracy = {solver->scheme.slack,
                                           log(plasma ? plasma_floor : vacuum_floor)};
    for (size_t i = 0; i < state->populations.count; i++)
        if (state->populations.member[i].temperature > 0)
            shi_maxwellian_tabulate(state->maxwellian + i, accuracy, system->tables + i);
    const shi_cell_rule *gauss = shi_cell_rule_of(solver->scheme.points);
    for (size_t cell = 0; cell < state->potential.cells; cell++)
        for (size_t point = 0; point < gauss->points; point++)
            add_charge(system, solver, (shi_location){cell, gauss->abscissa[point]},
                       gauss->weight[point], first);
}

// The rows of the linear part add up to zero, so differences keep a large potential's digits.
static void finish_row(shi_system *system, const shi_state *state, size_t i)
{
    const double *coefficient = state->potential.coefficient;
    double *row = system->jacobian + i * system->order;
    for (size_t j = shi_band_start(i); j < shi_band_end(i, state->potential.cells + 3); j++) {
        row[j] += system->linear[i][SHI_REACH + j - i];
        system->residual[i] +=
            system->linear[i][SHI_REACH + j - i] * (coefficient[j] - coefficient[i]);
    }
    SHI_KERNEL_PICK(shi_dense_scale, state->simd)(system->order, system->row_scale[i], row);
    system->residual[i] *= system->row_scale[i];
}

// Makes a row that of a condition, and returns it.
static double *condition_row(shi_system *system, size_t index)
{
    clear(SHI_BAND, system->mass[index]);
    system->mass[index][SHI_REACH] = 1;
    clear(system->order, system->jacobian + index * system->order);
    return system->jacobian + index * system->order;
}

static void fix_coefficient(shi_system *system, const shi_state *state, size_t index, double value)
{
    condition_row(system, index)[index] = 1;
    system->residual[index] = state->potential.coefficient[index] - value;
}

static void add_outer_condition(shi_system *system, const shi_state *state)
{
    const shi_domain *domain = &state->domain;
    const size_t last = state->potential.cells + 2;
    if (!shi_domain_is_unbounded(domain)) {
        fix_coefficient(system, state, last, 0);
        return;
    }
    // The potential falls as a power of r.
    const double nearness = shi_domain_nearness(domain, state->potential.knot[last - 2]);
    const double rate = system->row_scale[last] * shi_state_tail_power(state) * nearness /
                        domain->radius * shi_domain_area(domain, nearness);
    system->residual[last] += rate * state->potential.coefficient[last];
    system->jacobian[last * system->order + last] += rate;
}

static void add_wall_conditions(shi_system *system, const shi_orbit_solver *solver)
{
    const shi_state *state = solver->state;
    if (solver->orbit->problem.wall == SHEATH_WALL_BIASED)
        fix_coefficient(system, state, 0, state->stage.phi_wall);
    else
        system->residual[0] =
            shi_current_mismatch(state, condition_row(system, 0), system->scratch);
    for (size_t unknown = 0; unknown < state->populations.unknowns; unknown++) {
        const size_t index = state->potential.cells + 3 + unknown;
        system->residual[index] =
            shi_supply_mismatch(state, unknown, condition_row(system, index), system->scratch);
        system->mass[index][SHI_REACH] = 0;
    }
}

static bool is_admissible(const shi_state *state)
{
    const double stopping = state->populations.stopping_potential;
    const double highest = shi_state_highest(state).value;
    return stopping == 0 ? highest <= 0 : highest < stopping;
}

static bool assemble(shi_system *system, shi_orbit_solver *solver, bool first)
{
    shi_state *state = solver->state;
    const double order = (double)system->order;
    solver->work_left -= order * (30 + order / 4);
    shi_state_update(state);
    if (!is_admissible(state))
        return false;
    clear(system->order, system->residual);
    clear(system->order * system->order, system->jacobian);
    add_charges(system, solver, first);
    if (first)
        fix_linear_parts(system, state, solver->scheme.upwind);
    for (size_t i = 0; i < state->potential.cells + 3; i++)
        finish_row(system, state, i);
    add_outer_condition(system, state);
    add_wall_conditions(system, solver);
    bool finite = true;
    for (size_t i = 0; i < system->order; i++)
        finite = finite && isfinite(system->residual[i]);
    return finite;
}

bool shi_system_start(shi_system *system, shi_orbit_solver *solver)
{
    memset(system->mass, 0, system->order * sizeof *system->mass);
    memset(system->linear, 0, system->order * sizeof *system->linear);
    clear(system->order, system->stiffness);
    clear(system->order, system->screening);
    return assemble(system, solver, true);
}

void shi_system_remesh(shi_system *system, const shi_orbit_solver *solver)
{
    memset(system->linear, 0, system->order * sizeof *system->linear);
    shi_add_laplacian(solver->state, NULL, system->linear, NULL);
    shi_add_ripple_penalty(solver->state, system->stiffness, solver->scheme.upwind, system->linear);
}

bool shi_system_assemble(shi_system *system, shi_orbit_solver *solver)
{
    return assemble(system, solver, false);
}
