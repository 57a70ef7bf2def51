#ifndef SHEATH_WALL_H
#define SHEATH_WALL_H

#include <sheath/context.h>

#endif
