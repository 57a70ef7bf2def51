// The first state: a narrow slab whose wall is near floating, and hardly emits.
#include "slab/state.h"

#include "core/schottky.h"

// In the first potential, the density at the sheath's edge is the first over a function of the
// collisions, and the sheath takes at least the second of the drop, and at most the third of the
// slab.
static const double edge_density = 0.5, sheath_share = 0.3, thickest_sheath = 0.4;
// At most this share of its presheath is shaped by free fall.
static const double freest = 0.9;
// A wider slab starts with a Debye length that makes it this wide, at its sheath's edge.
static const double easy_width = 15;

enum {
    FIRST_STEPS = 40
};

// Ambipolar diffusion, joined to free fall.
static double first_edge_density(const shi_slab *model)
{
    const double drag = model->length * model->frequency / sqrt(1 + model->temperature);
    const double paths = model->length * model->per_length;
    return edge_density / (sqrt(1 + paths / 2) + drag / 3 + paths * sqrt(model->temperature) / 2);
}

static void guess(shi_plasma *plasma, double density, double phi_wall)
{
    const shi_slab *model = plasma->model;
    const shi_spline *phi = &plasma->poisson.phi;
    const size_t rows = plasma->poisson.rows;
    const double presheath = fmin(-log(density), -(1 - sheath_share) * phi_wall),
                 edge = exp(-presheath);
    const double drop = -phi_wall - presheath;
    const double debye_length = exp(plasma->conditions.log_permittivity / 2);
    const double thickness =
        fmin(pow(drop, 0.75) * debye_length / sqrt(edge), thickest_sheath * model->length);
    // The density falls with the squared flux where ions fall freely, and else with its integral.
    // It cannot follow that within a Debye length.
    const double free_share = freest * density / edge_density;
    double flux[SHI_SLAB_ROWS] = {0}, integral[SHI_SLAB_ROWS] = {0}, born = 0;
    for (size_t i = rows - 1; i-- > 0;) {
        const double x = shi_spline_centre(phi, i), width = shi_spline_centre(phi, i + 1) - x;
        born += width * shi_slab_table(model, x + width / 2);
        flux[i] = flux[i + 1] + (born - flux[i + 1]) * width / (width + debye_length);
        integral[i] = integral[i + 1] + width * (flux[i] + flux[i + 1]) / 2;
    }
    for (size_t i = 0; i + 2 < rows; i++) {
        const double x = shi_spline_centre(phi, i), y = 1 - x / model->length;
        const double fallen =
            free_share * pow(flux[i] / flux[0], 2) + (1 - free_share) * integral[i] / integral[0];
        plasma->x[i] = log(1 - (1 - edge) * fallen) - drop * y * y * exp(-x / thickness);
    }
    plasma->x[rows + SHI_WALL_FIELD] =
        shi_schottky_position(&plasma->conditions.problem, drop / thickness);
}

static double weak_flux(const shi_plasma *plasma)
{
    return SHI_WEAK_SHARE * exp(plasma->x[plasma->poisson.rows + SHI_LOG_ION_FLUX]);
}

sheath_status shi_plasma_guess(shi_plasma *plasma)
{
    const shi_slab *model = plasma->model;
    shi_conditions *conditions = &plasma->conditions;
    shi_problem *problem = &conditions->problem;
    const double density = first_edge_density(model);
    const double log_flux =
        log(density * sqrt(1 + 2 * model->temperature) * shi_slab_flux_unit(model));
    *problem = model->problem;
    problem->wall = SHEATH_WALL_BIASED;
    problem->net_current = 0;
    // The potential of a slab that is all sheath is nearly a parabola.
    problem->phi_wall = fmax(fmin(log_flux, -1), -model->length * model->length / 8);
    plasma->x[plasma->poisson.rows + SHI_LOG_ION_FLUX] = log_flux;
    if (model->at_limit) {
        problem->schottky = 0;
        problem->emission[SHI_THERMIONIC].strength = weak_flux(plasma);
    }
    conditions->log_permittivity =
        2 * log(fmax(model->length * sqrt(density / edge_density) / easy_width, 1));
    guess(plasma, density, problem->phi_wall);
    shi_plasma_set(plasma, plasma->x, false);
    double emitted = 0;
    for (int kind = 0; kind < SHI_EMISSION_KINDS; kind++)
        emitted += plasma->poisson.supply.emitted[kind];
    conditions->log_emission = fmin(log(weak_flux(plasma) / emitted), 0);
    SHI_TRY(shi_plasma_solve(plasma, SHI_WEAK_SHARE, FIRST_STEPS, true));
    return shi_plasma_solve(plasma, SHI_ROUGH_TOLERANCE, FIRST_STEPS, false);
}
