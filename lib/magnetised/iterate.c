// Makes the potential and the orbits agree. After each pass through the orbits, Newton's method
// solves the cheap model, and Anderson's mixing makes up for what that lacks.
#include "magnetised/layer.h"

#include "numerics/anderson.h"
#include "numerics/continuation.h"
#include "numerics/newton.h"

#include <stdlib.h>

// No pass moves the potential further than this share of 1 plus a tenth of itself.
static const double longest_step = 0.4;
// The cheap model is solved to this share of the tolerance.
static const double model_share = 0.1;
// Steps that stop shrinking have met the orbits' noise if they are under the first. An iteration
// whose shortest is over the second has failed.
static const double noisy_step = 0.02, failed_step = 0.05;
// Emission under this flux, times the sine, changes nothing. Its orbits wait for the last pass.
static const double idle_flux = 1e-5;
// The cheap model carries the electrons over a change as large as the aim. Under this slope at the
// wall it does so over less, since their escape hangs on that slope.
static const double firm_slope = 0.2;
// Strong emission is raised from this share of the plasma's flux, times the sine, in e-foldings.
static const double weak_emission = 0.03;
static const shi_pace pace = {2, 4, .growth = 1.5, .cut = 3, .shortest = 0.02};
// Electrons whose density falls with the potential would need ions of infinite speed.
static const double least_slope = 1e-6;
// Ions colder than this, times the field's squared cosine, respond as cold beams.
static const double cold_temperature = 0.15;

enum {
    MODEL_STEPS = 40,
    RESPONSE_PASSES = 3 // after so many are mixed, the ions' response stays as it is
};

typedef struct iteration {
    shi_layer *layer;
    shi_crew *crew;
    shi_dense_system system;
    shi_anderson mixer;
    double tolerance;
    double drift; // the sum of the steps since the electrons were flown
    bool waits[SHI_ELECTRON_KINDS];
    double first_emission; // its logarithm, where the continuation of this pass began
    double solved[SHI_MAX_ORDER], step[SHI_MAX_ORDER], best[SHI_MAX_ORDER];
} iteration;

static double step_size(void *data, const double *step)
{
    return shi_poisson_step_size(&((const shi_layer *)data)->poisson, step);
}

// With `last`, it flies the kinds that had to wait.
static sheath_status fly_electrons(iteration *it, bool last)
{
    shi_layer *layer = it->layer;
    for (int kind = 0; kind < (layer->model->boltzmann ? SHI_EMISSION_KINDS : SHI_ELECTRON_KINDS);
         kind++) {
        if (!last)
            it->waits[kind] = kind < SHI_EMISSION_KINDS &&
                              layer->poisson.supply.emitted[kind] < idle_flux * layer->model->sine;
        if (shi_electrons_exist(&layer->poisson, kind) && it->waits[kind] == last)
            SHI_TRY(shi_fly_electrons(layer, kind, it->crew));
    }
    shi_poisson_set(&layer->poisson, layer->x, false);
    return SHEATH_OK;
}

// The plasma's electrons lack what the wall's would have, and make the entrance neutral.
static void freeze_far_electrons(shi_layer *layer)
{
    for (int kind = 0; kind < SHI_ELECTRON_KINDS; kind++)
        layer->amplitude[kind] =
            (kind < SHI_EMISSION_KINDS ? 2 : -2) * layer->poisson.supply.population[kind].crossing;
    layer->plasma_density = 0;
    layer->plasma_density = 1 - shi_far_electrons(layer, 0).value;
}

static void count_ions(shi_layer *layer)
{
    const shi_magnetised *model = layer->model;
    double charge = 0, particles = 0;
    for (size_t i = 0; i < model->problem.ion_count; i++) {
        const shi_ion *ion = model->problem.ions + i;
        const double flux =
            ion->share * model->sine * layer->ions[i].mach * shi_ion_flux_unit(ion->mass_ratio);
        charge += flux;
        particles += flux / ion->charge;
    }
    layer->log_ion_flux = log(charge);
    layer->poisson.ions_per_charge = particles / charge;
    layer->permittivity = shi_layer_permittivity(model, shi_ion_centres(layer, 0).slope);
}

static sheath_status pass(iteration *it)
{
    shi_layer *layer = it->layer;
    shi_crew *crew = it->crew;
    const shi_magnetised *model = layer->model;
    crew->passes++;
    shi_poisson_set(&layer->poisson, layer->x, false);
    if (it->drift > shi_crew_aim(crew) * fmin(1, layer->poisson.supply.slope / firm_slope)) {
        SHI_TRY(fly_electrons(it, false));
        it->drift = 0;
    }
    freeze_far_electrons(layer);
    layer->phi_source =
        shi_entrance_source(model, fmax(shi_far_electrons(layer, 0).slope, least_slope));
    SHI_TRY(shi_fly_ions(layer, crew));
    count_ions(layer);
    if (it->mixer.count >= RESPONSE_PASSES)
        return SHEATH_OK;
    bool cold = !model->speed_count;
    for (size_t i = 0; i < model->problem.ion_count; i++)
        cold &=
            model->problem.ions[i].temperature < cold_temperature * model->cosine * model->cosine;
    return (cold ? shi_cold_response(layer) : shi_model_response(layer))
               ? SHEATH_OK
               : SHI_NO_MEMORY(crew->error);
}

static double distance_to(const shi_layer *layer, const double *x)
{
    double most = 0;
    for (size_t i = 0; i < layer->poisson.rows; i++)
        most = shi_max(most, fabs(x[i] - layer->x[i]) / (1 + fabs(layer->x[i]) / 10));
    return most;
}

static bool solve_model(iteration *it, double *x)
{
    return shi_newton(&it->system, x, model_share * it->tolerance, MODEL_STEPS);
}

static shi_stride_outcome raise_emission(void *data, shi_stride stride)
{
    iteration *it = data;
    double x[SHI_MAX_ORDER];
    const double before = it->layer->poisson.log_emission;
    it->layer->poisson.log_emission = it->first_emission + stride.to;
    if (!solve_model(it, memcpy(x, it->solved, sizeof x))) {
        it->layer->poisson.log_emission = before;
        return SHI_STRIDE_TOO_LONG;
    }
    memcpy(it->solved, x, sizeof x);
    return distance_to(it->layer, x) > longest_step ? SHI_STRIDE_LAST : SHI_STRIDE_TAKEN;
}

// Returns the size of the step that the cheap model asks for, or infinity if it is not yet in
// reach.
static double take_step(iteration *it)
{
    shi_layer *layer = it->layer;
    const bool solved = solve_model(it, memcpy(it->solved, layer->x, sizeof it->solved));
    const double moved = distance_to(layer, it->solved);
    it->first_emission = layer->poisson.log_emission;
    const bool weak = it->first_emission < 0;
    if (weak && solved && moved < longest_step)
        (void)shi_continue(raise_emission, it, -it->first_emission, &pace);
    for (size_t i = 0; i < layer->order; i++)
        it->step[i] = it->solved[i] - layer->x[i];
    if (solved && !weak && moved < longest_step) {
        // Where the model is too stiff, as at the sheath's edge, the mixed step is the longer.
        const double size = step_size(layer, it->step);
        memcpy(it->solved, layer->x, sizeof it->solved);
        shi_anderson_mix(&it->mixer, layer->x, it->step);
        for (size_t i = 0; i < layer->order; i++)
            it->step[i] = layer->x[i] - it->solved[i];
        return shi_max(size, step_size(layer, it->step));
    }
    shi_anderson_forget(&it->mixer);
    for (size_t i = 0; i < layer->order; i++)
        layer->x[i] += shi_min(longest_step / moved, 1) * it->step[i];
    return INFINITY;
}

static sheath_status iterate(iteration *it, double *least)
{
    shi_layer *layer = it->layer;
    *least = INFINITY;
    for (int passes = 0, waited = 0; passes < layer->detail->most_passes; passes++) {
        SHI_TRY(pass(it));
        const double size = take_step(it);
        it->drift += size;
        waited = size < *least ? 0 : waited + 1;
        if (size < *least)
            memcpy(it->best, layer->x, sizeof it->best);
        *least = shi_min(*least, size);
        if (*least <= it->tolerance || (waited >= layer->detail->patience && *least <= noisy_step))
            break;
    }
    layer->converged = *least <= failed_step;
    if (!layer->converged)
        return SHEATH_NOT_CONVERGED;
    memcpy(layer->x, it->best, sizeof layer->x);
    shi_poisson_set(&layer->poisson, layer->x, false);
    return fly_electrons(it, true);
}

sheath_status shi_layer_converge(shi_layer *layer, bool afresh, shi_crew *crew, double *left)
{
    const size_t order = layer->order, mixer_bytes = shi_anderson_bytes(order);
    iteration *it = malloc(sizeof *it + mixer_bytes + shi_newton_bytes(order));
    if (!it)
        return SHI_NO_MEMORY(crew->error);
    it->layer = layer;
    it->crew = crew;
    it->drift = INFINITY;
    it->system = (shi_dense_system){order, shi_layer_assemble,      step_size,
                                    layer, layer->model->base.simd, (char *)(it + 1) + mixer_bytes};
    it->mixer = shi_anderson_in(it + 1, order);
    it->tolerance = layer->detail->settled * shi_crew_aim(crew);
    shi_poisson *poisson = &layer->poisson;
    poisson->log_emission = 0;
    shi_poisson_set(poisson, layer->x, false);
    double emitted = 0;
    for (int kind = 0; kind < SHI_EMISSION_KINDS; kind++)
        emitted += poisson->supply.emitted[kind];
    if (afresh && !poisson->at_limit)
        poisson->log_emission = fmin(log(weak_emission * layer->model->sine / emitted), 0);
    const sheath_status status = iterate(it, left);
    free(it);
    return status;
}
