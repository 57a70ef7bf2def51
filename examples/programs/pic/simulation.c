#include "simulation.h"

#include <stdlib.h>
#include <string.h>

typedef struct simulation {
    pic_grid grid;
    pic_species species[PIC_SPECIES_COUNT];
    double *node_weight; // of the species that was deposited last
} simulation;

bool pic_profile_init(pic_profile *profile, size_t count)
{
    profile->count = count;
    profile->distance = calloc((3 + PIC_SPECIES_COUNT) * count, sizeof(double));
    if (!profile->distance)
        return false;
    profile->phi = profile->distance + count;
    profile->slope = profile->phi + count;
    for (size_t s = 0; s < PIC_SPECIES_COUNT; s++)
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
    for (size_t s = 0; s < PIC_SPECIES_COUNT; s++) {
        run->species[s] = (pic_species){
            .source = problem->sources[s],
            .weight = pic_domain_volume(domain) / (double)settings->particles,
            .sampler = pic_sampler_start(settings->seed * PIC_SPECIES_COUNT + s, settings->quiet)};
    }
    run->node_weight = calloc(settings->cells + 1, sizeof(double));
    return run->node_weight && pic_grid_init(&run->grid, domain, settings->cells) &&
           pic_species_fill(&run->species[PIC_PLASMA], domain) &&
           pic_species_fill(&run->species[PIC_ION], domain);
}

static void finish(simulation *run)
{
    for (size_t s = 0; s < PIC_SPECIES_COUNT; s++)
        pic_species_free(&run->species[s]);
    pic_grid_free(&run->grid);
    free(run->node_weight);
}

// Also adds this step's share to the average.
static void find_field(simulation *run, double share, pic_profile *average)
{
    pic_grid *grid = &run->grid;
    memset(grid->node_charge, 0, average->count * sizeof(double));
    for (size_t s = 0; s < PIC_SPECIES_COUNT; s++) {
        pic_species_deposit(&run->species[s], grid, run->node_weight);
        for (size_t i = 0; i < average->count; i++) {
            grid->node_charge[i] += run->species[s].source.charge * run->node_weight[i];
            average->density[s][i] += share * run->node_weight[i] / grid->node_volume[i];
        }
    }
    pic_grid_solve(grid);
    for (size_t i = 0; i < average->count; i++) {
        average->phi[i] += share * grid->node_phi[i];
        average->slope[i] += share * pic_grid_node_slope(grid, i);
    }
}

static bool move_particles(simulation *run, double time_step)
{
    for (size_t s = 0; s < PIC_SPECIES_COUNT; s++) {
        pic_species_push(&run->species[s], &run->grid, time_step);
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
