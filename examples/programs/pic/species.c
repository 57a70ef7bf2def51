#include "species.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const double spare_gyroradii = 4;
// No ion is faster than this many speeds of sound plus thermal speeds.
static const double fastest_ion = 5;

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
                          angular_momentum * angular_momentum, 0, 0};
}

// With its sign; zero without a field.
static double gyrofrequency(const pic_source *source, const pic_domain *domain)
{
    return domain->gyrofrequency * source->charge / source->mass;
}

// In a field, particles come and go as their guiding centres pass here, so that the plasma at the
// domain's end has all its gyrophases. Beyond that end they feel no electric field.
static double centres_end(const pic_source *source, const pic_domain *domain)
{
    return domain->length +
           spare_gyroradii * source->thermal_speed / fabs(gyrofrequency(source, domain));
}

// At the wall `speed` is along the normal, and at the far end along the field.
static pic_particle launch_in_field(const pic_source *source, const pic_domain *domain,
                                    double speed, const double uniform[2])
{
    const double around = source->thermal_speed * rayleigh(uniform[0]);
    const double aside = around * cos(PIC_TWO_PI * uniform[1]),
                 across = around * sin(PIC_TWO_PI * uniform[1]);
    const double s = domain->sine, c = domain->cosine;
    if (source->kind == PIC_EMITTED)
        return (pic_particle){0, speed, 0, aside, across};
    return (pic_particle){centres_end(source, domain) - c * aside / gyrofrequency(source, domain),
                          c * across - s * speed, 0, aside, -s * across - c * speed};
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
static inline bool stays(pic_species *species, const pic_domain *domain, pic_particle *particle)
{
    const pic_source *source = &species->source;
    if (particle->distance >= 0 && particle->distance <= domain->length)
        return true;
    if (particle->distance > 0 && source->volume_share > 0) {
        particle->distance = 2 * domain->length - particle->distance;
        particle->velocity = -particle->velocity;
        return true;
    }
    if (particle->distance > 0 && domain->gyrofrequency > 0) {
        const double along = domain->sine * particle->velocity + domain->cosine * particle->slide;
        const double centre =
            particle->distance + domain->cosine * particle->aside / gyrofrequency(source, domain);
        if (along < 0 || centre < centres_end(source, domain))
            return true;
    }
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
    if (particle->distance > grid->domain.length)
        return 0;
    const double slope = grid->cell_slope[cell_at(grid, particle->distance)];
    const double electric = -source->charge / source->mass * slope;
    if (particle->angular_momentum_squared == 0)
        return electric;
    const double radius = grid->domain.radius + particle->distance;
    return electric + particle->angular_momentum_squared / (radius * radius * radius);
}

// Boris's method.
static inline void accelerate(const pic_source *source, const pic_domain *domain, double pull,
                              double time, pic_particle *p)
{
    if (domain->gyrofrequency == 0) {
        p->velocity += time * pull;
        return;
    }
    const double s = domain->sine, c = domain->cosine, t = gyrofrequency(source, domain) * time / 2;
    const double normal = p->velocity + time * pull / 2, along = s * normal + c * p->slide;
    const double before = c * normal - s * p->slide, mean = (before + t * p->aside) / (1 + t * t);
    const double across = 2 * mean - before;
    p->aside -= 2 * t * mean;
    p->velocity = s * along + c * across + time * pull / 2;
    p->slide = c * along - s * across;
}

static pic_particle enter(const pic_source *source, const pic_domain *domain, const double *uniform)
{
    if (source->volume_share > 0)
        return (pic_particle){.distance = domain->length * (1 - source->volume_share * uniform[2]),
                              .velocity = source->thermal_speed * gaussian(uniform)};
    const double speed = hypot(source->least_speed, source->thermal_speed * rayleigh(uniform[0]));
    if (domain->gyrofrequency > 0)
        return launch_in_field(source, domain, speed, uniform + 1);
    return launch(source, domain, source->kind == PIC_EMITTED ? 0 : domain->length, speed,
                  uniform + 1);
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
        pic_particle particle = enter(source, &grid->domain, uniform);
        const double flight = uniform[3] * time_step;
        const double pull = acceleration(source, grid, &particle);
        accelerate(source, &grid->domain, pull, flight / 2, &particle);
        particle.distance += flight * particle.velocity;
        accelerate(source, &grid->domain, pull, (flight - time_step) / 2, &particle);
        if (stays(species, &grid->domain, &particle) && !append(species, particle))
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
        accelerate(&source, &mesh.domain, acceleration(&source, &mesh, &particle), time_step,
                   &particle);
        particle.distance += time_step * particle.velocity;
        if (stays(species, &mesh.domain, &particle))
            particles[kept++] = particle;
    }
    species->count = kept;
}

static double collision_rate(const pic_source *source, double velocity)
{
    return source->frequency +
           source->per_length * hypot(velocity, sqrt(PIC_TWO_PI) * source->thermal_speed);
}

// Ions are picked at the greatest rate, and each collides with its own rate's share of that.
void pic_species_collide(pic_species *species, double time_step)
{
    const pic_source *source = &species->source;
    const double most =
        collision_rate(source, fastest_ion * (source->thermal_speed + 1 / sqrt(source->mass)));
    species->collisions_due += most * time_step * (double)species->count;
    while (species->collisions_due >= 1 && species->count) {
        double uniform[PIC_SAMPLE_DIMENSIONS];
        pic_sampler_next(&species->chance, uniform);
        species->collisions_due -= 1;
        pic_particle *ion = species->particles + (size_t)(uniform[0] * (double)species->count);
        for (bool drawing = uniform[1] * most < collision_rate(source, ion->velocity); drawing;) {
            pic_sampler_next(&species->chance, uniform);
            ion->velocity = source->thermal_speed * gaussian(uniform);
            drawing = source->thermal_speed > 0 &&
                      uniform[2] * collision_rate(source, fastest_ion * source->thermal_speed) >
                          collision_rate(source, ion->velocity);
        }
    }
}

void pic_species_deposit(const pic_species *species, const pic_grid *grid,
                         double *restrict node_weight)
{
    memset(node_weight, 0, (grid->cells + 1) * sizeof *node_weight);
    for (size_t i = 0; i < species->count; i++) {
        const double distance = species->particles[i].distance;
        if (distance > grid->domain.length)
            continue;
        const long cell = cell_at(grid, distance);
        const double outer_share =
            species->weight * (distance * grid->cells_per_length - (double)cell);
        node_weight[cell] += species->weight - outer_share;
        node_weight[cell + 1] += outer_share;
    }
}
