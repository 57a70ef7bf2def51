#ifndef SHEATH_KINETIC_H
#define SHEATH_KINETIC_H

#include <sheath/context.h>

#endif
