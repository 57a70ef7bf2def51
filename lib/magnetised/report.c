// Turns a solved layer into the solution type that all models share.
#include "magnetised/layer.h"

// Beyond the mesh, what is left of the potential falls as this power of the distance.
static const double tail_power = 2;

static double mean_energy(const shi_layer *layer, int first, int end, double otherwise)
{
    double flux = 0, heat = 0;
    for (int kind = first; kind < end; kind++) {
        flux += layer->poisson.supply.crossing[kind];
        heat += layer->poisson.supply.crossing[kind] * layer->energy[kind];
    }
    return heat >= DBL_MIN ? heat / flux : otherwise;
}

void shi_layer_summarize(const shi_layer *layer, sheath_summary *summary)
{
    const shi_magnetised *model = layer->model;
    const shi_ion *ions = model->problem.ions;
    shi_poisson_summarize(&layer->poisson, summary);
    summary->model = SHEATH_MODEL_MAGNETISED;
    summary->length = INFINITY;
    summary->mach = layer->ions->mach;
    summary->phi_source = layer->phi_source;
    summary->energy_escaping = mean_energy(layer, 0, SHI_EMISSION_KINDS, summary->energy_escaping);
    summary->energy_plasma =
        mean_energy(layer, SHI_EMISSION_KINDS, SHI_ELECTRON_KINDS, summary->energy_plasma);
    for (size_t i = 0; i < model->problem.ion_count; i++) {
        summary->flux_ion += summary->species_flux[i] = ions[i].share * model->sine *
                                                        layer->ions[i].mach *
                                                        sqrt(ions->mass_ratio / ions[i].mass_ratio);
        summary->species_energy[i] =
            layer->ions[i].energy + ions[i].temperature - ions[i].charge * summary->phi_wall;
        summary->species_angle[i] = layer->angle[i];
        summary->energy_ion +=
            summary->species_flux[i] * summary->species_energy[i] / ions[i].charge;
    }
    summary->energy_ion /= summary->flux_ion;
}

// Replaces the ions' rows by the coefficients of the spline that has them.
static void project_ions(shi_layer *layer)
{
    const shi_poisson *poisson = &layer->poisson;
    double far[SHI_MAX_ORDER] = {0};
    for (size_t cell = 0; cell < poisson->phi.cells; cell++) {
        shi_sample_point points[2 * SHI_CELL_POINTS];
        const size_t count = shi_poisson_points(poisson, cell, points);
        for (const shi_sample_point *at = points; at < points + count; at++)
            shi_spline_scatter(&poisson->phi, at->place,
                               at->weight * shi_ion_centres(layer, -fabs(at->phi)).value, far);
    }
    for (size_t row = layer->near_rows; row < poisson->rows; row++)
        layer->ion_rows[row] = far[row];
    shi_poisson_project(poisson, layer->ion_rows);
}

static void densities(const sheath_solution *solution, size_t count, const double *distance,
                      const double *phi, shi_densities out)
{
    (void)phi;
    const shi_layer *layer = solution->storage;
    shi_poisson_densities(&layer->poisson, layer->ion_rows, count, distance, out);
}

sheath_status shi_layer_report(shi_layer *layer, sheath_solution *solution, sheath_error *error)
{
    solution->storage = layer;
    solution->densities = densities;
    solution->impacts = shi_layer_impacts;
    shi_layer_summarize(layer, &solution->summary);
    project_ions(layer);
    if (!shi_poisson_curve(&layer->poisson, &solution->potential))
        return SHI_NO_MEMORY(error);
    solution->potential.tail =
        (shi_tail){.power = tail_power, .reach = shi_curve_end(&solution->potential)};
    return SHEATH_OK;
}
