#ifndef SHEATH_SWEEP_H
#define SHEATH_SWEEP_H

#include <sheath/context.h>

#endif
