#ifndef SHEATH_ORBIT_H
#define SHEATH_ORBIT_H

#include <sheath/context.h>

#endif
