// The speed along the field above which a plasma electron of a given magnetic moment reaches the
// wall.
#include "magnetised/layer.h"

#include "base/fp_guard.h"

static const double most_moment = 1e3;
// An electron starts this many of its gyroradii beyond the minimum.
static const double start_radii = 8;
// The cut-off's energy lies under the minimum's depth plus this many times the moment's.
static const double most_lift = 10;

enum {
    PHASES = 32,
    HALVINGS = 16
};

// Each gyrophase has a bisection of its own, in the energy along the field.
static double cutoff_energy(const shi_layer *layer, double moment)
{
    shi_flight flight = shi_electron_flight(layer, layer->detail->electron_turn, NULL);
    flight.most_steps *= start_radii * start_radii;
    const double depth = -layer->poisson.input[SHI_PHI_MIN],
                 radius = flight.cosine / flight.gyrofrequency;
    const double centre = shi_min(flight.plane + start_radii * radius * sqrt(2 * (moment + depth)) +
                                      layer->mesh.scale,
                                  shi_layer_near_end(layer));
    const shi_location place = shi_spline_locate(flight.phi, centre);
    const double phi = shi_spline_value(flight.phi, place);
    const double drift = radius * shi_spline_slope(flight.phi, place);
    double low[PHASES], width = depth + phi + most_lift * moment + 1, sum = 0;
    for (int k = 0; k < PHASES; k++)
        low[k] = -phi;
    for (int halving = 0; halving < HALVINGS; halving++) {
        shi_particle p[PHASES];
        width /= 2;
        for (int k = 0; k < PHASES; k++) {
            const double phase = 2 * SHI_PI * k / PHASES,
                         aside = sqrt(2 * moment) * cos(phase) + drift;
            p[k] = (shi_particle){shi_min(shi_max(centre + radius * aside, 0), flight.ceiling),
                                  -sqrt(2 * (low[k] + width + phi)), sqrt(2 * moment) * sin(phase),
                                  aside, .weight = 1};
        }
        shi_layer_fly(layer, &flight, PHASES, p);
        for (int k = 0; k < PHASES; k++)
            low[k] += p[k].fate == SHI_HIT ? 0 : width;
    }
    for (int k = 0; k < PHASES; k++)
        sum += low[k] + width / 2;
    return shi_max(sum / PHASES, 0);
}

sheath_status sheath_magnetised_cutoff(const sheath_solution *solution, size_t count,
                                       const double *moment, double *speed, sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(solution);
    SHI_TRY(shi_context_check(solution->context, &shi_magnetised_model, error));
    SHI_TRY(shi_check_array("moment", count, moment, 0, most_moment, error));
    if (count)
        SHI_REQUIRE(speed);
    for (size_t i = 0; i < count; i++)
        speed[i] = sqrt(2 * cutoff_energy(solution->storage, moment[i]));
    return SHEATH_OK;
}
