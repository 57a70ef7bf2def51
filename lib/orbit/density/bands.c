#include "orbit/density/bands.h"

// Far from a tiny wall, all orbits that matter have their barriers within a few roundings of one
// place. An arc that is shorter than this share of its cell counts as that place.
static const double least_arc = 1e-8;

// Completes a band, given L(v), whose barrier starts at `top`. E grows as the integral of w dL.
// False if the band is beyond the cutoff.
static bool finish_band(const shi_band_frame *f, shi_hull_point top, bool moving, shi_band *band)
{
    const shi_spline *spline = f->maxwellian->hull->spline;
    const double w = shi_maxwellian_w(f->maxwellian, top.place);
    const double rate = moving ? shi_spline_width(spline, top.place.cell) : 0;
    band->energy[0] = shi_band_energy(f, top.value) + w * band->momentum[0];
    band->energy[1] = w * band->momentum[1];
    band->energy[2] = w * band->momentum[2] + rate * band->momentum[1] / 2;
    band->energy[3] = (2.0 / 3) * rate * band->momentum[2];
    band->spline = spline;
    band->place = top.place;
    band->moving = moving;
    band->cylinder = f->maxwellian->geometry == SHEATH_CYLINDRICAL;
    band->reference = f->reference;
    const double energy_left = f->reference + SHI_ENERGY_CUTOFF - band->energy[0];
    if (!moving && w * band->length > energy_left)
        band->length = energy_left / w;
    return energy_left > 0 && band->length > 0;
}

static bool fixed_band(const shi_band_frame *f, shi_hull_point top, double low, double high,
                       shi_band *band)
{
    band->momentum[0] = low;
    band->momentum[1] = 1;
    band->momentum[2] = band->momentum[3] = 0;
    band->length = high - low;
    return high > low && finish_band(f, top, false, band);
}

// Barriers that move along an arc towards the wall as L grows.
static bool arc_band(const shi_band_frame *f, const shi_hull_node *node, double exit, double low,
                     double high, shi_band *band)
{
    const shi_hull *hull = f->maxwellian->hull;
    const size_t cell = node->start.place.cell;
    double outer = shi_max(node->entry, exit);
    if (low == 0)
        outer = shi_min(outer, shi_hull_touch(hull, node, 0).place.z);
    const double *piece = hull->spline->piece[cell];
    const shi_hull_point top = {{cell, outer}, hull->sign * shi_cubic(piece, outer)};
    band->length = outer - shi_min(node->entry, exit);
    if (band->length < least_arc)
        return fixed_band(f, top, low, high, band);
    const double scale =
        f->maxwellian->inverse_temperature * hull->sign / shi_spline_width(hull->spline, cell);
    band->momentum[0] = low == 0 ? 0 : scale * shi_cubic_slope(piece, outer);
    band->momentum[1] = -scale * shi_cubic_curvature(piece, outer);
    band->momentum[2] = 3 * scale * piece[3];
    band->momentum[3] = 0;
    return finish_band(f, top, true, band);
}

// A plane has one barrier for all orbits: a band of unit measure along which nothing changes.
bool shi_band_make(const shi_band_frame *f, const shi_hull_node *node, const shi_hull_node *child,
                   shi_band *band)
{
    if (f->maxwellian->geometry == SHEATH_CARTESIAN)
        return !child && fixed_band(f, node->peak, 0, 1, band);
    const double inward = shi_maxwellian_momentum(f->maxwellian, node->slope);
    const double onward = shi_maxwellian_onward(f->maxwellian, child);
    const double low = shi_min(inward, onward), high = shi_max(inward, onward);
    if (node->corner)
        return fixed_band(f, node->start, low, high, band);
    return high > 0 && child && arc_band(f, node, child->parent_exit, low, high, band);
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

static void enter(const shi_band_frame *f, const shi_hull_node *node, const shi_hull_node *child,
                  shi_band_table *table)
{
    shi_node_band *entry = table->by_node + (node - f->maxwellian->hull->node);
    entry->onward = shi_maxwellian_onward(f->maxwellian, child);
    entry->empty = !shi_band_make(f, node, child, &entry->band);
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
    const shi_band_frame f = shi_band_table_frame(maxwellian, accuracy, hull->last->peak.value);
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
