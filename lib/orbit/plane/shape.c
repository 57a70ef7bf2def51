#include "orbit/plane/shape.h"

#include <stdlib.h>

// A minimum within this share of a hill's height of the wall's level closes a wave.
static const double closing_share = 1e-6;

// Whether a hill next to an end has the same level on its other side as at that end.
static bool closes_wave(const shi_gap_state *state, bool at_wall)
{
    const int end = at_wall ? 0 : state->last, inward = at_wall ? 1 : -1;
    const shi_gap_level *level = state->level + end;
    return state->last > 2 && fabs(shi_gap_rise(level[0], level[inward + inward])) <=
                                  closing_share * shi_gap_rise(level[0], level[inward]);
}

// Such a hill is one more wave.
static bool close_wave(shi_gap_state *state, bool at_wall)
{
    const int hill = at_wall ? 1 : state->last - 1;
    const shi_gap_level end = state->level[at_wall ? 0 : state->last];
    if (state->crest == 0) {
        shi_gap_insert(state, at_wall ? 1 : state->last, end);
        state->crest = hill + at_wall;
        state->waves = 1;
    } else if (abs(state->crest - hill) == 2) {
        shi_gap_remove(state, hill);
        state->waves++;
    } else {
        return false;
    }
    state->level[state->crest - 1] = state->level[state->crest + 1] = end;
    return true;
}

static bool add_turn(shi_gap_state *state, bool at_wall)
{
    if (state->last + 1 == SHI_GAP_MAX_LEVELS)
        return false;
    if (closes_wave(state, at_wall))
        return close_wave(state, at_wall);
    shi_gap_insert(state, at_wall ? 1 : state->last, state->level[at_wall ? 0 : state->last]);
    return true;
}

static bool join_wave(const shi_gap *gap, shi_gap_state *state)
{
    shi_gap_particles particles;
    shi_gap_particles_of(gap, state, &particles);
    const int hill = shi_gap_sunken_hill(state, &particles, 0);
    if (hill == 0 || (state->crest != 0 && abs(state->crest - hill) != 2))
        return false;
    if (state->crest > 0) {
        const int first = hill - (hill < state->crest);
        shi_gap_remove(state, first);
        shi_gap_remove(state, first);
    } else {
        state->crest = hill;
    }
    state->waves++;
    state->level[state->crest - 1] = state->level[state->crest + 1];
    return true;
}

// The wave nearest the reservoir becomes a hill of its own.
static bool part_wave(shi_gap_state *state)
{
    const int crest = state->crest;
    if (--state->waves == 0) {
        state->crest = 0;
        return true;
    }
    if (state->last + 2 >= SHI_GAP_MAX_LEVELS)
        return false;
    shi_gap_insert(state, crest + 1, state->level[crest]);
    shi_gap_insert(state, crest + 1, state->level[crest - 1]);
    return true;
}

bool shi_gap_change_shape(const shi_gap *gap, shi_gap_state *state, shi_gap_fault fault)
{
    // Hills that differ by little put kinks in the equations, just before they become one wave.
    if (fault == SHI_GAP_LOST || fault == SHI_GAP_STALLS) {
        if (!closes_wave(state, true))
            return false;
        fault = SHI_GAP_TURNS_AT_WALL;
    }
    if (fault == SHI_GAP_HILL_SINKS)
        return join_wave(gap, state);
    if (fault == SHI_GAP_CREST_RISES)
        return part_wave(state);
    const bool at_wall = fault == SHI_GAP_TURNS_AT_WALL || fault == SHI_GAP_LEAVES_AT_WALL;
    if (fault == SHI_GAP_LEAVES_AT_WALL || fault == SHI_GAP_LEAVES_AT_RESERVOIR)
        shi_gap_remove(state, at_wall ? 1 : state->last - 1);
    else if (!add_turn(state, at_wall))
        return false;
    state->rises ^= at_wall;
    if (at_wall || !shi_gap_has_schottky(gap, state))
        state->root_slope = 0;
    return true;
}

bool shi_gap_leads_back(const shi_gap_state *state, shi_gap_fault fault)
{
    if (fault == SHI_GAP_LEAVES_AT_WALL)
        return state->last <= 2 || state->crest == 2;
    return fault == SHI_GAP_LEAVES_AT_RESERVOIR &&
           (state->last <= 2 || state->crest == state->last - 2);
}
