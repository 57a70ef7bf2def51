#include "orbit/plane/start.h"

#include "numerics/rising.h"
#include "orbit/plane/chart.h"

// The wall's potential is sought up to this size, at points this far apart in the asinh of it over
// the second.
static const double farthest_wall = 1e9, wall_scale = 1e-3, wall_step = 0.5;
// A short gap's first try is this share of the real one, and each later try the same of the last.
static const double shortening = 0.25;
// The Schottky effect raises a short gap's flux to at most this logarithm.
static const double most_log_flux = 150;
// Minima are tried at depths from the first, in the coldest temperature, to the second, in Te.
static const double least_depth = 1e-8, most_depth = 1e6, depth_factor = 1.25;
// A hill is sought from this share of the way to the level that stops cold ions, up to as near it.
static const double hill_margin = 1e-12;

enum {
    MOST_SHORTENINGS = 60
};

// A state for each potential of the wall: a short gap's, or one with a minimum.
typedef struct family {
    const shi_gap *gap;
    double length; // of the short gap; zero for a minimum
    double depth;
    bool below_wall; // the depth is from there, and else from the reservoir
    shi_gap_state state;
} family;

static void make_short(family *f, double phi_wall)
{
    const shi_gap *gap = f->gap;
    const shi_problem *problem = gap->problem;
    shi_gap_state *state = &f->state;
    state->root_slope = sqrt(fabs(phi_wall) / f->length);
    if (shi_gap_has_schottky(gap, state))
        state->root_slope = shi_min(state->root_slope,
                                    (most_log_flux - problem->log_thermionic) / problem->schottky);
    if (!gap->find_limit)
        return;
    // At least Child's flux, with a temperature added to the voltage.
    const double voltage = fabs(phi_wall) + 1 / problem->emission[SHI_THERMIONIC].coldness;
    state->root_slope = 0;
    state->log_limit = log(fabs(phi_wall) * sqrt(voltage) / (f->length * f->length));
}

static double current_mismatch(void *data, double phi_wall)
{
    family *f = data;
    f->state = shi_gap_monotonic(phi_wall);
    if (f->length > 0) {
        make_short(f, phi_wall);
    } else {
        f->state.rises = false;
        shi_gap_insert(&f->state, 1, (shi_gap_level){f->below_wall ? phi_wall : 0, -f->depth});
    }
    shi_gap_particles particles;
    shi_gap_particles_of(f->gap, &f->state, &particles);
    return shi_gap_current_mismatch(f->gap, &particles);
}

// Sets the family's state at the highest potential that meets the wall's condition, if there is
// one.
static bool meet_wall_condition(family *f)
{
    const shi_problem *problem = f->gap->problem;
    if (problem->wall == SHEATH_WALL_BIASED) {
        (void)current_mismatch(f, problem->phi_wall);
        return true;
    }
    const double top = shi_min(f->gap->stop * (1 - hill_margin), farthest_wall);
    shi_sample above = shi_sample_at(current_mismatch, f, top);
    for (int i = (int)(asinh(top / wall_scale) / wall_step); above.x > -farthest_wall; i--) {
        const shi_sample below =
            shi_sample_at(current_mismatch, f, wall_scale * sinh(i * wall_step));
        if ((below.f >= 0) != (above.f >= 0)) {
            (void)shi_root_between(current_mismatch, f, above, below, 0);
            return true;
        }
        above = below;
    }
    return false;
}

// With the wall at the reservoir's potential, the charge there says which way the first turn lies.
static bool is_rich_in_ions(const shi_gap *gap, const shi_gap_state *state, int level)
{
    shi_gap_particles particles;
    shi_expansion expansion;
    shi_gap_particles_of(gap, state, &particles);
    const shi_gap_region region = shi_gap_region_at(&particles, state, 0, state->level[level]);
    shi_gap_expand(&particles, &region, state->level[level], &expansion);
    return expansion.net <= 0;
}

shi_gap_trial shi_gap_short_state(shi_gap_search *search)
{
    const shi_gap *gap = search->gap;
    family f = {.gap = gap, .length = gap->length};
    for (int tries = 0; tries < MOST_SHORTENINGS; tries++) {
        f.length *= shortening;
        if (!meet_wall_condition(&f))
            return (shi_gap_trial){.fault = SHI_GAP_STOPS_IONS};
        if (shi_gap_wall(&f.state) == 0)
            f.state.rises = is_rich_in_ions(gap, &f.state, 0);
        const shi_gap_trial trial = shi_gap_try(search, &f.state);
        if (trial.fault == SHI_GAP_SOUND && trial.lengths.total < gap->length)
            return trial;
    }
    return (shi_gap_trial){.fault = SHI_GAP_LOST};
}

// With cold ions every minimum is equally deep. A state with one is the simple dip of that depth
// with any of these added.
enum {
    HILL_AT_RESERVOIR = 1,
    WAVES = 2,
    HILL_AT_WALL = 4,
    SHAPES = 8
};

typedef struct hill {
    const shi_gap *gap;
    shi_gap_state *state;
    int level;
    int stretch; // between it and a minimum
    shi_gap_level foot;
} hill;

static double mean_charge(void *data, double height)
{
    const hill *h = data;
    const shi_gap_level *ends = h->state->level + h->stretch;
    shi_gap_layout layout;
    double change[SHI_GAP_MAX_LEVELS];
    h->state->level[h->level] = (shi_gap_level){h->foot.base, h->foot.offset + height};
    shi_gap_changes(h->gap, h->state, &layout, change);
    return change[h->stretch] / shi_gap_rise(ends[0], ends[1]);
}

// Raises a maximum from its foot to where the field vanishes, if it does before it stops the ions.
static bool raise_hill(const shi_gap *gap, shi_gap_state *state, int level, int stretch)
{
    hill h = {gap, state, level, stretch, state->level[level]};
    const double to_stop = gap->stop - shi_gap_phi(h.foot);
    const shi_sample low = shi_sample_at(mean_charge, &h, hill_margin * to_stop);
    const shi_sample high = shi_sample_at(mean_charge, &h, (1 - hill_margin) * to_stop);
    if (!(low.f > 0 && high.f < 0))
        return false;
    (void)shi_root_between(mean_charge, &h, low, high, 0);
    return true;
}

static bool add_to_dip(const shi_gap *gap, int shape, shi_gap_state *state)
{
    if (shape & HILL_AT_RESERVOIR) {
        shi_gap_insert(state, 2, state->level[2]);
        if (!raise_hill(gap, state, 2, 1))
            return false;
    }
    if (shape & WAVES) {
        shi_gap_insert(state, 1, state->level[1]);
        shi_gap_insert(state, 1, state->level[1]);
        state->crest = 2;
        state->waves = 1;
        if (!raise_hill(gap, state, 2, 2))
            return false;
    }
    if (!(shape & HILL_AT_WALL))
        return true;
    shi_gap_insert(state, 1, state->level[0]);
    state->rises = true;
    return raise_hill(gap, state, 1, 1);
}

static shi_gap_outcome together(shi_gap_outcome before, shi_gap_outcome next)
{
    return next == SHI_GAP_BRANCH_ENDS ? before : next;
}

static shi_gap_outcome follow_both_directions(shi_gap_search *search, shi_gap_trial seed)
{
    const bool longer = seed.lengths.total < search->gap->length;
    const shi_gap_outcome first = shi_gap_follow(search, seed, longer);
    return first == SHI_GAP_FOUND ? first : together(first, shi_gap_follow(search, seed, !longer));
}

// Follows the branch through the first of each run of sound states.
static shi_gap_outcome scan(shi_gap_search *search, int shape, bool below_wall, bool *any)
{
    const shi_gap *gap = search->gap;
    const double coldness = shi_max(gap->problem->emission[SHI_THERMIONIC].coldness, 1);
    family f = {.gap = gap, .depth = least_depth / coldness, .below_wall = below_wall};
    shi_gap_outcome outcome = SHI_GAP_BRANCH_ENDS;
    for (bool in_run = false; f.depth < most_depth && outcome != SHI_GAP_FOUND;) {
        f.depth *= depth_factor;
        const shi_gap_level *level = f.state.level;
        bool sound = meet_wall_condition(&f) && shi_gap_rise(level[1], level[0]) > 0 &&
                     shi_gap_phi(level[1]) < 0 && !is_rich_in_ions(gap, &f.state, 1);
        *any |= sound;
        shi_gap_layout layout;
        sound = sound && shi_gap_lay_out(gap, &f.state, &layout) == SHI_GAP_SOUND &&
                add_to_dip(gap, shape, &f.state);
        if (sound && !in_run) {
            const shi_gap_trial seed = shi_gap_try(search, &f.state);
            sound = seed.fault == SHI_GAP_SOUND;
            if (sound)
                outcome = together(outcome, follow_both_directions(search, seed));
        }
        in_run = sound;
    }
    return outcome;
}

shi_gap_outcome shi_gap_search_minima(shi_gap_search *search, bool *any)
{
    shi_gap_outcome outcome = SHI_GAP_BRANCH_ENDS;
    *any = false;
    for (int k = 0; k < 2 * SHAPES && (k < 2 || *any) && outcome != SHI_GAP_FOUND; k++)
        outcome = together(outcome, scan(search, k / 2, k % 2 == 0, any));
    return outcome;
}
