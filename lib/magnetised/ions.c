// The ions' orbits, from beyond the near rows to the wall. Each beam along the field is a few rings
// across it. A ring stays in step as it drifts in, so its phases sample the wall evenly.
#include "magnetised/layer.h"

#include <stdlib.h>

// The rings' speeds are evenly spaced up to this many thermal speeds.
static const double fastest_ring = 4.2;
// A ring's noise is its flux over its number of phases. The sum of their squares is least if that
// number goes as the flux to this power. It is at least the second share of the mean ring's.
static const double phase_power = 2.0 / 3, least_phases = 0.1;
// For a difference, the potential moves by this share of the ions' squared speed towards the wall,
// to which a change over many gyroradii may add. A smaller move would be lost in rounding.
static const double cold_move = 0.005;

enum {
    PHASE_STEP = 4,  // so that a ring's number seldom changes from pass to pass
    COLD_ORBITS = 32 // which differ only in where their steps fall
};

shi_particle shi_ion_start(const shi_layer *layer, const shi_flight *flight, double along,
                           double around, double phase, double stagger)
{
    const double radius = flight->cosine / flight->gyrofrequency;
    const double centre = (shi_layer_near_end(layer) + radius * around) * (1 + flight->stride);
    const shi_location place = shi_spline_locate(flight->phi, centre);
    const double slope = shi_spline_slope(flight->phi, place);
    const double aside = around * cos(2 * SHI_PI * phase) - flight->charge * slope * radius;
    const double fall = -2 * flight->charge * shi_spline_value(flight->phi, place);
    return (shi_particle){shi_min(centre + radius * aside, flight->ceiling),
                          -sqrt(shi_max(along * along + fall, along * along / 4)),
                          around * sin(2 * SHI_PI * phase),
                          aside,
                          .weight = 1,
                          .stagger = stagger};
}

// What one beam gives. The sums are over their flux.
typedef struct tally {
    double rows[SHI_MAX_ORDER];
    double flux, angle, lost;
    double returning; // the density, where the near rows end, of those that are turned back
} tally;

// Each beam's rings lie between the others'. Their mean energy is exact.
static void draw_rings(size_t count, double stagger, shi_node *ring)
{
    double sum = 0, energy = 0;
    for (size_t k = 0; k < count; k++) {
        const double speed = fastest_ring * ((double)k + stagger) / (double)count;
        ring[k] = (shi_node){speed, speed * exp(-speed * speed / 2)};
        sum += ring[k].weight;
        energy += ring[k].weight * speed * speed / 2;
    }
    for (size_t k = 0; k < count; k++)
        ring[k] = (shi_node){ring[k].at * sqrt(sum / energy), ring[k].weight / sum};
}

typedef struct job {
    const shi_layer *layer;
    tally tally[]; // for each beam of each species
} job;

// For a ring with this share of its species' flux.
static size_t phase_count(const shi_ion_sampling *sampling, double share)
{
    const double wanted = (double)sampling->phases *
                          pow(share * (double)(sampling->beams * sampling->rings), phase_power);
    const double least = least_phases * (double)sampling->phases;
    return PHASE_STEP * (size_t)ceil(shi_min(shi_max(wanted, least), SHI_MAX_PHASES) / PHASE_STEP);
}

// Returns how many orbits stand for the beam.
static size_t launch_beam(const shi_layer *layer, const shi_flight *flight, size_t species,
                          size_t index, bool cold, size_t phases, shi_particle *p)
{
    const shi_particle *first = p;
    const shi_ion *ion = layer->model->problem.ions + species;
    const shi_node beam = layer->ions[species].beam[index];
    const size_t rings = cold ? 1 : layer->detail->ions.rings;
    shi_node ring[SHI_MAX_RINGS] = {{0, 1}};
    if (!cold)
        draw_rings(rings, fmod(0.5 + SHI_GOLDEN_STEP * (double)index, 1), ring);
    for (size_t r = 0; r < rings; r++) {
        const double serial = (double)(index * rings + r);
        if (!cold)
            phases = phase_count(&layer->detail->ions, beam.weight * beam.at * ring[r].weight /
                                                           layer->ions[species].mach);
        for (size_t k = 0; k < phases; k++, p++) {
            const double turn = ((double)k + SHI_GOLDEN_STEP * serial) / (double)phases;
            *p = shi_ion_start(
                layer, flight, beam.at, ring[r].at * sqrt(ion->temperature), turn,
                fmod(cold ? turn : SHI_PLASTIC_STEP * (serial * SHI_MAX_PHASES + (double)k), 1));
            p->weight =
                ion->share * beam.weight * ring[r].weight * flight->sine * beam.at / (double)phases;
        }
    }
    return (size_t)(p - first);
}

static void fly_beam(void *data, size_t task, shi_scratch *scratch)
{
    job *j = data;
    const shi_layer *layer = j->layer;
    const size_t beams = layer->detail->ions.beams, species = task / beams;
    if (task % beams >= layer->ions[species].count)
        return;
    const shi_ion *ion = layer->model->problem.ions + species;
    const shi_flight flight =
        shi_layer_flight(layer, ion->charge, ion->mass_ratio, layer->detail->ions.turn, scratch);
    const size_t count = launch_beam(layer, &flight, species, task % beams, ion->temperature == 0,
                                     layer->detail->ions.phases, scratch->particle);
    tally *sum = j->tally + task;
    shi_layer_fly(layer, &flight, count, scratch->particle);
    shi_layer_collect(layer, scratch, sum->rows);
    const double fall = 2 * ion->charge * fabs(flight.phi->piece[layer->near_rows][0]);
    for (const shi_particle *p = scratch->particle; p < scratch->particle + count; p++) {
        if (p->fate == SHI_LEFT)
            sum->returning += p->weight / (flight.sine * sqrt(p->along * p->along + fall));
        sum->flux += p->weight;
        sum->angle += p->fate == SHI_HIT ? p->weight * shi_impact_angle(p->normal * p->normal,
                                                                        shi_squared_speed(p))
                                         : 0;
        sum->lost += p->fate == SHI_HIT ? 0 : p->weight;
    }
}

sheath_status shi_fly_ions(shi_layer *layer, shi_crew *crew)
{
    const size_t beams = layer->detail->ions.beams, count = layer->model->problem.ion_count;
    job *j = calloc(1, sizeof *j + count * beams * sizeof *j->tally);
    if (!j)
        return SHI_NO_MEMORY(crew->error);
    j->layer = layer;
    for (size_t i = 0; i < count; i++)
        layer->ions[i] = shi_entrance_beams(layer->model, i, layer->phi_source, beams);
    const sheath_status status = shi_crew_run(crew, count * beams, fly_beam, j);
    memset(layer->ion_rows, 0, sizeof layer->ion_rows);
    layer->ions_lost = 0;
    // Ions that a virtual cathode turns back are part of the entrance's density. The far plasma is
    // so nearly neutral that even a thousandth too many would move it.
    double density = 1;
    for (size_t task = 0; task < count * beams; task++)
        density += j->tally[task].returning;
    for (size_t species = 0; species < count; species++) {
        double flux = DBL_MIN, angle = 0, lost = 0;
        for (const tally *t = j->tally + species * beams; t < j->tally + (species + 1) * beams;
             t++) {
            for (size_t i = 0; i < layer->near_rows; i++)
                layer->ion_rows[i] += t->rows[i] / density;
            flux += t->flux;
            angle += t->angle;
            lost += t->lost;
        }
        layer->angle[species] = angle / shi_max(flux - lost, DBL_MIN);
        layer->ions_lost = shi_max(layer->ions_lost, lost / flux);
    }
    free(j);
    return status;
}

static void fly_cold(const shi_layer *layer, shi_scratch *scratch, double *rows)
{
    for (size_t species = 0; species < layer->model->problem.ion_count; species++) {
        const shi_ion *ion = layer->model->problem.ions + species;
        const shi_flight flight = shi_layer_flight(layer, ion->charge, ion->mass_ratio,
                                                   layer->detail->ions.turn, scratch);
        const size_t beams = layer->ions[species].count;
        size_t count = 0;
        for (size_t beam = 0; beam < beams; beam++)
            count += launch_beam(layer, &flight, species, beam, true, COLD_ORBITS / beams,
                                 scratch->particle + count);
        shi_layer_fly(layer, &flight, count, scratch->particle);
        shi_layer_collect(layer, scratch, rows);
    }
}

bool shi_cold_response(shi_layer *layer)
{
    shi_scratch *scratch = malloc(sizeof *scratch);
    if (!scratch)
        return false;
    shi_spline *phi = &layer->poisson.phi;
    const size_t rows = layer->poisson.rows;
    const shi_magnetised *model = layer->model;
    const double radius = model->gyroradius * sqrt(model->problem.ions->mass_ratio);
    double base[SHI_MAX_ORDER] = {0};
    fly_cold(layer, scratch, base);
    for (size_t column = 0; column < rows; column++) {
        double moved[SHI_MAX_ORDER] = {0};
        const double speed =
            hypot(model->sine * exp(-layer->x[column]), shi_spline_area(phi, column) / radius);
        const double move = -cold_move * shi_min(speed * speed, 1);
        phi->coefficient[column] += move;
        shi_spline_update(phi);
        fly_cold(layer, scratch, moved);
        phi->coefficient[column] = layer->x[column];
        for (size_t i = 0; i < layer->near_rows; i++)
            layer->response[i * rows + column] = (moved[i] - base[i]) / move;
    }
    shi_spline_update(phi);
    free(scratch);
    return true;
}

shi_tangent shi_ion_centres(const shi_layer *layer, double phi)
{
    shi_tangent sum = {0};
    for (size_t i = 0; i < layer->model->problem.ion_count; i++) {
        const shi_ion *ion = layer->model->problem.ions + i;
        const shi_beams *own = layer->ions + i;
        for (const shi_node *beam = own->beam; beam < own->beam + own->count; beam++) {
            const double square = beam->at * beam->at - 2 * ion->charge * phi;
            const double density = ion->share * beam->weight * beam->at / sqrt(square);
            sum.value += density;
            sum.slope += density * ion->charge / square;
        }
    }
    return sum;
}
