// Gauss rules.
#ifndef SHI_GAUSS_H
#define SHI_GAUSS_H

#include <stddef.h>

enum {
    SHI_MAX_GAUSS = 20
};

typedef struct shi_node {
    double at;
    double weight;
} shi_node;

// On [0, 1], in rising order. The order must be one that GSL tabulates: 2 to 20, 32 or 64.
void shi_gauss_legendre(size_t order, shi_node *rule);

// The rule of at most SHI_MAX_GAUSS nodes for a measure that is given on many more, in rising
// order.
void shi_gauss_for_measure(size_t count, const shi_node *measure, size_t order, shi_node *rule);

#endif
