// Turns a solved potential into the solution type that all models share.
#include "galerkin/poisson.h"

enum {
    SAMPLES = 4 // of the difference between two potentials, in each cell
};

// A Maxwellian's flux carries twice its temperature past its barrier.
static double mean_energy(const shi_poisson *poisson, int first, int end)
{
    const shi_supply *supply = &poisson->supply;
    double flux = 0, heat = 0;
    for (int kind = first; kind < end; kind++) {
        flux += supply->crossing[kind];
        heat += supply->crossing[kind] / supply->population[kind].coldness;
    }
    return poisson->input[SHI_PHI_WALL] - poisson->input[SHI_PHI_MIN] +
           2 * (flux >= DBL_MIN ? heat / flux : 1 / supply->population[first].coldness);
}

void shi_poisson_summarize(const shi_poisson *poisson, sheath_summary *summary)
{
    const shi_supply *supply = &poisson->supply;
    const double *input = poisson->input;
    const bool dips = input[SHI_PHI_MIN] < input[SHI_PHI_WALL] && !poisson->at_limit;
    *summary = (sheath_summary){
        .size = sizeof *summary,
        .geometry = SHEATH_CARTESIAN,
        .regime =
            dips && supply->escaping > 0 ? SHEATH_SPACE_CHARGE_LIMITED : SHEATH_TEMPERATURE_LIMITED,
        .shape = dips ? SHEATH_SHAPE_VIRTUAL_CATHODE : SHEATH_SHAPE_ION_SHEATH,
        .phi_wall = input[SHI_PHI_WALL],
        .phi_min = input[SHI_PHI_MIN],
        .slope_wall = supply->slope,
        .distance_min = shi_spline_position(&poisson->phi, poisson->lowest),
        .plasma_density = exp(input[SHI_LOG_DENSITY]),
        .flux_escaping = supply->escaping,
        .flux_plasma = supply->kept,
        .energy_escaping = mean_energy(poisson, 0, SHI_EMISSION_KINDS),
        .energy_plasma = mean_energy(poisson, SHI_EMISSION_KINDS, SHI_ELECTRON_KINDS),
        .flux_thermionic = supply->emitted[SHI_THERMIONIC],
        .flux_secondary = supply->emitted[SHI_SECONDARY],
        .flux_ion_induced = supply->emitted[SHI_ION_INDUCED]};
}

// The emitted and the plasma electrons' densities.
static void electrons_at(const shi_poisson *poisson, shi_location place, double density[2])
{
    const double phi = shi_spline_value(&poisson->phi, place);
    const bool inside = shi_spline_span(&poisson->phi, place, poisson->lowest) > 0;
    density[0] = density[1] = 0;
    for (int kind = 0; kind < SHI_ELECTRON_KINDS; kind++) {
        const shi_population *population = poisson->supply.population + kind;
        if (!(population->whole > 0))
            continue;
        const shi_electrons own = shi_electrons_at(poisson, population, phi, inside);
        const double excess =
            poisson->gyration
                ? shi_spline_combine(&poisson->phi, place, poisson->gyration->excess[kind])
                : 0;
        density[kind >= SHI_EMISSION_KINDS] += shi_max(own.density + excess * own.one_way, 0);
    }
}

void shi_poisson_densities(const shi_poisson *poisson, const double *ions, size_t count,
                           const double *distance, shi_densities out)
{
    const shi_spline *mesh = &poisson->phi;
    for (size_t i = 0; i < count; i++) {
        const shi_location place =
            shi_spline_locate(mesh, fmin(distance[i], mesh->knot[mesh->cells]));
        double electrons[2];
        electrons_at(poisson, place, electrons);
        if (out.emitted)
            out.emitted[i] = electrons[0];
        if (out.plasma)
            out.plasma[i] = electrons[1];
        if (out.ion)
            out.ion[i] = shi_max(shi_spline_combine(mesh, place, ions), 0);
    }
}

bool shi_poisson_curve(const shi_poisson *poisson, shi_curve *curve)
{
    const shi_spline *phi = &poisson->phi;
    for (size_t cell = 0; cell < phi->cells; cell++) {
        const double *term = phi->piece[cell], rate = 1 / shi_spline_width(phi, cell);
        const double powers[] = {0, term[1] * rate, term[2] * rate * rate,
                                 term[3] * rate * rate * rate};
        if (!shi_curve_append(curve, phi->knot[cell + 1], phi->knot[cell], term[0], 4, powers))
            return false;
    }
    return true;
}

double shi_spline_distance(const shi_spline *fine, const shi_spline *coarse)
{
    double largest = 0;
    for (size_t i = 0; i <= SAMPLES * fine->cells; i++) {
        const size_t cell = (i ? i - 1 : 0) / SAMPLES;
        const shi_location place = {cell, (double)(i - SAMPLES * cell) / SAMPLES};
        const double x = shi_min(shi_spline_position(fine, place), coarse->knot[coarse->cells]);
        largest = shi_max(largest, fabs(shi_spline_value(fine, place) -
                                        shi_spline_value(coarse, shi_spline_locate(coarse, x))));
    }
    return largest;
}
