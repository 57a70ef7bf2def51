#include "magnetised/layer.h"

#include "base/threads.h"

#include <stdlib.h>

// The mesh ends this many times as far out as the orbits' rows, where phi is under 1e-4.
static const double far_factor = 16;
// Its scale is at most this many Debye lengths, and at least the second.
static const double widest_scale = 1, finest_scale = 1e-6;
// For the mesh's scale, the wall's slope and the emission at the limit are taken as these.
static const double usual_slope = 1, usual_limit = 1;
// A thick sheath has a sharp edge. Below each of these potentials the cells are halved again, and
// the penalty on ripples and the ions' stride change by these factors.
static const double deep_walls[] = {-4.5, -9}, penalty_growth = 4, stride_cut = 0.65;
// An orbit may take this many steps over the sine of the field's angle.
static const double most_steps = 3e4;
// Progress is half way after this many passes.
static const size_t usual_passes = 20;

double shi_layer_permittivity(const shi_magnetised *model, double ion_slope)
{
    double sum = 0;
    for (size_t i = 0; i < model->problem.ion_count; i++) {
        const shi_ion *ion = model->problem.ions + i;
        sum += ion->share * ion->mass_ratio / ion->charge *
               (1 + ion->temperature / ion->charge * ion_slope);
    }
    return 1 + pow(model->cosine * model->gyroradius, 2) * sum;
}

// The least Debye length of the emitted electrons at the wall, as a power of two.
static double mesh_scale(const shi_magnetised *model, double phi_wall)
{
    const shi_problem *problem = &model->problem;
    const double thermionic = exp(problem->log_thermionic + problem->schottky * usual_slope);
    const double primaries = fmin(exp(phi_wall) + problem->plasma[SHI_HOT].share, 1);
    const double most[] = {
        model->at_limit ? usual_limit : fmax(thermionic, problem->emission->strength),
        problem->emission[SHI_PHOTO].strength,
        problem->emission[SHI_SECONDARY].strength * primaries,
        problem->emission[SHI_ION_INDUCED].strength * shi_ion_flux_unit(problem->ions->mass_ratio)};
    double scale = widest_scale;
    for (int kind = 0; kind < SHI_EMISSION_KINDS; kind++)
        scale = fmin(scale, 1 / sqrt(most[kind] * pow(problem->emission[kind].coldness, 1.5)));
    return exp2(floor(log2(fmax(scale, finest_scale))));
}

shi_layer *shi_layer_create(const shi_magnetised *model, const shi_detail *detail, double phi_wall)
{
    const double near = detail->reach * sqrt(shi_layer_permittivity(model, 1)) +
                        shi_child_thickness(model, phi_wall);
    shi_octaves mesh = {mesh_scale(model, phi_wall), detail->cell_bits};
    for (size_t i = 0; i < sizeof deep_walls / sizeof *deep_walls; i++)
        mesh.cell_bits += phi_wall < deep_walls[i];
    const double ion_stride = detail->stride * pow(stride_cut, mesh.cell_bits - detail->cell_bits);
    const size_t octaves = (size_t)ceil(log2(2 * far_factor * near / mesh.scale));
    while (octaves << mesh.cell_bits > SHI_POISSON_CELLS)
        mesh.cell_bits--;
    const size_t cells = octaves << mesh.cell_bits, rows = cells + 3;
    shi_layer *layer =
        calloc(1, sizeof *layer + rows * rows * sizeof(double) + shi_spline_bytes(cells));
    if (!layer)
        return NULL;
    layer->model = model;
    layer->detail = detail;
    layer->mesh = mesh;
    layer->order = rows + SHI_SCALARS;
    layer->penalty = detail->penalty * pow(penalty_growth, mesh.cell_bits - detail->cell_bits);
    layer->ion_stride = ion_stride;
    layer->response = layer->memory;
    layer->poisson = (shi_poisson){&model->problem, model->boltzmann, model->at_limit,
                                   .gyration = &layer->gyration};
    shi_poisson_start(&layer->poisson, layer->memory + rows * rows, cells);
    shi_spline *phi = &layer->poisson.phi;
    for (size_t k = 0; k <= cells; k++) {
        const size_t octave = k >> mesh.cell_bits;
        const double within = ldexp((double)(k - (octave << mesh.cell_bits)), -mesh.cell_bits);
        phi->knot[k] = mesh.scale * (ldexp(1 + within, (int)octave) - 1);
    }
    shi_spline_prepare(phi);
    while (shi_spline_centre(phi, layer->near_rows) < near)
        layer->near_rows++;
    for (int kind = 0; kind < SHI_ELECTRON_KINDS; kind++) {
        layer->gyration.excess[kind] = layer->excess[kind];
        layer->gyration.passing[kind] = model->sine;
    }
    for (int own = 0; own < SHI_PLASMA_KINDS; own++)
        layer->gyration.yield[own] =
            shi_mean_yield(&model->problem, model->problem.plasma[own].coldness, 0);
    return layer;
}

shi_flight shi_layer_flight(const shi_layer *layer, double charge, double mass, double turn,
                            shi_scratch *scratch)
{
    const shi_magnetised *model = layer->model;
    const shi_spline *phi = &layer->poisson.phi;
    if (scratch)
        memset(scratch->moments, 0, phi->cells * sizeof *scratch->moments);
    return (shi_flight){.phi = phi,
                        .mesh = layer->mesh,
                        .sine = model->sine,
                        .cosine = model->cosine,
                        .charge = charge,
                        .gyrofrequency = fabs(charge) / (sqrt(mass) * model->gyroradius),
                        .turn = turn,
                        .stride = charge > 0 ? layer->ion_stride : layer->detail->stride,
                        .ceiling = phi->knot[phi->cells - 1],
                        .most_steps = most_steps / model->sine,
                        .clearance = INFINITY,
                        .moments = scratch ? scratch->moments : NULL};
}

void shi_layer_fly(const shi_layer *layer, const shi_flight *flight, size_t count,
                   shi_particle *particles)
{
    SHI_KERNEL_PICK(shi_fly, layer->model->base.simd)(flight, count, particles);
}

void shi_layer_collect(const shi_layer *layer, const shi_scratch *scratch, double *rows)
{
    for (size_t cell = 0; cell < layer->near_rows; cell++) {
        for (size_t power = 0; power < 4; power++) {
            double sum = 0;
            for (size_t part = 0; part < SHI_MOMENT_PARTS; part++)
                sum += scratch->moments[cell][part][power];
            for (size_t k = 0; k < 4; k++)
                rows[cell + k] += layer->poisson.phi.basis[cell][4 * power + k] * sum;
        }
    }
}

typedef struct tasks {
    shi_task *task;
    void *data;
} tasks;

static sheath_status work(void *data, shi_share *share, sheath_error *error)
{
    const tasks *all = data;
    shi_scratch *scratch = malloc(sizeof *scratch);
    if (!scratch)
        return SHI_NO_MEMORY(error);
    for (shi_chunk chunk; shi_share_next(share, &chunk);)
        all->task(all->data, chunk.first, scratch);
    free(scratch);
    return SHEATH_OK;
}

sheath_status shi_crew_tell(const shi_crew *crew, size_t percent)
{
    const sheath_options *options = crew->options;
    const int code =
        options->progress ? options->progress(percent, 100, options->progress_user) : 0;
    return code ? SHI_STOPPED(crew->error, code, "progress callback") : SHEATH_OK;
}

sheath_status shi_crew_run(shi_crew *crew, size_t count, shi_task *task, void *data)
{
    SHI_TRY(shi_crew_tell(crew, 99 * crew->passes / (crew->passes + usual_passes)));
    const shi_job job = {count, 1, .threads = crew->options->threads, .work = work,
                         .data = &(tasks){task, data}};
    size_t reached;
    return shi_job_run(&job, &reached, crew->error);
}
