// Every potential at which a wall floats, or carries its current.
#include "si/wall.h"

#include "numerics/rising.h"
#include "numerics/turn.h"

// The current is sampled this far apart in asinh(phi / scale). A turn between samples is examined
// to the second step, and a root to the third.
static const double sample_step = 0.4, turn_step = 0.02, root_step = 1e-6;
// The current is monotonic beyond this many temperatures of the electrons that are repelled.
static const double monotonic_beyond = 20;
// In Te/e: the orbit model's range.
static const double farthest_wall = 1e5;
// Stability is judged by a change in the potential of this many error estimates, or this share.
static const double nudge_errors = 30, nudge_share = 1e-6;

// The same wall, held at other potentials.
typedef struct sweep {
    shi_wall wall;
    double net_current; // that is wanted
    double scale;       // of the potentials that matter least
    shi_wall_tracks tracks;
    sheath_summary summary; // at the last potential
    bool out_of_memory;
} sweep;

static void start_sweep(sweep *s, const shi_wall *wall)
{
    *s = (sweep){*wall, wall->problem.net_current,
                 .scale = fmin(1 / wall->problem.emission[SHI_SECONDARY].coldness, 1)};
    s->wall.si.wall = s->wall.problem.wall = SHEATH_WALL_BIASED;
    s->wall.problem.net_current = 0;
    s->wall.tracks = &s->tracks;
}

// The logarithm of the currents that raise the wall's potential, over those that lower it.
static double charging(const sweep *s)
{
    const shi_problem *problem = &s->wall.problem;
    const double ions = s->summary.flux_ion * shi_ion_flux_unit(problem->ions[0].mass_ratio);
    return log(s->summary.flux_escaping + ions + fmax(-s->net_current, 0)) -
           log(s->summary.flux_plasma + fmax(s->net_current, 0));
}

// NaN where there is no sheath.
static double charging_at(void *data, double place)
{
    sweep *s = data;
    s->wall.problem.phi_wall = s->scale * sinh(place);
    const sheath_status status = s->wall.solver->summary(&s->wall, &s->summary, NULL);
    s->out_of_memory |= status == SHEATH_OUT_OF_MEMORY;
    return status == SHEATH_OK ? charging(s) : NAN;
}

typedef struct brackets {
    size_t count;
    shi_sample ends[SHI_MAX_STATES][2];
} brackets;

static void note(brackets *found, shi_sample a, shi_sample b)
{
    if (!shi_samples_straddle(a, b) || found->count == SHI_MAX_STATES)
        return;
    found->ends[found->count][0] = a;
    found->ends[found->count++][1] = b;
}

// From the highest potential that matters down, and on while the wall would charge further.
static brackets bracket_roots(sweep *s)
{
    const shi_problem *problem = &s->wall.problem;
    const double secondary = 1 / problem->emission[SHI_SECONDARY].coldness;
    const double deepest = -asinh(farthest_wall / s->scale);
    const double low = -asinh(monotonic_beyond / problem->plasma[SHI_HOT].coldness / s->scale);
    const double high = asinh(monotonic_beyond * secondary / s->scale);
    double top = high;
    while (top < -deepest && charging_at(s, top) > 0)
        top += 2 * sample_step;
    brackets found = {0};
    shi_sample a = {0, NAN}, b = a;
    for (int i = 0; top - i * sample_step > (b.f < 0 ? deepest : fmax(low, deepest)); i++) {
        const shi_sample c = shi_sample_at(charging_at, s, top - i * sample_step);
        if (isnan(c.f))
            continue;
        if (shi_may_hide_roots(c, b, a)) {
            const shi_sample turn = shi_turning_point(charging_at, s, c, b, a, turn_step);
            note(&found, turn, a);
            note(&found, c, turn);
        }
        if (!isnan(b.f))
            note(&found, c, b);
        a = b;
        b = c;
    }
    shi_wall_tracks_clear(&s->tracks);
    return found;
}

sheath_status shi_wall_count_states(const shi_wall *wall, size_t *count, sheath_error *error)
{
    sweep s;
    start_sweep(&s, wall);
    *count = bracket_roots(&s).count;
    return s.out_of_memory ? SHI_NO_MEMORY(error) : SHEATH_OK;
}

// Adds the state within a bracket. A change of sign is no root where the current jumps.
static sheath_status add_root(sweep *s, const shi_sample ends[2], shi_wall_states *list,
                              sheath_error *error)
{
    const double place = shi_root_between(charging_at, s, ends[0], ends[1], root_step);
    const double left = charging_at(s, place), phi = s->scale * sinh(place);
    if (isnan(left))
        return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                        "the current is also met near %.3g V, but no sheath was found there; give "
                        "biases around that",
                        phi * s->wall.potential_v);
    const double slope =
        fabs(ends[1].f - ends[0].f) / (s->scale * (sinh(ends[1].x) - sinh(ends[0].x)));
    const double blur = s->summary.error_estimate * fmax(1, 1 / slope);
    if (fabs(left) > nudge_errors * blur * slope)
        return SHEATH_OK;
    s->summary.error_estimate += blur;
    list->summary[list->count++] = s->summary;
    return SHEATH_OK;
}

sheath_status shi_wall_sweep_states(const shi_wall *wall, shi_wall_states *list,
                                    sheath_error *error)
{
    sweep s;
    start_sweep(&s, wall);
    const brackets found = bracket_roots(&s);
    const double known = asinh(list->summary->phi_wall / s.scale);
    sheath_status status = SHEATH_OK;
    for (size_t i = 0; i < found.count && list->count < SHI_MAX_STATES && !status; i++) {
        if (known < found.ends[i][0].x || known > found.ends[i][1].x)
            status = add_root(&s, found.ends[i], list, error);
    }
    shi_wall_tracks_clear(&s.tracks);
    if (s.out_of_memory)
        return SHI_NO_MEMORY(error);
    return status;
}

// Zero if the state does not reach that far.
static double charging_beside(sweep *s, const sheath_summary *state, double shift)
{
    const bool in_box = state->model == SHEATH_MODEL_KINETIC && s->wall.si.gap_m != 0;
    s->wall.problem.phi_wall = state->phi_wall + shift - (in_box ? state->phi_source : 0);
    if (in_box)
        s->wall.si.branch =
            state->shape < SHEATH_SHAPE_INVERSE_SHEATH ? SHEATH_BRANCH_ION : SHEATH_BRANCH_INVERSE;
    const bool found = s->wall.solver->nearby && !in_box
                           ? s->wall.solver->nearby(&s->wall, state, &s->summary)
                           : s->wall.solver->summary(&s->wall, &s->summary, NULL) == SHEATH_OK;
    return found ? charging(s) : 0;
}

bool shi_wall_is_stable(const shi_wall *wall, const sheath_summary *state)
{
    sweep s;
    start_sweep(&s, wall);
    s.wall.tracks = NULL;
    const double nudge =
        fmax(nudge_errors * state->error_estimate, nudge_share * fabs(state->phi_wall));
    return charging_beside(&s, state, nudge) <= charging_beside(&s, state, -nudge);
}
