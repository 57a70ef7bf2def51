// The array paths.
#include "measure.h"

#include <math.h>
#include <stdlib.h>

enum {
    LENGTH = 1 << 16,
    POSITIONS = 1000000
};

typedef struct arrays {
    size_t count;
    double *in;
    double *out[3];
    sheath_paper_params params;
    sheath_context *context;
    sheath_solution *solution;
} arrays;

// The golden ratio's multiples are evenly spread and far from sorted; squaring the index removes
// the pattern that a branch predictor could learn.
static void scatter(arrays *job, size_t count, double low, double high)
{
    job->count = count;
    for (size_t i = 0; i < count; i++)
        job->in[i] = low + (high - low) * (double)(i * i * 0x9e3779b97f4a7c15U >> 11) * 0x1p-53;
}

// S's numerator in a plane or on a sphere, as libm has it.
static double plain_shape(const sheath_paper_params *params, double phi)
{
    const double eta = params->temperature_ratio * (phi - params->phi_vc);
    const double delta = params->temperature_ratio * (params->phi_wall - params->phi_vc);
    const double root = sqrt(eta);
    const double plane = 1.7724538509055160 * exp(eta) * erfc(root);
    return params->geometry == SHEATH_CARTESIAN ? plane : root + (0.5 + delta - eta) * plane;
}

static void plain_densities(void *data)
{
    const arrays *job = data;
    const sheath_paper_params params = job->params;
    double emitted, plasma;
    require(sheath_densities(job->context, 0, 1, (double[]){0}, &emitted, &plasma, NULL, NULL));
    emitted /= plain_shape(&params, 0);
    const double twice_mu = 2 / (params.mach * params.mach);
    for (size_t i = 0; i < job->count; i++) {
        const double phi = job->in[i];
        job->out[0][i] = emitted * plain_shape(&params, phi);
        job->out[1][i] = plasma * exp(phi);
        job->out[2][i] = 1 / sqrt(1 - twice_mu * phi);
    }
}

static void library_densities(void *data)
{
    const arrays *job = data;
    require(sheath_densities(job->context, SHEATH_SIDE_PLASMA, job->count, job->in, job->out[0],
                             job->out[1], job->out[2], NULL));
}

// The closed forms in long double. The cylinder has none, so there it is the direct quadrature that
// single points take, and that the tests hold to mpmath.
static long double true_shape(const arrays *job, double phi)
{
    const sheath_paper_params *params = &job->params;
    if (params->geometry == SHEATH_CYLINDRICAL) {
        double emitted;
        require(sheath_densities(job->context, 0, 1, &phi, &emitted, NULL, NULL, NULL));
        return emitted;
    }
    const long double eta = params->temperature_ratio * ((long double)phi - params->phi_vc);
    const long double plane = sqrtl(acosl(-1)) * expl(eta) * erfcl(sqrtl(eta));
    const long double wall = params->temperature_ratio * ((long double)params->phi_wall - phi);
    return params->geometry == SHEATH_CARTESIAN ? plane : sqrtl(eta) + (0.5L + wall) * plane;
}

// Of the emitted density's shape, which is the hard part.
static double density_error(const arrays *job)
{
    const long double scale = job->out[0][1] / true_shape(job, job->in[1]);
    double worst = 0;
    for (size_t i = 0; i < job->count; i += 16)
        worst =
            fmax(worst, (double)fabsl(job->out[0][i] / (scale * true_shape(job, job->in[i])) - 1));
    return worst;
}

static void measure_densities(arrays *job, int geometry)
{
    job->params = table_one(geometry, 0.5, 2, 1.3);
    require(sheath_paper_create(&job->params, &job->context, NULL));
    scatter(job, LENGTH, job->params.phi_vc, 0);
    print_value("densities_seconds", geometry, time_of(library_densities, job) / LENGTH);
    print_value("densities_error", geometry, density_error(job));
    if (geometry != SHEATH_CYLINDRICAL) {
        print_value("plain_seconds", geometry, time_of(plain_densities, job) / LENGTH);
        print_value("plain_error", geometry, density_error(job));
    }
    sheath_context_free(job->context);
}

static void sample(void *data)
{
    const arrays *job = data;
    require(sheath_solution_profile(job->solution, job->count, job->in, job->out[0], job->out[1],
                                    NULL, NULL, NULL, NULL));
}

static void measure_positions(arrays *job)
{
    job->params = table_one(SHEATH_CYLINDRICAL, 0.5, 6, 0);
    const sheath_options tight = {.size = sizeof tight, .tolerance = 1e-12};
    sheath_solution *reference;
    sheath_comparison comparison = {.size = sizeof comparison};
    require(sheath_paper_create(&job->params, &job->context, NULL));
    require(sheath_solve(job->context, NULL, &job->solution, NULL));
    require(sheath_solve(job->context, &tight, &reference, NULL));
    scatter(job, POSITIONS, 0, 20);
    print_value("positions_seconds", 0, time_of(sample, job) / POSITIONS);
    require(sheath_solution_compare(reference, POSITIONS, job->in, job->out[0], &comparison, NULL));
    print_value("positions_error", 0, comparison.max_error);
    sheath_solution_free(reference);
    sheath_solution_free(job->solution);
    sheath_context_free(job->context);
}

void measure_arrays(void)
{
    double *memory = doubles((size_t)4 * POSITIONS);
    arrays job = {.in = memory};
    for (size_t k = 0; k < 3; k++)
        job.out[k] = memory + (k + 1) * POSITIONS;
    for (int geometry = 0; geometry < 3; geometry++)
        measure_densities(&job, geometry);
    measure_positions(&job);
    free(memory);
}
