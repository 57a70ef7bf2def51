// The quadrature over the orbits' energy. Below the midplane's potential it is over the turning
// point, cell by cell, so that each panel is smooth.
#include "slab/orbits.h"

// Births are cut off at this many temperatures, plus the second for each level and the logarithm of
// the number of collisions, each of which loses what lies beyond.
static const double least_cut = 13, cut_per_level = 2;
// Above the midplane's potential a panel spans this many thermal speeds. Towards that potential,
// where an ion lingers, panels shrink by the second.
static const double passing_step = 1.3, grading = 3;
// A slab of so many free paths, with a Debye length counting as the second, starts a level higher.
static const double stiff_width = 1000, debye_weight = 0.2;
// Derivatives by a place that moves are differences over this share of the range beside it.
static const double small_move = 1e-7;

enum {
    LEAST_ENERGIES = 3, // in a panel
    LEAST_NODES = 4,    // in a segment
    LEAST_GRADES = 2,
    COLD_GRADES = 3, // where the gas is too cold to leave the last cell by its own speed
    HALVINGS = 52,
    IMPACT_ENERGIES = 12,
    IMPACT_SAMPLES = 512 // of the speeds along the wall, for each energy
};

typedef struct quadrature {
    shi_slab_orbit *orbit;
    shi_orbit_sums *sums;
    const shi_plasma *plasma;
    const shi_spline *phi;
    size_t count;
    shi_node rule[IMPACT_ENERGIES];
    int level;
    bool traps;
} quadrature;

static bool has_well(const shi_poisson *poisson)
{
    return poisson->lowest.cell > 0 || poisson->lowest.z > 0;
}

static int warm_grades(const quadrature *q)
{
    return LEAST_GRADES + q->level / 2;
}

// Between the minimum and `high`, where the potential is above the level.
static shi_location crossing(const shi_poisson *poisson, double high, double level)
{
    double low = shi_spline_position(&poisson->phi, poisson->lowest);
    for (int i = 0; i < HALVINGS; i++) {
        const double middle = (low + high) / 2;
        *(shi_spline_value(&poisson->phi, shi_spline_locate(&poisson->phi, middle)) > level
              ? &high
              : &low) = middle;
    }
    return shi_spline_locate(&poisson->phi, high);
}

static void count_impacts(const quadrature *q, double energy, double flux)
{
    const shi_ion *ion = q->plasma->model->problem.ions;
    for (size_t i = 0; i < IMPACT_SAMPLES; i++) {
        double point[2];
        shi_lattice_point(i, point);
        const double normal =
            ion->charge * shi_max(energy + (point[0] - 0.5) * q->orbit->weight, 0);
        const double aside = -ion->temperature * log1p(-((double)i + 0.5) / IMPACT_SAMPLES);
        shi_impacts_add(q->sums->impacts, normal, normal + aside,
                        flux / (q->plasma->flux * IMPACT_SAMPLES));
    }
}

static double sweep(const quadrature *q, shi_orbit_sums *sums)
{
    return SHI_KERNEL_PICK(shi_sweep, q->plasma->model->base.simd)(q->orbit, sums);
}

// A place moves so as to keep the potential of another. Adds that to the Jacobian, from the
// residuals before and after a small move.
static void add_move(const quadrature *q, shi_location place, shi_location other, double move,
                     double (*residual)[SHI_SLAB_ORDER])
{
    const double rate = 1 / (move * shi_spline_slope(q->phi, place));
    for (size_t i = 0; i < q->plasma->order; i++) {
        const double change = rate * (residual[1][i] - residual[0][i]);
        if (change == 0)
            continue;
        shi_spline_scatter(q->phi, other, change, q->sums->jacobian + i * q->plasma->order);
        shi_spline_scatter(q->phi, place, -change, q->sums->jacobian + i * q->plasma->order);
    }
}

// The sweep holds the nodes still, but a trapped orbit's inner top moves with the potential.
static void follow_inner_top(const quadrature *q, shi_location top)
{
    double residual[2][SHI_SLAB_ORDER] = {{0}};
    sweep(q, &(shi_orbit_sums){.residual = residual[0]});
    shi_arm_shrink(q->orbit, small_move, &q->orbit->inner);
    sweep(q, &(shi_orbit_sums){.residual = residual[1]});
    add_move(q, top, q->orbit->top,
             small_move * shi_spline_span(q->phi, top, q->plasma->poisson.lowest), residual);
}

static bool add_orbit(quadrature *q, shi_location top, double kinetic, double weight)
{
    shi_slab_orbit *orbit = q->orbit;
    const shi_poisson *poisson = &q->plasma->poisson;
    const double level = shi_spline_value(q->phi, top),
                 at_wall = kinetic + (level - poisson->input[SHI_PHI_WALL]);
    const bool dips = has_well(poisson);
    orbit->top = top;
    orbit->turns = kinetic == 0;
    orbit->trapped = dips && at_wall <= 0;
    orbit->weight = weight;
    orbit->inner.count = 0;
    orbit->inner.ends_early = false;
    if (!(weight > 0) || !shi_arm_lay(orbit, top, kinetic, &orbit->outer))
        return false;
    const shi_location inner = orbit->trapped ? crossing(poisson, 0, level) : (shi_location){0, 0};
    if (dips && !shi_arm_lay(orbit, inner, shi_max(at_wall, 0), &orbit->inner))
        return false;
    const double flux = sweep(q, q->sums);
    if (orbit->trapped && q->sums->jacobian)
        follow_inner_top(q, inner);
    q->sums->flux += flux;
    q->sums->heat += flux * at_wall;
    if (q->sums->impacts && flux != 0)
        count_impacts(q, at_wall, flux);
    return true;
}

// With `rooted`, the integrand goes as the root of the distance from `from`.
static bool add_turning(quadrature *q, size_t cell, double from, double to, bool rooted)
{
    for (const shi_node *node = q->rule; from != to && node < q->rule + q->count; node++) {
        const double z = from + (to - from) * node->at * (rooted ? node->at : 1);
        const double weight = fabs(to - from) * node->weight * (rooted ? 2 * node->at : 1);
        if (!add_orbit(q, (shi_location){cell, z}, 0,
                       weight * shi_cubic_slope(q->phi->piece[cell], z)))
            return false;
    }
    return true;
}

static double well_floor(const quadrature *q, size_t cell)
{
    return cell == q->plasma->poisson.lowest.cell ? q->plasma->poisson.lowest.z : 0;
}

// The cell in which the potential is the wall's, on either side of that brim.
static bool add_brim_cell(quadrature *q, shi_location brim)
{
    return (!shi_slab_wells_empty(q->plasma->model) ||
            add_turning(q, brim.cell, brim.z, well_floor(q, brim.cell), true)) &&
           add_turning(q, brim.cell, brim.z, 1, true);
}

// As the brim moves, trapped orbits turn into ones that reach the wall.
static bool follow_brim(const quadrature *q, shi_location brim)
{
    const double move = small_move * fmin(brim.z - well_floor(q, brim.cell), 1 - brim.z);
    double residual[2][SHI_SLAB_ORDER] = {{0}};
    for (int k = 0; k < 2; k++) {
        quadrature moved = *q;
        moved.sums = &(shi_orbit_sums){.residual = residual[k]};
        if (!add_brim_cell(&moved, (shi_location){brim.cell, brim.z + k * move}))
            return false;
    }
    add_move(q, brim, (shi_location){0, 0}, move * shi_spline_width(q->phi, brim.cell), residual);
    return true;
}

// From the minimum to the end of the brim's cell.
static bool add_well(quadrature *q, shi_location brim)
{
    for (size_t cell = q->plasma->poisson.lowest.cell;
         shi_slab_wells_empty(q->plasma->model) && cell < brim.cell; cell++) {
        if (!add_turning(q, cell, 1, well_floor(q, cell), false))
            return false;
    }
    return add_brim_cell(q, brim) && (!q->sums->jacobian || follow_brim(q, brim));
}

// An orbit that never reaches the source is empty, unless collisions fill it.
static size_t first_filled_cell(const shi_plasma *plasma)
{
    size_t cell = 0;
    while (!shi_slab_collides(plasma->model) && cell + 1 < plasma->poisson.phi.cells &&
           shi_cubic(plasma->source[cell], 0.5) == 0)
        cell++;
    return cell;
}

static bool add_all_turning(quadrature *q)
{
    const shi_poisson *poisson = &q->plasma->poisson;
    const shi_slab *model = q->plasma->model;
    const size_t last = q->phi->cells - 1, filled = first_filled_cell(q->plasma);
    size_t first = filled;
    if (poisson->input[SHI_PHI_MIN] < poisson->input[SHI_PHI_WALL]) {
        const shi_location brim = crossing(poisson, model->length, poisson->input[SHI_PHI_WALL]);
        q->traps = !shi_slab_wells_empty(model) && brim.cell >= filled;
        if (brim.cell >= last || (brim.cell >= filled && !add_well(q, brim)))
            return false;
        first = brim.cell >= filled ? brim.cell + 1 : filled;
    }
    for (size_t cell = first; cell < last; cell++) {
        if (!add_turning(q, cell, 0, 1, cell == filled))
            return false;
    }
    const int grades =
        model->temperature < -q->phi->piece[last][0] ? COLD_GRADES + q->level : warm_grades(q);
    double gap = 1;
    for (int grade = 0; grade < grades; grade++) {
        if (!add_turning(q, last, 1 - gap, 1 - gap / grading, false))
            return false;
        gap /= grading;
    }
    return add_turning(q, last, 1, 1 - gap, true);
}

// In the speed at the midplane.
static bool add_passing(quadrature *q)
{
    const shi_location midplane = {q->phi->cells - 1, 1};
    const double thermal = sqrt(q->plasma->model->temperature);
    const double finest =
        fmin(sqrt(-2 * q->phi->piece[midplane.cell][0]), thermal) / pow(grading, warm_grades(q));
    for (double high = thermal * sqrt(2 * q->orbit->most_energy); high > 0;) {
        const double low = high > finest ? fmax(high - passing_step * thermal, high / grading) : 0;
        for (const shi_node *node = q->rule; node < q->rule + q->count; node++) {
            const double speed = low + (high - low) * node->at;
            if (!add_orbit(q, midplane, speed * speed / 2, (high - low) * node->weight * speed))
                return false;
        }
        high = low;
    }
    return true;
}

static bool add_at_level(const shi_plasma *plasma, size_t level, shi_slab_orbit *orbit,
                         shi_orbit_sums *sums, bool *traps)
{
    const shi_slab *model = plasma->model;
    quadrature q = {orbit,
                    sums,
                    plasma,
                    &plasma->poisson.phi,
                    .count = sums->impacts ? IMPACT_ENERGIES : LEAST_ENERGIES + (level + 1) / 2,
                    .level = (int)level};
    shi_gauss_legendre(q.count, q.rule);
    orbit->plasma = plasma;
    orbit->most_energy = least_cut + cut_per_level * q.level +
                         log1p(model->length * (model->frequency + model->per_length));
    const bool served = add_all_turning(&q) && add_passing(&q);
    *traps = q.traps;
    return served;
}

static size_t nodes_at(size_t level)
{
    const size_t nodes = LEAST_NODES + (level + 1) / 2;
    return nodes < SHI_MAX_NODES ? nodes : SHI_MAX_NODES;
}

// For the Jacobian the first level's nodes are enough, and without a well its energies too.
bool shi_add_orbits(const shi_plasma *plasma, shi_slab_orbit *orbit, shi_orbit_sums *sums,
                    bool *traps)
{
    const shi_slab *model = plasma->model;
    const size_t first =
        model->length * (model->frequency + model->per_length + debye_weight) > stiff_width;
    const size_t level = first + (size_t)plasma->level;
    if (plasma->level && sums->jacobian) {
        double unused[SHI_SLAB_ORDER] = {0};
        orbit->rule = shi_segment_rule_of(nodes_at(first));
        if (!add_at_level(plasma, has_well(&plasma->poisson) ? level : first, orbit,
                          &(shi_orbit_sums){unused, .jacobian = sums->jacobian}, traps))
            return false;
        sums->jacobian = NULL;
    }
    orbit->rule = shi_segment_rule_of(nodes_at(level));
    return add_at_level(plasma, level, orbit, sums, traps);
}
