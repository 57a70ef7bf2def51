#include "magnetised/entrance.h"

#include "numerics/rising.h"

#include <string.h>

// A Maxwellian is cut off this many temperatures past its source.
static const double most_energy = 25;
// The source's potential lies between these.
static const double least_source = 1e-9, most_source = 1e20;
// Ions whose temperature is under this share of their fall are one beam.
static const double least_spread = 1e-9;

enum {
    MAXWELLIAN_NODES = 32,
    TABLE_NODES = 64 // in all, and at least two between two speeds
};

// In the speed's logarithm, which resolves the slowest ions.
static size_t cut_maxwellian(const shi_ion *ion, double phi_source, shi_node *measure)
{
    const double fall = ion->charge * phi_source;
    if (ion->temperature < least_spread * fall) {
        *measure = (shi_node){sqrt(2 * fall), 1};
        return 1;
    }
    const double span = log1p(most_energy * ion->temperature / fall) / 2;
    shi_gauss_legendre(MAXWELLIAN_NODES, measure);
    for (shi_node *node = measure; node < measure + MAXWELLIAN_NODES; node++) {
        const double growth = expm1(2 * span * node->at);
        node->at = sqrt(2 * fall * (1 + growth));
        node->weight *= node->at * exp(-fall * growth / ion->temperature);
    }
    return MAXWELLIAN_NODES;
}

// The table over the squared speed. At rest, where that is zero over zero, it is as at the next.
static double over_square(const shi_magnetised *model, size_t i)
{
    i += model->speed[i] == 0;
    return model->value[i] / (model->speed[i] * model->speed[i]);
}

static size_t from_table(const shi_magnetised *model, shi_node *measure)
{
    const size_t wanted = TABLE_NODES / (model->speed_count - 1);
    const size_t order = wanted < 2 ? 2 : wanted > SHI_MAX_GAUSS ? SHI_MAX_GAUSS : wanted;
    shi_node rule[SHI_MAX_GAUSS];
    shi_gauss_legendre(order, rule);
    size_t count = 0;
    for (size_t i = 0; i + 1 < model->speed_count; i++) {
        const double width = model->speed[i + 1] - model->speed[i];
        for (const shi_node *node = rule; node < rule + order; node++) {
            const double speed = model->speed[i] + width * node->at;
            const double value =
                (1 - node->at) * over_square(model, i) + node->at * over_square(model, i + 1);
            measure[count] = (shi_node){speed, width * node->weight * value * speed * speed};
            count += value > 0;
        }
    }
    return count;
}

size_t shi_entrance_measure(const shi_magnetised *model, size_t species, double phi_source,
                            shi_node measure[SHI_MAX_MEASURE])
{
    const size_t count = model->speed_count
                             ? from_table(model, measure)
                             : cut_maxwellian(model->problem.ions + species, phi_source, measure);
    double sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += measure[i].weight;
    for (size_t i = 0; i < count; i++)
        measure[i].weight /= sum;
    return count;
}

shi_beams shi_entrance_beams(const shi_magnetised *model, size_t species, double phi_source,
                             size_t count)
{
    shi_node measure[SHI_MAX_MEASURE];
    const size_t nodes = shi_entrance_measure(model, species, phi_source, measure);
    shi_beams beams = {.count = count < nodes ? count : nodes};
    for (shi_node *node = measure; node < measure + nodes; node++) {
        beams.mach += node->weight * node->at;
        beams.energy += node->weight * node->at * node->at * node->at / 2;
        node->weight /= node->at * node->at;
        beams.slope += model->problem.ions[species].charge * node->weight;
    }
    beams.energy /= beams.mach;
    if (beams.count == nodes)
        memcpy(beams.beam, measure, nodes * sizeof *measure);
    else
        shi_gauss_for_measure(nodes, measure, count, beams.beam);
    for (shi_node *beam = beams.beam; beam < beams.beam + beams.count; beam++)
        beam->weight *= beam->at * beam->at;
    return beams;
}

typedef struct search {
    const shi_magnetised *model;
    double electron_slope;
} search;

static double chodura_margin(void *data, double phi_source)
{
    const search *s = data;
    double slope = 0;
    for (size_t i = 0; i < s->model->problem.ion_count; i++)
        slope +=
            s->model->problem.ions[i].share * shi_entrance_beams(s->model, i, phi_source, 0).slope;
    return s->electron_slope / slope - 1;
}

static double excess_speed(void *data, double phi_source)
{
    const search *s = data;
    return shi_entrance_beams(s->model, 0, phi_source, 0).mach / s->model->mach - 1;
}

double shi_entrance_source(const shi_magnetised *model, double electron_slope)
{
    if (model->speed_count)
        return 0;
    search s = {model, electron_slope};
    const double marginal = shi_root_outward(chodura_margin, &s, 0.3, least_source, most_source);
    return model->mach == 0 || excess_speed(&s, marginal) > 0
               ? marginal
               : shi_root_outward(excess_speed, &s, marginal, marginal, most_source);
}
