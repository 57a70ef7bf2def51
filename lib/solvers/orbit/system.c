#include "solvers/orbit/system.h"

#include "numerics/dense.h"
#include "numerics/elementary.h"

#include <string.h>

enum {
    POINTS = 3
};

static const double abscissa[POINTS] = {0.1127016653792583, 0.5, 0.8872983346207417};
static const double rule_weight[POINTS] = {5.0 / 18, 8.0 / 18, 5.0 / 18};

static void clear(size_t count, double *values)
{
    memset(values, 0, count * sizeof *values);
}

static void add_point(shi_system *system, shi_search *search, shi_place place, double weight)
{
    shi_state *state = search->state;
    const shi_spline *spline = &state->potential;
    const size_t cell = place.cell;
    const double width = shi_spline_width(spline, cell);
    const double nearness =
        shi_orbit_nearness(&state->params, spline->knot[cell] + place.z * width);
    const double length = width / shi_orbit_stretch(&state->params, nearness); // dr/dz
    const double area = weight * shi_orbit_area(&state->params, nearness);
    const double field = area / length * shi_cubic_slope(spline->piece[cell], place.z);

    clear(system->order, system->gradient);
    const double charge = shi_state_charge(state, place, system->gradient);
    for (size_t k = 0; k < 4; k++) {
        const double test_slope = shi_cubic_slope(spline->basis[cell][k], place.z);
        const double load =
            search->charge_scale * area * length * shi_cubic(spline->basis[cell][k], place.z);
        double *row = system->jacobian + (cell + k) * system->order;
        system->residual[cell + k] += field * test_slope + load * charge;
        SHI_KERNEL_PICK(shi_dense_add, state->simd)(system->order, load, system->gradient, row);
        for (size_t j = 0; j < 4; j++)
            row[cell + j] +=
                area / length * test_slope * shi_cubic_slope(spline->basis[cell][j], place.z);
    }
}

static void fix_coefficient(shi_system *system, const shi_state *state, size_t index, double value)
{
    double *row = system->jacobian + index * system->order;
    clear(system->order, row);
    row[index] = 1;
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
    clear(system->order, system->jacobian);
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
        double size = 0;
        for (size_t j = i < 3 ? 0 : i - 3; j <= i + 3 && j < system->order; j++)
            size += fabs(row[j]);
        const double inverse = 1 / size;
        for (size_t j = 0; j < system->order; j++)
            row[j] *= inverse;
        system->residual[i] *= inverse;
        finite = finite && isfinite(system->residual[i]);
    }
    return finite;
}

static void count_work(shi_search *search)
{
    const double order = (double)search->state->potential.cells;
    search->work_left -= order * (30 + order / 4);
    for (size_t species = 0; species < SHI_SPECIES_COUNT; species++) {
        search->work_left -= (double)search->state->stream[species].work;
        search->state->stream[species].work = 0;
    }
}

bool shi_system_assemble(shi_system *system, shi_search *search)
{
    shi_state *state = search->state;
    shi_state_update(state);
    if (!(shi_state_highest(state).value < shi_orbit_ceiling(&state->params)))
        return false;
    clear(system->order, system->residual);
    clear(system->order * system->order, system->jacobian);
    for (size_t cell = 0; cell < state->potential.cells; cell++)
        for (size_t point = 0; point < POINTS; point++)
            add_point(system, search, (shi_place){cell, abscissa[point]}, rule_weight[point]);
    add_boundaries(system, state);
    count_work(search);
    return scale_rows(system);
}
