// The orbits of a half-Maxwellian that leaves the wall. They serve the plasma's electrons too,
// which are a whole Maxwellian less those.
//
// Only orbits that pass the minimum need following, since inside it the rest are Maxwellian. So
// they start there. Each is first traced back, by its mirror image, to see whether it came from the
// wall. At a grazing angle those that escape lie in a narrow range of normal speed, whose ends are
// found by bisection along each of a set of lines in velocity space.
#include "magnetised/layer.h"

#include <stdlib.h>

// Lines are spread as if this much hotter, since the fast ones carry the escaping flux.
static const double spread = 1.5;
// In thermal speeds, the normal speeds at which a line is scanned lie between these.
static const double slowest = 1e-3, fastest = 4;
// Two orbits fare differently if their outcomes differ by this much.
static const double other_outcome = 0.01;
// One still near the minimum after this many steps, over the sine, goes on as a guiding centre.
static const double most_steps = 400;
// Its least gyroradius is that of this many times the speed from the wall that its fall gives it.
static const double fall_speeds = 7;
// The odds of escape gain about so many e-foldings for each thermal speed of drift at the wall.
static const double drift_folds = 0.6;

enum {
    MOST_LINES = 36,  // in one task
    MOST_PANELS = 14, // that a line is scanned in
    MOST_EDGES = 2 * MOST_PANELS + 1,
    MOST_ORBITS = MOST_LINES * MOST_EDGES,
    HALVINGS = 7
};

// Velocities are in thermal speeds.
typedef struct line {
    double aside, slide; // along the wall: across the field, and in its direction
    double weight;
    size_t count;
    double edge[MOST_EDGES]; // of its panels
} line;

// The sums are over the flux that escapes.
typedef struct tally {
    double rows[SHI_MAX_ORDER];
    double weight; // of all the lines
    double flux, energy, yield;
    shi_far_beam beam;
} tally;

typedef struct job {
    const shi_layer *layer;
    double temperature, reflection;
    size_t tasks;
    tally tally[];
} job;

shi_flight shi_electron_flight(const shi_layer *layer, double turn, shi_scratch *scratch)
{
    shi_flight flight = shi_layer_flight(layer, -1, 1, turn, scratch);
    flight.most_steps = most_steps / flight.sine;
    flight.plane = shi_spline_position(flight.phi, layer->poisson.lowest);
    flight.phi_slowest = layer->poisson.input[SHI_PHI_MIN];
    flight.clearance = layer->detail->clearance;
    // A slow electron is no guiding centre yet if the fall ahead will speed it up within a turn.
    flight.least_speed = scratch ? fall_speeds * flight.sine *
                                       sqrt(-2 * shi_min(layer->poisson.input[SHI_PHI_MIN], 0))
                                 : 0;
    flight.centre_ceiling = shi_layer_near_end(layer);
    return flight;
}

static shi_particle launch(const job *j, const shi_flight *flight, const line *l, double normal,
                           double weight)
{
    const double speed = sqrt(j->temperature), s = flight->sine, c = flight->cosine;
    return (shi_particle){flight->plane, speed * (s * normal + c * l->slide),
                          speed * (c * normal - s * l->slide), speed * l->aside, .weight = weight};
}

// Leaves each with the weight that escapes. `from_wall` gets the share that came from there.
static void fly(const job *j, shi_flight flight, size_t count, shi_particle *p, double *from_wall)
{
    shi_particle *mirrored = p + count;
    for (size_t i = 0; i < count; i++)
        mirrored[i] = (shi_particle){
            p[i].x,          -p[i].along, -p[i].across, p[i].aside, .weight = -p[i].weight,
            .fate = SHI_LEFT};
    flight.reflection = j->reflection;
    shi_flight inward = flight;
    inward.ceiling = flight.plane;
    if (flight.plane > 0)
        shi_layer_fly(j->layer, &inward, count, mirrored);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        const double back = mirrored[i].fate == SHI_LEFT ? -mirrored[i].weight / p[i].weight : 0;
        from_wall[i] = 1 - (flight.plane > 0 ? back : j->reflection);
        p[i].weight *= from_wall[i];
        if (from_wall[i] > 0)
            mirrored[kept++] = p[i];
    }
    shi_layer_fly(j->layer, &flight, kept, mirrored);
    for (size_t i = 0; i < count; i++) {
        p[i] = from_wall[i] > 0 ? *mirrored++ : p[i];
        p[i].weight *= p[i].fate == SHI_LEFT;
    }
}

// A range of normal speed on a line, at whose ends orbits fare differently.
typedef struct bracket {
    line *line;
    double low, high, low_outcome;
} bracket;

static void find_outcomes(const job *j, const shi_flight *flight, size_t count, shi_particle *p,
                          double *outcome)
{
    fly(j, *flight, count, p, outcome);
    for (size_t i = 0; i < count; i++)
        outcome[i] += 2 * p[i].weight;
}

static void insert_edge(line *l, double speed)
{
    size_t k = l->count++;
    for (; l->edge[k - 1] > speed; k--)
        l->edge[k] = l->edge[k - 1];
    l->edge[k] = speed;
}

// Parts the lines' panels where the orbits' fate changes.
static void part_panels(const job *j, size_t lines, line *all, shi_particle *p)
{
    const shi_flight flight = shi_electron_flight(j->layer, j->layer->detail->electron_turn, NULL);
    double outcome[MOST_LINES * (MOST_PANELS + 1)];
    bracket brackets[MOST_LINES * MOST_PANELS];
    size_t edges = 0, count = 0;
    for (const line *l = all; l < all + lines; l++) {
        for (size_t k = 0; k < l->count; k++)
            p[edges++] = launch(j, &flight, l, l->edge[k], 1);
    }
    find_outcomes(j, &flight, edges, p, outcome);
    const double *own = outcome;
    for (line *l = all; l < all + lines; own += l++->count) {
        for (size_t k = 1; k < l->count; k++) {
            if (fabs(own[k] - own[k - 1]) > other_outcome)
                brackets[count++] = (bracket){l, l->edge[k - 1], l->edge[k], own[k - 1]};
        }
    }
    for (int halving = 0; halving < HALVINGS; halving++) {
        for (size_t i = 0; i < count; i++)
            p[i] =
                launch(j, &flight, brackets[i].line, (brackets[i].low + brackets[i].high) / 2, 1);
        find_outcomes(j, &flight, count, p, outcome);
        for (bracket *b = brackets; b < brackets + count; b++) {
            const bool alike = fabs(outcome[b - brackets] - b->low_outcome) <= other_outcome;
            *(alike ? &b->low : &b->high) = (b->low + b->high) / 2;
        }
    }
    for (const bracket *b = brackets; b < brackets + count; b++)
        insert_edge(b->line, (b->low + b->high) / 2);
}

// A Fibonacci lattice in the energy along the wall and in its direction.
static line draw_line(const shi_detail *detail, size_t index)
{
    const double energy = -spread * log1p(-((double)index + 0.5) / (double)detail->lines);
    const double angle = 2 * SHI_PI * SHI_GOLDEN_STEP * (double)index;
    line l = {sqrt(2 * energy) * cos(angle),
              sqrt(2 * energy) * sin(angle),
              exp(energy / spread - energy),
              detail->panels + 1,
              {slowest}};
    const double stagger = fmod(SHI_PLASTIC_STEP * (double)index, 1) - 0.5;
    for (size_t k = 1; k < l.count; k++) {
        const double share =
            k < detail->panels ? ((double)k + stagger) / (double)detail->panels : 1;
        l.edge[k] = fastest * share * sqrt(share);
    }
    return l;
}

// One orbit stands for a panel, with its flux and its density. Sets the flux's mean energy.
static shi_particle launch_panel(const job *j, const shi_flight *flight, const line *l, size_t k,
                                 double *energy)
{
    const double low = k ? l->edge[k] * sqrt(0.5) : 0;
    const double high = (k + 2 < l->count ? l->edge[k + 1] : 2 * fastest) * sqrt(0.5);
    const double above[] = {exp(-low * low), exp(-high * high)}, flux = above[0] - above[1];
    const double density = above[0] * shi_erfcx(low) - above[1] * shi_erfcx(high);
    *energy = 1 + (low * low * above[0] - high * high * above[1]) / flux +
              (l->aside * l->aside + l->slide * l->slide) / 2;
    return launch(j, flight, l, 2 * flux / (SHI_SQRT_TWO_PI * density),
                  l->weight * flux * sqrt(j->temperature) / SHI_SQRT_TWO_PI);
}

static void count_escape(const job *j, const shi_particle *p, double energy, tally *sum)
{
    const shi_poisson *poisson = &j->layer->poisson;
    const double phi = shi_spline_value(&poisson->phi, shi_spline_locate(&poisson->phi, p->x));
    const double square = p->along * p->along + 2 * fabs(phi);
    const double density = p->weight / (j->layer->model->sine * sqrt(square));
    energy = j->temperature * energy + poisson->input[SHI_PHI_WALL] - poisson->input[SHI_PHI_MIN];
    sum->flux += p->weight;
    sum->energy += p->weight * energy;
    sum->yield += p->weight * shi_yield_at(poisson->problem, energy);
    sum->beam.density += density;
    sum->beam.fall += density / square;
}

static void fly_lines(void *data, size_t task, shi_scratch *scratch)
{
    job *j = data;
    const shi_detail *detail = j->layer->detail;
    tally *sum = j->tally + task;
    line all[MOST_LINES];
    size_t lines = 0, count = 0;
    for (size_t i = task; i < detail->lines; i += j->tasks)
        sum->weight += (all[lines++] = draw_line(detail, i)).weight;
    part_panels(j, lines, all, scratch->particle);
    const shi_flight flight = shi_electron_flight(j->layer, detail->electron_turn, scratch);
    double energy[MOST_ORBITS], from_wall[MOST_ORBITS];
    for (const line *l = all; l < all + lines; l++) {
        for (size_t k = 0; k + 1 < l->count; k++, count++)
            scratch->particle[count] = launch_panel(j, &flight, l, k, energy + count);
    }
    fly(j, flight, count, scratch->particle, from_wall);
    shi_layer_collect(j->layer, scratch, sum->rows);
    for (size_t i = 0; i < count; i++) {
        if (scratch->particle[i].weight > 0)
            count_escape(j, scratch->particle + i, energy[i], sum);
    }
}

// Sets the excess that makes the local formula give each row what the orbits gave.
static void match_rows(shi_layer *layer, int kind, const double *near_rows)
{
    const shi_poisson *poisson = &layer->poisson;
    shi_population unit = poisson->supply.population[kind];
    unit.whole = 0;
    unit.crossing = 0.5;
    const double sign = kind < SHI_EMISSION_KINDS ? 1 : -1;
    double *excess = memset(layer->excess[kind], 0, sizeof layer->excess[kind]);
    double one_way[SHI_MAX_ORDER] = {0};
    for (size_t cell = 0; cell < poisson->phi.cells; cell++) {
        shi_sample_point points[2 * SHI_CELL_POINTS];
        const size_t count = shi_poisson_points(poisson, cell, points);
        for (const shi_sample_point *at = points; at < points + count; at++) {
            const shi_electrons local = shi_electrons_at(poisson, &unit, at->phi, at->inside);
            const double far = sign * shi_far_beam_at(layer->beam[kind], at->phi).value;
            for (size_t k = 0; k < 4; k++) {
                excess[cell + k] += at->weight * at->basis[k] *
                                    ((cell + k < layer->near_rows ? 0 : far) - local.density);
                one_way[cell + k] += at->weight * at->basis[k] * local.one_way;
            }
        }
    }
    for (size_t i = 0; i < poisson->rows; i++)
        excess[i] = (excess[i] + (i < layer->near_rows ? sign * near_rows[i] : 0)) / one_way[i];
}

static void take_tallies(shi_layer *layer, int kind, job *j)
{
    tally *sum = j->tally;
    for (const tally *t = sum + 1; t < sum + j->tasks; t++) {
        for (size_t i = 0; i < layer->near_rows; i++)
            sum->rows[i] += t->rows[i];
        sum->weight += t->weight;
        sum->flux += t->flux;
        sum->energy += t->energy;
        sum->yield += t->yield;
        sum->beam.density += t->beam.density;
        sum->beam.fall += t->beam.fall;
    }
    for (size_t i = 0; i < layer->near_rows; i++)
        sum->rows[i] /= sum->weight;
    const double flux = shi_max(sum->flux, DBL_MIN);
    layer->gyration.passing[kind] =
        flux * SHI_SQRT_TWO_PI / (sum->weight * sqrt(j->temperature) * (1 - j->reflection));
    layer->gyration.slope[kind] = layer->poisson.supply.slope;
    layer->gyration.pull = drift_folds * layer->model->gyroradius;
    layer->energy[kind] = sum->energy / flux;
    if (kind >= SHI_EMISSION_KINDS)
        layer->gyration.yield[kind - SHI_EMISSION_KINDS] = sum->yield / flux;
    layer->beam[kind] =
        (shi_far_beam){sum->beam.density / sum->weight, sum->beam.fall / sum->weight};
    match_rows(layer, kind, sum->rows);
}

sheath_status shi_fly_electrons(shi_layer *layer, int kind, shi_crew *crew)
{
    const shi_population *population = layer->poisson.supply.population + kind;
    const size_t tasks = (layer->detail->lines + MOST_LINES - 1) / MOST_LINES;
    job *j = calloc(1, sizeof *j + tasks * sizeof *j->tally);
    if (!j)
        return SHI_NO_MEMORY(crew->error);
    *j = (job){layer, 1 / population->coldness, 1 - population->absorbed, tasks};
    const sheath_status status = shi_crew_run(crew, tasks, fly_lines, j);
    if (status == SHEATH_OK)
        take_tallies(layer, kind, j);
    free(j);
    return status;
}
