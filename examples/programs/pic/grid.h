// A uniform grid across the gap, and Poisson's equation on it by linear finite elements.
#ifndef PIC_GRID_H
#define PIC_GRID_H

#include <stdbool.h>
#include <stddef.h>

typedef struct pic_domain {
    int curvature; // 0 for a plane, 1 for a cylinder, 2 for a sphere
    double radius; // of the wall; a plane takes any positive value
    double length;
    double phi_wall;
    double phi_end;
    // The far end has no field and returns what reaches it, and the wall floats: phi_wall is
    // unused.
    bool refluxing;
    // A magnetic field: the electrons' gyrofrequency, and the sine and cosine of its angle.
    double gyrofrequency, sine, cosine;
} pic_domain;

// Each array runs from the wall outward.
typedef struct pic_grid {
    pic_domain domain;
    size_t cells;
    double spacing;
    double cells_per_length;
    double *cell_area;
    double *cell_slope;
    double *node_volume;
    double *node_charge;
    double *node_phi;
} pic_grid;

// Returns false for lack of memory. Call pic_grid_free either way.
bool pic_grid_init(pic_grid *grid, const pic_domain *domain, size_t cells);
void pic_grid_free(pic_grid *grid);

// Areas and volumes are per unit of the wall's area.
double pic_domain_area(const pic_domain *domain, double distance);
double pic_domain_volume(const pic_domain *domain);
double pic_domain_distance_enclosing(const pic_domain *domain, double volume);

// Finds cell_slope and node_phi from node_charge.
void pic_grid_solve(pic_grid *grid);
double pic_grid_node_slope(const pic_grid *grid, size_t node);

#endif
