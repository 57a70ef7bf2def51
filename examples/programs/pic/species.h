// One kind of particle: how it enters the gap, moves, and lands on the grid.
//
// Times are in inverse electron plasma frequencies, speeds in sqrt(Te/me), masses in me.
#ifndef PIC_SPECIES_H
#define PIC_SPECIES_H

#include "grid.h"
#include "sampler.h"

#define PIC_TWO_PI 6.283185307179586

// Emitted electrons enter at the wall, and the others at the far end.
typedef enum pic_kind {
    PIC_EMITTED,
    PIC_PLASMA,
    PIC_ION,
    PIC_KINDS
} pic_kind;

// A reservoir behind one boundary: a cold beam, or a Maxwellian that may have fallen through a
// potential on its way.
typedef struct pic_source {
    pic_kind kind;
    double charge;
    double mass;
    double flux;          // into the gap, per unit of that boundary's area
    double thermal_speed; // sqrt(T/m); zero for a beam
    double least_speed;   // zero for a Maxwellian at rest
    double yield;         // how many more enter for each plasma electron that reaches the wall
    bool fills;           // it starts with unit density, and otherwise with none
    // In a slab, ions are born in this share of the domain, next to its end, which reflects them.
    // Charge exchange has a frequency, or an inverse free path.
    double volume_share, frequency, per_length;
} pic_source;

typedef struct pic_particle {
    double distance;
    double velocity;                 // away from the wall, half a step behind the distance
    double angular_momentum_squared; // per unit mass; constant along an orbit
    double aside, slide; // along the wall: across a magnetic field, and in its direction
} pic_particle;

typedef struct pic_species {
    pic_source source;
    double weight;               // the volume that one particle fills at unit density
    pic_sampler sampler, chance; // the second is never quiet
    double collisions_due;
    double backlog; // particles that are due to enter
    size_t at_wall; // particles that have left there, until the caller resets this
    size_t at_end;
    pic_particle *particles;
    size_t count;
    size_t capacity;
} pic_species;

// The density of the Maxwellian whose one-way flux a source injects.
double pic_source_density(const pic_source *source);

// Fills the gap with unit density. This and pic_species_inject return false for lack of memory.
bool pic_species_fill(pic_species *species, const pic_domain *domain);
bool pic_species_inject(pic_species *species, const pic_grid *grid, double time_step);

// Moves each particle by one step, and counts and drops those that reach either boundary.
void pic_species_push(pic_species *species, const pic_grid *grid, double time_step);

// In a slab, replaces the ions that collide within a step by ones of the gas.
void pic_species_collide(pic_species *species, double time_step);

// Shares each particle's weight between its two nodes.
void pic_species_deposit(const pic_species *species, const pic_grid *grid, double *node_weight);

void pic_species_free(pic_species *species);

#endif
