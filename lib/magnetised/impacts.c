// The ions' impacts over energy and angle, from many orbits whose speeds fill their distribution.
#include "magnetised/layer.h"

enum {
    ORBITS = 1 << 17,
    BATCH = 256
};

// The speeds in the order of their flux, from a rule whose nodes each stand for the range around.
typedef struct flux_walk {
    const shi_node *node, *last, *first;
    double below; // the flux of the nodes before
} flux_walk;

static double speed_at(flux_walk *w, double flux)
{
    for (; w->node < w->last && w->below + w->node->weight * w->node->at < flux; w->node++)
        w->below += w->node->weight * w->node->at;
    const double low = (w->node->at + w->node[-(w->node > w->first)].at) / 2;
    const double high = (w->node->at + w->node[w->node < w->last].at) / 2;
    return low + (high - low) * shi_min((flux - w->below) / (w->node->weight * w->node->at), 1);
}

bool shi_layer_impacts(const sheath_solution *solution, const shi_impacts *impacts)
{
    const shi_layer *layer = solution->storage;
    const size_t species = impacts->species;
    const shi_ion *ion = layer->model->problem.ions + species;
    const shi_flight flight =
        shi_layer_flight(layer, ion->charge, ion->mass_ratio, layer->detail->ions.turn, NULL);
    shi_node measure[SHI_MAX_MEASURE];
    const size_t nodes = shi_entrance_measure(layer->model, species, layer->phi_source, measure);
    flux_walk walk = {measure, measure + nodes - 1, measure, 0};
    for (size_t first = 0; first < ORBITS; first += BATCH) {
        shi_particle particles[BATCH];
        for (size_t i = first; i < first + BATCH; i++) {
            double point[2];
            shi_lattice_point(i, point);
            const double around = sqrt(-2 * ion->temperature * log1p(-point[0]));
            const double along =
                speed_at(&walk, layer->ions[species].mach * ((double)i + 0.5) / ORBITS);
            particles[i - first] = shi_ion_start(layer, &flight, along, around, point[1], 0);
        }
        shi_layer_fly(layer, &flight, BATCH, particles);
        for (const shi_particle *p = particles; p < particles + BATCH; p++) {
            if (p->fate == SHI_HIT)
                shi_impacts_add(impacts, p->normal * p->normal / 2, shi_squared_speed(p) / 2,
                                1.0 / ORBITS);
        }
    }
    return true;
}
