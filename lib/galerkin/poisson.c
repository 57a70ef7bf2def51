#include "galerkin/poisson.h"

// Below this depth of the potential the penalty on ripples fades, so that it ends without a force.
static const double full_penalty = 0.5;

void shi_poisson_start(shi_poisson *poisson, void *memory, size_t cells)
{
    poisson->phi = shi_spline_in(memory, cells);
    poisson->rows = cells + 3;
    shi_gauss_legendre(SHI_CELL_POINTS, poisson->rule);
}

// At the wall a density goes as the root of the distance, so there the rule is in that root.
static void add_points(const shi_poisson *poisson, size_t cell, double from, double to, bool inside,
                       shi_sample_point *points)
{
    const bool at_wall = cell == 0 && from == 0;
    for (size_t i = 0; i < SHI_CELL_POINTS; i++) {
        const shi_node node = poisson->rule[i];
        shi_sample_point *point = points + i;
        point->place = (shi_location){cell, from + (to - from) * node.at * (at_wall ? node.at : 1)};
        point->weight = (to - from) * shi_spline_width(&poisson->phi, cell) * node.weight *
                        (at_wall ? 2 * node.at : 1);
        point->phi = shi_spline_value(&poisson->phi, point->place);
        point->inside = inside;
        shi_basis_values(poisson->phi.basis[cell], point->place.z, point->basis);
    }
}

size_t shi_poisson_points(const shi_poisson *poisson, size_t cell,
                          shi_sample_point points[2 * SHI_CELL_POINTS])
{
    const double turn =
        cell == poisson->lowest.cell ? poisson->lowest.z : cell < poisson->lowest.cell;
    size_t count = 0;
    if (turn > 0)
        add_points(poisson, cell, 0, turn, true, points + SHI_CELL_POINTS * count++);
    if (turn < 1)
        add_points(poisson, cell, turn, 1, false, points + SHI_CELL_POINTS * count++);
    return SHI_CELL_POINTS * count;
}

// The mass matrix is banded and positive definite, so it needs no pivoting.
void shi_poisson_project(const shi_poisson *poisson, double *rows)
{
    double band[SHI_POISSON_CELLS + 3][4] = {{0}}; // from the diagonal on
    for (size_t cell = 0; cell < poisson->phi.cells; cell++) {
        for (const shi_node *node = poisson->rule; node < poisson->rule + SHI_CELL_POINTS; node++) {
            double basis[4];
            shi_basis_values(poisson->phi.basis[cell], node->at, basis);
            for (size_t k = 0; k < 4; k++) {
                for (size_t l = k; l < 4; l++)
                    band[cell + k][l - k] +=
                        node->weight * shi_spline_width(&poisson->phi, cell) * basis[k] * basis[l];
            }
        }
    }
    for (size_t i = 0; i < poisson->rows; i++) {
        for (size_t k = 1; k < 4 && i + k < poisson->rows; k++) {
            const double factor = band[i][k] / band[i][0];
            rows[i + k] -= factor * rows[i];
            for (size_t l = k; l < 4; l++)
                band[i + k][l - k] -= factor * band[i][l];
        }
    }
    for (size_t i = poisson->rows; i-- > 0;) {
        for (size_t k = 1; k < 4 && i + k < poisson->rows; k++)
            rows[i] -= band[i][k] * rows[i + k];
        rows[i] /= band[i][0];
    }
}

void shi_poisson_chain(const shi_poisson *poisson, double factor, const double rate[SHI_INPUTS],
                       double *row)
{
    for (size_t i = 0; i < SHI_SCALARS; i++)
        row[poisson->rows + i] += factor * rate[i];
    row[0] += factor * rate[SHI_PHI_WALL];
    shi_spline_scatter(&poisson->phi, poisson->lowest, factor * rate[SHI_PHI_MIN], row);
}

double shi_poisson_far_density(const shi_poisson *poisson, double *row)
{
    double sum = 0;
    for (int kind = 0; kind < SHI_ELECTRON_KINDS; kind++) {
        const shi_electrons own =
            shi_electrons_at(poisson, poisson->supply.population + kind, 0, false);
        const double excess =
            poisson->gyration ? poisson->gyration->excess[kind][poisson->rows - 1] : 0;
        const double density = own.density + excess * own.one_way;
        const double by_minimum[SHI_INPUTS] = {[SHI_PHI_MIN] =
                                                   own.slope + excess * own.one_way_slope};
        sum += density;
        if (row) {
            shi_poisson_chain(poisson, density, poisson->rate[kind], row);
            shi_poisson_chain(poisson, -1, by_minimum, row);
        }
    }
    return sum;
}

// One cell's part in its four equations.
typedef struct block {
    double residual[4];
    double by_coefficient[4][4];
    double by_input[4][SHI_INPUTS];
} block;

static void add_field(const shi_poisson *poisson, size_t cell, block *sum)
{
    const double stiffness = exp(poisson->log_permittivity) / shi_spline_width(&poisson->phi, cell);
    for (const shi_node *node = poisson->rule; node < poisson->rule + SHI_CELL_POINTS; node++) {
        double slopes[4];
        shi_basis_slopes(poisson->phi.basis[cell], node->at, slopes);
        const double slope = shi_cubic_slope(poisson->phi.piece[cell], node->at);
        for (int k = 0; k < 4; k++) {
            const double test = node->weight * slopes[k] * stiffness;
            sum->residual[k] += test * slope;
            for (int l = 0; l < 4; l++)
                sum->by_coefficient[k][l] += test * slopes[l];
        }
    }
}

static void add_electrons(const shi_poisson *poisson, int kind, const shi_sample_point *point,
                          bool with_jacobian, block *sum)
{
    const shi_electrons own =
        shi_electrons_at(poisson, poisson->supply.population + kind, point->phi, point->inside);
    for (size_t k = 0; k < 4; k++) {
        const double excess =
            poisson->gyration ? poisson->gyration->excess[kind][point->place.cell + k] : 0;
        const double test = point->weight * point->basis[k];
        const double charge = test * (own.density + excess * own.one_way);
        const double slope = test * (own.slope + excess * own.one_way_slope);
        sum->residual[k] += charge;
        if (!with_jacobian)
            continue;
        for (int l = 0; l < 4; l++)
            sum->by_coefficient[k][l] += slope * point->basis[l];
        for (int i = 0; i < SHI_INPUTS; i++)
            sum->by_input[k][i] += charge * poisson->rate[kind][i];
        sum->by_input[k][SHI_PHI_MIN] -= slope;
    }
}

void shi_poisson_add(const shi_poisson *poisson, size_t rows, size_t order, double *residual,
                     double *jacobian)
{
    for (size_t cell = 0; cell < poisson->phi.cells; cell++) {
        block sum = {0};
        shi_sample_point points[2 * SHI_CELL_POINTS];
        add_field(poisson, cell, &sum);
        const size_t count = shi_poisson_points(poisson, cell, points);
        for (int kind = 0; kind < SHI_ELECTRON_KINDS; kind++) {
            for (size_t i = 0; poisson->supply.population[kind].whole > 0 && i < count; i++)
                add_electrons(poisson, kind, points + i, jacobian, &sum);
        }
        for (size_t k = 0; k < 4 && cell + k < rows; k++) {
            residual[cell + k] += sum.residual[k];
            if (!jacobian)
                continue;
            double *row = jacobian + (cell + k) * order;
            for (size_t l = 0; l < 4; l++)
                row[cell + l] += sum.by_coefficient[k][l];
            shi_poisson_chain(poisson, 1, sum.by_input[k], row);
        }
    }
}

void shi_poisson_damp(const shi_poisson *poisson, size_t knot, double penalty, size_t order,
                      double *residual, double *jacobian)
{
    const shi_spline *phi = &poisson->phi;
    double weights[5];
    const double jump = shi_spline_jump(phi, knot, weights);
    const double level = phi->coefficient[knot + 1];
    const double density = penalty * exp(level) * shi_min(fabs(level) / full_penalty, 1);
    for (size_t k = 0; k < 4; k++) {
        const double test = density * shi_spline_width(phi, knot) * 6 * phi->basis[knot][12 + k];
        residual[knot + k] += test * jump;
        for (size_t l = 0; jacobian && l < 5; l++)
            jacobian[(knot + k) * order + knot - 1 + l] += test * weights[l];
    }
}

void shi_poisson_close(const shi_poisson *poisson, size_t order, double *residual, double *jacobian)
{
    const size_t field = poisson->rows + SHI_WALL_FIELD;
    const double permittivity = exp(poisson->log_permittivity);
    residual[field] = residual[0] + permittivity * poisson->supply.slope;
    residual[0] = poisson->supply.mismatch;
    if (!jacobian)
        return;
    memcpy(jacobian + field * order, jacobian, order * sizeof *jacobian);
    memset(jacobian, 0, order * sizeof *jacobian);
    shi_poisson_chain(poisson, permittivity, poisson->rate[SHI_SLOPE_RATE],
                      jacobian + field * order);
    shi_poisson_chain(poisson, 1, poisson->rate[SHI_MISMATCH_RATE], jacobian);
}
