#include "simulation.h"

#include <stdlib.h>
#include <string.h>

typedef struct simulation {
    pic_grid grid;
    size_t species_count;
    pic_species species[PIC_MAX_SOURCES];
    double *node_weight; // of the species that was deposited last
} simulation;

bool pic_profile_init(pic_profile *profile, size_t count)
{
    profile->count = count;
    profile->distance = calloc((3 + PIC_KINDS) * count, sizeof(double));
    if (!profile->distance)
        return false;
    profile->phi = profile->distance + count;
    profile->slope = profile->phi + count;
    for (size_t s = 0; s < PIC_KINDS; s++)
        profile->density[s] = profile->slope + (s + 1) * count;
    return true;
}

void pic_profile_free(pic_profile *profile)
{
    free(profile->distance);
}

static bool start(simulation *run, const pic_problem *problem, const pic_settings *settings)
{
    const pic_domain *domain = &problem->domain;
    run->species_count = problem->source_count;
    for (size_t s = 0; s < run->species_count; s++) {
        pic_species *species = &run->species[s];
        *species = (pic_species){
            .source = problem->sources[s],
            .weight = pic_domain_volume(domain) / (double)settings->particles,
            .sampler = pic_sampler_start(settings->seed * PIC_KINDS + s, settings->quiet),
            .chance = pic_sampler_start(~settings->seed, false)};
        if (species->source.fills && !pic_species_fill(species, domain))
            return false;
    }
    run->node_weight = calloc(settings->cells + 1, sizeof(double));
    return run->node_weight && pic_grid_init(&run->grid, domain, settings->cells);
}

static void finish(simulation *run)
{
    for (size_t s = 0; s < run->species_count; s++)
        pic_species_free(&run->species[s]);
    pic_grid_free(&run->grid);
    free(run->node_weight);
}

// Also adds this step's share to the average.
static void find_field(simulation *run, double share, pic_profile *average)
{
    pic_grid *grid = &run->grid;
    memset(grid->node_charge, 0, average->count * sizeof(double));
    for (size_t s = 0; s < run->species_count; s++) {
        const pic_source *source = &run->species[s].source;
        // Ions count by their charge, as in the library.
        const double counted = share * (source->charge > 0 ? source->charge : 1);
        pic_species_deposit(&run->species[s], grid, run->node_weight);
        for (size_t i = 0; i < average->count; i++) {
            grid->node_charge[i] += source->charge * run->node_weight[i];
            average->density[source->kind][i] +=
                counted * run->node_weight[i] / grid->node_volume[i];
        }
    }
    pic_grid_solve(grid);
    for (size_t i = 0; i < average->count; i++) {
        average->phi[i] += share * grid->node_phi[i];
        average->slope[i] += share * pic_grid_node_slope(grid, i);
    }
}

// Turns the particles that have left into those that are due to enter. A refluxing end returns an
// ion as itself, and any electron as one of the plasma's.
static void recycle(simulation *run)
{
    size_t impacts = 0, electrons = 0;
    for (size_t s = 0; s < run->species_count; s++) {
        pic_species *species = &run->species[s];
        const pic_kind kind = species->source.kind;
        const size_t returned = run->grid.domain.refluxing ? species->at_end : 0;
        if (kind == PIC_ION)
            species->backlog += (double)returned;
        else
            electrons += returned;
        impacts += kind == PIC_PLASMA ? species->at_wall : 0;
        species->at_wall = species->at_end = 0;
    }
    for (size_t s = 0; s < run->species_count; s++) {
        pic_species *species = &run->species[s];
        species->backlog += species->source.yield * (double)impacts;
        if (species->source.kind == PIC_PLASMA) {
            species->backlog += (double)electrons;
            electrons = 0;
        }
    }
}

static bool move_particles(simulation *run, double time_step)
{
    for (size_t s = 0; s < run->species_count; s++) {
        pic_species_push(&run->species[s], &run->grid, time_step);
        pic_species_collide(&run->species[s], time_step);
    }
    recycle(run);
    for (size_t s = 0; s < run->species_count; s++) {
        if (!pic_species_inject(&run->species[s], &run->grid, time_step))
            return false;
    }
    return true;
}

bool pic_simulate(const pic_problem *problem, const pic_settings *settings, pic_profile *average)
{
    const size_t settling_steps = settings->steps / 2;
    const double share = 1 / (double)(settings->steps - settling_steps);
    simulation run = {0};
    bool ok = start(&run, problem, settings);
    for (size_t step = 0; ok && step < settings->steps; step++) {
        find_field(&run, step < settling_steps ? 0 : share, average);
        ok = move_particles(&run, settings->time_step);
    }
    for (size_t i = 0; i < average->count; i++)
        average->distance[i] = problem->domain.length * ((double)i / (double)settings->cells);
    finish(&run);
    return ok;
}
