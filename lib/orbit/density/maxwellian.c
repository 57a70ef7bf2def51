#include "orbit/density/maxwellian.h"

// A curvature is steady if it changes by less than this share of itself across a cell.
static const double steady_curvature = 0.7;

// One density in the making.
typedef struct view {
    shi_band_frame frame;
    const shi_hull_node *arrival;
    double measure; // of transverse states, less the factor that the bands supply
    shi_panel_sum sum;
} view;

// The derivatives will be those of `scale` times the integral.
static void start_view(view *v, shi_band_frame f, const shi_hull_node *arrival, double scale,
                       double *gradient)
{
    const shi_maxwellian *maxwellian = f.maxwellian;
    shi_panel_sum *sum = &v->sum; // not assigned whole, which would clear the batch
    v->frame = f;
    v->arrival = arrival;
    sum->energy = shi_band_energy(&f, arrival->start.value);
    sum->w = shi_maxwellian_w(maxwellian, arrival->start.place);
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
    if (shi_band_make(&v->frame, node, child, &band))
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
    const double inward = shi_maxwellian_momentum(maxwellian, v->arrival->slope);
    const double onward = shi_maxwellian_onward(maxwellian, NULL);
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
        if (!entry || entry->onward != shi_maxwellian_onward(maxwellian, child))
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
    start_view(&v, (shi_band_frame){maxwellian, peak, 0}, arrival, 0, NULL);
    add_arriving(&v, NULL);
    for (const shi_hull_node *node = maxwellian->hull->last, *child = NULL; node;
         child = node, node = node->parent)
        add_node(&v, node, child, crossing_weight(maxwellian));
    SHI_KERNEL_PICK(shi_panel_flush, maxwellian->simd)(&v.sum);
    return exp(maxwellian->log_density +
               shi_band_energy(&v.frame, maxwellian->hull->node->start.value)) *
           v.sum.integral;
}

bool shi_maxwellian_is_absent(const shi_maxwellian *maxwellian, const shi_band_table *table,
                              shi_hull_point at)
{
    const shi_hull *hull = maxwellian->hull;
    const double peak = shi_max(hull->ahead[at.place.cell]->peak.value, hull->sign * at.value);
    const shi_band_frame f = shi_band_table_frame(maxwellian, table->accuracy, peak);
    return shi_band_energy(&f, peak) > f.reference + SHI_ENERGY_CUTOFF;
}

double shi_maxwellian_linearise(const shi_maxwellian *maxwellian, const shi_band_table *table,
                                const shi_hull_node arrival[2], double weight, double *gradient,
                                shi_load *load)
{
    const shi_band_frame f = shi_band_table_frame(maxwellian, table->accuracy, arrival->peak.value);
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
    shi_maxwellian_scatter_source(maxwellian, weight * scale * v.sum.integral, gradient);
    load->work += v.sum.work;
    return scale * v.sum.integral;
}
