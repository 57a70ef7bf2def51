#include "orbit/density/crossing.h"

#include "numerics/root.h"

// A kink is placed to this share of its band.
static const double kink_accuracy = 1e-6;

// Sums over the crossing orbits.
typedef struct flux_sum {
    double flux;
    double energy;     // times E
    double wall_slope; // the derivative by the wall's potential energy, through the weight
} flux_sum;

// From the highest barrier to the wall, in Te over the charge.
static double fall_to_wall(const shi_band_frame *f)
{
    const shi_hull *hull = f->maxwellian->hull;
    return f->zero - hull->sign * hull->spline->piece[0][0];
}

static void add_to_flux(const shi_band_frame *f, const shi_gauss_rule *gauss,
                        const shi_flux_weight *weight, flux_sum *sum, double *gradient)
{
    const double inverse_temperature = f->maxwellian->inverse_temperature;
    const double fall = fall_to_wall(f);
    for (size_t i = 0; i < SHI_RULE_NODES; i++) {
        double slope = 0;
        const double least = fall + gauss->energy[i] / inverse_temperature;
        const double term =
            gauss->weight[i] * (weight ? weight->at(weight->data, least, &slope) : 1);
        slope *= gauss->weight[i];
        sum->flux += term;
        sum->energy += term * gauss->energy[i];
        sum->wall_slope -= slope;
        for (size_t k = 0; gradient && k < 4; k++)
            gradient[gauss->cell + k] += (slope - inverse_temperature * term) * gauss->basis[i][k];
    }
}

// The v, after `from`, of the weight's next kink in a band, or else the band's end.
static double next_kink(const shi_band_frame *f, const shi_flux_weight *weight,
                        const shi_band *band, double from, size_t *next)
{
    const double low = shi_cubic(band->energy, from), high = shi_cubic(band->energy, band->length);
    while (weight && *next < weight->kink_count) {
        const double energy =
            f->maxwellian->inverse_temperature * (weight->kinks[(*next)++] - fall_to_wall(f));
        if (energy <= low || energy >= high)
            continue;
        shi_root root = shi_root_start(from, low - energy, band->length, high - energy);
        for (double v; shi_root_next(&root, kink_accuracy * band->length, &v);)
            shi_root_update(&root, v, shi_cubic(band->energy, v) - energy);
        return shi_root_best(&root);
    }
    return band->length;
}

static void add_band_to_flux(const shi_band_frame *f, const shi_band *band,
                             const shi_flux_weight *weight, flux_sum *sum, double *gradient)
{
    size_t kink = 0;
    for (double from = 0; from < band->length;) {
        const double to = next_kink(f, weight, band, from, &kink);
        shi_panel panels[SHI_BAND_PANELS];
        const size_t count =
            SHI_KERNEL_PICK(shi_band_tabulate, f->maxwellian->simd)(band, from, to, panels);
        for (const shi_panel *panel = panels; panel < panels + count; panel++)
            for (size_t q = 0; q < panel->rules; q++)
                add_to_flux(f, panel->gauss + q, weight, sum, gradient);
        from = to;
    }
}

static flux_sum sum_flux(const shi_band_frame *f, const shi_flux_weight *weight, double *gradient)
{
    flux_sum sum = {0, 0, 0};
    for (const shi_hull_node *node = f->maxwellian->hull->last, *child = NULL; node;
         child = node, node = node->parent) {
        shi_band band;
        if (shi_band_make(f, node, child, &band))
            add_band_to_flux(f, &band, weight, &sum, gradient);
    }
    return sum;
}

shi_crossing shi_maxwellian_crossing(const shi_maxwellian *maxwellian,
                                     const shi_flux_weight *weight, double *gradient)
{
    const shi_hull *hull = maxwellian->hull;
    const size_t order = hull->spline->cells + 3;
    const shi_band_frame f = {maxwellian, hull->last->peak.value, 0};
    const flux_sum sum = sum_flux(&f, weight, gradient);
    if (gradient && sum.flux > 0) {
        gradient[0] += sum.wall_slope;
        for (size_t i = 0; i < order; i++)
            gradient[i] *= hull->sign / sum.flux;
        shi_maxwellian_scatter_source(maxwellian, 1, gradient);
    }
    const double measure = maxwellian->geometry == SHEATH_CYLINDRICAL ? 1 / SHI_SQRT_PI : 1;
    // Beyond E, an orbit carries one temperature radially and half for each direction that L omits.
    const double thermal = 2 - 0.5 * (int)maxwellian->geometry;
    const double excess = thermal + sum.energy / sum.flux;
    return (shi_crossing){.log_flux = log(measure * sum.flux) +
                                      shi_band_energy(&f, hull->node->start.value),
                          .energy = excess / maxwellian->inverse_temperature + fall_to_wall(&f)};
}
