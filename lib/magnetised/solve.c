// Solves at ever finer levels of detail, until two agree within the tolerance.
#include "magnetised/layer.h"

#include "core/options.h"
#include "core/schottky.h"

#include <stdlib.h>

// clang-format off
static const shi_detail details[SHI_MAGNETISED_LEVELS] = {
    // Mesh and steps  Ions                Electrons            Ripples    Iteration    Error
    {1, 0.25,  4,      {4, 8,  48,  0.9},  55,   5,  0.6,  2.5, 0.3, 2e-3, 0.7,  40, 3, 0,   0,     INFINITY},
    {2, 0.14,  6,      {4, 16, 96,  0.6},  144,  7,  0.42, 4,   0.4, 5e-4, 0.12, 30, 5, 2,   0.02,  INFINITY},
    {3, 0.075, 10,     {6, 24, 160, 0.42}, 377,  10, 0.3,  6,   1.6, 2e-4, 0.12, 12, 3, 0.8, 0.01,  INFINITY},
    {4, 0.045, 14,     {8, 32, 256, 0.3},  987,  14, 0.2,  8,   8,   8e-5, 0.15, 6,  3, 0.7, 0.002, 8},
    {5, 0.03,  18,     {8, 32, 384, 0.21}, 2584, 14, 0.14, 10,  40,  3e-5, 0.25, 4,  2, 0.7, 0.001, 3}};
// clang-format on

static const double least_tolerance = 0.002;
// The steps that an iteration would still take add up to about this times its last.
static const double step_factor = 2;
// In the first potential the magnetic presheath takes at most this share of the drop. The Debye
// sheath has a tail of the second height, and a thickness of the third times Child's.
static const double presheath_share = 0.85, sheath_tail = 0.3, sheath_width = 0.5;
// The presheath's depth falls as one over 1 + these times y^(1/2), y and y^2, with y in screening
// lengths. They are fitted to solutions.
static const double presheath_fit[] = {0.45, 0.45, 0.4};
// The wall starts no higher than this, and the emission at its limit as this times the sine.
static const double highest_start = -1, first_limit = 0.1;

static double first_wall(const shi_magnetised *model)
{
    const shi_problem *problem = &model->problem;
    if (problem->wall == SHEATH_WALL_BIASED)
        return problem->phi_wall;
    const double mach = fmax(model->mach, sqrt(1 + 2 * problem->ions->temperature));
    const double wanted = mach * shi_ion_flux_unit(problem->ions->mass_ratio) -
                          fmin(problem->net_current, 0) / model->sine;
    const shi_plasma_electrons *hot = problem->plasma + SHI_HOT;
    const double wall =
        fmin(log(wanted),
             hot->share > 0 ? log(wanted * sqrt(hot->coldness) / hot->share) / hot->coldness : 0);
    return fmin(wall, highest_start);
}

static void guess(shi_layer *layer, double phi_wall)
{
    const shi_magnetised *model = layer->model;
    const shi_spline *phi = &layer->poisson.phi;
    const double presheath = fmin(-log(model->sine), -presheath_share * phi_wall);
    const double length = sqrt(shi_layer_permittivity(model, 1));
    const double sheath = sheath_width * shi_child_thickness(model, phi_wall);
    for (size_t i = 0; i + 1 < layer->poisson.rows; i++) {
        const double x = shi_spline_centre(phi, i), y = x / length, z = x / sheath;
        layer->x[i] =
            -presheath /
                (1 + presheath_fit[0] * sqrt(y) + y * (presheath_fit[1] + y * presheath_fit[2])) -
            sheath_tail / (1 + z * z / 4) + (phi_wall + presheath + sheath_tail) * exp(-z);
    }
    const double slope = (layer->x[1] - layer->x[0]) / shi_spline_centre(phi, 1);
    layer->x[layer->poisson.rows + SHI_WALL_FIELD] =
        model->at_limit ? log(model->sine * first_limit)
                        : shi_schottky_position(&model->problem, slope);
    layer->x[layer->poisson.rows + SHI_LOG_ION_FLUX] =
        log(model->sine * shi_ion_flux_unit(model->problem.ions->mass_ratio));
}

static void add_unknowns(shi_layer *layer, double factor, const shi_layer *other)
{
    shi_poisson *poisson = &layer->poisson;
    shi_spline_copy(&poisson->phi, &other->poisson.phi);
    for (size_t i = 0; i < layer->order; i++)
        layer->x[i] +=
            factor * (i < poisson->rows ? poisson->phi.coefficient[i]
                                        : other->x[other->poisson.rows + i - poisson->rows]);
    poisson->ions_per_charge = other->poisson.ions_per_charge;
}

// The electrons' densities hold only for a potential that rises all the way from its minimum.
static double deepest_dip(const shi_poisson *poisson)
{
    double highest = -INFINITY, dip = 0;
    for (size_t cell = poisson->lowest.cell + 1; cell < poisson->phi.cells; cell++) {
        highest = shi_max(highest, poisson->phi.piece[cell][0]);
        dip = shi_max(dip, highest - poisson->phi.piece[cell][0]);
    }
    return dip;
}

// An iteration's last step understates its error at the sheath's edge, where the flow is sonic. So
// the estimate is never under the aim that the iteration had.
static double estimate(const shi_layer *layer, const shi_layer *before, double step, double aim)
{
    const double change = shi_spline_distance(&layer->poisson.phi, &before->poisson.phi);
    const double sum = layer->detail->error_share * change + step_factor * step +
                       deepest_dip(&layer->poisson) + layer->ions_lost;
    return fmax(sum, fmax(layer->detail->least_error, aim));
}

typedef struct attempt {
    const shi_magnetised *model;
    shi_crew crew;
    shi_magnetised_track own;
    shi_layer *layer; // the last that was begun
    double estimate;
} attempt;

// A level starts from the one before, plus what it added to that at the neighbour.
static sheath_status solve_level(attempt *a, size_t level, const shi_magnetised_track *neighbour)
{
    const shi_layer *before = level ? a->layer : NULL, *beside = neighbour->layer[level];
    const double phi_wall = first_wall(a->model);
    shi_layer *layer = a->layer = a->own.layer[level] =
        shi_layer_create(a->model, details + level, phi_wall);
    if (!layer)
        return SHI_NO_MEMORY(a->crew.error);
    if (before)
        add_unknowns(layer, 1, before);
    if (beside)
        add_unknowns(layer, 1, beside);
    if (before && beside)
        add_unknowns(layer, -1, neighbour->layer[level - 1]);
    if (!before && !beside)
        guess(layer, phi_wall);
    double left;
    const sheath_status status = shi_layer_converge(layer, !before && !beside, &a->crew, &left);
    if (status == SHEATH_OK || status == SHEATH_NOT_CONVERGED)
        SHI_TRY(shi_layer_check(layer, a->crew.error));
    if (status == SHEATH_OK && before)
        a->estimate = estimate(layer, before, left, shi_crew_aim(&a->crew));
    return status;
}

static sheath_status refine(attempt *a, const shi_magnetised_track *neighbour)
{
    const sheath_options *options = a->crew.options;
    sheath_error *error = a->crew.error;
    const shi_problem *problem = &a->model->problem;
    SHI_TRY(shi_check_range("tolerance", options->tolerance, least_tolerance, SHI_LOOSEST_TOLERANCE,
                            error));
    if (problem->wall == SHEATH_WALL_BIASED && problem->phi_wall >= 0)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "the bias of %.6g %s is not below the plasma's potential, which the "
                        "magnetised model needs",
                        problem->phi_wall * problem->unit.per_te, problem->unit.name);
    shi_magnetised_track_clear(&a->own);
    a->estimate = INFINITY;
    double least_estimate = INFINITY;
    for (size_t level = 0; a->estimate > options->tolerance; level++) {
        least_estimate = fmin(least_estimate, a->estimate);
        const bool hopeless = level == SHI_MAGNETISED_LEVELS ||
                              a->estimate > details[level].most_gain * options->tolerance;
        const sheath_status status =
            hopeless ? SHEATH_NOT_CONVERGED : solve_level(a, level, neighbour);
        if (status == SHEATH_NOT_CONVERGED)
            return shi_layer_explain(a->layer, least_estimate, options->tolerance, error);
        SHI_TRY(status);
    }
    return shi_crew_tell(&a->crew, 100);
}

static const shi_magnetised_track no_track;

sheath_status shi_magnetised_solve(const sheath_options *options, sheath_solution *solution,
                                   sheath_error *error)
{
    attempt a = {(const shi_magnetised *)solution->context, .crew = {options, 0, error}};
    sheath_status status = refine(&a, &no_track);
    if (status == SHEATH_OK) {
        a.own.layer[a.layer->detail - details] = NULL;
        status = shi_layer_report(a.layer, solution, error);
        solution->summary.error_estimate = a.estimate;
    }
    shi_magnetised_track_clear(&a.own);
    return status;
}

sheath_status shi_magnetised_summarise(const shi_magnetised *model, const sheath_options *options,
                                       shi_magnetised_track *track, sheath_summary *summary,
                                       sheath_error *error)
{
    sheath_error first = {.size = sizeof first};
    attempt a = {model, .crew = {options, 0, &first}};
    const bool follows = track && track->layer[0];
    sheath_status status = refine(&a, follows ? track : &no_track);
    if (follows && status == SHEATH_NOT_CONVERGED)
        status = refine(&a, &no_track);
    if (status == SHEATH_OK) {
        shi_layer_summarize(a.layer, summary);
        summary->error_estimate = a.estimate;
    }
    if (status == SHEATH_OK && track) {
        const shi_magnetised_track old = *track;
        *track = a.own;
        a.own = old;
    }
    shi_magnetised_track_clear(&a.own);
    return status == SHEATH_OK ? status : shi_forward(error, &first);
}

void shi_magnetised_track_clear(shi_magnetised_track *track)
{
    for (size_t level = 0; level < SHI_MAGNETISED_LEVELS; level++)
        free(track->layer[level]);
    *track = no_track;
}
