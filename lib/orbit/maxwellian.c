#include "orbit/maxwellian.h"

#include "numerics/elementary.h"
#include "numerics/root.h"

#include <math.h>

// A curvature is steady if it changes by less than this share of itself across a cell.
static const double steady_curvature = 0.7;

// What turns the nodes of a hull into bands.
typedef struct frame {
    const shi_maxwellian *maxwellian;
    double zero;      // the hull's value from which energies count
    double reference; // for the bands
} frame;

// One density in the making.
typedef struct view {
    frame frame;
    const shi_hull_node *arrival;
    double measure; // of transverse states, less the factor that the bands supply
    shi_panel_sum sum;
} view;

static double energy_of(const frame *f, double value)
{
    return f->maxwellian->inverse_temperature * (value - f->zero);
}

static double w_at(const shi_maxwellian *maxwellian, shi_location place)
{
    const bool planar = maxwellian->geometry == SHEATH_CARTESIAN;
    return planar ? 0 : shi_spline_remainder(maxwellian->hull->spline, place);
}

// The angular momentum for which the hull has this slope, or zero if there is none.
static double momentum_of(const shi_maxwellian *maxwellian, double slope)
{
    return shi_max(maxwellian->inverse_temperature * maxwellian->hull->direction * slope, 0);
}

// Completes a band, given L(v), whose barrier starts at `top`. E grows as the integral of w dL.
// False if the band is beyond the cutoff.
static bool finish_band(const frame *f, shi_hull_point top, bool moving, shi_band *band)
{
    const shi_spline *spline = f->maxwellian->hull->spline;
    const double w = w_at(f->maxwellian, top.place);
    const double rate = moving ? shi_spline_width(spline, top.place.cell) : 0;
    band->energy[0] = energy_of(f, top.value) + w * band->momentum[0];
    band->energy[1] = w * band->momentum[1];
    band->energy[2] = w * band->momentum[2] + rate * band->momentum[1] / 2;
    band->energy[3] = (2.0 / 3) * rate * band->momentum[2];
    band->spline = spline;
    band->place = top.place;
    band->moving = moving;
    band->cylinder = f->maxwellian->geometry == SHEATH_CYLINDRICAL;
    band->reference = f->reference;
    const double room = f->reference + SHI_ENERGY_CUTOFF - band->energy[0];
    if (!moving && w * band->length > room)
        band->length = room / w;
    return room > 0 && band->length > 0;
}

// Barriers that move along an arc towards the wall as L grows.
static bool arc_band(const frame *f, const shi_hull_node *node, double exit, bool from_rest,
                     shi_band *band)
{
    const shi_hull *hull = f->maxwellian->hull;
    const size_t cell = node->start.place.cell;
    double outer = shi_max(node->entry, exit);
    if (from_rest)
        outer = shi_min(outer, shi_hull_touch(hull, node, 0).place.z);
    const double *piece = hull->spline->piece[cell];
    const double scale =
        f->maxwellian->inverse_temperature * hull->sign / shi_spline_width(hull->spline, cell);
    band->momentum[0] = from_rest ? 0 : scale * shi_cubic_slope(piece, outer);
    band->momentum[1] = -scale * shi_cubic_curvature(piece, outer);
    band->momentum[2] = 3 * scale * piece[3];
    band->momentum[3] = 0;
    band->length = outer - shi_min(node->entry, exit);
    const shi_hull_point top = {{cell, outer}, hull->sign * shi_cubic(piece, outer)};
    return finish_band(f, top, true, band);
}

static bool fixed_band(const frame *f, shi_hull_point top, double low, double high, shi_band *band)
{
    band->momentum[0] = low;
    band->momentum[1] = 1;
    band->momentum[2] = band->momentum[3] = 0;
    band->length = high - low;
    return high > low && finish_band(f, top, false, band);
}

// The angular momentum with which the hull goes on to `child`, or ends if that is null.
static double onward_to(const shi_maxwellian *maxwellian, const shi_hull_node *child)
{
    return momentum_of(maxwellian, child ? child->slope : -INFINITY);
}

// The band of orbits whose barrier is on `node`. False if there are none to speak of. A plane has
// one barrier for all orbits: a band of unit measure along which nothing changes.
static bool make_band(const frame *f, const shi_hull_node *node, const shi_hull_node *child,
                      shi_band *band)
{
    if (f->maxwellian->geometry == SHEATH_CARTESIAN)
        return !child && fixed_band(f, node->peak, 0, 1, band);
    const double inward = momentum_of(f->maxwellian, node->slope);
    const double onward = onward_to(f->maxwellian, child);
    const double low = shi_min(inward, onward), high = shi_max(inward, onward);
    if (node->corner)
        return fixed_band(f, node->start, low, high, band);
    return high > 0 && child && arc_band(f, node, child->parent_exit, low == 0, band);
}

size_t shi_band_table_bytes(size_t cells, size_t panels)
{
    return (cells + 3) * (sizeof(shi_node_band) + sizeof(size_t)) +
           (panels + SHI_BAND_PANELS) * sizeof(shi_panel);
}

shi_band_table shi_band_table_in(void *memory, size_t cells, size_t panels)
{
    shi_band_table table = {.panels = memory, .capacity = panels};
    table.by_node = (shi_node_band *)(table.panels + panels + SHI_BAND_PANELS);
    table.crossing = (size_t *)(table.by_node + cells + 3);
    return table;
}

// In a table, energies count from the source. `value` is the highest barrier that any user has met.
static frame table_frame(const shi_maxwellian *maxwellian, shi_density_accuracy accuracy,
                         double value)
{
    frame f = {maxwellian, maxwellian->hull->node->start.value, 0};
    f.reference = shi_min(energy_of(&f, value), maxwellian->log_density - accuracy.log_floor) -
                  accuracy.slack;
    return f;
}

static void enter(const frame *f, const shi_hull_node *node, const shi_hull_node *child,
                  shi_band_table *table)
{
    shi_node_band *entry = table->by_node + (node - f->maxwellian->hull->node);
    entry->onward = onward_to(f->maxwellian, child);
    entry->empty = !make_band(f, node, child, &entry->band);
    entry->panels = NULL;
    if (entry->empty || table->used >= table->capacity)
        return;
    // No hull that has this band has a barrier above its start.
    entry->band.reference = shi_min(f->reference, entry->band.energy[0] - table->accuracy.slack);
    entry->panels = table->panels + table->used;
    entry->count = SHI_KERNEL_PICK(shi_band_tabulate, f->maxwellian->simd)(
        &entry->band, 0, entry->band.length, table->panels + table->used);
    table->used += entry->count;
}

void shi_maxwellian_tabulate(const shi_maxwellian *maxwellian, shi_density_accuracy accuracy,
                             shi_band_table *table)
{
    const shi_hull *hull = maxwellian->hull;
    const frame f = table_frame(maxwellian, accuracy, hull->last->peak.value);
    const size_t nodes = (size_t)(hull->last - hull->node) + 1;
    table->accuracy = accuracy;
    table->used = table->crossing_count = 0;
    for (size_t i = 0; i < nodes; i++) {
        table->by_node[i].onward = NAN;
        table->by_node[i].crossing = false;
    }
    for (const shi_hull_node *node = hull->last, *child = NULL; node; node = node->parent) {
        const size_t i = (size_t)(node - hull->node);
        enter(&f, node, child, table);
        table->by_node[i].crossing = true;
        if (!table->by_node[i].empty)
            table->crossing[table->crossing_count++] = i;
        child = node;
    }
    // Arcs under the whole hull are still barriers on the way to the points just past them.
    for (size_t i = 0; i + 1 < nodes; i++) {
        const shi_hull_node *node = hull->node + i;
        if (!table->by_node[i].crossing && !node->corner && node[1].parent == node)
            enter(&f, node, node + 1, table);
    }
}

// The derivatives will be those of `scale` times the integral.
static void start_view(view *v, frame f, const shi_hull_node *arrival, double scale,
                       double *gradient)
{
    const shi_maxwellian *maxwellian = f.maxwellian;
    shi_panel_sum *sum = &v->sum; // not assigned whole, which would clear the batch
    v->frame = f;
    v->arrival = arrival;
    sum->energy = energy_of(&f, arrival->start.value);
    sum->w = w_at(maxwellian, arrival->start.place);
    sum->gradient = gradient;
    sum->gradient_scale = -scale * maxwellian->inverse_temperature * maxwellian->hull->sign;
    sum->integral = sum->response = 0;
    sum->work = sum->waiting = 0;
    v->measure = maxwellian->geometry == SHEATH_CARTESIAN     ? 1
                 : maxwellian->geometry == SHEATH_CYLINDRICAL ? sqrt(sum->w / SHI_PI)
                                                              : sum->w;
}

// Near the point, B is the square of the distance times a mean curvature, whose root is smooth
// unless an inflection is close.
static bool is_smooth(const view *v, const shi_hull_node *node, const shi_band *band)
{
    const size_t cell = v->arrival->start.place.cell;
    if (!band->moving || node->run != v->arrival->run)
        return false;
    if (band->place.cell > cell + 1 || band->place.cell + 1 < cell)
        return true;
    const double *piece = band->spline->piece[band->place.cell];
    return fabs(6 * piece[3]) < steady_curvature * fabs(shi_cubic_curvature(piece, 0.5));
}

// `entry` may be null.
static void add_band(view *v, const shi_hull_node *node, const shi_band *band,
                     const shi_node_band *entry, double weight)
{
    const shi_simd simd = v->frame.maxwellian->simd;
    const shi_band_use use = {weight * v->measure, is_smooth(v, node, band)};
    const shi_location at = v->arrival->start.place;
    const double passing = band->place.z - at.z;
    if (band->moving && band->place.cell == at.cell && passing > 0 && passing < band->length) {
        // sqrt(B) has a kink where the barrier passes the point.
        SHI_KERNEL_PICK(shi_band_add, simd)(&v->sum, band, use, 0, passing);
        SHI_KERNEL_PICK(shi_band_add, simd)(&v->sum, band, use, passing, band->length);
    } else if (entry && entry->panels) {
        SHI_KERNEL_PICK(shi_band_add_tabulated, simd)
        (&v->sum, band, use, entry->panels, entry->count);
    } else {
        SHI_KERNEL_PICK(shi_band_add, simd)(&v->sum, band, use, 0, band->length);
    }
}

static void add_node(view *v, const shi_hull_node *node, const shi_hull_node *child, double weight)
{
    shi_band band;
    if (make_band(&v->frame, node, child, &band))
        add_band(v, node, &band, NULL, weight);
}

// Where the point is its own barrier, B is zero, and the integral from `momentum` on is closed.
static double unhindered(const view *v, double momentum)
{
    const double transverse = v->sum.w * momentum;
    if (!(v->sum.energy + transverse < v->frame.reference + SHI_ENERGY_CUTOFF))
        return 0;
    const double height = shi_exp(-v->sum.energy - transverse);
    const bool cylinder = v->frame.maxwellian->geometry == SHEATH_CYLINDRICAL;
    return cylinder && transverse > 0 ? height * shi_erfcx(sqrt(transverse)) : height;
}

static void add_own_barrier(view *v)
{
    const shi_maxwellian *maxwellian = v->frame.maxwellian;
    if (maxwellian->geometry == SHEATH_CARTESIAN) {
        add_node(v, v->arrival, NULL, 1);
        return;
    }
    const double inward = momentum_of(maxwellian, v->arrival->slope);
    const double onward = onward_to(maxwellian, NULL);
    if (inward != onward)
        v->sum.integral +=
            unhindered(v, shi_min(inward, onward)) - unhindered(v, shi_max(inward, onward));
}

// Adds the orbits that arrive, up to the node from which their barriers are those of the orbits
// that cross. Returns that node, or null.
static const shi_hull_node *add_arriving(view *v, const shi_band_table *table)
{
    const shi_maxwellian *maxwellian = v->frame.maxwellian;
    add_own_barrier(v);
    if (maxwellian->geometry == SHEATH_CARTESIAN)
        return NULL;
    for (const shi_hull_node *child = v->arrival; child->parent; child = child->parent) {
        const shi_hull_node *node = child->parent;
        const shi_node_band *entry = table && node != v->arrival + 1
                                         ? table->by_node + (node - maxwellian->hull->node)
                                         : NULL;
        if (!entry || entry->onward != onward_to(maxwellian, child))
            add_node(v, node, child, 1);
        else if (entry->crossing)
            return node;
        else if (!entry->empty)
            add_band(v, node, &entry->band, entry, 1);
    }
    return NULL;
}

// Orbits that arrive come back past the point as well, unless they cross and are absorbed.
static double crossing_weight(const shi_maxwellian *maxwellian)
{
    return -maxwellian->absorbed / 2;
}

double shi_maxwellian_density(const shi_maxwellian *maxwellian, const shi_hull_node arrival[2])
{
    view v;
    const double peak = arrival->peak.value;
    start_view(&v, (frame){maxwellian, peak, 0}, arrival, 0, NULL);
    add_arriving(&v, NULL);
    for (const shi_hull_node *node = maxwellian->hull->last, *child = NULL; node;
         child = node, node = node->parent)
        add_node(&v, node, child, crossing_weight(maxwellian));
    SHI_KERNEL_PICK(shi_panel_flush, maxwellian->simd)(&v.sum);
    return exp(maxwellian->log_density + energy_of(&v.frame, maxwellian->hull->node->start.value)) *
           v.sum.integral;
}

// Raising the potential at the source is the same as lowering it everywhere else.
static void scatter_source(const shi_maxwellian *maxwellian, double weight, double *gradient)
{
    const shi_hull *hull = maxwellian->hull;
    shi_spline_scatter(hull->spline, hull->node->start.place,
                       weight * maxwellian->inverse_temperature * hull->sign, gradient);
}

bool shi_maxwellian_is_absent(const shi_maxwellian *maxwellian, const shi_band_table *table,
                              shi_hull_point at)
{
    const shi_hull *hull = maxwellian->hull;
    const double peak = shi_max(hull->ahead[at.place.cell]->peak.value, hull->sign * at.value);
    const frame f = table_frame(maxwellian, table->accuracy, peak);
    return energy_of(&f, peak) > f.reference + SHI_ENERGY_CUTOFF;
}

double shi_maxwellian_linearise(const shi_maxwellian *maxwellian, const shi_band_table *table,
                                const shi_hull_node arrival[2], double weight, double *gradient,
                                shi_load *load)
{
    const frame f = table_frame(maxwellian, table->accuracy, arrival->peak.value);
    view v;
    const double scale = shi_exp(maxwellian->log_density);
    start_view(&v, f, arrival, weight * scale, gradient);
    const shi_hull_node *shared = add_arriving(&v, table);
    for (size_t k = 0; k < table->crossing_count; k++) {
        const shi_hull_node *node = maxwellian->hull->node + table->crossing[k];
        const shi_node_band *entry = table->by_node + table->crossing[k];
        if (entry->band.energy[0] < f.reference + SHI_ENERGY_CUTOFF)
            add_band(&v, node, &entry->band, entry,
                     crossing_weight(maxwellian) + (shared && node <= shared));
    }
    SHI_KERNEL_PICK(shi_panel_flush, maxwellian->simd)(&v.sum);
    load->response += v.sum.gradient_scale * (v.sum.integral - v.sum.response);
    scatter_source(maxwellian, weight * scale * v.sum.integral, gradient);
    load->work += v.sum.work;
    return scale * v.sum.integral;
}

// Sums over the crossing orbits.
typedef struct flux_sum {
    double flux;
    double energy;     // times E
    double wall_slope; // the derivative by the wall's potential energy, through the weight
} flux_sum;

// From the highest barrier to the wall, in Te over the charge.
static double fall_to_wall(const frame *f)
{
    const shi_hull *hull = f->maxwellian->hull;
    return f->zero - hull->sign * hull->spline->piece[0][0];
}

static void add_to_flux(const frame *f, const shi_quad *quad, const shi_flux_weight *weight,
                        flux_sum *sum, double *gradient)
{
    const double inverse_temperature = f->maxwellian->inverse_temperature;
    const double fall = fall_to_wall(f);
    for (size_t i = 0; i < SHI_QUAD; i++) {
        double slope = 0;
        const double least = fall + quad->energy[i] / inverse_temperature;
        const double term =
            quad->weight[i] * (weight ? weight->at(weight->data, least, &slope) : 1);
        slope *= quad->weight[i];
        sum->flux += term;
        sum->energy += term * quad->energy[i];
        sum->wall_slope -= slope;
        for (size_t k = 0; gradient && k < 4; k++)
            gradient[quad->cell + k] += (slope - inverse_temperature * term) * quad->basis[i][k];
    }
}

// The v, after `from`, of the weight's next kink in a band, or else the band's end.
static double next_kink(const frame *f, const shi_flux_weight *weight, const shi_band *band,
                        double from, size_t *next)
{
    const double low = shi_cubic(band->energy, from), high = shi_cubic(band->energy, band->length);
    while (weight && *next < weight->kink_count) {
        const double energy =
            f->maxwellian->inverse_temperature * (weight->kinks[(*next)++] - fall_to_wall(f));
        if (energy <= low || energy >= high)
            continue;
        shi_root root = shi_root_start(from, low - energy, band->length, high - energy);
        for (double v; shi_root_next(&root, 1e-6 * band->length, &v);)
            shi_root_update(&root, v, shi_cubic(band->energy, v) - energy);
        return shi_root_best(&root);
    }
    return band->length;
}

static void add_band_to_flux(const frame *f, const shi_band *band, const shi_flux_weight *weight,
                             flux_sum *sum, double *gradient)
{
    size_t kink = 0;
    for (double from = 0; from < band->length;) {
        const double to = next_kink(f, weight, band, from, &kink);
        shi_panel panels[SHI_BAND_PANELS];
        const size_t count =
            SHI_KERNEL_PICK(shi_band_tabulate, f->maxwellian->simd)(band, from, to, panels);
        for (const shi_panel *panel = panels; panel < panels + count; panel++)
            for (size_t q = 0; q < panel->quads; q++)
                add_to_flux(f, panel->quad + q, weight, sum, gradient);
        from = to;
    }
}

static flux_sum sum_flux(const frame *f, const shi_flux_weight *weight, double *gradient)
{
    flux_sum sum = {0, 0, 0};
    for (const shi_hull_node *node = f->maxwellian->hull->last, *child = NULL; node;
         child = node, node = node->parent) {
        shi_band band;
        if (make_band(f, node, child, &band))
            add_band_to_flux(f, &band, weight, &sum, gradient);
    }
    return sum;
}

shi_crossing shi_maxwellian_crossing(const shi_maxwellian *maxwellian,
                                     const shi_flux_weight *weight, double *gradient)
{
    const shi_hull *hull = maxwellian->hull;
    const size_t order = hull->spline->cells + 3;
    const frame f = {maxwellian, hull->last->peak.value, 0};
    const flux_sum sum = sum_flux(&f, weight, gradient);
    if (gradient && sum.flux > 0) {
        gradient[0] += sum.wall_slope;
        for (size_t i = 0; i < order; i++)
            gradient[i] *= hull->sign / sum.flux;
        scatter_source(maxwellian, 1, gradient);
    }
    const double measure = maxwellian->geometry == SHEATH_CYLINDRICAL ? 1 / SHI_SQRT_PI : 1;
    // Beyond E, an orbit carries one temperature radially and half for each direction that L omits.
    const double thermal = 2 - 0.5 * (int)maxwellian->geometry;
    const double excess = thermal + sum.energy / sum.flux;
    return (shi_crossing){.log_flux =
                              log(measure * sum.flux) + energy_of(&f, hull->node->start.value),
                          .energy = excess / maxwellian->inverse_temperature + fall_to_wall(&f)};
}
