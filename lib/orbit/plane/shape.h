// How a planar gap's state goes on where its shape ends: a turn comes in or goes out at an end
// whose field has vanished, a hill becomes a wave, or a wave a hill.
#ifndef SHI_GAP_SHAPE_H
#define SHI_GAP_SHAPE_H

#include "orbit/plane/layout.h"

// `fault` is what is wrong just beyond the state. False if no shape that a state can hold follows.
bool shi_gap_change_shape(const shi_gap *gap, shi_gap_state *state, shi_gap_fault fault);

// Whether the fault would take away the last turn, or one of a wave's.
bool shi_gap_leads_back(const shi_gap_state *state, shi_gap_fault fault);

#endif
