// The magnetised and slab models' costs, as ratios: the pusher over a plain one, a curve's point
// over a single solve, and a slab over one ten times narrower or less collisional.
#include "magnetised/layer.h"
#include "measure.h"
#include "support/solving.h"
#include "support/wall_jobs.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    ORBITS = 2048,
    CURVES = 5,
    POINTS = 21
};

// The same steps, one orbit at a time, with a search for each cell and the C library's functions.
static void fly_plainly(const shi_flight *f, shi_particle p)
{
    for (double step = 0; p.x >= 0 && p.x < f->ceiling;) {
        const shi_location place = shi_spline_locate(f->phi, p.x);
        const double push = -f->charge * shi_spline_slope(f->phi, place), last = step;
        const double speed = hypot(f->sine * p.along, f->cosine * hypot(p.across, p.aside));
        step = 1 / hypot(f->gyrofrequency / f->turn, speed / (f->stride * (p.x + f->mesh.scale)));
        for (int k = 0; k < 4; k++)
            f->moments[place.cell][0][k] += (float)((step + last) / 2 * pow(place.z, k));
        const double across = p.across + f->cosine * push * (step + last) / 2,
                     angle = f->gyrofrequency * step;
        const double aside = p.aside * cos(angle) + across * sin(angle);
        p.along += f->sine * push * (step + last) / 2;
        p.across = across * cos(angle) - p.aside * sin(angle);
        p.x += f->sine * p.along * step + f->cosine * (aside - p.aside) / f->gyrofrequency;
        p.aside = aside;
    }
}

static void measure_pusher(void)
{
    static shi_scratch scratch;
    sheath_context *context;
    sheath_solution *solution;
    require(sheath_magnetised_create(
        &FIELD(FLOATS, .angle = 8, .gyroradius = 0.3, .ion_temperature = 1), &context, NULL));
    require(sheath_solve(context, NULL, &solution, NULL));
    sheath_context_free(context);
    const shi_layer *layer = solution->storage;
    const shi_ion *ion = layer->model->problem.ions;
    const shi_flight flight =
        shi_layer_flight(layer, 1, ion->mass_ratio, layer->detail->ions.turn, &scratch);
    for (int i = 0; i < ORBITS; i++)
        scratch.particle[i] =
            shi_ion_start(layer, &flight, 1.5, 3.0 * i / ORBITS, SHI_GOLDEN_STEP * i, 0);
    const double start = thread_seconds();
    for (int i = 0; i < ORBITS; i++)
        fly_plainly(&flight, scratch.particle[i]);
    const double middle = thread_seconds();
    shi_layer_fly(layer, &flight, ORBITS, scratch.particle);
    const double seconds = thread_seconds() - middle;
    printf("An ion's orbit costs %.0f exp with %s, %.1f times less than plainly.\n",
           seconds / ORBITS / exp_seconds(), sheath_simd_name(), (middle - start) / seconds);
    sheath_solution_free(solution);
}

static double seconds_for(size_t count, const sheath_wall_params *params)
{
    int status[POINTS];
    const double start = thread_seconds();
    require(sheath_wall_array(count, params, NULL, NULL, status, NULL, NULL));
    return (thread_seconds() - start) / (double)count;
}

// Over 400 K, or over a fifth of the bias.
static void measure_curves(const char *job)
{
    double ratios[CURVES];
    uint64_t seed = 2;
    for (int i = 0; i < CURVES; i++) {
        sheath_wall_params params[POINTS] = {wall_job_named(job)->draw(&seed)};
        for (int k = 1; k < POINTS; k++) {
            params[k] = params[0];
            params[k].bias_v *= 1 + 0.01 * k;
            params[k].wall_temperature_kelvin -= params->bias_v == 0 ? 20 * k : 0;
        }
        const double alone = (seconds_for(1, params) + seconds_for(1, params + POINTS - 1)) / 2;
        ratios[i] = seconds_for(POINTS, params) / alone;
    }
    sort_doubles(CURVES, ratios);
    printf("%s: a curve's point costs %.2f of a single solve (%.2f to %.2f).\n", job,
           ratios[CURVES / 2], ratios[0], ratios[CURVES - 1]);
}

static double slab_cost(double width, double paths)
{
    const double start = thread_seconds();
    sheath_context *context;
    sheath_solution *solution;
    require(sheath_slab_create(
        &SLAB(FLOATS, .half_width = width, .free_path = width / paths, .ion_temperature = 0.2),
        &context, NULL));
    require(sheath_solve(context, NULL, &solution, NULL));
    sheath_solution_free(solution);
    sheath_context_free(context);
    return (thread_seconds() - start) / exp_seconds();
}

int main(void)
{
    measure_pusher();
    for (int power = 1; power <= 5; power++)
        printf("A slab of 1e%d Debye lengths and 10 free paths costs %.2g exp; one of 1000 and "
               "1e%d, %.2g.\n",
               power, slab_cost(pow(10, power), 10), power - 1,
               slab_cost(1000, pow(10, power - 1)));
    measure_curves("Tokamak tile");
    measure_curves("Tilted target");
    print_memory();
    return EXIT_SUCCESS;
}
