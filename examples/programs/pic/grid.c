#include "grid.h"

#include <math.h>
#include <stdlib.h>

enum {
    ARRAY_COUNT = 5
};

double pic_domain_area(const pic_domain *domain, double distance)
{
    return pow(1 + distance / domain->radius, domain->curvature);
}

double pic_domain_volume(const pic_domain *domain)
{
    const double power = domain->curvature + 1;
    return domain->radius * expm1(power * log1p(domain->length / domain->radius)) / power;
}

double pic_domain_distance_enclosing(const pic_domain *domain, double volume)
{
    const double power = domain->curvature + 1;
    return domain->radius * expm1(log1p(power * volume / domain->radius) / power);
}

// A node's volume is the area integrated against the node's linear weight, so that a uniform plasma
// deposits a uniform density. Simpson's rule is exact for that cubic.
static void measure_cells(pic_grid *grid)
{
    const double h = grid->spacing;
    for (size_t i = 0; i < grid->cells; i++) {
        const double inner = pic_domain_area(&grid->domain, (double)i * h);
        const double middle = pic_domain_area(&grid->domain, ((double)i + 0.5) * h);
        const double outer = pic_domain_area(&grid->domain, ((double)i + 1) * h);
        grid->cell_area[i] = middle;
        grid->node_volume[i] += h * (inner + 2 * middle) / 6;
        grid->node_volume[i + 1] += h * (outer + 2 * middle) / 6;
    }
}

bool pic_grid_init(pic_grid *grid, const pic_domain *domain, size_t cells)
{
    const size_t nodes = cells + 1;
    grid->domain = *domain;
    grid->cells = cells;
    grid->spacing = domain->length / (double)cells;
    grid->cells_per_length = 1 / grid->spacing;
    grid->cell_area = calloc(ARRAY_COUNT * nodes, sizeof(double));
    if (!grid->cell_area)
        return false;
    grid->cell_slope = grid->cell_area + nodes;
    grid->node_volume = grid->cell_slope + nodes;
    grid->node_charge = grid->node_volume + nodes;
    grid->node_phi = grid->node_charge + nodes;
    measure_cells(grid);
    return true;
}

void pic_grid_free(pic_grid *grid)
{
    free(grid->cell_area);
}

// Applies Gauss's law outward from the wall, and returns the potential that it reaches.
static double integrate_outward(pic_grid *grid, double slope_wall)
{
    double area_times_slope = slope_wall;
    grid->node_phi[0] = grid->domain.phi_wall;
    for (size_t i = 0; i < grid->cells; i++) {
        area_times_slope -= grid->node_charge[i];
        grid->cell_slope[i] = area_times_slope / grid->cell_area[i];
        grid->node_phi[i + 1] = grid->node_phi[i] + grid->spacing * grid->cell_slope[i];
    }
    return grid->node_phi[grid->cells];
}

// With no field at the far end, the wall carries the opposite of all the charge in the gap.
static void solve_floating(pic_grid *grid)
{
    double charge = 0;
    for (size_t i = 0; i <= grid->cells; i++)
        charge += grid->node_charge[i];
    const double shortfall = grid->domain.phi_end - integrate_outward(grid, charge);
    for (size_t i = 0; i <= grid->cells; i++)
        grid->node_phi[i] += shortfall;
}

// The far potential is linear in the wall's slope, so one trial gives the slope that meets it.
static void solve_held(pic_grid *grid)
{
    double rise_per_slope = 0;
    for (size_t i = 0; i < grid->cells; i++)
        rise_per_slope += grid->spacing / grid->cell_area[i];
    const double shortfall = grid->domain.phi_end - integrate_outward(grid, 0);
    integrate_outward(grid, shortfall / rise_per_slope);
}

void pic_grid_solve(pic_grid *grid)
{
    if (grid->domain.refluxing)
        solve_floating(grid);
    else
        solve_held(grid);
}

// An end node has one cell beside it: Gauss's law carries that cell's slope over the node's charge.
double pic_grid_node_slope(const pic_grid *grid, size_t node)
{
    if (node == 0)
        return grid->cell_area[0] * grid->cell_slope[0] + grid->node_charge[0];
    if (node == grid->cells) {
        return (grid->cell_area[node - 1] * grid->cell_slope[node - 1] - grid->node_charge[node]) /
               pic_domain_area(&grid->domain, grid->domain.length);
    }
    return (grid->cell_slope[node - 1] + grid->cell_slope[node]) / 2;
}
