// Turns a solved slab into the solution type that all models share.
#include "slab/orbits.h"

#include <stdlib.h>

// The model's speeds over the interface's.
static double speed_unit(const shi_plasma *plasma)
{
    return sqrt(plasma->model->problem.ions->charge);
}

void shi_plasma_summarize(const shi_plasma *plasma, sheath_summary *summary)
{
    const shi_ion *ion = plasma->model->problem.ions;
    shi_poisson_summarize(&plasma->poisson, summary);
    summary->model = SHEATH_MODEL_SLAB;
    summary->length = plasma->model->length;
    summary->flux_ion = summary->species_flux[0] = speed_unit(plasma) * plasma->flux;
    summary->species_energy[0] = ion->charge * plasma->energy + ion->temperature;
    summary->energy_ion = summary->species_energy[0] / ion->charge;
}

static void densities(const sheath_solution *solution, size_t count, const double *distance,
                      const double *phi, shi_densities out)
{
    (void)phi;
    const shi_plasma *plasma = solution->storage;
    shi_poisson_densities(&plasma->poisson, plasma->density, count, distance, out);
}

// All that is born further out.
static double ion_flux(const sheath_solution *solution, double distance)
{
    const shi_plasma *plasma = solution->storage;
    const shi_spline *mesh = &plasma->poisson.phi;
    const shi_location place = shi_spline_locate(mesh, distance);
    double flux = 0;
    for (size_t cell = place.cell; cell < mesh->cells; cell++) {
        for (int power = 1; power <= 4; power++)
            flux += shi_spline_width(mesh, cell) * plasma->source[cell][power - 1] *
                    (1 - (cell == place.cell ? pow(place.z, power) : 0)) / power;
    }
    return speed_unit(plasma) * shi_max(flux, 0);
}

static bool impacts(const sheath_solution *solution, const shi_impacts *histogram)
{
    shi_slab_orbit *orbit = malloc(sizeof *orbit);
    if (!orbit)
        return false;
    double residual[SHI_SLAB_ORDER] = {0};
    bool traps;
    (void)shi_add_orbits(solution->storage, orbit,
                         &(shi_orbit_sums){.residual = residual, .impacts = histogram}, &traps);
    free(orbit);
    return true;
}

double shi_slab_peak_source(const sheath_solution *solution)
{
    const shi_plasma *plasma = solution->storage;
    double peak = 0;
    for (size_t cell = 0; cell < plasma->poisson.phi.cells; cell++)
        peak = fmax(peak, fmax(plasma->source[cell][0], shi_cubic(plasma->source[cell], 1)));
    return speed_unit(plasma) * peak;
}

double shi_slab_residence(const sheath_solution *solution)
{
    const shi_plasma *plasma = solution->storage;
    double ions = 0;
    for (size_t i = 0; i < plasma->poisson.rows; i++)
        ions += plasma->density[i] * shi_spline_area(&plasma->poisson.phi, i);
    return ions / solution->summary.flux_ion;
}

sheath_status shi_plasma_report(shi_plasma *plasma, sheath_solution *solution, sheath_error *error)
{
    shi_poisson_project(&plasma->poisson, plasma->density);
    solution->densities = densities;
    solution->ion_flux = ion_flux;
    solution->impacts = impacts;
    shi_plasma_summarize(plasma, &solution->summary);
    return shi_poisson_curve(&plasma->poisson, &solution->potential) ? SHEATH_OK
                                                                     : SHI_NO_MEMORY(error);
}
