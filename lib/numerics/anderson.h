// Anderson's mixing, which speeds up an iteration x += step(x).
#ifndef SHI_ANDERSON_H
#define SHI_ANDERSON_H

#include <stddef.h>

typedef struct shi_anderson {
    size_t order;
    size_t count; // of the earlier points, newest first
    double *x, *step;
} shi_anderson;

// Lays it out in the caller's memory.
size_t shi_anderson_bytes(size_t order);
shi_anderson shi_anderson_in(void *memory, size_t order);

void shi_anderson_forget(shi_anderson *mixer);

// Moves x to the mixture of it and the earlier points whose step is shortest, and takes that step.
void shi_anderson_mix(shi_anderson *mixer, double *x, const double *step);

#endif
