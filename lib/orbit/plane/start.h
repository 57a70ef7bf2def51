// States of a planar gap from which to follow its branches.
#ifndef SHI_GAP_START_H
#define SHI_GAP_START_H

#include "orbit/plane/branch.h"

// The state of a gap so short that the space charge hardly bends the potential. It has a fault if
// no such gap carries the wall's current.
shi_gap_trial shi_gap_short_state(shi_gap_search *search);

// Follows the branches that hold a minimum, for cold ions. `any` becomes whether the electrons
// outnumber the ions at any minimum that the wall allows.
shi_gap_outcome shi_gap_search_minima(shi_gap_search *search, bool *any);

#endif
