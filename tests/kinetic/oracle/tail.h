// The density of a Maxwellian's tail that has fallen through x temperatures: erfcx(sqrt(x)) / 2.
#ifndef KINETIC_ORACLE_TAIL_H
#define KINETIC_ORACLE_TAIL_H

#include "kinetic/oracle/oracle.h"

real tail_at(real x);
real tail_slope(real x);
real tail_integral(real x, real length); // from x, over a signed length

#endif
