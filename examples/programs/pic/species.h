// One kind of particle: how it enters the gap, moves, and lands on the grid.
//
// Times are in inverse electron plasma frequencies, speeds in sqrt(Te/me), masses in me.
#ifndef PIC_SPECIES_H
#define PIC_SPECIES_H

#include "grid.h"
#include "sampler.h"

#define PIC_TWO_PI 6.283185307179586

// A reservoir behind one boundary: a Maxwellian at rest, or a cold beam.
typedef struct pic_source {
    double charge;
    double mass;
    bool at_wall;
    double flux;          // into the gap, per unit of that boundary's area
    double thermal_speed; // sqrt(T/m); zero for a beam
    double beam_speed;    // zero for a Maxwellian
} pic_source;

typedef struct pic_particle {
    double distance;
    double velocity;                 // away from the wall, half a step behind the distance
    double angular_momentum_squared; // per unit mass; constant along an orbit
} pic_particle;

typedef struct pic_species {
    pic_source source;
    double weight; // the volume that one particle fills at unit density
    pic_sampler sampler;
    double backlog; // the fraction of a particle that is due to enter
    pic_particle *particles;
    size_t count;
    size_t capacity;
} pic_species;

// The density of the Maxwellian whose one-way flux a source injects.
double pic_source_density(const pic_source *source);

// Fills the gap with unit density. This and pic_species_inject return false for lack of memory.
bool pic_species_fill(pic_species *species, const pic_domain *domain);
bool pic_species_inject(pic_species *species, const pic_grid *grid, double time_step);

// Moves each particle by one step, and drops those that reach either boundary.
void pic_species_push(pic_species *species, const pic_grid *grid, double time_step);

// Shares each particle's weight between its two nodes.
void pic_species_deposit(const pic_species *species, const pic_grid *grid, double *node_weight);

void pic_species_free(pic_species *species);

#endif
