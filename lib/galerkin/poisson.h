// Poisson's equation before a plane, in Galerkin form, for a potential that is a cubic spline. The
// electrons are those of the kinetic model; a model adds its own ions.
#ifndef SHI_POISSON_H
#define SHI_POISSON_H

#include "core/problem.h"
#include "core/solution.h"
#include "numerics/gauss.h"
#include "numerics/spline.h"
#include "shooting/population.h"

enum {
    SHI_POISSON_CELLS = 640,
    SHI_CELL_POINTS = 4,
    // The emitted electrons come first, by shi_emission_kind, and then the plasma's.
    SHI_ELECTRON_KINDS = SHI_EMISSION_KINDS + SHI_PLASMA_KINDS
};

// The unknowns are the spline's coefficients, and then these. Each has a row of its own.
enum {
    SHI_LOG_DENSITY, // of the plasma electrons' Maxwellians
    SHI_WALL_FIELD,  // a shi_schottky_point's position; at the limit, the logarithm of the emission
    SHI_LOG_ION_FLUX, // of charge, in the electrons' unit
    SHI_SCALARS
};

// What the electrons depend on: those, and two potentials.
enum {
    SHI_PHI_WALL = SHI_SCALARS,
    SHI_PHI_MIN,
    SHI_INPUTS
};

// Fluxes are over n0 sqrt(Te / (2 pi me)).
typedef struct shi_supply {
    shi_population population[SHI_ELECTRON_KINDS];
    double emitted[SHI_EMISSION_KINDS];
    double crossing[SHI_ELECTRON_KINDS]; // that escape, or that the wall keeps
    double escaping, kept;
    double slope;    // at the wall
    double mismatch; // of the wall's condition
} shi_supply;

// How a magnetic field changes the electrons.
typedef struct shi_gyration {
    double passing[SHI_ELECTRON_KINDS]; // multiplies the flux that crosses
    double yield[SHI_PLASMA_KINDS];     // the mean over those that arrive
    // For each row, the density that it adds, over that of the electrons that cross one way.
    double *excess[SHI_ELECTRON_KINDS];
    // The wall's slope at which each kind's orbits were followed. A steeper one pulls more of the
    // emission free: its odds of escape gain `pull` e-foldings for each unit, over its speed.
    double slope[SHI_ELECTRON_KINDS], pull;
} shi_gyration;

typedef struct shi_poisson {
    const shi_problem *problem;
    bool boltzmann;
    bool at_limit; // the thermionic flux is whatever gives the wall `limit_slope`
    double limit_slope;
    double log_emission;          // of a factor on all emission, for continuation
    double feedback;              // that factor also goes as the ions' flux to minus this power
    double log_permittivity;      // of a factor on the squared Debye length, likewise
    double ions_per_charge;       // in the flux that arrives
    const shi_gyration *gyration; // may be null
    shi_spline phi;
    size_t rows; // its coefficients
    shi_node rule[SHI_CELL_POINTS];
    // From the unknowns.
    shi_location lowest;
    double input[SHI_INPUTS];
    shi_supply supply;
    // By the inputs, the derivatives of each population's logarithm at the minimum, and of those
    // two.
    double rate[SHI_ELECTRON_KINDS + 2][SHI_INPUTS];
} shi_poisson;

enum {
    SHI_SLOPE_RATE = SHI_ELECTRON_KINDS,
    SHI_MISMATCH_RATE
};

// electrons.c

// Whether the problem has electrons of this kind.
bool shi_electrons_exist(const shi_poisson *poisson, int kind);

// Takes in the unknowns. With `rates`, it prepares for a Jacobian too.
void shi_poisson_set(shi_poisson *poisson, const double *x, bool rates);

// A density and its derivative by the potential, and the same of the electrons that cross one way.
typedef struct shi_electrons {
    double density, slope;
    double one_way, one_way_slope;
} shi_electrons;

// `inside` is the wall's side of the minimum.
shi_electrons shi_electrons_at(const shi_poisson *poisson, const shi_population *population,
                               double phi, bool inside);

// The size of a step in the unknowns: its most in a potential, or in the electrons' logarithms.
double shi_poisson_step_size(const shi_poisson *poisson, const double *step);

// poisson.c

// Lays the spline out. Fill in its knots next, and call shi_spline_prepare.
void shi_poisson_start(shi_poisson *poisson, void *memory, size_t cells);

// A point of the quadrature.
typedef struct shi_sample_point {
    shi_location place;
    double weight;
    double phi;
    double basis[4];
    bool inside;
} shi_sample_point;

// Those of one cell, parted at the minimum. Returns how many there are.
size_t shi_poisson_points(const shi_poisson *poisson, size_t cell,
                          shi_sample_point points[2 * SHI_CELL_POINTS]);

// Replaces a function's integrals against the basis by the coefficients of the spline that has
// them.
void shi_poisson_project(const shi_poisson *poisson, double *rows);

// Adds the field's and the electrons' parts to the first `rows` equations. `jacobian` may be null.
void shi_poisson_add(const shi_poisson *poisson, size_t rows, size_t order, double *residual,
                     double *jacobian);

// Adds a multiple of some derivatives by the inputs to a row of the Jacobian.
void shi_poisson_chain(const shi_poisson *poisson, double factor, const double rate[SHI_INPUTS],
                       double *row);

// Ions can cancel the electrons' response to a ripple on the scale of the mesh, so that nothing
// resists it. This penalty, of seventh order, damps one at an inner knot, downstream as ions would.
void shi_poisson_damp(const shi_poisson *poisson, size_t knot, double penalty, size_t order,
                      double *residual, double *jacobian);

// The electrons' density where the potential is zero. Adds its derivatives to `row`, unless that is
// null.
double shi_poisson_far_density(const shi_poisson *poisson, double *row);

// Once the ions are in, turns the first equation into Gauss's law for the wall's field, and puts
// the wall's condition in its place.
void shi_poisson_close(const shi_poisson *poisson, size_t order, double *residual,
                       double *jacobian);

// report.c

// All that concerns the potential and the electrons. Their energies are those without a field.
void shi_poisson_summarize(const shi_poisson *poisson, sheath_summary *summary);

// `ions` has the coefficients of their density.
void shi_poisson_densities(const shi_poisson *poisson, const double *ions, size_t count,
                           const double *distance, shi_densities out);

// False if memory runs out.
bool shi_poisson_curve(const shi_poisson *poisson, shi_curve *curve);

// The largest difference between two potentials. The first has the finer mesh.
double shi_spline_distance(const shi_spline *fine, const shi_spline *coarse);

#endif
