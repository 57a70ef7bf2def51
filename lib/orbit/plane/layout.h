// Parts a state into legs, on each of which one formula holds and the first integral has no
// minimum inside, and finds the first integral at their ends.
#ifndef SHI_GAP_LAYOUT_H
#define SHI_GAP_LAYOUT_H

#include "orbit/plane/particles.h"

typedef enum shi_gap_node_kind {
    SHI_GAP_END,  // the wall or the reservoir
    SHI_GAP_TURN, // of the potential
    SHI_GAP_KINK, // a family starts to climb
    SHI_GAP_NECK  // the plasma is neutral, and the field is weaker than on either side
} shi_gap_node_kind;

typedef struct shi_gap_node {
    shi_gap_node_kind kind;
    shi_gap_level level;
    double integral; // half the squared slope
    double size;     // of the numbers that this was summed from; zero if it is given
    // Of the leg from here to the next node.
    int stretch;
    shi_gap_region region;
    double change; // in the first integral
    double change_size;
} shi_gap_node;

enum {
    SHI_GAP_MAX_NODES = 48
};

typedef struct shi_gap_layout {
    shi_gap_particles particles;
    int last;
    shi_gap_node node[SHI_GAP_MAX_NODES];
} shi_gap_layout;

// Why levels make no steady state.
typedef enum shi_gap_fault {
    SHI_GAP_SOUND,
    SHI_GAP_TURNS_AT_WALL, // the potential would turn before it reached that end
    SHI_GAP_TURNS_AT_RESERVOIR,
    SHI_GAP_LEAVES_AT_WALL, // a turn has passed that end's level
    SHI_GAP_LEAVES_AT_RESERVOIR,
    SHI_GAP_HILL_SINKS,  // one between two minima no longer turns ions back, so it is a wave
    SHI_GAP_CREST_RISES, // the reverse
    SHI_GAP_STALLS,      // the field vanishes inside a stretch
    SHI_GAP_STOPS_IONS,  // cold ones
    SHI_GAP_LOST         // anything else
} shi_gap_fault;

// The change in the first integral over each stretch, whether or not the state is sound.
void shi_gap_changes(const shi_gap *gap, const shi_gap_state *state, shi_gap_layout *layout,
                     double change[SHI_GAP_MAX_LEVELS]);

// The layout is complete only if the state is sound.
shi_gap_fault shi_gap_lay_out(const shi_gap *gap, const shi_gap_state *state,
                              shi_gap_layout *layout);

// Around one end of the leg that starts at node `leg`: 0 for that node, and 1 for the next.
void shi_gap_expand_leg(const shi_gap_layout *layout, int leg, int end, shi_expansion *expansion);

static inline double shi_gap_leg_rise(const shi_gap_layout *layout, int leg)
{
    return shi_gap_rise(layout->node[leg].level, layout->node[leg + 1].level);
}

// The index of a hill between two minima that is no wave yet, though it passes the ions'
// barrier by less than this share of its height; else zero.
int shi_gap_sunken_hill(const shi_gap_state *state, const shi_gap_particles *particles,
                        double margin);

// The shift within which the net density keeps its sign and about its size.
double shi_gap_steady_shift(const shi_expansion *expansion);

#endif
