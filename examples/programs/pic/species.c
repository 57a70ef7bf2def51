#include "species.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

double pic_source_density(const pic_source *source)
{
    return source->flux * sqrt(PIC_TWO_PI) / source->thermal_speed;
}

static bool append(pic_species *species, pic_particle particle)
{
    if (species->count == species->capacity) {
        const size_t capacity = 2 * species->capacity + 1024;
        pic_particle *grown = realloc(species->particles, capacity * sizeof *grown);
        if (!grown)
            return false;
        species->particles = grown;
        species->capacity = capacity;
    }
    species->particles[species->count++] = particle;
    return true;
}

void pic_species_free(pic_species *species)
{
    free(species->particles);
}

// The speed of a two-dimensional Maxwellian, and also the normal speed of a Maxwellian's flux.
static double rayleigh(double uniform)
{
    return sqrt(-2 * log(uniform));
}

static double gaussian(const double uniform[2])
{
    return rayleigh(uniform[0]) * cos(PIC_TWO_PI * uniform[1]);
}

// Takes the velocity along the surface from a Maxwellian: one component turns about a cylinder's
// axis, and two about a sphere's centre.
static pic_particle launch(const pic_source *source, const pic_domain *domain, double distance,
                           double speed, const double uniform[2])
{
    double sideways = 0;
    if (domain->curvature > 0)
        sideways = domain->curvature == 1 ? gaussian(uniform) : rayleigh(uniform[0]);
    const double angular_momentum = (domain->radius + distance) * source->thermal_speed * sideways;
    return (pic_particle){distance, source->kind == PIC_EMITTED ? speed : -speed,
                          angular_momentum * angular_momentum};
}

bool pic_species_fill(pic_species *species, const pic_domain *domain)
{
    const pic_source *source = &species->source;
    const long count = lround(pic_domain_volume(domain) / species->weight);
    for (long i = 0; i < count; i++) {
        double uniform[PIC_SAMPLE_DIMENSIONS];
        pic_sampler_next(&species->sampler, uniform);
        const double distance =
            pic_domain_distance_enclosing(domain, ((double)i + 0.5) * species->weight);
        const double speed = source->least_speed + source->thermal_speed * gaussian(uniform);
        if (!append(species, launch(source, domain, distance, speed, uniform + 2)))
            return false;
    }
    return true;
}

// Counts a particle that does not.
static bool stays(pic_species *species, const pic_grid *grid, const pic_particle *particle)
{
    if (particle->distance >= 0 && particle->distance <= grid->domain.length)
        return true;
    ++*(particle->distance < 0 ? &species->at_wall : &species->at_end);
    return false;
}

static long cell_at(const pic_grid *grid, double distance)
{
    const long cell = (long)(distance * grid->cells_per_length);
    const long last = (long)grid->cells - 1;
    return cell < last ? cell : last;
}

// The force is the exact gradient of the piecewise linear potential, so a particle's energy follows
// the potential at the nodes. A field interpolated between nodes does not do that, and at equal
// spacing it misplaces a virtual cathode by ten times as much.
static inline double acceleration(const pic_source *source, const pic_grid *grid,
                                  const pic_particle *particle)
{
    const double slope = grid->cell_slope[cell_at(grid, particle->distance)];
    const double electric = -source->charge / source->mass * slope;
    if (particle->angular_momentum_squared == 0)
        return electric;
    const double radius = grid->domain.radius + particle->distance;
    return electric + particle->angular_momentum_squared / (radius * radius * radius);
}

// Each particle enters at its own moment within the step, since starting them all on the boundary
// would leave a false layer of charge there. The moment is sampled with the velocity: evenly spaced
// moments can fall into step with a quiet sequence and bias the result.
bool pic_species_inject(pic_species *species, const pic_grid *grid, double time_step)
{
    const pic_source *source = &species->source;
    const double boundary = source->kind == PIC_EMITTED ? 0 : grid->domain.length;
    const double rate = source->flux * pic_domain_area(&grid->domain, boundary) / species->weight;

    species->backlog += rate * time_step;
    while (species->backlog >= 1) {
        species->backlog -= 1;
        double uniform[PIC_SAMPLE_DIMENSIONS];
        pic_sampler_next(&species->sampler, uniform);
        const double speed =
            hypot(source->least_speed, source->thermal_speed * rayleigh(uniform[0]));
        pic_particle particle = launch(source, &grid->domain, boundary, speed, uniform + 1);
        const double flight = uniform[3] * time_step;
        const double pull = acceleration(source, grid, &particle);
        particle.distance += flight * (particle.velocity + pull * flight / 2);
        particle.velocity += pull * (flight - time_step / 2);
        if (stays(species, grid, &particle) && !append(species, particle))
            return false;
    }
    return true;
}

void pic_species_push(pic_species *species, const pic_grid *grid, double time_step)
{
    // Local copies tell the compiler that storing a particle cannot change them.
    const pic_source source = species->source;
    const pic_grid mesh = *grid;
    pic_particle *const particles = species->particles;
    const size_t count = species->count;
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        pic_particle particle = particles[i];
        particle.velocity += time_step * acceleration(&source, &mesh, &particle);
        particle.distance += time_step * particle.velocity;
        if (stays(species, &mesh, &particle))
            particles[kept++] = particle;
    }
    species->count = kept;
}

void pic_species_deposit(const pic_species *species, const pic_grid *grid,
                         double *restrict node_weight)
{
    memset(node_weight, 0, (grid->cells + 1) * sizeof *node_weight);
    for (size_t i = 0; i < species->count; i++) {
        const double distance = species->particles[i].distance;
        const long cell = cell_at(grid, distance);
        const double outer_share =
            species->weight * (distance * grid->cells_per_length - (double)cell);
        node_weight[cell] += species->weight - outer_share;
        node_weight[cell + 1] += outer_share;
    }
}
