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

static bool add_orbit(quadrature *q, shi_location top, double kinetic, double weight)
{
    shi_slab_orbit *orbit = q->orbit;
    const shi_poisson *poisson = &q->plasma->poisson;
    const double level = shi_spline_value(q->phi, top),
                 at_wall = kinetic + (level - poisson->input[SHI_PHI_WALL]);
    const bool dips = poisson->lowest.cell > 0 || poisson->lowest.z > 0;
    if (q->sums->last_top && top.cell >= q->sums->last_top)
        return true;
    orbit->top = top;
    orbit->turns = kinetic == 0;
    orbit->trapped = dips && at_wall <= 0;
    orbit->weight = weight;
    orbit->inner.count = 0;
    orbit->inner.ends_early = false;
    if (!(weight > 0) || !shi_arm_lay(orbit, top, kinetic, &orbit->outer))
        return false;
    if (orbit->outer.count &&
        orbit->outer.segment[orbit->outer.count - 1].cell < q->sums->well_columns)
        q->sums->last_in_well = top.cell + 1;
    if (dips &&
        !shi_arm_lay(orbit, orbit->trapped ? crossing(poisson, 0, level) : (shi_location){0, 0},
                     shi_max(at_wall, 0), &orbit->inner))
        return false;
    const double flux = SHI_KERNEL_PICK(shi_sweep, q->plasma->model->base.simd)(orbit, q->sums);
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

// From the minimum to `brim`, where the potential is the wall's.
static bool add_well(quadrature *q, shi_location brim)
{
    const shi_location lowest = q->plasma->poisson.lowest;
    q->sums->well_columns = brim.cell + 4;
    for (size_t cell = lowest.cell; cell <= brim.cell; cell++) {
        const double low = cell == lowest.cell ? lowest.z : 0,
                     high = cell == brim.cell ? brim.z : 1;
        if (!add_turning(q, cell, high, low, cell == brim.cell))
            return false;
    }
    return true;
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
    shi_location brim = {0, 0};
    if (poisson->input[SHI_PHI_MIN] < poisson->input[SHI_PHI_WALL]) {
        brim = crossing(poisson, model->length, poisson->input[SHI_PHI_WALL]);
        const bool empties = shi_slab_wells_empty(model);
        q->traps = !empties && brim.cell >= filled;
        if (brim.cell >= last || (empties && !add_well(q, brim)))
            return false;
    }
    for (size_t cell = brim.cell > filled ? brim.cell : filled; cell < last; cell++) {
        if (!add_turning(q, cell, cell == brim.cell ? brim.z : 0, 1,
                         cell == brim.cell || cell == filled))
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

bool shi_add_orbits(const shi_plasma *plasma, shi_slab_orbit *orbit, shi_orbit_sums *sums,
                    bool *traps)
{
    const shi_slab *model = plasma->model;
    const size_t level = (sums->last_top ? 0 : (size_t)plasma->level) +
                         (model->length * (model->frequency + model->per_length + debye_weight) >
                          stiff_width),
                 nodes = LEAST_NODES + (level + 1) / 2;
    quadrature q = {orbit,
                    sums,
                    plasma,
                    &plasma->poisson.phi,
                    .count = sums->impacts ? IMPACT_ENERGIES : LEAST_ENERGIES + (level + 1) / 2,
                    .level = (int)level};
    shi_gauss_legendre(q.count, q.rule);
    orbit->plasma = plasma;
    orbit->rule = shi_segment_rule_of(nodes < SHI_MAX_NODES ? nodes : SHI_MAX_NODES);
    orbit->most_energy = least_cut + cut_per_level * q.level +
                         log1p(model->length * (model->frequency + model->per_length));
    const bool served = add_all_turning(&q) && add_passing(&q);
    *traps = q.traps;
    return served;
}
